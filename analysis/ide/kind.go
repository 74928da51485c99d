package ide

import "sorrel/analysis/internal/scope"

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

func (k Kind) isValue() bool { return k <= Constructor }

func kindOf(entity *scope.Entity) Kind {
	switch entity.Kind {
	case scope.Constructor:
		return Constructor
	case scope.Field:
		return Field
	case scope.Method, scope.Overload:
		return Method
	case scope.RuleSet:
		return RuleSet
	case scope.Class:
		return Class
	}
	if entity.Kind.Namespace() == scope.Types {
		return Type
	}
	if _, _, isFunction := schemeOf(entity).Body.Arrow(); isFunction {
		return Function
	}
	return Variable
}
