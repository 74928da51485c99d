package ide

// This file writes coercions out.

import (
	"cmp"
	"context"
	"slices"

	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// coercions returns those of the document in source order, the outer of two that start together first.
func (d *Document) coercions() []infer.Coercion {
	return slices.SortedStableFunc(slices.Values(d.module.Coercions()), func(a, b infer.Coercion) int {
		left, right := d.module.Span(a.At), d.module.Span(b.At)
		return cmp.Or(cmp.Compare(left.Start, right.Start), cmp.Compare(right.End, left.End))
	})
}

func (d *Document) coercionsAt(span syntax.Span) []infer.Coercion {
	return firstTouching(span, d.coercions(), func(coercion infer.Coercion) syntax.Span { return d.module.Span(coercion.At) })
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
func (d *Document) withSiblings(coercion infer.Coercion) []infer.Coercion {
	return slices.DeleteFunc(d.coercions(), func(other infer.Coercion) bool { return other.Whole().At != coercion.Whole().At })
}

func (d *Document) coercionFixes(ctx context.Context, diagnostic Diagnostic) []Action {
	for _, coercion := range d.module.Coercions() {
		if coercion.Whole().At == diagnostic.problem.At {
			return d.writeOne(ctx, coercion, diagnostic)
		}
	}
	return nil
}

// writeOne writes out a coercion and its siblings.
func (d *Document) writeOne(ctx context.Context, coercion infer.Coercion, fixes ...Diagnostic) []Action {
	siblings := d.withSiblings(coercion)
	w, ok := d.writeOut(ctx, siblings)
	if !ok {
		return nil
	}
	function := d.newSpeller().Function(coercion.Term, d.module.Span(coercion.At).Start)
	action := Action{Title: "Convert with " + function.Text, Kind: QuickFix, Preferred: true, Fixes: fixes, Edits: w.edits}
	if whole := coercion.Whole().At; len(siblings) == 1 && whole == coercion.At {
		action.Preview = d.preview(*w.wrappers[0])
	} else {
		action.Title = "Convert the operands with " + function.Text
		action.Preview = d.previewWithin(d.module.Span(whole), w.wrappers)
	}
	return []Action{action}
}

// coercionActions writes out those of a Sorrel file, where no diagnostic leads to them.
func (d *Document) coercionActions(ctx context.Context, span syntax.Span) (actions []Action) {
	if d.module.File.Dialect == syntax.Sorrel {
		for _, siblings := range byWhole(d.coercionsAt(span)) {
			actions = append(actions, d.writeOne(ctx, siblings[0])...)
		}
	}
	return actions
}

// writeAllActions writes out every coercion, if a span touches one. In a Sorrel file they are no fault, so saving leaves them alone.
func (d *Document) writeAllActions(ctx context.Context, span syntax.Span, wanted func(ActionKind) bool) (actions []Action) {
	rewrites := wanted(Rewrite) && len(byWhole(d.module.Coercions())) > 1
	fixesAll := wanted(FixAll) && d.module.File.Dialect != syntax.Sorrel
	if !rewrites && !fixesAll || len(d.coercionsAt(span)) == 0 {
		return nil
	}
	w, ok := d.writeOut(ctx, d.coercions())
	if !ok {
		return nil
	}
	const title = "Write out all coercions in this file"
	if rewrites {
		actions = append(actions, Action{Title: title, Kind: Rewrite, Edits: w.edits})
	}
	if fixesAll {
		fixes := slices.DeleteFunc(d.Diagnostics(), func(d Diagnostic) bool { return d.Code != string(report.CodeNeedsCoercion) })
		actions = append(actions, Action{Title: title, Kind: FixAll, Fixes: fixes, Edits: w.edits})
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
func (d *Document) writeOut(ctx context.Context, coercions []infer.Coercion) (writing, bool) {
	return d.writeInstead(ctx, coercions, len(coercions))
}

// writeUniformly returns the first sound writing that gives all coercions the same annotation.
func (d *Document) writeUniformly(ctx context.Context, coercions []infer.Coercion, replaced int) (writing, []annotation, bool) {
	for most := noType; most <= bothTypes; most++ {
		annotations := slices.Repeat([]annotation{most}, len(coercions))
		if w, ok := d.write(ctx, coercions, annotations, replaced); ok {
			return w, annotations, true
		}
	}
	return writing{}, nil, false
}

// writeInstead is writeOut for coercions that are to do the work of a number of the implicit ones.
func (d *Document) writeInstead(ctx context.Context, coercions []infer.Coercion, replaced int) (writing, bool) {
	best, annotations, ok := d.writeUniformly(ctx, coercions, replaced)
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
		if w, works := d.write(ctx, coercions, fewer, replaced); works {
			best, annotations, ranges = w, fewer, append(ranges, ranges[0])
		} else if middle := (from + to) / 2; middle > from {
			ranges = append(ranges, [2]int{from, middle}, [2]int{middle, to})
		}
	}
	return best, true
}

// write returns one writing, and whether it is sound.
func (d *Document) write(ctx context.Context, coercions []infer.Coercion, annotations []annotation, replaced int) (writing, bool) {
	speller := d.newSpeller()
	var wrappers []*edit.Wrapper
	var targets []*types.Type
	for i, coercion := range coercions {
		w, ok := d.wrapperAt(d.module.Span(coercion.At))
		if !ok {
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
	t, ok := d.try(ctx, append(speller.Imports(), d.layout().Wrap(wrappers...)...))
	sound := ok && len(t.after.module.Coercions()) <= len(d.module.Coercions())-replaced &&
		t.fixes() && t.keepsTypes() && t.defaultsOnlyTo(targets)
	return writing{wrappers, t.edits}, sound
}
