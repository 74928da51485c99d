package ide

// This file mends a name that is not in scope, by an import or another spelling, and fills holes.

import (
	"context"
	"slices"
	"strings"

	"github.com/hbollon/go-edlib"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// nameFixes prefers a fix only if it has no rival, but for a name from another language: `%` is
// more often meant as `mod` than as the ratio that an import would make it.
func (d *Document) nameFixes(ctx context.Context, diagnostic Diagnostic, unbound report.Unbound) []Action {
	imports, spellings := d.importFixes(ctx, diagnostic, unbound), d.spellingFixes(ctx, diagnostic, unbound)
	fixes := bestFitting(slices.Concat(imports, spellings))
	if len(fixes) <= 1 {
		return fixes
	}
	for i := range fixes {
		fixes[i].Preferred = false
	}
	name := unbound.Name.Text
	isForeign := check.IsBorrowed(name) && !slices.ContainsFunc(library.Exporters(name, unbound.IsType), d.hasImport)
	if isForeign && len(spellings) == 1 && spellings[0].uncovered == fixes[0].uncovered {
		return append(spellings, fixes[:len(fixes)-1]...)
	}
	return fixes
}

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
		fixes = d.offer(ctx, fixes, Action{
			Title: title, Kind: QuickFix, Preferred: true, Fixes: []Diagnostic{diagnostic},
			Edits: []syntax.Edit{d.importer().ImportOf(offer.module, name.Qualifier, offer.entity)},
		})
	}
	return fixes
}

func (d *Document) spellingFixes(ctx context.Context, diagnostic Diagnostic, unbound report.Unbound) (fixes []Action) {
	span := d.spanOf(diagnostic, unbound.Name)
	for _, similar := range d.module.Surroundings().Similar(diagnostic.problem.At, unbound) {
		likely := isSlipFor(unbound.Name.Text, strings.TrimPrefix(similar, unbound.Name.Qualifier+"."))
		if unbound.Name.IsOperator() && !d.isPrefixed(span) {
			similar = syntax.InfixForm(similar)
		}
		fixes = d.offer(ctx, fixes, Action{
			Title: "Change to " + similar, Kind: QuickFix, Preferred: likely, Fixes: []Diagnostic{diagnostic},
			Edits: []syntax.Edit{{Span: span, Text: similar}},
		})
	}
	return fixes
}

// isPrefixed reports whether the operator at a span stands by itself in parentheses.
func (d *Document) isPrefixed(span syntax.Span) bool {
	c, _ := d.cursorAt(span)
	reference, ok := enclosing[*syntax.Reference](c)
	return ok && d.Text()[c.inText(reference).Start] == '('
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
