package blame

// This file proposes a sibling of a name or a literal.

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

func (p proposer) rename() {
	reference, ok := p.Node.(*syntax.Reference)
	if !ok {
		return
	}
	name := reference.Name
	for _, c := range confusions {
		if c.written == name.Text {
			p.renameTo(&syntax.Name{Qualifier: name.Qualifier, Text: c.meant}, report.ConfusedName, c.extra)
		}
	}
	for _, qualifier := range p.qualifiers() {
		if qualifier != name.Qualifier && p.source.Local(name) == nil {
			p.renameTo(&syntax.Name{Qualifier: qualifier, Text: name.Text}, report.UnqualifiedName, 0)
		}
	}
	if !p.isOperator() {
		for _, local := range p.locals() {
			p.add(report.OtherLocal, local.extra, []syntax.Edit{replacing(reference, local.name)}, name.String(), local.name)
		}
	}
	if p.affords(report.SimilarName, 0) {
		p.renameToOthers(name)
	}
}

// qualifiers returns those of the imports, and the empty one.
func (m Module) qualifiers() []string {
	qualifiers := []string{""}
	for _, imported := range m.Scope.Imports {
		if imported.Qualified && !slices.Contains(qualifiers, imported.Qualifier) {
			qualifiers = append(qualifiers, imported.Qualifier)
		}
	}
	return qualifiers
}

// renameToOthers proposes the names in scope that are spelt alike, and the module's own.
func (p proposer) renameToOthers(name *syntax.Name) {
	own := func() []*scope.Entity {
		if p.Scope.IsLarge() {
			return nil
		}
		return slices.Clone(p.Scope.Entities())
	}
	for _, entity := range p.Scope.VisibleAmong(name.Qualifier, own) {
		other := &syntax.Name{Qualifier: name.Qualifier, Text: entity.Name.Text}
		switch {
		case entity.Kind.Namespace() != scope.Values || other.Text == name.Text || other.IsOperator() != name.IsOperator():
		case entity.Decl != nil && entity.Decl.Source == p.source && entity.Binding != nil && len(entity.Binding.Decls) == 1: // it would only call itself
		case resemble(name.Text, other.Text):
			p.renameTo(other, report.SimilarName, 0)
		case entity.Home == p.Scope.Path && other.IsConstructor() == name.IsConstructor() && p.source.Local(name) == nil:
			p.renameTo(other, report.OtherName, 0)
		}
	}
}

// resemble reports whether one name starts or ends like the other for most of its length.
func resemble(a, b string) bool {
	shorter := min(len(a), len(b))
	start, end := 0, 0
	for start < shorter && a[start] == b[start] {
		start++
	}
	for start+end < shorter && a[len(a)-1-end] == b[len(b)-1-end] {
		end++
	}
	const stem = 4
	return 2*(start+end) >= max(len(a), len(b)) && (start+end >= max(shorter-1, 2) || max(start, end) >= stem)
}

func (p proposer) renameTo(name *syntax.Name, kind report.SlipKind, extra cost) {
	if !p.affords(kind, extra) {
		return
	}
	// An operator with another fixity groups differently, which the types at this place do not show.
	scheme := p.schemeOf(name)
	if scheme == nil || !p.isOperator() && !p.fits(scheme, inItsPlace) {
		return
	}
	text := syntax.PrefixForm(name.String())
	if p.isOperator() {
		text = syntax.InfixForm(name.String())
	}
	p.add(kind, extra, []syntax.Edit{replacing(p.Node, text)}, p.Node.(*syntax.Reference).Name.String(), name.String())
}

// literal proposes other quotes, or another plain value.
func (p proposer) literal() {
	text := p.textOf(p.Node)
	written, isLiteral := p.Node.(*syntax.Literal)
	if slices.Contains(plainValues, text) {
		for i, value := range plainValues {
			p.add(report.OtherValue, i, []syntax.Edit{replacing(p.Node, value)}, text, value)
		}
	}
	if !isLiteral {
		return
	}
	to := func(kind report.SlipKind, extra cost, meant string) {
		p.add(kind, extra, []syntax.Edit{replacing(written, meant)})
	}
	if written.Kind <= syntax.FractionalLiteral {
		to(report.QuotedNumber, invented, `"`+text+`"`)
		if len(text) == 1 {
			to(report.QuotedNumber, 0, "'"+text+"'")
		}
		if whole, ok := strings.CutSuffix(text, ".0"); ok {
			p.add(report.OtherValue, -farfetched, []syntax.Edit{replacing(written, whole)}, text, whole)
		}
		return
	}
	inside, quote := text[1:len(text)-1], "'"
	if written.Kind == syntax.CharLiteral {
		quote = `"`
	}
	if inside != quote && (utf8.RuneCountInString(inside) == 1 || inside == `\n` || inside == `\t`) {
		to(report.WrongQuotes, 0, quote+inside+quote)
	}
	if _, err := strconv.ParseUint(inside, 10, 64); err == nil {
		to(report.QuotedNumber, -unusual, inside)
	}
}
