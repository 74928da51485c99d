package assist

// This file widens a function on phyla. Without a signature it takes the least phylum that has
// the constructors of its patterns, though its wildcard may be meant for those of a larger one.

import (
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/trial"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// phylumFixes widens a function that the declaration with a mismatch of two phyla has or uses.
func phylumFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, mismatch report.Mismatch) []answer.Action {
	c, ok := d.CursorAt(diagnostic.Span)
	parts := mismatch.Types.Types()[2:]
	if !ok || parts[0].Phylum() == nil || parts[1].Phylum() == nil {
		return nil
	}
	bindings := unsignedAround(d, diagnostic.Span)
	for decls := []*scope.Decl{c.Decl}; len(decls) > 0; decls = decls[1:] {
		for _, mention := range decls[0].Mentions {
			entity := d.Module.Scope.Own(mention.Namespace, mention.Name.Text)
			if entity == nil || entity.Kind != scope.Variable || entity.Signature != nil ||
				slices.ContainsFunc(bindings, func(binding unsigned) bool { return binding.name == entity.Binder }) {
				continue
			}
			bindings = append(bindings, unsignedGlobals(d, d.Module.Span(entity.Decl.At()))...)
			decls = append(decls, entity.Decl)
		}
	}
	return widenings(ctx, d, diagnostic, bindings)
}

// unsignedAround returns the variables without signatures of the top-level binding at a span: its locals, and itself.
func unsignedAround(d *document.Document, span syntax.Span) []unsigned {
	whole := d.BindingAround(span)
	return slices.Concat(unsignedLocals(d, whole), unsignedGlobals(d, whole))
}

// widenings returns the signatures that fix a diagnostic and leave the fewest errors, at most one for
// each phylum, the smallest first. That one is preferred if it mends an error.
func widenings(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, bindings []unsigned) (fixes []answer.Action) {
	errors := errorCount(d.Module.AllDiagnostics())
	fewest, trials := errors, 0
	for _, binding := range bindings {
		for _, larger := range largerPhyla(binding.scheme.Body) {
			found := false
			for _, body := range widened(binding.scheme.Body, larger) {
				if trials++; trials > mostActions {
					return fixes
				}
				fix, left, ok := signAs(ctx, d, diagnostic, binding, body)
				if !ok || left > fewest || left == fewest && found {
					continue
				}
				if left < fewest {
					fixes, fewest = nil, left
				}
				fix.Preferred = left < errors && len(fixes) == 0
				fixes, found = append(fixes, fix), true
			}
		}
	}
	return fixes
}

// signAs tries another type for a binding, and returns how many errors that leaves. The function has to be complete for it.
func signAs(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, binding unsigned, body *types.Type) (_ answer.Action, left int, ok bool) {
	scheme := *binding.scheme
	scheme.Body = body
	binding.scheme = &scheme
	fix, ok := signing(d, binding)
	if !ok {
		return answer.Action{}, 0, false
	}
	t, ok := trial.Try(ctx, d, fix.Edits)
	if !ok {
		return answer.Action{}, 0, false
	}
	fix.Kind, fix.Fixes, fix.Edits = answer.QuickFix, []answer.Diagnostic{diagnostic}, t.Edits
	uncovered, ok := t.Judge(fix.Fixes)
	return fix, errorCount(t.After.Module.AllDiagnostics()), ok && len(uncovered) == 0
}

// largerPhyla returns the declared ones that have more than some phylum of a function's parameters, the smallest first.
func largerPhyla(function *types.Type) (larger []*types.Con) {
	parameters, _ := function.Parameters()
	for _, leaf := range types.Leaves(parameters...) {
		if leaf.Phylum() == nil {
			continue
		}
		for _, con := range *leaf.Phylum().Family {
			if len(con.Phylum.Parts) == 0 && isSmaller(leaf, con) && !slices.Contains(larger, con) {
				larger = append(larger, con)
			}
		}
	}
	slices.SortStableFunc(larger, func(a, b *types.Con) int { return len(a.Phylum.Members) - len(b.Phylum.Members) })
	return larger
}

func isSmaller(t *types.Type, con *types.Con) bool {
	phylum := t.Phylum()
	return phylum != nil && phylum.Within(con.Phylum) && !con.Phylum.Within(phylum)
}

// widened returns a function's type with a phylum in place of the smaller ones: in all
// its parameters, in its result as well, and in each parameter by itself.
func widened(function *types.Type, larger *types.Con) (choices []*types.Type) {
	widen := func(t *types.Type) *types.Type {
		return types.Rewrite(t, func(leaf *types.Type) *types.Type {
			if isSmaller(leaf, larger) {
				return larger.Type()
			}
			return leaf
		})
	}
	parameters, result := function.Parameters()
	add := func(result *types.Type, widens func(parameter int) bool) {
		for i, parameter := range slices.Backward(parameters) {
			if widens(i) {
				parameter = widen(parameter)
			}
			result = types.Function(parameter, result)
		}
		isSame := func(other *types.Type) bool { return types.Same(result, other) }
		if !isSame(function) && !slices.ContainsFunc(choices, isSame) {
			choices = append(choices, result)
		}
	}
	all := func(int) bool { return true }
	add(result, all)
	add(widen(result), all)
	for only := range parameters {
		add(result, func(i int) bool { return i == only })
	}
	return choices
}
