package report

// This file words syntax errors.

import (
	"fmt"
	"unicode"
	"unicode/utf8"

	"sorrel/syntax"
)

// SyntaxError is what the parser could not read.
type SyntaxError syntax.Error

func (e SyntaxError) warns() bool { return syntax.Error(e).IsUnsupported() }

func (e SyntaxError) word(w *writer) {
	w.message.Code, w.message.Text, w.message.Notes = Syntax(syntax.Error(e))
	if w.message.Code == CodeSyntax {
		w.noteTabs()
	}
}

// Syntax words a syntax error: what was being read, what is wrong, and what to try.
func Syntax(e syntax.Error) (code Code, message string, notes []string) {
	switch e.Kind {
	case syntax.InvalidEncoding:
		code = CodeEncoding
	case syntax.TooDeep, syntax.TooLong:
		code = CodeLimit
	case syntax.ForeignInterface:
		code = CodeUnsupported
	default:
		code = CodeSyntax
	}
	message, advice := wordSyntax(e)
	if advice != "" {
		notes = []string{advice}
	}
	return code, message, notes
}

func wordSyntax(e syntax.Error) (message, advice string) {
	found := wordToken(e.Found)
	switch e.Kind {
	case syntax.Unfinished:
		return wordUnfinished(e)
	case syntax.Unclosed:
		message = fmt.Sprintf("this %s is never closed", code(e.Reading))
		if e.Found == "" {
			return message, fmt.Sprintf("add a %s before the end of the declaration", wordExpected(e))
		}
		return message, fmt.Sprintf("a %s must come before %s%s", wordExpected(e), found, becauseOfColumn(e))
	case syntax.MissingElse:
		return "this `if` has no `else`", "an `if` always needs both branches; for an action with no alternative, use `when`"
	case syntax.BareExpression:
		return "this is an expression, but only declarations can stand at the top level",
			"give it a name, as in `main = ...`, or indent it if it continues the line above"
	case syntax.SingleColon:
		return "a type signature is written with `::`", "a single `:` puts an element in front of a list"
	case syntax.ReservedWord:
		if e.Found == "else" && e.Reading == "|" {
			return "`else` belongs to an `if`, so it cannot be a guard", "the guard that always holds is `otherwise`"
		}
		return found + " is a reserved word, so it cannot be a name", "choose another name, such as " + code(e.Found+"'")
	case syntax.TightDots:
		return fmt.Sprintf("%s is read as the operator `.` from a module %s", code(e.Found+".."), found), "put a space before the `..`"

	case syntax.UnderIndented:
		return fmt.Sprintf("this %s is not indented far enough", found),
			fmt.Sprintf("it continues the line above, so it must start to the right of column %d", e.Column)
	case syntax.OverIndented:
		return "this line is indented too far, so it is read as part of the line above",
			fmt.Sprintf("start it in column %d, like the one before it", e.Column)
	case syntax.Misaligned:
		return "this line does not line up with the one before it",
			fmt.Sprintf("the lines of a block all start in one column, and this block's is %d", e.Column)

	case syntax.NotAPattern:
		return wordNotAPattern(e)
	case syntax.NotAnExpression:
		if e.Found == "@" {
			return "`@` names a pattern, so it cannot be used in an expression", "to give an expression a type, write `(expression :: Type)`"
		}
		if e.Found == "->" {
			return "`->` in brackets makes a view pattern, but this is an expression", "a lambda starts with a backslash, as in `\\x -> x + 1`"
		}
		advice = fmt.Sprintf("for the operator, put a space after the %s", found)
		if e.Found == "!" {
			advice += "; to negate a Bool, use `not`"
		}
		return fmt.Sprintf("a %s that touches what follows marks a pattern, but this is an expression", found), advice
	case syntax.LooseMark:
		if e.Found == "@" {
			return "there can be no space around the `@` of a pattern", "write it as in `whole@(x : xs)`"
		}
		return "the `!` of a strict field needs a space before it and none after it", "write it as in `Point !Int !Int`"
	case syntax.NotAHead:
		return fmt.Sprintf("%s cannot be in the head of a %s declaration", found, code(e.Reading)), adviseOnHead(e.Reading)
	case syntax.NotAConstructor:
		return found + " cannot stand here in a constructor", "a constructor is a name that starts with a capital letter, and then the types of its fields"
	case syntax.NotAVariable:
		return found + " is the name of a constructor, but a variable is needed here", "variables and fields start with a small letter, and their operators do not start with `:`"
	case syntax.QualifiedName:
		return found + " cannot be qualified here", "leave out the name of the module"
	case syntax.NewtypeShape:
		return "a `newtype` has exactly one constructor", "use `data` for any other number"
	case syntax.EmptyUpdate:
		return "this record update changes no field", "write `field = value` between the braces, or remove them"
	case syntax.MisplacedImport:
		return "an import cannot come after a declaration", "move it to the top of the file, below any `module` line"
	case syntax.PartialKeyword:
		return fmt.Sprintf("%s is only the start of %s", found, wordExpected(e)), "the lines below it cannot be read without the head of their declaration"
	case syntax.AfterPragma:
		return found + " cannot come after a pragma that is a declaration", "move the pragma below the imports"
	case syntax.MisplacedHeader:
		return "the `module` line must come first, and a file has only one", ""
	case syntax.ForeignInterface:
		return "Sorrel has no `foreign` declarations", uncheckedNote
	}
	return wordAdded(e)
}

