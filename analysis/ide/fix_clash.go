package ide

// This file settles a name that several entities in scope have.

import (
	"context"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// clashFixes chooses each entity in turn: for the whole module by hiding the others, and for one use by a qualifier.
func (d *Document) clashFixes(ctx context.Context, diagnostic Diagnostic, clash report.NameClash) (fixes []Action) {
	namespace, name := namespaceOf(clash.IsType), clash.Name
	candidates := d.module.Scope.Candidates(namespace, name)
	for _, chosen := range candidates {
		title := "Hide every " + name.Text + " but that of " + d.module.Provider(chosen)
		if d.originOf(chosen) == "" {
			title = "Hide the imported " + name.Text
		}
		if edits, ok := d.importer().HideAllBut(chosen, name); ok {
			fixes = d.fix(ctx, fixes, diagnostic, title, edits...)
		}
	}
	for _, chosen := range candidates {
		if spelling := d.module.Scope.Spell(namespace, chosen.Name); spelling != nil {
			fixes = d.fix(ctx, fixes, diagnostic, "Change to "+spelling.String(), syntax.Edit{Span: d.spanOf(diagnostic, name), Text: spelling.String()})
		}
	}
	return fixes
}
