package ide

// This file rewrites an expression by a law.

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/equation"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// For each direction of a law, so many rewrites are tried, and so many of them offered.
const (
	mostLawTrials   = 8
	mostLawRewrites = 3
)

// lawActions returns, for each direction of each law, the rewrites of the innermost expression around a span that has any.
func (d *Document) lawActions(ctx context.Context, span syntax.Span) (actions []Action) {
	laws := equation.Laws(d.module, d.moduleAt)
	if len(laws) == 0 {
		return nil
	}
	c, ok := d.cursorAt(span)
	if !ok {
		return nil
	}
	rewriter := equation.NewRewriter(d.module, c.decl, c.span)
	for _, law := range laws {
		if len(actions) >= mostActions || ctx.Err() != nil {
			break
		}
		if !slices.Contains(c.path, syntax.Node(law.Decl.Node)) {
			actions = slices.Concat(actions, d.rewritesBy(ctx, rewriter, law, false, actions))
			actions = slices.Concat(actions, d.rewritesBy(ctx, rewriter, law, true, actions))
		}
	}
	return actions
}

func (d *Document) rewritesBy(ctx context.Context, rewriter *equation.Rewriter, law equation.Law, backward bool, offered []Action) (actions []Action) {
	var settled *syntax.Span // the expression that has a rewrite
	trials := 0
	for rewrite := range rewriter.Rewrites(law, backward) {
		if trials++; trials > mostLawTrials || len(actions) == mostLawRewrites || settled != nil && *settled != rewrite.Span {
			break
		}
		speller := d.newSpeller()
		edit, ok := rewrite.Edit(spellerAt(speller, rewrite.Span.Start))
		if !ok {
			continue
		}
		if slices.ContainsFunc(slices.Concat(offered, actions), func(a Action) bool { return slices.Contains(a.Edits, edit) }) {
			settled = &rewrite.Span
			continue
		}
		// A law holds at the types that were matched, so inference must not now choose others.
		t, ok := d.try(ctx, append(speller.Imports(), edit))
		if ok && t.fixes() && t.keepsTypes() && t.defaultsOnlyTo(nil) && len(t.after.module.Coercions()) <= len(d.module.Coercions()) {
			settled, actions = &rewrite.Span, append(actions, lawAction(law, edit.Text, t.edits))
		}
	}
	return actions
}

func lawAction(law equation.Law, result string, edits []syntax.Edit) Action {
	result = strings.Join(strings.Fields(result), " ")
	if runes := []rune(result); len(runes) > longestLawTitle {
		result = string(runes[:longestLawTitle]) + "..."
	}
	return Action{Title: "Rewrite by " + law.Name() + " to `" + result + "`", Kind: Rewrite, Edits: edits}
}

// longestLawTitle is how many characters of a result its title shows.
const longestLawTitle = 60

func spellerAt(s *edit.Speller, offset int) equation.Speller {
	return func(namespace scope.Namespace, name types.Name) *syntax.Name { return s.Name(namespace, name, offset) }
}
