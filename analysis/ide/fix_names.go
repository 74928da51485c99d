package ide

// This file mends a name that is not in scope, by an import or another spelling, and fills holes.

import (
	"context"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// mostImportFixes keeps a name that many modules export from crowding out the other fixes.
const mostImportFixes = 5

func (d *Document) importFixes(ctx context.Context, diagnostic Diagnostic, unbound report.Unbound) (fixes []Action) {
	name := unbound.Name
	for _, offer := range d.offers(ctx, name.Qualifier, name.Text, func(text string) bool { return text == name.Text }) {
		if offer.entity.Kind.Namespace() != namespaceOf(unbound.IsType) || len(fixes) == mostImportFixes {
			continue
		}
		title := "Import " + name.Text + " from " + offer.module
		if name.Qualifier != "" {
			title += " as " + name.Qualifier
		}
		fixes = d.fix(ctx, fixes, diagnostic, title, d.importOf(offer.module, name.Qualifier, offer.entity))
	}
	if len(fixes) == 1 {
		fixes[0].Preferred = true
	}
	return fixes
}

func (d *Document) spellingFixes(ctx context.Context, diagnostic Diagnostic, unbound report.Unbound) (fixes []Action) {
	span := d.module.Span(syntax.Location{Piece: diagnostic.problem.At.Piece, Span: unbound.Name.Span})
	for _, similar := range d.module.Surroundings().Similar(diagnostic.problem.At, unbound) {
		fixes = d.fix(ctx, fixes, diagnostic, "Change to "+similar, syntax.Edit{Span: span, Text: similar})
	}
	return fixes
}

func (d *Document) holeFixes(ctx context.Context, diagnostic Diagnostic, hole report.Hole) (fixes []Action) {
	for _, name := range hole.AllFits(d.module.Surroundings()) {
		if !strings.HasPrefix(name, "(") {
			name = prefixForm(&syntax.Name{Text: name})
		}
		if len(fixes) < mostActions {
			fixes = d.fix(ctx, fixes, diagnostic, "Fill the hole with "+name, syntax.Edit{Span: diagnostic.Span, Text: name})
		}
	}
	return fixes
}
