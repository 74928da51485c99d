package types

// This file has the two classes that are built in, and constraints as types, for ConstraintKinds.

// Equality is the class `~`, which relates each type to itself.
var Equality = func() *Class {
	class, g := NewClass(Name{Text: "~"}, Star, Star), NewGraph()
	kind := g.Fresh()
	class.GeneralKind = g.Freeze(nil, Tuple(kind, kind))
	class.Dependencies = []Dependency{{From: []int{0}, To: []int{1}}, {From: []int{1}, To: []int{0}}}
	return class
}()

// Equate returns the predicate `left ~ right`.
func Equate(left, right *Type) Predicate { return NewPredicate(Equality, left, right) }

// Holding is the class of the constraints that hold. Its predicates stand for those whose class is not known yet.
var Holding = &Class{Name: Name{Text: "constraint"}, Kind: ConstraintKind, Context: &Scheme{Body: Star}}

// builtinClasses belong to no module, and exist once.
var builtinClasses = []*Class{Equality, Holding}

// Type returns a class as a type constructor, whose applications are of the kind Constraint.
func (c *Class) Type() *Type {
	con := NewCon(c.Name, Unknown)
	con.Class = c
	return con.Type()
}

// Predicates returns those that a type of the kind Constraint stands for.
func Predicates(constraint *Type) (predicates []Predicate) {
	whole := Predicate{Holding, constraint}
	if constraint.Con() == nil || constraint.IsCall() {
		return []Predicate{whole}
	}
	for _, part := range whole.parts() {
		if part.Class == Holding {
			predicates = append(predicates, Predicates(part.Type)...)
		} else {
			predicates = append(predicates, part)
		}
	}
	return predicates
}

// parts takes one step from a predicate of Holding: to that of a class, or to one for each part of a tuple.
func (p Predicate) parts() (parts []Predicate) {
	head, arguments := p.Type.Spine()
	switch con := p.Type.Con(); {
	case con == nil || head.calls:
	case con.Class == nil:
		for _, argument := range arguments {
			parts = append(parts, Predicate{Holding, argument})
		}
	case len(arguments) == con.Class.Arity():
		parts = append(parts, NewPredicate(con.Class, arguments...))
	}
	return parts
}

// MayEquate is false only if c has no superclass that is an equality or is about a call, and is no equality itself.
func (c *Class) MayEquate() bool {
	const depth = 4
	return c.mayEquate(depth)
}

func (c *Class) mayEquate(depth int) bool {
	context := c.Context
	if c.Flavor == Overload {
		context = c.Signature
	}
	if c == Equality || c == Holding || context == nil || depth == 0 {
		return c == Equality || context != nil
	}
	for _, super := range context.Context {
		if super.Type.calls || super.Class.mayEquate(depth-1) {
			return true
		}
	}
	return false
}
