package ide

// This file removes what has no effect: unused imports, and cases that are never reached.

import (
	"context"
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

func (d *Document) removalFixes(ctx context.Context, diagnostic Diagnostic, rule *report.Rule) []Action {
	switch rule {
	case report.UnusedImport, report.UnusedImportItem:
		return d.unusedImportFixes(ctx, diagnostic)
	case report.Redundant:
		fixes := d.widenings(ctx, diagnostic, d.unsignedAround(diagnostic.Span))
		if len(fixes) > 0 && fixes[0].Preferred {
			return fixes // a caller needs the case
		}
		return d.fix(ctx, fixes, diagnostic, "Remove this case", d.layout().RemoveItem(d.caseAround(diagnostic.Span)))
	}
	return nil
}

// caseAround returns the innermost clause or alternative around a span.
func (d *Document) caseAround(span syntax.Span) syntax.Span {
	c, _ := d.cursorAt(span)
	for _, node := range slices.Backward(c.path) {
		if is[*syntax.Clause](node) || is[*syntax.Alternative](node) {
			return c.inText(node)
		}
	}
	return span
}

func (d *Document) unusedImportFixes(ctx context.Context, diagnostic Diagnostic) []Action {
	title := "Remove this import"
	if ruleOf(diagnostic) == report.UnusedImportItem {
		title = "Remove " + abridged(d.textOf(diagnostic.Span)) + " from this import"
	}
	fixes := d.offer(ctx, nil, Action{
		Title: title, Kind: QuickFix, Preferred: true, Fixes: []Diagnostic{diagnostic}, Edits: d.removeImports(diagnostic),
	})
	all := slices.DeleteFunc(d.Diagnostics(), func(other Diagnostic) bool {
		return ruleOf(other) != report.UnusedImport && ruleOf(other) != report.UnusedImportItem
	})
	if len(all) > 1 {
		fixes = d.offer(ctx, fixes, Action{Title: "Remove all unused imports", Kind: QuickFix, Fixes: all, Edits: d.removeImports(all...)})
	}
	return fixes
}

func ruleOf(diagnostic Diagnostic) *report.Rule {
	violation, _ := diagnostic.problem.Detail.(report.Violation)
	return violation.Rule
}

// removeImports deletes the imports and items at some diagnostics. An item takes the comma after it
// along, or the one before if no item that stays comes later.
func (d *Document) removeImports(diagnostics ...Diagnostic) (edits []syntax.Edit) {
	for _, diagnostic := range diagnostics {
		c, _ := d.cursorAt(diagnostic.Span)
		list, isItem := enclosing[*syntax.ItemList](c)
		if !isItem {
			edits = append(edits, d.layout().RemoveItem(diagnostic.Span))
			continue
		}
		i := slices.IndexFunc(list.Items, func(item *syntax.Item) bool { return item.Covers(c.span) })
		stays := func(item *syntax.Item) bool {
			return !slices.ContainsFunc(diagnostics, func(other Diagnostic) bool { return other.Span == c.inText(item) })
		}
		span := diagnostic.Span
		if slices.ContainsFunc(list.Items[i+1:], stays) {
			span.End = c.inText(list.Items[i+1]).Start
		} else if i > 0 {
			span.Start = c.inText(list.Items[i-1]).End
		}
		edits = append(edits, syntax.Edit{Span: span})
	}
	return edits
}
