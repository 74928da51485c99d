package ide

// This file writes out all the coercions of a document that can be written.

import (
	"context"
	"fmt"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An ImplicitError lists the coercions that Explicit had to leave as they were.
type ImplicitError struct {
	Left []Implicit
}

// An Implicit is a coercion that cannot be written, as when its function is not exported.
type Implicit struct {
	Span     syntax.Span // of the expression that it converts
	Function string
}

func (e *ImplicitError) Error() string {
	return fmt.Sprintf("%d of them must stay implicit, such as `%s`", len(e.Left), e.Left[0].Function)
}

// Explicit returns the text with every coercion written out. Each binding keeps its type or
// gets a more general one. If some cannot be written, the text has the others, and the error is an *ImplicitError.
func (d *Document) Explicit(ctx context.Context) (string, error) {
	all := d.coercions()
	if len(all) == 0 {
		return d.Text(), nil
	}
	if w, ok := d.writeOut(ctx, all); ok {
		return syntax.Apply(d.Text(), w.edits), nil
	}
	written := d.writable(ctx, byWhole(all))
	w, ok := d.writeOut(ctx, written)
	if err := ctx.Err(); err != nil {
		return "", err
	}
	failure := &ImplicitError{}
	for _, coercion := range all {
		if !ok || !slices.ContainsFunc(written, func(other infer.Coercion) bool { return other.At == coercion.At }) {
			failure.Left = append(failure.Left, d.implicit(coercion))
		}
	}
	return syntax.Apply(d.Text(), w.edits), failure
}

// writable returns those of some groups of coercions that can be written out, given that not all can be.
func (d *Document) writable(ctx context.Context, groups [][]infer.Coercion) (found []infer.Coercion) {
	if len(groups) == 1 || ctx.Err() != nil {
		return nil
	}
	for _, half := range [][][]infer.Coercion{groups[:len(groups)/2], groups[len(groups)/2:]} {
		coercions := slices.Concat(half...)
		if _, _, ok := d.writeUniformly(ctx, coercions, len(coercions)); !ok {
			coercions = d.writable(ctx, half)
		}
		found = append(found, coercions...)
	}
	return found
}

// implicit names the first function of a coercion that is not in scope, or else its first.
func (d *Document) implicit(coercion infer.Coercion) Implicit {
	functions := coercion.Term.Functions()
	hidden := slices.IndexFunc(functions, func(name types.Name) bool {
		return name.Module != types.BaseModule && d.module.Scope.Spell(scope.Values, name) == nil
	})
	return Implicit{Span: d.module.Span(coercion.At), Function: functions[max(hidden, 0)].Text}
}
