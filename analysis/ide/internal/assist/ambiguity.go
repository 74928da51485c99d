package assist

// This file settles an ambiguity by annotating the expression that has it.

import (
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A choice is one way to settle an ambiguous variable.
type choice struct {
	variable *types.Type // what it becomes
	// annotations are the types that the expression could then be given, the best first.
	annotations []*types.Type
}

func closedChoices(candidates []*types.Type) []choice {
	choices := make([]choice, len(candidates))
	for i, t := range candidates {
		choices[i] = choice{t, []*types.Type{t}}
	}
	return choices
}

func choicesFor(d *document.Document, ambiguous report.Ambiguous) (choices []choice) {
	for _, found := range ambiguous.Choices(d.Module.Surroundings()) {
		whole := found.Whole
		c := choice{found.Variable, []*types.Type{whole}}
		// A variable in an annotation stands for every type, which the expression may not allow.
		if slices.ContainsFunc(types.Leaves(whole), func(leaf *types.Type) bool { return leaf.Form() == types.Variable }) {
			for _, filler := range []*types.Type{types.Tuple(), types.Int, types.Double} {
				c.annotations = append(c.annotations, types.Rewrite(whole, func(leaf *types.Type) *types.Type {
					if leaf.Form() == types.Variable {
						return filler
					}
					return leaf
				}))
			}
		}
		choices = append(choices, c)
	}
	return choices
}

func annotationFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, choices []choice) (fixes []answer.Action) {
	for _, choice := range choices[:min(len(choices), mostActions)] {
		for _, annotation := range choice.annotations {
			fix := answer.Action{Title: "Annotate to choose " + d.Printer().Type(choice.variable), Kind: answer.QuickFix, Fixes: []answer.Diagnostic{diagnostic}}
			if offered := flawless(annotate(ctx, d, fix, diagnostic.Span, annotation)); len(offered) > 0 {
				fixes = append(fixes, offered...)
				break
			}
		}
	}
	return fixes
}

// annotate offers an action with the edits that give the expression at a span a type.
func annotate(ctx context.Context, d *document.Document, action answer.Action, span syntax.Span, t *types.Type) []answer.Action {
	action, ok := annotating(d, action, span, t)
	if !ok {
		return nil
	}
	return offerAction(ctx, d, nil, action)
}

// annotating returns that action, not yet tried.
func annotating(d *document.Document, action answer.Action, span syntax.Span, t *types.Type) (answer.Action, bool) {
	w, ok := d.WrapperAt(span)
	if !ok {
		return action, false
	}
	speller := d.NewSpeller()
	w.Annotate(speller.Printer().Type(t))
	action.Edits, action.Preview = append(speller.Imports(), d.Layout().Wrap(w)...), preview(d, *w)
	return action, true
}
