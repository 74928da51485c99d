package scope

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

var arithmetic = []string{"+", "-", "*", "/"}

// checkSelfReference warns of a local value that uses itself, if it hides another variable or does arithmetic on itself.
func (r *resolver) checkSelfReference(binding *Binding) {
	clause, ok := binding.Decls[0].Node.(*syntax.Clause)
	if !ok || len(clause.Parameters) > 0 {
		return
	}
	local, result := r.source.Local(clause.Name), clause.Body.Branches[0].Result
	isItself := func(expr syntax.Expr) bool {
		reference, ok := expr.(*syntax.Reference)
		return ok && r.source.Local(reference.Name) == local
	}
	chain, isChain := result.(*syntax.Infix)
	_, isFunction := result.(*syntax.Lambda)
	var hidden syntax.Location
	switch {
	case local.shadowed != nil && !isFunction:
		hidden = r.source.At(local.shadowed.Binder)
	case !isChain || !slices.ContainsFunc(chain.Operands, isItself):
		return
	case slices.ContainsFunc(chain.Operators, func(operator *syntax.Reference) bool { return !slices.Contains(arithmetic, operator.Name.Text) }):
		return
	}
	r.report(report.SelfReference.Between(r.source.At(clause.Name), hidden, clause.Name.Text))
}
