package check

import (
	"slices"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// chooseDefaults takes those of the first `default` declaration, if there is one.
func (c *checker) chooseDefaults() {
	defaults := overload.StandardDefaults
	switch {
	case c.m.Scope.Has(scope.Defaults):
		defaults = c.m.jobs.having(declaringValues, c.m.Scope.Decls(scope.Defaults)[0]).unit.defaults
	case c.m.Outer != nil:
		defaults = c.m.Outer.defaults
	case c.m.Language.Has(lang.OverloadedStrings):
		defaults = append(slices.Clip(defaults), types.String)
	}
	if !slices.EqualFunc(defaults, c.m.defaults, types.Identical) {
		c.m.defaults = defaults
		c.invalidate(defaultsFact)
	}
}

func (m *Module) defaultProblems() (problems []report.Problem) {
	decls := m.Scope.Decls(scope.Defaults)
	for i := 1; i < len(decls); i++ {
		problems = append(problems, report.DefaultTwice.Between(decls[i].At(), decls[0].At()))
	}
	return problems
}
