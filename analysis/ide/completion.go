package ide

// This file gathers, ranks and describes completions. The files complete_*.go say which suit a place.

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Completions are the names that could stand where one is being typed. They are
// only the best for what has been typed so far, so ask again when that changes.
type Completions struct {
	Span  syntax.Span // what one of them replaces
	Items []Completion
}

// A Completion is one name or keyword.
type Completion struct {
	Text   string
	Closer string // to insert after the text: the backquote that it lacks
	Kind   Kind
	Detail string // code: a value's type
	Doc    string
	Module string        // that it has to be imported from, if it is not in scope yet
	Import []syntax.Edit // does so
}

const (
	mostCompletions = 300
	mostDocumented  = 50 // are given their documentation
)

// Complete returns the completions at an offset, the best first.
func (d *Document) Complete(ctx context.Context, offset int) Completions {
	t, ok := d.typedAt(offset)
	if !ok {
		return Completions{}
	}
	c := &completer{Document: d, typed: t, printer: d.printer()}
	c.gather(ctx)
	for _, found := range c.candidates {
		found.order = found.precedence()
	}
	slices.SortFunc(c.candidates, compareCandidates)
	items := make([]Completion, min(len(c.candidates), mostCompletions))
	for i := range items {
		items[i] = c.describe(c.candidates[i], i < mostDocumented)
	}
	return Completions{c.typed.Span, items}
}

// A completer collects the candidates for one place.
type completer struct {
	*Document
	typed      typed
	printer    *types.Printer // for the types of locals
	fitter     *fitter        // nil unless a value is to stand here
	candidates []*candidate
}

// A candidate is a completion that has been rated, and not yet described.
type candidate struct {
	text      string
	kind      Kind
	entity    *scope.Entity
	scheme    *types.Scheme // of a local
	module    string        // to import it from
	closeness closeness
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
		int(max(c.closeness, prefixMatch)), rank(c.distance < notImported), int(c.fit), int(c.distance),
		rank(c.closeness == exactMatch), min(len(c.text), 255),
	} {
		packed = packed<<8 | part
	}
	return packed
}

func compareCandidates(a, b *candidate) int {
	if a.order != b.order {
		return cmp.Compare(a.order, b.order)
	}
	return cmp.Or(strings.Compare(a.text, b.text), strings.Compare(a.module, b.module), strings.Compare(a.origin(), b.origin()))
}

// origin parts two imported entities that clash.
func (c *candidate) origin() string {
	if c.entity == nil {
		return ""
	}
	return c.entity.Name.Module
}

// add keeps a candidate if it matches what has been typed, and returns it, or else nil.
func (c *completer) add(text string, kind Kind, distance distance) *candidate {
	closeness := match(c.typed.text, text)
	if closeness == noMatch {
		return nil
	}
	added := &candidate{text: text, kind: kind, closeness: closeness, fit: fitsAnywhere, distance: distance}
	c.candidates = append(c.candidates, added)
	return added
}

func (c *completer) addKeywords(words ...string) {
	if c.typed.qualifier == "" && !c.typed.operator && !c.typed.backquoted {
		for _, word := range words {
			c.add(word, Keyword, inLanguage)
		}
	}
}

// addEntity is add for a top-level name. An operator is a candidate just when one is being typed.
func (c *completer) addEntity(entity *scope.Entity, distance distance) *candidate {
	if syntax.IsOperator(entity.Name.Text) != c.typed.operator {
		return nil
	}
	added := c.add(entity.Name.Text, Variable, distance)
	if added == nil {
		return nil
	}
	if added.entity = entity; c.fitter != nil && entity.Kind.Namespace() == scope.Values {
		added.fit = c.fitter.global(schemeOf(entity))
	}
	return added
}

// addInScope adds the top-level names that have the typed qualifier, and that suit the place.
func (c *completer) addInScope(suits func(*scope.Entity) bool) {
	module, qualifier := c.module.Scope, c.typed.qualifier
	if qualifier == "" || qualifier == module.Name {
		for _, entity := range module.Entities() {
			if suits(entity) {
				c.addEntity(entity, inModule)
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
	for _, imported := range c.module.Scope.Imports {
		if (imported.Qualified || imported.Qualifier != imported.Module) && !slices.Contains(seen, imported.Qualifier) {
			seen = append(seen, imported.Qualifier)
			c.add(imported.Qualifier, Module, inImports)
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
	for _, offer := range c.offers(ctx, qualifier, c.typed.text, func(name string) bool { return match(c.typed.text, name) <= wordMatch }) {
		if suits(offer.entity) && !seen[offer.entity.ID()] {
			seen[offer.entity.ID()] = true
			if added := c.addEntity(offer.entity, notImported); added != nil {
				added.module = offer.module
			}
		}
	}
}

func (c *completer) describe(found *candidate, documented bool) Completion {
	item := Completion{Text: found.text, Kind: found.kind, Module: found.module}
	if c.lacksBackquote(c.typed) && found.kind != Module && c.typed.End == c.typed.whole.End {
		item.Closer = "`"
	}
	if found.scheme != nil {
		item.Detail = c.printer.Scheme(found.scheme)
	}
	if found.entity == nil {
		return item
	}
	if item.Kind = kindOf(found.entity); item.Kind.isValue() {
		item.Detail = c.Document.printer().Scheme(schemeOf(found.entity))
	}
	if documented {
		item.Doc = c.docOf(found.entity)
	}
	if found.module != "" {
		item.Import = []syntax.Edit{c.importer().ImportOf(found.module, c.typed.qualifier, found.entity)}
	}
	return item
}
