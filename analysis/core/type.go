package core

import "strings"

// A Type is a type with no synonyms and no predicates.
type Type interface{ typ() }

type (
	// A TypeVariable is bound by a Forall, a Generalize or a Data.
	TypeVariable struct{ Name string }

	// A TypeCon names a type constructor. One with syntax of its own has no module.
	TypeCon struct{ Module, Name string }

	// A TypeApply is a type applied to one argument.
	TypeApply struct{ Function, Argument Type }

	// A Forall is the type of a Generalize.
	Forall struct {
		Variables []*TypeVariable
		Body      Type
	}
)

func (*TypeVariable) typ() {}
func (TypeCon) typ()       {}
func (*TypeApply) typ()    {}
func (*Forall) typ()       {}

var (
	arrow = TypeCon{Name: "->"}
	list  = TypeCon{Name: "[]"}
)

// Builtin returns a type of the library's base module, such as Int.
func Builtin(name string) TypeCon { return TypeCon{"Sorrel.Base", name} }

// Applied returns head applied to arguments.
func Applied(head Type, arguments ...Type) Type {
	for _, argument := range arguments {
		head = &TypeApply{head, argument}
	}
	return head
}

// Function returns the type `parameter -> result`.
func Function(parameter, result Type) Type { return Applied(arrow, parameter, result) }

// Spine undoes Applied.
func Spine(t Type) (head Type, arguments []Type) {
	applied, ok := t.(*TypeApply)
	if !ok {
		return t, nil
	}
	head, arguments = Spine(applied.Function)
	return head, append(arguments, applied.Argument)
}

// Arrow undoes Function.
func Arrow(t Type) (parameter, result Type, ok bool) {
	if head, arguments := Spine(t); head == arrow && len(arguments) == 2 {
		return arguments[0], arguments[1], true
	}
	return nil, nil, false
}

func substitute(t Type, variables []*TypeVariable, arguments []Type) Type {
	s := substitution{}
	for i, variable := range variables {
		s[variable] = arguments[i]
	}
	return s.apply(t)
}

// A substitution also remembers what became of each compound type, so sharing survives it.
type substitution map[Type]Type

func (s substitution) apply(t Type) Type {
	if replacement, ok := s[t]; ok {
		return replacement
	}
	switch t := t.(type) {
	case *TypeApply:
		s[t] = &TypeApply{s.apply(t.Function), s.apply(t.Argument)}
	case *Forall:
		// Fresh variables can capture nothing.
		renamed := make([]*TypeVariable, len(t.Variables))
		for i, variable := range t.Variables {
			renamed[i] = &TypeVariable{variable.Name}
			s[variable] = renamed[i]
		}
		s[t] = &Forall{renamed, s.apply(t.Body)}
	default:
		return t
	}
	return s[t]
}

// A comparison holds the pairs of types that are known to be equal.
type comparison map[[2]Type]bool

// equal compares types up to the names of their bound variables, and the order of labels.
func (c comparison) equal(a, b Type) bool {
	pair := [2]Type{a, b}
	if a == b || c[pair] {
		return true
	}
	switch a := a.(type) {
	case *TypeApply:
		if label, field, rest := firstField(a); label != "" {
			other, others := takeField(b, label)
			c[pair] = other != nil && c.equal(field, other) && c.equal(rest, others)
			break
		}
		b, ok := b.(*TypeApply)
		c[pair] = ok && c.equal(a.Function, b.Function) && c.equal(a.Argument, b.Argument)
	case *Family:
		b, ok := b.(*Family)
		c[pair] = ok && a.Con == b.Con
	case *Forall:
		b, ok := b.(*Forall)
		c[pair] = ok && len(a.Variables) == len(b.Variables) &&
			c.equal(a.Body, substitute(b.Body, b.Variables, asTypes(a.Variables)))
	}
	return c[pair]
}

// labelMark ends the name of the constructor that puts a field in front of a row.
const labelMark = " ::"

// firstField returns no label unless a type is a row with a field.
func firstField(row Type) (label string, field, rest Type) {
	head, arguments := Spine(row)
	if con, ok := head.(TypeCon); ok && len(arguments) == 2 && strings.HasSuffix(con.Name, labelMark) {
		return con.Name, arguments[0], arguments[1]
	}
	return "", nil, nil
}

// takeField returns a nil field if a row lacks the label.
func takeField(row Type, wanted string) (field, others Type) {
	label, first, rest := firstField(row)
	if label == "" || label == wanted {
		return first, rest
	}
	field, others = takeField(rest, wanted)
	return field, Applied(TypeCon{Name: label}, first, others)
}

func asTypes(variables []*TypeVariable) []Type {
	types := make([]Type, len(variables))
	for i, variable := range variables {
		types[i] = variable
	}
	return types
}
