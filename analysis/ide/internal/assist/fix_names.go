package assist

// This file mends a name that is not in scope, by an import or another spelling, and fills holes.

import (
	"context"
	"slices"
	"strings"

	"github.com/hbollon/go-edlib"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// nameFixes prefers a fix only if it has no rival, but for a name from another language: `%` is
// more often meant as `mod` than as the ratio that an import would make it.
func nameFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, unbound report.Unbound) []answer.Action {
	imports, spellings := importFixes(ctx, d, diagnostic, unbound), spellingFixes(ctx, d, diagnostic, unbound)
	fixes := bestFitting(slices.Concat(imports, spellings))
	if len(fixes) <= 1 {
		return fixes
	}
	for i := range fixes {
		fixes[i].Preferred = false
	}
	name := unbound.Name.Text
	isForeign := check.IsBorrowed(name) && !slices.ContainsFunc(library.Exporters(name, unbound.IsType), d.HasImport)
	if isForeign && len(spellings) == 1 && answer.Uncovered(spellings[0]) == answer.Uncovered(fixes[0]) {
		return append(spellings, fixes[:len(fixes)-1]...)
	}
	return fixes
}

// mostImportFixes keeps a name that many modules export from crowding out the other fixes.
const mostImportFixes = 5

func importFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, unbound report.Unbound) (fixes []answer.Action) {
	name := unbound.Name
	for _, offer := range d.Offers(ctx, name.Qualifier, name.Text, func(text string) bool { return text == name.Text }) {
		if offer.Entity.Kind.Namespace() != document.NamespaceOf(unbound.IsType) || len(fixes) == mostImportFixes {
			continue
		}
		title := "Import " + name.Text + " from " + offer.Module
		if name.Qualifier != "" {
			title += " as " + name.Qualifier
		}
		fixes = offerAction(ctx, d, fixes, answer.Action{
			Title: title, Kind: answer.QuickFix, Preferred: true, Fixes: []answer.Diagnostic{diagnostic},
			Edits: []syntax.Edit{d.Importer().ImportOf(offer.Module, name.Qualifier, offer.Entity)},
		})
	}
	return fixes
}

func spellingFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, unbound report.Unbound) (fixes []answer.Action) {
	span := spanOf(d, diagnostic, unbound.Name)
	for _, similar := range d.Module.Surroundings().Similar(answer.ProblemOf(diagnostic).At, unbound) {
		likely := isSlipFor(unbound.Name.Text, strings.TrimPrefix(similar, unbound.Name.Qualifier+"."))
		if unbound.Name.IsOperator() && !isPrefixed(d, span) {
			similar = syntax.InfixForm(similar)
		}
		fixes = offerAction(ctx, d, fixes, answer.Action{
			Title: "Change to " + similar, Kind: answer.QuickFix, Preferred: likely, Fixes: []answer.Diagnostic{diagnostic},
			Edits: []syntax.Edit{{Span: span, Text: similar}},
		})
	}
	return fixes
}

// isPrefixed reports whether the operator at a span stands by itself in parentheses.
func isPrefixed(d *document.Document, span syntax.Span) bool {
	c, _ := d.CursorAt(span)
	reference, ok := document.Enclosing[*syntax.Reference](c)
	return ok && d.Text()[c.InText(reference).Start] == '('
}

// isSlipFor reports whether a name is hardly anything but a slip for another. One like
// `go2` differs from `go` on purpose, and so may a short one, as `sqr` does from `sqrt`.
func isSlipFor(written, meant string) bool {
	const marks, shortest = "0123456789'_", 5
	letters := func(name string) []rune { return slices.Sorted(slices.Values([]rune(strings.ToLower(name)))) }
	switch {
	case check.IsBorrowed(written):
		return true
	case strings.TrimRight(written, marks) == strings.TrimRight(meant, marks), edlib.OSADamerauLevenshteinDistance(written, meant) > 1:
		return false
	}
	return len(written) >= shortest || slices.Equal(letters(written), letters(meant))
}

// spanOf returns where a name that a diagnostic is about lies in the text.
func spanOf(d *document.Document, diagnostic answer.Diagnostic, name *syntax.Name) syntax.Span {
	return d.Module.Span(syntax.Location{Piece: answer.ProblemOf(diagnostic).At.Piece, Span: name.Span})
}

// mostModuleSlips is how many letters of a module's name may be wrong.
const mostModuleSlips = 2

// moduleFixes corrects the name of a module that is not found, which may also lack its first parts.
func moduleFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, rule *report.Rule) (fixes []answer.Action) {
	if rule != report.UnknownModule {
		return nil
	}
	written := d.TextOf(diagnostic.Span)
	for _, name := range slices.Concat(d.ImportableNames()) {
		if strings.HasSuffix(name, "."+written) || edlib.OSADamerauLevenshteinDistance(name, written) <= min(len(written)/3, mostModuleSlips) {
			fixes = offerFix(ctx, d, fixes, diagnostic, "Change to "+name, syntax.Edit{Span: diagnostic.Span, Text: name})
		}
	}
	return fixes
}

func holeFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, hole report.Hole) (fixes []answer.Action) {
	for _, name := range hole.AllFits(d.Module.Surroundings()) {
		if !strings.HasPrefix(name, "(") {
			name = syntax.PrefixForm(name)
		}
		if len(fixes) < mostActions {
			fixes = offerFix(ctx, d, fixes, diagnostic, "Fill the hole with "+name, syntax.Edit{Span: diagnostic.Span, Text: name})
		}
	}
	return fixes
}
