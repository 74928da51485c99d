package declare

// This file converts the constraints that are types: synonyms, variables and tuples of the kind Constraint.

import (
	"slices"

	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// equality is the meaning of `~`, which is in scope everywhere.
var equality = &scope.Meaning{Class: types.Equality}

func isEquality(name *syntax.Name) bool {
	return name.Text == types.Equality.Name.Text && name.Qualifier == ""
}

// peek returns the meaning of the name at the head of a type, or nil, and reports nothing.
func (c *converter) peek(written syntax.Type) *scope.Meaning {
	head, _ := spine(written)
	named, ok := head.(*syntax.NamedType)
	if !ok || !named.Name.IsTypeConstructor() {
		return nil
	}
	entity, meaning := c.env.Lookup(scope.Types, named.Name)
	if entity != nil && c.group[entity.Binder] != nil {
		return c.group[entity.Binder]
	}
	return meaning
}

// isConstraintType reports whether an assertion is to be read as a type, since it does not start with a class.
func (c *converter) isConstraintType(written syntax.Type) bool {
	switch head, _ := spine(written); head := head.(type) {
	case *syntax.TupleType, *syntax.KindedType:
		return true
	case *syntax.NamedType:
		meaning := c.peek(head)
		return !head.Name.IsTypeConstructor() || head.Name.Text == "()" || meaning != nil && meaning.Con != nil && mayBeConstraint(meaning.Con)
	}
	return false
}

func mayBeConstraint(con *types.Con) bool {
	_, result := con.Kind.Parameters()
	return (con.Synonym != nil || con.Family != nil) && (isConstraintKind(result) || result.Con() == nil || con.GeneralKind != nil)
}

func isConstraintKind(kind *types.Type) bool { return kind.Con().Is(types.ConstraintKind.Con()) }

// isSurelyConstraint reports whether a type shows by itself that it is of the kind Constraint.
func (c *converter) isSurelyConstraint(written syntax.Type) bool {
	switch written := written.(type) {
	case *syntax.TupleType:
		return slices.ContainsFunc(written.Elements, c.isSurelyConstraint)
	case *syntax.InfixType:
		return slices.ContainsFunc(written.Operators, func(operator *syntax.Name) bool {
			return isEquality(operator) || c.isSurelyConstraint(&syntax.NamedType{Name: operator})
		})
	}
	var kind *types.Type
	head, _ := spine(written)
	switch meaning := c.peek(head); {
	case meaning != nil && meaning.Con == nil:
		return meaning.Class != nil
	case meaning != nil:
		kind = meaning.Con.Kind
	default:
		if named, ok := head.(*syntax.NamedType); ok {
			kind = c.variables[named.Name.Text].kind
		}
	}
	if kind == nil {
		return false
	}
	_, result := kind.Parameters()
	return isConstraintKind(result)
}

// constraintTuple converts `()` or `(A a, B b)` if it is of the kind Constraint, and otherwise returns nil.
func (c *converter) constraintTuple(written syntax.Type, kind *types.Type) *types.Type {
	if kind == types.Star {
		return nil
	}
	tuple, isTuple := written.(*syntax.TupleType)
	if named, ok := written.(*syntax.NamedType); ok && named.Name.Text == "()" {
		tuple, isTuple = &syntax.TupleType{}, true
	}
	if !isTuple || !isConstraintKind(kind) && (!c.isSurelyConstraint(tuple) || !c.graph.Unifies(kind, types.ConstraintKind)) {
		return nil
	}
	elements := make([]*types.Type, len(tuple.Elements))
	for i, element := range tuple.Elements {
		elements[i] = c.typ(element, types.ConstraintKind)
	}
	return types.Tuple(elements...)
}
