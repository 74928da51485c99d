package assist

// This file removes what has no effect: unused imports, and cases that are never reached.

import (
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

func removalFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, rule *report.Rule) []answer.Action {
	switch rule {
	case report.UnusedImport, report.UnusedImportItem:
		return unusedImportFixes(ctx, d, diagnostic)
	case report.Redundant:
		fixes := widenings(ctx, d, diagnostic, unsignedAround(d, diagnostic.Span))
		if len(fixes) > 0 && fixes[0].Preferred {
			return fixes // a caller needs the case
		}
		return offerFix(ctx, d, fixes, diagnostic, "Remove this case", d.Layout().RemoveItem(caseAround(d, diagnostic.Span)))
	}
	return nil
}

// caseAround returns the innermost clause or alternative around a span.
func caseAround(d *document.Document, span syntax.Span) syntax.Span {
	c, _ := d.CursorAt(span)
	for _, node := range slices.Backward(c.Path) {
		if document.Is[*syntax.Clause](node) || document.Is[*syntax.Alternative](node) {
			return c.InText(node)
		}
	}
	return span
}

func unusedImportFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) []answer.Action {
	title := "Remove this import"
	if document.RuleOf(diagnostic) == report.UnusedImportItem {
		title = "Remove " + document.Abridged(d.TextOf(diagnostic.Span)) + " from this import"
	}
	fixes := offerAction(ctx, d, nil, answer.Action{
		Title: title, Kind: answer.QuickFix, Preferred: true, Fixes: []answer.Diagnostic{diagnostic}, Edits: removeImports(d, diagnostic),
	})
	all := slices.DeleteFunc(d.Diagnostics(), func(other answer.Diagnostic) bool {
		return document.RuleOf(other) != report.UnusedImport && document.RuleOf(other) != report.UnusedImportItem
	})
	if len(all) > 1 {
		fixes = offerAction(ctx, d, fixes, answer.Action{Title: "Remove all unused imports", Kind: answer.QuickFix, Fixes: all, Edits: removeImports(d, all...)})
	}
	return fixes
}

// removeImports deletes the imports and items at some diagnostics. An item takes the comma after it
// along, or the one before if no item that stays comes later.
func removeImports(d *document.Document, diagnostics ...answer.Diagnostic) (edits []syntax.Edit) {
	for _, diagnostic := range diagnostics {
		c, _ := d.CursorAt(diagnostic.Span)
		list, isItem := document.Enclosing[*syntax.ItemList](c)
		if !isItem {
			edits = append(edits, d.Layout().RemoveItem(diagnostic.Span))
			continue
		}
		i := slices.IndexFunc(list.Items, func(item *syntax.Item) bool { return item.Covers(c.Span) })
		stays := func(item *syntax.Item) bool {
			return !slices.ContainsFunc(diagnostics, func(other answer.Diagnostic) bool { return other.Span == c.InText(item) })
		}
		span := diagnostic.Span
		if slices.ContainsFunc(list.Items[i+1:], stays) {
			span.End = c.InText(list.Items[i+1]).Start
		} else if i > 0 {
			span.Start = c.InText(list.Items[i-1]).End
		}
		edits = append(edits, syntax.Edit{Span: span})
	}
	return edits
}
