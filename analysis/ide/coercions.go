package ide

// This file writes coercions out.

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// coercions returns those of the document in source order, the outer of two that start together first.
func (d *Document) coercions() []infer.Coercion {
	return slices.SortedStableFunc(slices.Values(d.module.Coercions), func(a, b infer.Coercion) int {
		left, right := d.module.Span(a.At), d.module.Span(b.At)
		return cmp.Or(cmp.Compare(left.Start, right.Start), cmp.Compare(right.End, left.End))
	})
}

func (d *Document) coercionsAt(span syntax.Span) []infer.Coercion {
	return firstTouching(span, d.coercions(), func(coercion infer.Coercion) syntax.Span { return d.module.Span(coercion.At) })
}

// Explicit returns the text with every coercion written out. Each binding keeps
// its type or gets a more general one. It fails if that cannot be done, as when
// a coercion's function is not exported.
func (d *Document) Explicit(ctx context.Context) (string, error) {
	if len(d.module.Coercions) == 0 {
		return d.Text(), nil
	}
	if w, ok := d.writeOut(ctx, d.coercions()); ok {
		return syntax.Apply(d.Text(), w.edits), nil
	}
	return "", cmp.Or(ctx.Err(), errors.New("a function or a type that one of them needs cannot be named here"))
}

func (d *Document) coercionFixes(ctx context.Context, diagnostic Diagnostic) []Action {
	for _, coercion := range d.module.Coercions {
		if coercion.At == diagnostic.problem.At {
			return d.writeOne(ctx, coercion, diagnostic)
		}
	}
	return nil
}

func (d *Document) writeOne(ctx context.Context, coercion infer.Coercion, fixes ...Diagnostic) []Action {
	w, ok := d.writeOut(ctx, []infer.Coercion{coercion})
	if !ok {
		return nil
	}
	function := d.newSpeller().function(coercion.Term, d.module.Span(coercion.At).Start)
	return []Action{{
		Title: "Convert with " + function.text, Kind: QuickFix, Preferred: true,
		Fixes: fixes, Edits: w.edits, Preview: d.preview(*w.wrappers[0]),
	}}
}

// coercionActions writes out those of a Sorrel file, where no diagnostic leads to them.
func (d *Document) coercionActions(ctx context.Context, span syntax.Span) (actions []Action) {
	if d.module.File.Dialect == syntax.Sorrel {
		for _, coercion := range d.coercionsAt(span) {
			actions = append(actions, d.writeOne(ctx, coercion)...)
		}
	}
	return actions
}

// writeAllActions writes out every coercion, if a span touches one. In a Sorrel file they are no fault, so saving leaves them alone.
func (d *Document) writeAllActions(ctx context.Context, span syntax.Span, wanted func(ActionKind) bool) (actions []Action) {
	rewrites := wanted(Rewrite) && len(d.module.Coercions) > 1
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
	wrappers []*wrapper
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

// writeInstead is writeOut for coercions that are to do the work of a number of the implicit ones.
func (d *Document) writeInstead(ctx context.Context, coercions []infer.Coercion, replaced int) (best writing, ok bool) {
	var annotations []annotation
	for most := noType; !ok; most++ {
		if most > bothTypes {
			return writing{}, false
		}
		annotations = slices.Repeat([]annotation{most}, len(coercions))
		best, ok = d.write(ctx, coercions, annotations, replaced)
	}
	// Drop the annotations of a whole range, or else of each half of it.
	trials := 0
	for ranges := [][2]int{{0, len(coercions)}}; len(ranges) > 0 && trials < mostAnnotationTrials; ranges = ranges[1:] {
		from, to := ranges[0][0], ranges[0][1]
		if annotations[from] == noType {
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
	var wrappers []*wrapper
	var targets []*types.Type
	for i, coercion := range coercions {
		w, ok := d.wrapperAt(d.module.Span(coercion.At))
		if !ok {
			return writing{}, false
		}
		ends := coercion.Types.Types()
		annotate := func(t *types.Type, least annotation) {
			if annotations[i] >= least && !t.Generic() {
				w.annotate(speller.printer().Type(t))
			}
		}
		annotate(ends[0], bothTypes)
		speller.convert(w, coercion.Term, w.span.Start)
		annotate(ends[1], targetType)
		wrappers, targets = append(wrappers, w), append(targets, types.ExpandAll(ends[1]))
	}
	t, ok := d.try(ctx, append(speller.imports(), d.wrap(wrappers...)...))
	sound := ok && len(t.after.module.Coercions) <= len(d.module.Coercions)-replaced &&
		t.fixes() && t.keepsTypes() && t.defaultsOnlyTo(targets)
	return writing{wrappers, t.edits}, sound
}
