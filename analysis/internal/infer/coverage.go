package infer

import (
	"slices"
	"sort"

	"sorrel/analysis/internal/coverage"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// noteClauses keeps a function for finishMatches, unless it plainly answers every call.
func (c *checker) noteClauses(binding *hir.Binding) {
	clauses := binding.Clauses
	if len(binding.Binders) == 0 || slices.ContainsFunc(clauses, func(clause *hir.Clause) bool { return clause == nil || hasSyntaxErrors(clause) }) {
		return
	}
	if len(clauses) > 1 || len(clauses[0].Body.Branches[0].Guards) > 0 || slices.ContainsFunc(clauses[0].Patterns, inspects) {
		c.deferred.matches = append(c.deferred.matches, coverage.Match{At: binding.Binders[0].At(), Rows: clauses})
	}
}

// inspects is false for a pattern that only names its value, or ignores it.
func inspects(pattern hir.Pattern) bool {
	variable, isVariable := pattern.(*hir.VariablePattern)
	return !is[*hir.Wildcard](pattern) && (!isVariable || variable.Inner != nil)
}

func (c *checker) noteCase(node *hir.Case) {
	if !hasSyntaxErrors(node) && !node.IsImplicit {
		c.deferred.matches = append(c.deferred.matches, coverage.Match{At: caseKeyword(node), IsCase: true, Rows: node.Alternatives})
	}
}

func caseKeyword(node *hir.Case) syntax.Location {
	if node.Scrutinee == nil {
		return prefix(node, `\case`)
	}
	return prefix(node, "case")
}

func (c *checker) noteMultiIf(node *hir.MultiIf) {
	if !hasSyntaxErrors(node) {
		c.deferred.matches = append(c.deferred.matches, coverage.Match{At: prefix(node, "if"), Rows: []*hir.Clause{node.Clause}})
	}
}

// emptyCase checks one with no alternatives, which has any type.
func (c *checker) emptyCase(node *hir.Case, scrutinee, result *types.Type) {
	if hasSyntaxErrors(node) {
		c.taint(scrutinee, result)
		return
	}
	con := scrutinee.Con()
	if con == nil {
		return
	}
	if con == types.ListCon {
		c.report(coverage.Empty(caseKeyword(node), types.ListData)...)
	} else if _, meaning := scope.InScope(c.env, scope.Types, con.Name); meaning != nil && meaning.Data != nil {
		c.report(coverage.Empty(caseKeyword(node), meaning.Data)...)
	}
}

// noteMatched keeps a type that the coverage of a pattern depends on.
func (c *checker) noteMatched(node hir.Pattern, t *types.Type) {
	if c.deferred.matched == nil {
		c.deferred.matched = map[hir.Pattern]*types.Type{}
	}
	c.deferred.matched[node] = t
}

// finishMatches passes over a match with an error in its patterns, which would mislead it.
func (c *checker) finishMatches() {
	if len(c.deferred.matches) == 0 || c.subtyping.unsolved || c.supposed != nil || c.explains {
		return
	}
	errors := map[*syntax.Piece][]syntax.Span{}
	for _, problem := range c.result.Problems {
		if problem.IsError() {
			errors[problem.At.Piece] = append(errors[problem.At.Piece], problem.At.Span)
		}
	}
	for _, spans := range errors {
		slices.SortFunc(spans, func(a, b syntax.Span) int { return a.Start - b.Start })
	}
	for _, match := range c.deferred.matches {
		if !slices.ContainsFunc(match.Rows, func(row *hir.Clause) bool { return anyInPatterns(errors[row.At().Piece], row) }) {
			c.report(coverage.Check(match, c.deferred.matched)...)
		}
	}
}

// anyInPatterns reports whether one of some spans, in order of their starts, lies before the body of a row.
func anyInPatterns(spans []syntax.Span, row *hir.Clause) bool {
	from := func(offset int) int {
		return sort.Search(len(spans), func(i int) bool { return spans[i].Start >= offset })
	}
	return slices.ContainsFunc(spans[from(row.At().Span.Start):from(row.Body.Start+1)], func(span syntax.Span) bool { return span.End <= row.Body.Start })
}

// matchAgainst lets the pattern of a constructor, which builds whole, match any phylum that has it.
func (c *checker) matchAgainst(node hir.Pattern, constructor *types.Constructor, whole *types.Type, want expectation) {
	if whole.Phylum() == nil {
		c.expectAt(node.At(), whole, want, true)
		return
	}
	c.noteMatched(node, want.typ)
	if !want.typ.Phylum().Has(constructor) {
		c.include(node, whole, want, true)
	}
}
