package ide

// This file settles a name that several entities in scope have.

import (
	"context"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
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
		if edits, ok := d.hideAllBut(chosen, name); ok {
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

// hideAllBut fails if a rival is the module's own, or was imported by name.
func (d *Document) hideAllBut(chosen *scope.Entity, name *syntax.Name) (edits []syntax.Edit, ok bool) {
	namespace, item := chosen.Kind.Namespace(), syntax.PrefixForm(name.Text)
	if own := d.module.Scope.Own(namespace, name.Text); own != nil && own != chosen {
		return nil, false
	}
	for _, imported := range d.module.Scope.Imports {
		rival := imported.Exports.Lookup(namespace, name.Text)
		if rival == nil || rival.Is(chosen) || !imported.Provides(rival) || !givesQualifier(imported, name.Qualifier) {
			continue
		}
		if imported.Decl == nil {
			edits = append(edits, d.addImport("import "+imported.Module+" hiding ("+item+")"))
			continue
		}
		node := imported.Decl.Node.(*syntax.Import)
		edit := insertion(node.End, " hiding ("+item+")")
		if node.Hiding {
			edit = extendList(node.Items, "", item)
		} else if node.Items != nil {
			return nil, false
		}
		edits = append(edits, d.inPiece(imported.Decl, edit))
	}
	return edits, true
}
