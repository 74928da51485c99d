package ide

// This file mends a name that is not in scope, by an import or another spelling, and fills holes.

import (
	"context"
	"slices"
	"strings"

	"github.com/hbollon/go-edlib"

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
	span := d.spanOf(diagnostic, unbound.Name)
	for _, similar := range d.module.Surroundings().Similar(diagnostic.problem.At, unbound) {
		if unbound.Name.IsOperator() {
			similar = syntax.InfixForm(similar)
		}
		fixes = d.fix(ctx, fixes, diagnostic, "Change to "+similar, syntax.Edit{Span: span, Text: similar})
	}
	return fixes
}

// spanOf returns where a name that a diagnostic is about lies in the text.
func (d *Document) spanOf(diagnostic Diagnostic, name *syntax.Name) syntax.Span {
	return d.module.Span(syntax.Location{Piece: diagnostic.problem.At.Piece, Span: name.Span})
}

// mostModuleSlips is how many letters of a module's name may be wrong.
const mostModuleSlips = 2

// moduleFixes corrects the name of a module that is not found, which may also lack its first parts.
func (d *Document) moduleFixes(ctx context.Context, diagnostic Diagnostic, rule *report.Rule) (fixes []Action) {
	if rule != report.UnknownModule {
		return nil
	}
	written := d.textOf(diagnostic.Span)
	for _, name := range slices.Concat(d.importableNames()) {
		if strings.HasSuffix(name, "."+written) || edlib.OSADamerauLevenshteinDistance(name, written) <= min(len(written)/3, mostModuleSlips) {
			fixes = d.fix(ctx, fixes, diagnostic, "Change to "+name, syntax.Edit{Span: diagnostic.Span, Text: name})
		}
	}
	return fixes
}

func (d *Document) holeFixes(ctx context.Context, diagnostic Diagnostic, hole report.Hole) (fixes []Action) {
	for _, name := range hole.AllFits(d.module.Surroundings()) {
		if !strings.HasPrefix(name, "(") {
			name = syntax.PrefixForm(name)
		}
		if len(fixes) < mostActions {
			fixes = d.fix(ctx, fixes, diagnostic, "Fill the hole with "+name, syntax.Edit{Span: diagnostic.Span, Text: name})
		}
	}
	return fixes
}