func adviseOnHead(keyword string) string {
	switch keyword {
	case "syntax":
		return "the head is one name that starts with a capital letter; a phylum has no parameters"
	case "law":
		return "the head is the law's name and then its variables, as in `law commutative x y: x + y = y + x`"
	}
	return "the head is a name that starts with a capital letter, and then type variables, which do not"
}

// wordAdded words the errors that only the added forms have.
func wordAdded(e syntax.Error) (message, advice string) {
	switch e.Kind {
	case syntax.NotASequent:
		advice = "a sequent has terms on both sides of one `|-`, as in `env |- Lit n, n`"
		if e.Found == "" {
			return "this sequent has no `|-`", advice
		}
		return "this sequent already has a `|-`", advice
	case syntax.NotALabel:
		if e.Found == "" {
			return "this field of a record has no label", "write each field as `label :: Type`"
		}
		return wordToken(e.Found) + " cannot label a field of a record", "a label is a plain name that starts with a small letter"
	case syntax.MisplacedPredicate:
		return wordToken(e.Found) + " is not a type", "a predicate goes before `=>`, and in a record every field has a label"
	}
	return wordLexical(e)
}

func wordLexical(e syntax.Error) (message, advice string) {
	switch e.Kind {
	case syntax.UnterminatedString:
		return "this string does not end on its line", "add the closing `\"`; to go on in the next line, end this one with `\\` and start that one with `\\`"
	case syntax.UnterminatedComment:
		return "this comment never ends", "add `-}`; comments nest, so each `{-` inside it needs one too"
	case syntax.MalformedEscape:
		return wordToken(e.Found) + " is not an escape sequence for any character", "for the backslash itself, write `\\\\`"
	case syntax.MalformedCharacter:
		return "single quotes hold exactly one character", "text goes in double quotes, as in `\"text\"`"
	case syntax.StrayCharacter:
		r, _ := utf8.DecodeRuneInString(e.Found)
		if unicode.In(r, unicode.Pi, unicode.Pf) {
			return code(e.Found) + " is a typographic quote", "use the plain `\"` or `'`"
		}
		return fmt.Sprintf("the character %#U cannot be used here", r), fmt.Sprintf("in a string, write it as `\\%d`", r)
	case syntax.InvalidEncoding:
		return fmt.Sprintf("the byte 0x%X is not valid UTF-8", e.Found), "the file may be in an older encoding such as Latin-1; save it as UTF-8"
	case syntax.TooLong:
		return fmt.Sprintf("this declaration has more than %d tokens", syntax.MaxTokens), "split it into several, or read the data from a file"
	case syntax.TooDeep:
		return "this declaration is nested too deeply",
			fmt.Sprintf("the limits are %d levels and %d blocks; move some parts into definitions of their own", syntax.MaxDepth, syntax.MaxBlocks)
	}
	return wordLiterate(e)
}

// wordLiterate words the errors that only a literate file has.
func wordLiterate(e syntax.Error) (message, advice string) {
	switch e.Kind {
	case syntax.UnterminatedCode:
		return "this block of code never ends", "add a line `\\end{code}`"
	case syntax.StrayEndOfCode:
		return "there is no block of code to end here", "a block starts with `\\begin{code}`, alone on its line"
	case syntax.IndentedEndOfCode:
		return "`\\end{code}` must start its line", "remove the space before it"
	case syntax.CodeBesideProse:
		return "this line of code touches a line of prose", "put a blank line between them, or start the other with `>` if it is code too"
	case syntax.UnknownDirective:
		return "a line of prose cannot start with `#`", "GHC takes it for a line of the preprocessor; put a space before it"
	}
	return wordUnexpected(e)
}

func wordNotAPattern(e syntax.Error) (message, advice string) {
	message = "this is an expression, but a pattern is needed here"
	name := syntax.Name{Text: e.Found}
	switch {
	case e.Found == "":
		return message, "a pattern is made of constructors, literals, variables and `_`"
	case name.IsOperator():
		return message, fmt.Sprintf("%s is a function, and a pattern can only take constructors apart; try a guard", wordToken(e.Found))
	}
	return message, fmt.Sprintf("%s is not a constructor; if it is the function being defined, put each parameter like `(x : xs)` in parentheses", wordToken(e.Found))
}
