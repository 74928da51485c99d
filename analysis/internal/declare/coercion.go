package declare

import (
	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Coercion returns the rule that a `coercion` declares, or nil after an error.
// Whether its function has that type is left to inference.
func Coercion(env scope.Environment, module string, decl *scope.Decl) (*coerce.Rule, []report.Problem) {
	node := decl.Node.(*syntax.Coercion)
	scheme, problems := Signature(env, decl.Source, node.Type)
	function, _ := env.Lookup(scope.Values, node.Function.Name)
	if len(problems) > 0 || types.Doubtful(scheme.Body) || function == nil || function.Home == "" {
		return nil, problems
	}
	rule := coerce.NewRule(module, function.Name, scheme)
	if rule == nil {
		problems = append(problems, report.BadCoercion.At(decl.Source.At(node.Type)))
	}
	return rule, problems
}
