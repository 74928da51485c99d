package check

// This file finds the local variable that an unbound name was meant as, though its scope does not reach there.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// mostClausesSearched bounds the search in a long function.
const mostClausesSearched = 64

func (s surroundings) OutOfReach(at syntax.Location, unbound report.Unbound) (report.OutOfReach, bool) {
	decl := s.DeclAt(at)
	if decl == nil || unbound.IsType || unbound.Name.Qualifier != "" {
		return report.OutOfReach{}, false
	}
	decls := []*scope.Decl{decl}
	if clause, ok := decl.Node.(*syntax.Clause); ok {
		if entity := s.Scope.Own(scope.Values, clause.Name.Text); entity != nil && entity.Binding != nil && len(entity.Binding.Decls) <= mostClausesSearched {
			decls = append(decls, entity.Binding.Decls...)
		}
	}
	use := syntax.PathTo(decl.Node, at.Span)
	for _, each := range decls {
		for _, local := range each.Source.Locals {
			if local.Binder.Text == unbound.Name.Text && each.Node.Range().Covers(local.Binder.Span) {
				return report.OutOfReach{At: each.Source.At(local.Binder), Why: barrier(use, syntax.PathTo(each.Node, local.Binder.Span))}, true
			}
		}
	}
	return report.OutOfReach{}, false
}

// barrier tells what lies between a use and a binder, given the nodes around each.
func barrier(use, binder []syntax.Node) report.Barrier {
	shared := 0
	for shared < min(len(use), len(binder)) && use[shared] == binder[shared] {
		shared++
	}
	clauseOf := func(path []syntax.Node) *syntax.Clause {
		clause, _ := path[min(shared, len(path)-1)].(*syntax.Clause)
		return clause
	}
	own, other := clauseOf(use), clauseOf(binder)
	switch {
	case own != nil && other != nil && own.Name.Text == other.Name.Text:
		if where := other.Body.Where; where != nil && slices.Contains(binder, syntax.Node(where)) {
			return report.OtherWhere
		}
		return report.OtherClause
	case shared == 0 || shared == len(use) || shared == len(binder):
	case isDo(use[shared-1]) && use[shared].Range().Start <= binder[shared].Range().Start:
		return report.LaterStatement
	case slices.ContainsFunc(binder[shared:], isDo):
		if body, ok := use[shared-1].(*syntax.Body); ok && use[shared] == syntax.Node(body.Where) {
			return report.WhereOutsideDo
		}
	}
	return report.InnerScope
}

func isDo(node syntax.Node) bool {
	_, ok := node.(*syntax.Do)
	return ok
}
