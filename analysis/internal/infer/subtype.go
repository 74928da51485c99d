package infer

import (
	"slices"
	"sync"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
)

// A site is a place where the type may be a subtype of the expected one.
type site struct {
	node     hir.Node
	from, to *types.Type
	reason   report.Reason
	// inclusion allows only a phylum within another, since no function can be applied here.
	inclusion bool
	// tested marks an inclusion that values also cross the other way, after a test at run time.
	tested    bool
	isPattern bool
}

// coerce checks an expression in a place where a coercion may go.
func (c *checker) coerce(expr hir.Expr, want expectation) {
	switch {
	case want.typ.IsPolytype():
		c.polymorphic(expr, want)
	case c.mode == plain || passesCoercionsIn(expr) || want.typ.IsHigherRank():
		c.check(expr, want)
	default:
		c.coerceWhole(expr, want)
	}
}

func (c *checker) coerceWhole(expr hir.Expr, want expectation) {
	if c.mode != coercive {
		c.check(expr, c.throughKnown(expr, want))
	} else if from := c.infer(expr); from.IsHigherRank() {
		c.expect(expr.At(), from, want)
	} else {
		c.constrain(site{node: expr, from: from, to: want.typ, reason: want.reason})
	}
}

// include checks that a type is the expected one, or differs from it only in phyla that lie within.
func (c *checker) include(node hir.Node, actual *types.Type, want expectation, isPattern bool) {
	if c.mode == coercive {
		c.constrain(site{node: node, from: actual, to: want.typ, reason: want.reason, inclusion: true, isPattern: isPattern})
	} else {
		c.expectAt(node.At(), actual, c.throughKnown(node, want), isPattern)
	}
}

func (c *checker) constrain(s site) {
	if c.graph.UsesEquations() || s.from.HasCall() || s.to.HasCall() || c.solver.AssumesEquality() {
		s.from, s.to = c.solver.Normal(s.from), c.solver.Normal(s.to)
		c.graph.NoteEquations()
	}
	c.stacks.constraints = append(c.stacks.constraints, coerce.Constraint{Lower: s.from, Upper: s.to, Site: len(c.subtyping.sites), Tested: s.tested})
	c.subtyping.sites = append(c.subtyping.sites, s)
}

// passesCoercionsIn reports whether any coercion of an expression can go on its parts instead, where it reads better.
func passesCoercionsIn(expr hir.Expr) bool {
	switch node := expr.(type) {
	case *hir.Paren:
		return passesCoercionsIn(node.Inner)
	case *hir.Lambda:
		return !slices.ContainsFunc(node.Parameters, inspects)
	case *hir.Tuple, *hir.Row, *hir.Let, *hir.Do:
		return true
	}
	return false
}

// throughKnown inserts the coercion that is known for a node, if any, and returns what is then expected of the node.
func (c *checker) throughKnown(node hir.Node, want expectation) expectation {
	known, ok := c.known[node.At()]
	if !ok {
		return want
	}
	ends := c.graph.Restore(known.Types)
	c.expect(node.At(), ends[1], want)
	c.subtyping.inserted = append(c.subtyping.inserted, known)
	c.explanation.noteConversion(node, known, ends[0], ends[1], -1)
	return want.of(ends[0])
}

// solveConstraints solves those of a let, and leaves the ones on outer variables to the enclosing let.
func (c *checker) solveConstraints(mark let) {
	if len(c.stacks.constraints) == mark.constraints {
		return
	}
	floor := c.graph.Rank() - 1
	if mark.outermost {
		floor = types.Closed
	}
	problem := c.problem(c.stacks.constraints[mark.constraints:], c.stacks.wanted[mark.wanted:], floor)
	problem.Improve = c.improver(c.stacks.wanted[mark.wanted:], floor)
	if !c.coercesLate {
		problem.Roles = sync.OnceValue(func() map[*types.Type]coerce.Role { return c.roles(mark) })
	}
	solution := coerce.Solve(problem)
	c.subtyping.widened = c.subtyping.widened || solution.Widened
	c.stacks.constraints = append(c.stacks.constraints[:mark.constraints], solution.Outward...)
	if c.explanation != nil {
		c.noteBounds(solution.Components)
	}
	for _, tie := range solution.Ties {
		c.subtyping.undecided = true
		c.report(report.Problem{At: c.subtyping.sites[tie.Site].node.At(), Detail: report.AmbiguousCoercion{Choices: tie.Choices}})
	}
	for _, site := range solution.Abandoned {
		c.subtyping.undecided, c.subtyping.abandoned = true, true
		c.report(report.SearchTooLong.At(c.subtyping.sites[site].node.At()))
	}
}

