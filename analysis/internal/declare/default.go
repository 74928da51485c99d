package declare

import (
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Defaults checks a `default` declaration, and returns its types.
func Defaults(env Environment, decl *scope.Decl) ([]*types.Type, []report.Problem) {
	c := newConverter(env, decl.Source)
	c.unbound = declared
	solver := overload.Solver{Env: env, Graph: c.graph}
	var defaults []*types.Type
	for _, written := range decl.Node.(*syntax.Default).Types {
		t := c.typ(written, types.Star)
		isIn := func(class string) bool { return solver.Holds(types.Predicate{Class: env.Class(class), Type: t}) }
		if isIn("Num") || decl.Source.Has(lang.OverloadedStrings) && isIn("IsString") {
			defaults = append(defaults, t)
		} else {
			c.report(report.BadDefault.At(c.source.At(written)))
		}
	}
	if len(c.problems) > 0 {
		defaults = overload.StandardDefaults
	}
	return defaults, c.problems
}
