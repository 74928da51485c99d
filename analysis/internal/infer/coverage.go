package infer

import (
	"slices"
	"sort"

	"sorrel/analysis/internal/coverage"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// noteClauses keeps a function for finishMatches, unless it plainly answers every call.
func (c *checker) noteClauses(binding *scope.Binding) {
	if clause, ok := binding.Decls[0].Node.(*syntax.Clause); ok && len(binding.Decls) == 1 &&
		len(clause.Body.Branches[0].Guards) == 0 && !slices.ContainsFunc(clause.Parameters, inspects) {
		return
	}
	if len(binding.Names) == 0 {
		return
	}
	match := coverage.Match{At: binding.Source().At(binding.Names[0]), Rows: make([]coverage.Row, len(binding.Decls))}
	for i, decl := range binding.Decls {
		clause, ok := decl.Node.(*syntax.Clause)
		if !ok || len(decl.Source.Piece.Errors) > 0 {
			return
		}
		match.Rows[i] = coverage.Row{Source: decl.Source, Node: clause, Patterns: clause.Parameters, Body: clause.Body}
	}
	c.matches = append(c.matches, match)
}

// inspects is false for a pattern that only names its value, or ignores it.
func inspects(pattern syntax.Pattern) bool {
	variable, isVariable := pattern.(*syntax.VariablePattern)
	_, isWildcard := pattern.(*syntax.Wildcard)
	return !isWildcard && (!isVariable || variable.Inner != nil)
}

func (c *checker) noteCase(node *syntax.Case) {
	if len(c.source.Piece.Errors) > 0 {
		return
	}
	keyword := syntax.Span{Start: node.Start, End: node.Start + len("case")}
	if node.Scrutinee == nil {
		keyword.End += len(`\`)
	}
	match := coverage.Match{At: c.at(keyword), IsCase: true, Rows: make([]coverage.Row, len(node.Alternatives))}
	for i, alternative := range node.Alternatives {
		match.Rows[i] = coverage.Row{Source: c.source, Node: alternative, Patterns: []syntax.Pattern{alternative.Pattern}, Body: alternative.Body}
	}
	c.matches = append(c.matches, match)
}

// finishMatches passes over a match with an error in its patterns, which would mislead it.
func (c *checker) finishMatches() {
	if c.unsolved || c.hypothesis != nil {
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
	for _, match := range c.matches {
		if !slices.ContainsFunc(match.Rows, func(row coverage.Row) bool { return anyInPatterns(errors[row.Source.Piece], row) }) {
			c.report(coverage.Check(matchEnvironment{c.env, c.matched}, match)...)
		}
	}
}

// anyInPatterns reports whether one of some spans, in order of their starts, lies before the body of a row.
func anyInPatterns(spans []syntax.Span, row coverage.Row) bool {
	from := func(offset int) int {
		return sort.Search(len(spans), func(i int) bool { return spans[i].Start >= offset })
	}
	return slices.ContainsFunc(spans[from(row.Node.Range().Start):from(row.Body.Start+1)], func(span syntax.Span) bool { return span.End <= row.Body.Start })
}

type matchEnvironment struct {
	scope.Environment
	matched map[syntax.Location]*types.Type
}

func (e matchEnvironment) Matched(pattern syntax.Location, constructor *types.Constructor) *types.Data {
	if t, ok := e.matched[pattern]; ok && t.Phylum() != nil {
		return t.Phylum().Data
	}
	return constructor.Data
}
