package assist

// This file rewrites an expression by a law.

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/trial"
	"sorrel/analysis/internal/equation"
	"sorrel/syntax"
)

// For each direction of a law, so many rewrites are tried, and so many of them offered.
const (
	mostLawTrials   = 8
	mostLawRewrites = 3
)

// lawActions returns, for each direction of each law, the rewrites of the innermost expression around a span that has any.
func lawActions(ctx context.Context, d *document.Document, span syntax.Span) (actions []answer.Action) {
	laws := equation.Laws(d.Module, d.ModuleAt)
	if len(laws) == 0 {
		return nil
	}
	c, ok := d.CursorAt(span)
	if !ok {
		return nil
	}
	rewriter := equation.NewRewriter(d.Module, c.Decl, c.Span)
	for _, law := range laws {
		if len(actions) >= mostActions || ctx.Err() != nil {
			break
		}
		if !slices.Contains(c.Path, syntax.Node(law.Decl.Node)) {
			actions = slices.Concat(actions, rewritesBy(ctx, d, rewriter, law, false, actions))
			actions = slices.Concat(actions, rewritesBy(ctx, d, rewriter, law, true, actions))
		}
	}
	return actions
}

func rewritesBy(ctx context.Context, d *document.Document, rewriter *equation.Rewriter, law equation.Law, backward bool, offered []answer.Action) (actions []answer.Action) {
	var settled *syntax.Span // the expression that has a rewrite
	trials := 0
	for rewrite := range rewriter.Rewrites(law, backward) {
		if trials++; trials > mostLawTrials || len(actions) == mostLawRewrites || settled != nil && *settled != rewrite.Span {
			break
		}
		speller := d.NewSpeller()
		edit, ok := rewrite.Edit(document.SpellerAt(speller, rewrite.Span.Start))
		if !ok {
			continue
		}
		if slices.ContainsFunc(slices.Concat(offered, actions), func(a answer.Action) bool { return slices.Contains(a.Edits, edit) }) {
			settled = &rewrite.Span
			continue
		}
		// A law holds at the types that were matched, so inference must not now choose others.
		t, ok := trial.Try(ctx, d, append(speller.Imports(), edit))
		if ok && t.Fixes() && t.KeepsTypes() && t.DefaultsOnlyTo(nil) && len(t.After.Module.Coercions()) <= len(d.Module.Coercions()) {
			settled, actions = &rewrite.Span, append(actions, lawAction(law, edit.Text, t.Edits))
		}
	}
	return actions
}

func lawAction(law equation.Law, result string, edits []syntax.Edit) answer.Action {
	result = strings.Join(strings.Fields(result), " ")
	if runes := []rune(result); len(runes) > longestLawTitle {
		result = string(runes[:longestLawTitle]) + "..."
	}
	return answer.Action{Title: "Rewrite by " + law.Name() + " to `" + result + "`", Kind: answer.Rewrite, Edits: edits}
}

// longestLawTitle is how many characters of a result its title shows.
const longestLawTitle = 60
