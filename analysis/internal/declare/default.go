package declare

import (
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
		if t := c.typ(written, types.Star); solver.Holds(types.Predicate{Class: env.Class("Num"), Type: t}) {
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
