package ide

// This file looks for an explicit numeric conversion that repairs a type error.
// Such an error often shows far from its cause, so it tries each expression that
// may be a number, the nearest first.

import (
	"cmp"
	"context"
	"slices"

	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// mostConversionTrials bounds the search. Each trial infers one group again.
const mostConversionTrials = 400

// conversionFamilies lists the functions to try. Those of one family have one type, so they fit the same places.
var conversionFamilies = [][]string{{"fromIntegral"}, {"realToFrac"}, {"round", "floor", "ceiling", "truncate"}}

// A suspect is an expression, and the way in which a conversion would reach its numbers.
type suspect struct {
	span  syntax.Span
	reach func(s *edit.Speller, w *edit.Wrapper, function edit.Code)
}

func (d *Document) conversionFixes(ctx context.Context, diagnostic Diagnostic) []Action {
	c, ok := d.cursorAt(diagnostic.Span)
	if !ok || !d.concernsNumbers(diagnostic.problem) {
		return nil
	}
	// A conversion that repairs more comes first, and one that repairs all ends the search.
	var best []Action
	fewest := len(d.module.AllDiagnostics())
	suspects, unrelated := d.suspects(c), d.diagnosticsOutside(c)
	for _, family := range conversionFamilies {
		for _, suspect := range suspects[:min(len(suspects), mostConversionTrials/len(conversionFamilies))] {
			action, left, ok := d.convertAt(ctx, diagnostic, suspect, family[0])
			if !ok || left >= fewest {
				continue
			}
			best, fewest = []Action{action}, left
			for _, other := range family[1:] {
				if action, _, ok := d.convertAt(ctx, diagnostic, suspect, other); ok {
					best = append(best, action)
				}
			}
			if left <= unrelated {
				return best
			}
		}
	}
	return best
}

// diagnosticsOutside counts those that are not type errors in the cursor's declaration.
func (d *Document) diagnosticsOutside(c cursor) (count int) {
	for _, diagnostic := range d.module.AllDiagnostics() {
		if diagnostic.At.Piece != c.decl.Source.Piece || !d.concernsNumbers(diagnostic.Problem) {
			count++
		}
	}
	return count
}

// convertAt tries one conversion, and returns how many diagnostics it leaves.
func (d *Document) convertAt(ctx context.Context, diagnostic Diagnostic, at suspect, function string) (_ Action, left int, ok bool) {
	w, ok := d.wrapperAt(at.span)
	if !ok {
		return Action{}, 0, false
	}
	speller := d.newSpeller()
	at.reach(speller, w, speller.Value(types.Base(function), at.span.Start))
	t, ok := d.try(ctx, append(speller.Imports(), d.layout().Wrap(w)...))
	if !ok || !t.fixes(diagnostic) || len(t.after.module.Coercions()) > len(d.module.Coercions()) {
		return Action{}, 0, false
	}
	return Action{
		Title: "Convert " + abridged(d.textOf(w.Span)) + " with " + function, Kind: QuickFix,
		Fixes: []Diagnostic{diagnostic}, Edits: t.edits, Preview: d.preview(*w),
	}, len(t.after.module.AllDiagnostics()), true
}

func (d *Document) concernsNumbers(problem report.Problem) bool {
	switch detail := problem.Detail.(type) {
	case report.Mismatch:
		parts := detail.Types.Types()[2:]
		return detail.Conflict != types.Infinite && d.mayBeNumber(parts[0]) && d.mayBeNumber(parts[1])
	case report.NoInstance:
		return d.mayBeNumber(detail.Types.Types()[0])
	case report.Ambiguous:
		return slices.ContainsFunc(detail.Classes(), overload.IsNumeric)
	case report.Violation:
		return detail.Rule == report.EmptySort || detail.Rule == report.Unsettled
	}
	return false
}

func (d *Document) mayBeNumber(t *types.Type) bool {
	if t.Con() == nil {
		return t.Expand().Form() != types.Application
	}
	return len(d.module.Instances.Instances(d.module.Environment().Class("Num"), t.Con())) > 0
}

// suspects returns those of the cursor's group, and then those of the bindings without signatures that it uses.
func (d *Document) suspects(c cursor) []suspect {
	at := c.inText(c.span)
	suspects := d.suspectsIn(d.facts(c.decl))
	distance := func(s suspect) int { return max(s.span.Start-at.End, at.Start-s.span.End, 0) }
	misfit := func(s suspect) int { return max(s.span.Len()-at.Len(), at.Len()-s.span.Len()) }
	slices.SortStableFunc(suspects, func(a, b suspect) int {
		return cmp.Or(cmp.Compare(distance(a), distance(b)), cmp.Compare(misfit(a), misfit(b)))
	})
	seen := map[*scope.Decl]bool{c.decl: true}
	for _, mention := range c.decl.Mentions {
		entity := d.module.Scope.Own(mention.Namespace, mention.Name.Text)
		if entity != nil && entity.Kind == scope.Variable && entity.Signature == nil && !seen[entity.Decl] {
			seen[entity.Decl] = true
			suspects = append(suspects, d.suspectsIn(d.facts(entity.Decl))...)
		}
	}
	return suspects
}

func (d *Document) suspectsIn(facts *infer.Facts) (suspects []suspect) {
	for _, fact := range facts.All {
		switch fact.Node.(type) {
		case *syntax.Literal, *syntax.Paren, *syntax.Lambda, *syntax.Let, *syntax.Do:
			continue
		case syntax.Expr:
		default:
			continue
		}
		span := d.module.Span(fact.At)
		add := func(reach func(s *edit.Speller, w *edit.Wrapper, function edit.Code)) {
			suspects = append(suspects, suspect{span, reach})
		}
		t := d.module.Decisions().Settle(fact.Type)
		if parameter, result, ok := t.Arrow(); ok {
			if !d.isPassed(span) {
				continue
			}
			if d.mayBeNumber(result) {
				add(func(s *edit.Speller, w *edit.Wrapper, function edit.Code) {
					w.Compose(s.Dot(span.Start), function, edit.Code{})
				})
			}
			if d.mayBeNumber(parameter) {
				add(func(s *edit.Speller, w *edit.Wrapper, function edit.Code) {
					w.Compose(s.Dot(span.Start), edit.Code{}, function)
				})
			}
		} else if d.mayBeNumber(t) {
			add(func(_ *edit.Speller, w *edit.Wrapper, function edit.Code) { w.Apply(function) })
		} else if _, element, ok := t.Split(); ok && d.mayBeNumber(element) {
			mapping := types.Base("fmap")
			if _, isList := t.Element(); isList {
				mapping = types.Base("map")
			}
			add(func(s *edit.Speller, w *edit.Wrapper, function edit.Code) {
				w.Apply(s.Value(mapping, span.Start).Applied(function))
			})
		}
	}
	return suspects
}

// isPassed reports whether the function at a span is used as a value, and not called there.
func (d *Document) isPassed(span syntax.Span) bool {
	c, ok := d.cursorAt(span)
	return ok && !slices.ContainsFunc(c.path, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.Application:
			return node.Function.Range() == c.span
		case *syntax.Section:
			return node.Operator.Span == c.span
		case *syntax.Infix:
			return slices.ContainsFunc(node.Operators, func(operator *syntax.Reference) bool { return operator.Span == c.span })
		}
		return false
	})
}
