package assist

// This file writes coercions out.

import (
	"cmp"
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/trial"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// coercionsWhere returns some of the document's in source order, the outer of two that start together first.
func coercionsWhere(d *document.Document, wanted func(infer.Coercion) bool) (found []infer.Coercion) {
	for _, coercion := range d.Module.Coercions() {
		if wanted(coercion) {
			found = append(found, coercion)
		}
	}
	slices.SortStableFunc(found, func(a, b infer.Coercion) int {
		left, right := d.Module.Span(a.At), d.Module.Span(b.At)
		return cmp.Or(cmp.Compare(left.Start, right.Start), cmp.Compare(right.End, left.End))
	})
	return found
}

func allCoercions(d *document.Document) []infer.Coercion {
	return coercionsWhere(d, func(infer.Coercion) bool { return true })
}

func coercionsTouching(d *document.Document, span syntax.Span) []infer.Coercion {
	touches := d.Touching(span)
	return coercionsWhere(d, func(coercion infer.Coercion) bool { return touches(coercion.At) })
}

// coercionsAt returns the first few that touch a span.
func coercionsAt(d *document.Document, span syntax.Span) []infer.Coercion {
	all := coercionsTouching(d, span)
	return all[:min(len(all), mostSubjects)]
}

// byWhole puts the coercions on the operands of the same arithmetic together.
func byWhole(coercions []infer.Coercion) (groups [][]infer.Coercion) {
	indexes := map[syntax.Location]int{}
	for _, coercion := range coercions {
		whole := coercion.Whole().At
		if _, ok := indexes[whole]; !ok {
			indexes[whole] = len(groups)
			groups = append(groups, nil)
		}
		groups[indexes[whole]] = append(groups[indexes[whole]], coercion)
	}
	return groups
}

// withSiblings returns a coercion together with those on the other operands of the same arithmetic.
func withSiblings(d *document.Document, coercion infer.Coercion) []infer.Coercion {
	return coercionsWhere(d, func(other infer.Coercion) bool { return other.Whole().At == coercion.Whole().At })
}

func coercionFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) []answer.Action {
	for _, coercion := range d.Module.Coercions() {
		if coercion.Whole().At == answer.ProblemOf(diagnostic).At {
			return writeOne(ctx, d, coercion, diagnostic)
		}
	}
	return nil
}

// writeOne writes out a coercion and its siblings.
func writeOne(ctx context.Context, d *document.Document, coercion infer.Coercion, fixes ...answer.Diagnostic) []answer.Action {
	siblings := withSiblings(d, coercion)
	w, ok := writeOut(ctx, d, siblings)
	if !ok {
		return nil
	}
	function := d.NewSpeller().Function(coercion.Term, d.Module.Span(coercion.At).Start)
	action := answer.Action{Title: "Convert with " + function.Text, Kind: answer.QuickFix, Preferred: true, Fixes: fixes, Edits: w.edits}
	if whole := coercion.Whole().At; len(siblings) == 1 && whole == coercion.At {
		action.Preview = preview(d, *w.wrappers[0])
	} else {
		action.Title = "Convert the operands with " + function.Text
		action.Preview = previewWithin(d, d.Module.Span(whole), w.wrappers)
	}
	return []answer.Action{action}
}

// coercionActions writes out those of a Sorrel file, where no diagnostic leads to them.
func coercionActions(ctx context.Context, d *document.Document, span syntax.Span) (actions []answer.Action) {
	if d.Module.File.Dialect == syntax.Sorrel {
		for _, siblings := range byWhole(coercionsAt(d, span)) {
			actions = append(actions, writeOne(ctx, d, siblings[0])...)
		}
	}
	return actions
}

// writeAllActions writes out every coercion, if a span touches one. In a Sorrel file they are no fault, so saving leaves them alone.
func writeAllActions(ctx context.Context, d *document.Document, span syntax.Span, wanted func(answer.ActionKind) bool) (actions []answer.Action) {
	if len(coercionsAt(d, span)) == 0 {
		return nil
	}
	rewrites := wanted(answer.Rewrite) && len(byWhole(d.Module.Coercions())) > 1
	fixesAll := wanted(answer.FixAll) && d.Module.File.Dialect != syntax.Sorrel
	if !rewrites && !fixesAll {
		return nil
	}
	w, ok := writeOut(ctx, d, allCoercions(d))
	if !ok {
		return nil
	}
	const title = "Write out all coercions in this file"
	if rewrites {
		actions = append(actions, answer.Action{Title: title, Kind: answer.Rewrite, Edits: w.edits})
	}
	if fixesAll {
		fixes := slices.DeleteFunc(d.Diagnostics(), func(d answer.Diagnostic) bool { return d.Code != string(report.CodeNeedsCoercion) })
		actions = append(actions, answer.Action{Title: title, Kind: answer.FixAll, Fixes: fixes, Edits: w.edits})
	}
	return actions
}