func (c *checker) problem(constraints []coerce.Constraint, predicates []wanted, floor types.Rank) coerce.Problem {
	return coerce.Problem{
		Order: c.order, Graph: c.graph, Constraints: constraints, Floor: floor,
		Sorts: func() func(variable, base *types.Type) bool { return c.sorts(predicates) },
	}
}

// improver returns a function that takes some predicates one round of improvement further, and reports nothing.
// In the end it leaves to the enclosing let the variables that its own determine.
func (c *checker) improver(predicates []wanted, floor types.Rank) func() bool {
	var left []types.Predicate
	for _, predicate := range predicates {
		if predicate.Class.Name.Module != types.BaseModule { // whose classes and instances determine nothing
			left = append(left, predicate.Predicate)
		}
	}
	rounds := overload.Rounds(len(left))
	return func() bool {
		left = c.solver.Remainder(left)
		if rounds--; rounds > 0 && c.solver.Improve(left) {
			return true
		}
		c.anchor(left, max(floor, types.Outermost))
		return false
	}
}

// sorts returns the test of whether the predicates allow a variable to be a base type.
func (c *checker) sorts(predicates []wanted) func(variable, base *types.Type) bool {
	classes := make(map[*types.Type][]*types.Class, len(predicates))
	for _, predicate := range predicates {
		c.solver.Reduce(predicate.Predicate, func(left types.Predicate, _ overload.Verdict) {
			if variable := left.Type.Expand(); !slices.ContainsFunc(classes[variable], left.Class.Is) {
				classes[variable] = append(classes[variable], left.Class)
			}
		})
	}
	holds := map[types.Predicate]bool{}
	return func(variable, base *types.Type) bool {
		return !slices.ContainsFunc(classes[variable], func(class *types.Class) bool {
			predicate := types.Predicate{Class: class, Type: base}
			known, ok := holds[predicate]
			if !ok {
				known = c.solver.Holds(predicate)
				holds[predicate] = known
			}
			return !known
		})
	}
}

// termAt returns the coercion between the two types of a site, and whether there is one that may go there.
func (c *checker) termAt(s site) (*coerce.Term, bool) {
	if s.tested {
		return nil, c.order.Narrows(s.from, s.to)
	}
	term, ok := c.order.Term(s.from, s.to)
	return term, ok && (term == nil || !s.inclusion)
}

// finishSites inserts a coercion at each site whose two types came out different.
func (c *checker) finishSites() {
	var differing []int
	for i, s := range c.subtyping.sites {
		if !types.Same(s.from, s.to) {
			differing = append(differing, i)
		}
	}
	c.subtyping.inserted = slices.Grow(c.subtyping.inserted, len(differing))
	for _, i := range differing {
		s := c.subtyping.sites[i]
		term, ok := c.termAt(s)
		switch {
		case c.subtyping.abandoned:
		case ok && (term != nil || !types.Doubtful(s.from, s.to)):
			coercion := Coercion{At: s.node.At(), Term: term, Types: c.capture(s.from, s.to), Reason: s.reason}
			c.subtyping.inserted = append(c.subtyping.inserted, coercion)
			c.explanation.noteConversion(s.node, coercion, s.from, s.to, i)
		case !ok && c.blamesSites:
			c.expectAt(s.node.At(), s.from, expectation{s.to, s.reason}, s.isPattern)
		case !ok:
			c.subtyping.unsolved = true
		}
	}
	if len(c.subtyping.inserted) > 0 {
		c.result.Coercions = slices.DeleteFunc(slices.Clone(c.subtyping.inserted), func(coercion Coercion) bool { return coercion.Term == nil })
	}
}

// noteBounds gives each site the base types of the components that it has a part in.
func (c *checker) noteBounds(components [][]coerce.Constraint) {
	for _, component := range components {
		var bounds []Bound
		for _, atom := range component {
			if s := c.subtyping.sites[atom.Site]; atom.Lower.IsBase() {
				bounds = append(bounds, Bound{At: s.node.At(), Type: atom.Lower})
			} else if atom.Upper.IsBase() {
				bounds = append(bounds, Bound{At: s.node.At(), Type: atom.Upper, IsUpper: true, Reason: s.reason})
			}
		}
		for i, atom := range component {
			switch earlier := c.explanation.bounds[atom.Site]; {
			case i > 0 && component[i-1].Site == atom.Site:
			case earlier == nil:
				c.explanation.bounds[atom.Site] = bounds
			case len(earlier) < mostBounds:
				c.explanation.bounds[atom.Site] = slices.Concat(earlier, bounds[:min(len(bounds), mostBounds)])
			}
		}
	}
}

// mostBounds is how many bounds are worth copying, for a site that is in several components.
const mostBounds = 16
