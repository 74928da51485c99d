package assist

// This file looks for an explicit numeric conversion that repairs a type error.
// Such an error often shows far from its cause, so it tries each expression that
// may be a number, the nearest first.

import (
	"cmp"
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/trial"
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

func conversionFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) []answer.Action {
	c, ok := d.CursorAt(diagnostic.Span)
	if !ok || !concernsNumbers(d, answer.ProblemOf(diagnostic)) {
		return nil
	}
	// A conversion that repairs more comes first, and one that repairs all ends the search.
	var best []answer.Action
	fewest := len(d.Module.AllDiagnostics())
	suspects, unrelated := suspectsAround(d, c), diagnosticsOutside(d, c)
	for _, family := range conversionFamilies {
		for _, suspect := range suspects[:min(len(suspects), mostConversionTrials/len(conversionFamilies))] {
			action, left, ok := convertAt(ctx, d, diagnostic, suspect, family[0])
			if !ok || left >= fewest {
				continue
			}
			best, fewest = []answer.Action{action}, left
			if len(family) > 1 {
				best = append(roundingOfWhole(ctx, d, diagnostic, suspects, suspect.span, left), best...)
			}
			for _, other := range family[1:] {
				if action, _, ok := convertAt(ctx, d, diagnostic, suspect, other); ok {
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

// roundingOfWhole returns the fix that rounds the largest expression around a span, if that does as well. It loses the least.
func roundingOfWhole(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, suspects []suspect, part syntax.Span, most int) []answer.Action {
	around := slices.DeleteFunc(slices.Clone(suspects), func(s suspect) bool { return s.span == part || !s.span.Covers(part) })
	slices.SortStableFunc(around, func(a, b suspect) int { return b.span.Len() - a.span.Len() })
	for _, whole := range around[:min(len(around), mostSubjects)] {
		if action, left, ok := convertAt(ctx, d, diagnostic, whole, "round"); ok && left <= most {
			return []answer.Action{action}
		}
	}
	return nil
}

// diagnosticsOutside counts those that are not type errors in the cursor's declaration.
func diagnosticsOutside(d *document.Document, c document.Cursor) (count int) {
	for _, diagnostic := range d.Module.AllDiagnostics() {
		if diagnostic.At.Piece != c.Decl.Source.Piece || !concernsNumbers(d, diagnostic.Problem) {
			count++
		}
	}
	return count
}

// convertAt tries one conversion, and returns how many diagnostics it leaves.
func convertAt(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, at suspect, function string) (_ answer.Action, left int, ok bool) {
	w, ok := d.WrapperAt(at.span)
	if !ok {
		return answer.Action{}, 0, false
	}
	speller := d.NewSpeller()
	at.reach(speller, w, speller.Value(types.Base(function), at.span.Start))
	t, ok := trial.Try(ctx, d, append(speller.Imports(), d.Layout().Wrap(w)...))
	if !ok || !t.Fixes(diagnostic) || len(t.After.Module.Coercions()) > len(d.Module.Coercions()) {
		return answer.Action{}, 0, false
	}
	return answer.Action{
		Title: "Convert " + document.Abridged(d.TextOf(w.Span)) + " with " + function, Kind: answer.QuickFix,
		Fixes: []answer.Diagnostic{diagnostic}, Edits: t.Edits, Preview: preview(d, *w),
	}, len(t.After.Module.AllDiagnostics()), true
}

func concernsNumbers(d *document.Document, problem report.Problem) bool {
	switch detail := problem.Detail.(type) {
	case report.Mismatch:
		parts := detail.Types.Types()[2:]
		return detail.Conflict != types.Infinite && mayBeNumber(d, parts[0]) && mayBeNumber(d, parts[1])
	case report.NoInstance:
		return mayBeNumber(d, detail.Types.Types()[0])
	case report.Ambiguous:
		return slices.ContainsFunc(detail.Classes(), overload.IsNumeric)
	case report.Violation:
		return detail.Rule == report.EmptySort || detail.Rule == report.Unsettled
	}
	return false
}

func mayBeNumber(d *document.Document, t *types.Type) bool {
	if t.Con() == nil {
		return t.Expand().Form() != types.Application
	}
	return len(d.Module.Instances.Instances(d.Module.Environment().Class("Num"), t.Con())) > 0
}

// suspectsAround returns those of the cursor's group, and then those of the bindings without signatures that it uses.
func suspectsAround(d *document.Document, c document.Cursor) []suspect {
	at := c.InText(c.Span)
	suspects := suspectsIn(d, d.Facts(c.Decl))
	distance := func(s suspect) int { return max(s.span.Start-at.End, at.Start-s.span.End, 0) }
	misfit := func(s suspect) int { return max(s.span.Len()-at.Len(), at.Len()-s.span.Len()) }
	slices.SortStableFunc(suspects, func(a, b suspect) int {
		return cmp.Or(cmp.Compare(distance(a), distance(b)), cmp.Compare(misfit(a), misfit(b)))
	})
	seen := map[*scope.Decl]bool{c.Decl: true}
	for _, mention := range c.Decl.Mentions {
		entity := d.Module.Scope.Own(mention.Namespace, mention.Name.Text)
		if entity != nil && entity.Kind == scope.Variable && entity.Signature == nil && !seen[entity.Decl] {
			seen[entity.Decl] = true
			suspects = append(suspects, suspectsIn(d, d.Facts(entity.Decl))...)
		}
	}
	return suspects
}

func suspectsIn(d *document.Document, facts *infer.Facts) (suspects []suspect) {
	for _, fact := range facts.All {
		switch fact.Node.(type) {
		case *syntax.Literal, *syntax.Paren, *syntax.Lambda, *syntax.Let, *syntax.Do:
			continue
		case syntax.Expr:
		default:
			continue
		}
		span := d.Module.Span(fact.At)
		add := func(reach func(s *edit.Speller, w *edit.Wrapper, function edit.Code)) {
			suspects = append(suspects, suspect{span, reach})
		}
		t := d.Module.Decisions().Settle(fact.Type)
		if parameter, result, ok := t.Arrow(); ok {
			if !isPassed(d, span) {
				continue
			}
			if mayBeNumber(d, result) {
				add(func(s *edit.Speller, w *edit.Wrapper, function edit.Code) {
					w.Compose(s.Dot(span.Start), function, edit.Code{})
				})
			}
			if mayBeNumber(d, parameter) {
				add(func(s *edit.Speller, w *edit.Wrapper, function edit.Code) {
					w.Compose(s.Dot(span.Start), edit.Code{}, function)
				})
			}
		} else if mayBeNumber(d, t) {
			add(func(_ *edit.Speller, w *edit.Wrapper, function edit.Code) { w.Apply(function) })
		} else if _, element, ok := t.Split(); ok && mayBeNumber(d, element) {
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
func isPassed(d *document.Document, span syntax.Span) bool {
	c, ok := d.CursorAt(span)
	return ok && !slices.ContainsFunc(c.Path, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.Application:
			return node.Function.Range() == c.Span
		case *syntax.Section:
			return node.Operator.Span == c.Span
		case *syntax.Infix:
			return slices.ContainsFunc(node.Operators, func(operator *syntax.Reference) bool { return operator.Span == c.Span })
		}
		return false
	})
}
