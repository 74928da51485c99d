package assist

// This file writes out all the coercions of a document that can be written.

import (
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Explicit implements ide.Document.Explicit.
func Explicit(ctx context.Context, d *document.Document) (string, error) {
	all := allCoercions(d)
	if len(all) == 0 {
		return d.Text(), nil
	}
	if w, ok := writeOut(ctx, d, all); ok {
		return syntax.Apply(d.Text(), w.edits), nil
	}
	written := writable(ctx, d, byWhole(all))
	w, ok := writeOut(ctx, d, written)
	if err := ctx.Err(); err != nil {
		return "", err
	}
	failure := &answer.ImplicitError{}
	for _, coercion := range all {
		if !ok || !slices.ContainsFunc(written, func(other infer.Coercion) bool { return other.At == coercion.At }) {
			failure.Left = append(failure.Left, leftImplicit(d, coercion))
		}
	}
	return syntax.Apply(d.Text(), w.edits), failure
}

// writable returns those of some groups of coercions that can be written out, given that not all can be.
func writable(ctx context.Context, d *document.Document, groups [][]infer.Coercion) (found []infer.Coercion) {
	if len(groups) == 1 || ctx.Err() != nil {
		return nil
	}
	for _, half := range [][][]infer.Coercion{groups[:len(groups)/2], groups[len(groups)/2:]} {
		coercions := slices.Concat(half...)
		if _, _, ok := writeUniformly(ctx, d, coercions, len(coercions)); !ok {
			coercions = writable(ctx, d, half)
		}
		found = append(found, coercions...)
	}
	return found
}

// leftImplicit names the first function of a coercion that is not in scope, or else its first.
func leftImplicit(d *document.Document, coercion infer.Coercion) answer.Implicit {
	functions := coercion.Term.Functions()
	hidden := slices.IndexFunc(functions, func(name types.Name) bool {
		return name.Module != types.BaseModule && d.Module.Scope.Spell(scope.Values, name) == nil
	})
	return answer.Implicit{Span: d.Module.Span(coercion.At), Function: functions[max(hidden, 0)].Text}
}