// A writing is some coercions as code.
type writing struct {
	wrappers []*edit.Wrapper
	edits    []syntax.Edit
}

// An annotation says which types of a coercion to spell out. A function such as
// fromIntegral is overloaded, so by itself it may leave them open.
type annotation uint8

const (
	noType annotation = iota
	targetType
	bothTypes
)

// mostAnnotationTrials bounds the search for annotations that are not needed.
const mostAnnotationTrials = 128

// writeOut finds a writing with few annotations that means what the implicit coercions mean.
func writeOut(ctx context.Context, d *document.Document, coercions []infer.Coercion) (writing, bool) {
	return writeInstead(ctx, d, coercions, len(coercions))
}

// writeUniformly returns the first sound writing that gives all coercions the same annotation.
func writeUniformly(ctx context.Context, d *document.Document, coercions []infer.Coercion, replaced int) (writing, []annotation, bool) {
	for most := noType; most <= bothTypes; most++ {
		annotations := slices.Repeat([]annotation{most}, len(coercions))
		if w, ok := writeWith(ctx, d, coercions, annotations, replaced); ok {
			return w, annotations, true
		}
	}
	return writing{}, nil, false
}

// writeInstead is writeOut for coercions that are to do the work of a number of the implicit ones.
func writeInstead(ctx context.Context, d *document.Document, coercions []infer.Coercion, replaced int) (writing, bool) {
	best, annotations, ok := writeUniformly(ctx, d, coercions, replaced)
	if !ok {
		return writing{}, false
	}
	// Drop the annotations of a whole range, or else of each half of it.
	trials := 0
	for ranges := [][2]int{{0, len(coercions)}}; len(ranges) > 0 && trials < mostAnnotationTrials; ranges = ranges[1:] {
		from, to := ranges[0][0], ranges[0][1]
		if from == to || annotations[from] == noType {
			continue
		}
		fewer := slices.Clone(annotations)
		for i := from; i < to; i++ {
			fewer[i]--
		}
		trials++
		if w, works := writeWith(ctx, d, coercions, fewer, replaced); works {
			best, annotations, ranges = w, fewer, append(ranges, ranges[0])
		} else if middle := (from + to) / 2; middle > from {
			ranges = append(ranges, [2]int{from, middle}, [2]int{middle, to})
		}
	}
	return best, true
}

// writeWith returns one writing, and whether it is sound.
func writeWith(ctx context.Context, d *document.Document, coercions []infer.Coercion, annotations []annotation, replaced int) (writing, bool) {
	speller := d.NewSpeller()
	var wrappers []*edit.Wrapper
	var targets []*types.Type
	for i, coercion := range coercions {
		w, ok := d.WrapperAt(d.Module.Span(coercion.At))
		if !ok || ctx.Err() != nil {
			return writing{}, false
		}
		ends := coercion.Types.Types()
		annotate := func(t *types.Type, least annotation) {
			if annotations[i] >= least && !t.Generic() {
				w.Annotate(speller.Printer().Type(t))
			}
		}
		annotate(ends[0], bothTypes)
		speller.Convert(w, coercion.Term, w.Span.Start)
		annotate(ends[1], targetType)
		wrappers, targets = append(wrappers, w), append(targets, types.ExpandAll(ends[1]))
	}
	t, ok := trial.Try(ctx, d, append(speller.Imports(), d.Layout().Wrap(wrappers...)...))
	// Operands that are converted one by one no longer have to share a type.
	unties := func(c infer.Coercion) bool { return c.Whole().At != c.At && t.Loosens(c.At.Piece) }
	sound := ok && len(t.After.Module.Coercions()) <= len(d.Module.Coercions())-replaced &&
		t.Fixes() && t.KeepsTypes() && t.DefaultsOnlyTo(targets) && !slices.ContainsFunc(coercions, unties)
	return writing{wrappers, t.Edits}, sound
}
