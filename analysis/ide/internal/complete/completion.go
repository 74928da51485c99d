package complete

// This file gathers, ranks and describes completions. The files code.go, labels.go and module.go say which suit a place.

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

const (
	mostCompletions = 300
	mostDocumented  = 50 // are given their documentation
)

// Complete implements ide.Document.Complete.
func Complete(ctx context.Context, d *document.Document, offset int) answer.Completions {
	if name, ok := d.ExtensionAt(offset); ok {
		return extensions(d, name, offset)
	}
	t, ok := typedAt(d, offset)
	if !ok || ctx.Err() != nil {
		return answer.Completions{}
	}
	c := &completer{Document: d, typed: t, printer: d.Printer()}
	c.gather(ctx)
	if ctx.Err() != nil {
		return answer.Completions{}
	}
	for _, found := range c.candidates {
		found.order = found.precedence()
	}
	slices.SortFunc(c.candidates, compareCandidates)
	items := make([]answer.Completion, min(len(c.candidates), mostCompletions))
	for i := range items {
		items[i] = c.describe(c.candidates[i], i < mostDocumented)
	}
	return answer.Completions{Span: c.typed.Span, Items: items}
}

// A completer collects the candidates for one place.
type completer struct {
	*document.Document
	typed      typed
	printer    *types.Printer // for the types of locals
	fitter     *fitter        // nil unless a value is to stand here
	candidates []*candidate
}

// A candidate is a completion that has been rated, and not yet described.
type candidate struct {
	text      string
	kind      answer.Kind
	entity    *scope.Entity
	scheme    *types.Scheme // of a local
	module    string        // to import it from
	offer     int           // its place among those to import, of which the likeliest come first
	closeness document.Closeness
	fit       fit
	distance  distance
	order     int // its precedence, once it has been rated
}

// A distance says how far from the cursor a name is defined.
type distance uint8

const (
	inDeclaration distance = iota
	inModule
	inLanguage // a keyword
	inImports
	notImported
)

// precedence packs what ranks a candidate into one number, the weightiest first. Less is better.
func (c *candidate) precedence() (packed int) {
	for _, part := range [...]int{
		int(max(c.closeness, document.PrefixMatch)), document.Rank(c.distance < notImported), int(c.fit), int(c.distance),
		document.Rank(c.closeness == document.ExactMatch), min(len(c.text), 255),
	} {
		packed = packed<<8 | part
	}
	return packed
}

func compareCandidates(a, b *candidate) int {
	if a.order != b.order {
		return cmp.Compare(a.order, b.order)
	}
	if a.text != b.text {
		return strings.Compare(a.text, b.text)
	}
	return cmp.Or(cmp.Compare(a.offer, b.offer), strings.Compare(a.origin(), b.origin()), cmp.Compare(a.namespace(), b.namespace()))
}

// origin parts two imported entities that clash.
func (c *candidate) origin() string {
	if c.entity == nil {
		return ""
	}
	return c.entity.Name.Module
}

// namespace parts a value from a type of the same name.
func (c *candidate) namespace() scope.Namespace {
	if c.entity == nil {
		return scope.Values
	}
	return c.entity.Kind.Namespace()
}

// add keeps a candidate if it matches what has been typed, and returns it, or else nil.
func (c *completer) add(text string, kind answer.Kind, distance distance) *candidate {
	closeness := document.Match(c.typed.text, text)
	if closeness == document.NoMatch {
		return nil
	}
	added := &candidate{text: text, kind: kind, closeness: closeness, fit: fitsAnywhere, distance: distance}
	c.candidates = append(c.candidates, added)
	return added
}

func (c *completer) addKeywords(words ...string) {
	if c.typed.qualifier == "" && !c.typed.operator && !c.typed.backquoted {
		for _, word := range words {
			c.add(word, answer.Keyword, inLanguage)
		}
	}
}

// addEntity is add for a top-level name. An operator is a candidate just when one is being typed.
func (c *completer) addEntity(entity *scope.Entity, distance distance) *candidate {
	if syntax.IsOperator(entity.Name.Text) != c.typed.operator {
		return nil
	}
	added := c.add(entity.Name.Text, answer.Variable, distance)
	if added == nil {
		return nil
	}
	if added.entity = entity; c.fitter != nil && entity.Kind.Namespace() == scope.Values {
		added.fit = c.fitter.global(document.SchemeOf(entity))
	}
	return added
}

// addInScope adds the top-level names that have the typed qualifier, and that suit the place.
func (c *completer) addInScope(suits func(*scope.Entity) bool) {
	module, qualifier := c.Module.Scope, c.typed.qualifier
	if qualifier == "" || qualifier == module.Name {
		for _, namespace := range []scope.Namespace{scope.Values, scope.Types} {
			for _, entity := range module.OwnIn(namespace) {
				if suits(entity) {
					c.addEntity(entity, inModule)
				}
			}
		}
	}
	seen := map[scope.ID]bool{}
	for _, imported := range module.Imports {
		if !edit.GivesQualifier(imported, qualifier) {
			continue
		}
		for _, entity := range imported.Entities() {
			if suits(entity) && !seen[entity.ID()] && (qualifier != "" || module.Own(entity.Kind.Namespace(), entity.Name.Text) == nil) {
				seen[entity.ID()] = true
				c.addEntity(entity, inImports)
			}
		}
	}
	if qualifier == "" && c.typed.text != "" {
		c.addQualifiers()
	}
}

func (c *completer) addQualifiers() {
	var seen []string
	for _, imported := range c.Module.Scope.Imports {
		if (imported.Qualified || imported.Qualifier != imported.Module) && !slices.Contains(seen, imported.Qualifier) {
			seen = append(seen, imported.Qualifier)
			c.add(imported.Qualifier, answer.Module, inImports)
		}
	}
}

// shortestToImport is how much of an unqualified name has to be typed before other modules are searched.
const shortestToImport = 2

// addImportable adds the names that an import would bring into scope, each from the first module that has it.
func (c *completer) addImportable(ctx context.Context, suits func(*scope.Entity) bool) {
	qualifier := c.typed.qualifier
	if qualifier == "" && len(c.typed.text) < shortestToImport {
		return
	}
	seen := map[scope.ID]bool{}
	for i, offer := range c.Offers(ctx, qualifier, c.typed.text, func(name string) bool { return document.Match(c.typed.text, name) <= document.WordMatch }) {
		if suits(offer.Entity) && !seen[offer.Entity.ID()] {
			seen[offer.Entity.ID()] = true
			if added := c.addEntity(offer.Entity, notImported); added != nil {
				added.module, added.offer = offer.Module, i+1
			}
		}
	}
}

func (c *completer) describe(found *candidate, documented bool) answer.Completion {
	item := answer.Completion{Text: found.text, Kind: found.kind, Module: found.module}
	if lacksBackquote(c.Document, c.typed) && found.kind != answer.Module && c.typed.End == c.typed.whole.End {
		item.Closer = "`"
	}
	if found.scheme != nil {
		item.Detail = c.printer.Scheme(found.scheme)
	}
	if found.entity == nil {
		return item
	}
	if item.Kind = document.KindOf(found.entity); answer.IsValue(item.Kind) {
		item.Detail = c.Document.Printer().Scheme(document.SchemeOf(found.entity))
	}
	if documented {
		item.Doc = c.DocOf(found.entity)
	}
	if found.module != "" {
		item.Import = []syntax.Edit{c.Importer().ImportOf(found.module, c.typed.qualifier, found.entity)}
	}
	return item
}
