package syntax

// An Error is a syntax error. It holds facts, from which analysis words a message.
// A field that its Kind does not mention may be empty.
type Error struct {
	Span
	Kind ErrorKind

	// Found is the token at fault, or the one after a construct that ends too
	// early. It is empty at the end of the declaration.
	Found string

	// Reading is the token that began the innermost construct around the error,
	// such as "if", "(", "::" or "data", and Opened is its span. It is "=" in a
	// right-hand side, and empty in the left-hand side of a top-level declaration.
	Reading string
	Opened  Span

	// Expected lists what could come next: tokens, and the Expect constants.
	Expected []string

	// Column is that of the block which a line is measured against, from 1.
	Column int

	// Extension and Form are as in a Use.
	Extension, Form string
}

// The entries of Error.Expected that stand for more than one token.
const (
	ExpectExpression  = "<expression>"
	ExpectPattern     = "<pattern>"
	ExpectType        = "<type>"
	ExpectVariable    = "<variable>"
	ExpectConstructor = "<constructor>"
)

// The limits on nesting. Long lists, chains of operators and blocks do not count. A block
// that starts left of the enclosing one, or over 252 columns right of it, counts as five.
const (
	MaxDepth  = 4000 // of a declaration's syntax tree
	MaxBlocks = 1000 // layout blocks and braces inside one another, with the module's own
)

// MaxTokens is the most that one top-level declaration may have.
const MaxTokens = 1_000_000

// ErrorKind tells syntax errors apart.
type ErrorKind uint8

// The kinds of syntax error.
const (
	Unexpected     ErrorKind = iota // Found cannot come here; Expected can
	Unfinished                      // a construct ends before Expected; a line at Column may have ended it
	Unclosed                        // the bracket Reading has no partner
	MissingElse                     // an `if` ends after its `then` branch
	BareExpression                  // an expression stands where a declaration must
	SingleColon                     // a signature has `:` for `::`
	ReservedWord                    // Found is used as a name
	BlockArgument                   // not reported: such an argument is a Use

	UnderIndented // the line goes on with an item, but does not start right of Column
	OverIndented  // the line is a new item, but starts right of Column
	Misaligned    // the line is a new item, but starts left of Column

	NotAPattern      // an expression, built by Found, stands where a pattern must
	NotAnExpression  // the pattern syntax Found is used in an expression
	LooseMark        // `@` or `!` is set apart from what it belongs to
	NotAHead         // what follows Reading is not a name with variables
	NotAConstructor  // an alternative of a data type does not have the shape of one
	NotAVariable     // Found must be a variable
	QualifiedName    // Found cannot be qualified here
	NewtypeShape     // a newtype has no constructor, or several
	EmptyCase        // not reported: a `case` without alternatives is a Use
	EmptyUpdate      // a record update has no fields
	TightDots        // a constructor touches the `..` of a sequence, which makes them one qualified operator
	MisplacedImport  // an import follows a declaration
	MisplacedHeader  // a module header is not the first thing in the file
	ForeignInterface // a `foreign` declaration

	NotASequent        // terms have no turnstile, or Found is a second one
	NotALabel          // Found cannot label a field of an extensible record; if it is empty, the label is missing
	MisplacedPredicate // Found, like `x :: T` or `r \ x`, is outside a context and is no field

	UnterminatedString
	UnterminatedComment
	MalformedEscape    // Found is no escape sequence
	MalformedCharacter // a quote that does not start a literal of one character
	StrayCharacter     // Found may only appear in a comment
	InvalidEncoding    // Found is a byte that is not UTF-8
	TooDeep            // nesting beyond MaxDepth or MaxBlocks
	TooLong            // a declaration of more than MaxTokens

	PartialKeyword    // Found is alone above an indented body, and is only the start of one of Expected
	AfterPragma       // Found, `import` or `module`, follows a pragma that is a declaration
	UnterminatedCode  // a `\begin{code}` has no end
	StrayEndOfCode    // an `\end{code}` has no beginning
	IndentedEndOfCode // an `\end{code}` does not start its line
	CodeBesideProse   // a line with `>` touches a line of prose
	UnknownDirective  // a line of prose starts with `#`

	Unsupported // a Form of an Extension that is on; its declaration is a BadDecl, though it may well be right
)

// IsUnsupported reports whether the error is Sorrel's, and not that of the text.
func (e Error) IsUnsupported() bool { return e.Kind == Unsupported || e.Kind == ForeignInterface }
