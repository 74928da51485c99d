package answer

// Kind says what a name stands for, in a Symbol, a Completion or a Token.
type Kind uint8

// The kinds of name.
const (
	Variable Kind = iota
	Parameter
	Function
	Method // of a class, or an overload
	Field  // of a constructor, or the label of a record
	Constructor
	Type
	TypeVariable
	Class // or a sort
	Instance
	RuleSet
	Law
	Module
	Keyword
)

// IsValue reports whether names of a kind stand for values.
func IsValue(k Kind) bool { return k <= Constructor }
