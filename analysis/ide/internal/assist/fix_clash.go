package assist

// This file settles a name that several entities in scope have.

import (
	"context"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// clashFixes chooses each entity in turn: for the whole module by hiding the others, and for one use by a qualifier.
func clashFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, clash report.NameClash) (fixes []answer.Action) {
	namespace, name := document.NamespaceOf(clash.IsType), clash.Name
	candidates := d.Module.Scope.Candidates(namespace, name)
	for _, chosen := range candidates {
		title := "Hide every " + name.Text + " but that of " + d.Module.Provider(chosen)
		if d.OriginOf(chosen) == "" {
			title = "Hide the imported " + name.Text
		}
		if edits, ok := d.Importer().HideAllBut(chosen, name); ok {
			fixes = offerFix(ctx, d, fixes, diagnostic, title, edits...)
		}
	}
	for _, chosen := range candidates {
		if spelling := d.Module.Scope.Spell(namespace, chosen.Name); spelling != nil {
			fixes = offerFix(ctx, d, fixes, diagnostic, "Change to "+spelling.String(), syntax.Edit{Span: spanOf(d, diagnostic, name), Text: spelling.String()})
		}
	}
	return fixes
}
