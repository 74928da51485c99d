package declare

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// PatternSignature returns the scheme of the function that builds a pattern synonym.
func PatternSignature(env scope.Environment, source *scope.Source, written *syntax.QualifiedType) (*types.Scheme, []report.Problem) {
	provided, ok := written.Type.(*syntax.QualifiedType)
	if !ok {
		return Signature(env, source, written)
	}
	if provided.Forall != nil || len(provided.Context) > 0 {
		return types.UnknownScheme, []report.Problem{report.ProvidingSynonym.At(source.At(provided))}
	}
	required := *written
	required.Type = provided.Type
	return Signature(env, source, &required)
}
