package infer

// This file tells the solver where arithmetic is done, and ties the coercions
// that it moves to the operands to the one that they replace.

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// discreteClasses have methods that tell a whole number at Double from the same one at Int, or at Float.
var discreteClasses = []string{"Enum", "Read", "RealFloat", "Show"}

// growsFast reports whether a function soon overflows an Int.
func growsFast(function *hir.Variable) bool {
	return function.Name.Text == "^" || function.Name.Text == "product"
}

// roles returns what the right-hand side of a let does at the type of each variable.
func (c *checker) roles(mark let) map[*types.Type]coerce.Role {
	roles := map[*types.Type]coerce.Role{}
	fix := func(roots ...*types.Type) {
		for _, variable := range c.graph.Variables(types.Closed, roots...) {
			roles[variable] |= coerce.Fixed
		}
	}
	fix(c.stacks.bindingTypes[mark.bindings:]...)
	for _, constraint := range c.stacks.constraints[mark.constraints:] {
		if s := c.subtyping.sites[constraint.Site]; s.inclusion {
			fix(s.from, s.to)
		}
	}
	for _, shared := range c.graph.SharedVariables() {
		fix(shared.Type)
	}
	for _, power := range c.stacks.powers[mark.powers:] {
		_, result := power.Parameters()
		roles[result.Expand()] |= coerce.Growth
	}
	for _, predicate := range c.stacks.wanted[mark.wanted:] {
		c.solver.Reduce(predicate.Predicate, func(left types.Predicate, _ overload.Verdict) {
			switch variable, class := left.Type.Expand(), left.Class; {
			case class.Name.Module != types.BaseModule || variable.Form() != types.Variable:
				fix(variable) // the instances for two types may have nothing in common
			case predicate.origin.Kind == report.Literal:
				roles[variable] |= coerce.Number
			case slices.Contains(discreteClasses, class.Name.Text) && !predicate.countsByOne:
				roles[variable] |= coerce.Discrete
			case overload.IsNumeric(class):
				roles[variable] |= coerce.Operation
			}
		})
	}
	return roles
}

// noteWholes gives each coercion that widening moved the innermost one around it that it replaces.
func noteWholes(coercions, unwidened []Coercion) {
	now, before := byPlace(coercions), byPlace(unwidened)
	stayed := func(at syntax.Location) bool {
		return now[at].Term != nil && before[at].Term != nil && now[at].Types.Equal(before[at].Types)
	}
	replaced := slices.DeleteFunc(slices.Clone(unwidened), func(whole Coercion) bool { return stayed(whole.At) })
	for i := range coercions {
		part := &coercions[i]
		if part.Term == nil || stayed(part.At) {
			continue
		}
		for j, whole := range replaced {
			encloses := whole.At.Piece == part.At.Piece && whole.At.Span.Covers(part.At.Span)
			if encloses && (part.whole == nil || whole.At.Span.Len() < part.whole.At.Span.Len()) {
				part.whole = &replaced[j]
			}
		}
	}
}
