package ide

// This file outlines a document, and searches the outlines of a project.

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A Symbol is something that a file declares.
type Symbol struct {
	Location             // of the whole, with its signature and all its clauses
	NameSpan syntax.Span // within that
	Name     string
	Kind     Kind
	Detail   string // its type, if it is a top-level value
	Parent   string // the name of the symbol or module that holds it
	Children []Symbol
}

// Symbols returns the outline of the document.
func (d *Document) Symbols() []Symbol {
	symbols := d.outline(d.whole())
	for i := range symbols {
		d.addType(&symbols[i])
		if symbols[i].Kind != Function && symbols[i].Kind != Variable && symbols[i].Kind != Instance {
			for j := range symbols[i].Children {
				d.addType(&symbols[i].Children[j])
			}
		}
	}
	return symbols
}

func (d *Document) addType(symbol *Symbol) {
	if entity := d.module.Scope.Own(scope.Values, d.textOf(symbol.NameSpan)); entity != nil && symbol.Kind.isValue() {
		symbol.Kind, symbol.Detail = kindOf(entity), d.printer().Scheme(schemeOf(entity))
	}
}

// mostSymbols bounds the answer to a search.
const mostSymbols = 200

// Symbols returns the top-level symbols and their members that match a query, the best matches first. They have no Children.
func (p Project) Symbols(ctx context.Context, query string) []Symbol {
	type hit struct {
		Symbol
		closeness closeness
	}
	var hits []hit
	var search func([]Symbol)
	search = func(symbols []Symbol) {
		for _, symbol := range symbols {
			children := symbol.Children
			if closeness := match(query, symbol.Name); closeness != noMatch {
				symbol.Children = nil
				hits = append(hits, hit{symbol, closeness})
			}
			if !symbol.Kind.isValue() && symbol.Kind != Instance {
				search(children)
			}
		}
	}
	for d := range p.having(ctx, p.paths(), "") {
		search(d.outline(d.whole()))
	}
	slices.SortStableFunc(hits, func(a, b hit) int { return cmp.Compare(a.closeness, b.closeness) })
	symbols := make([]Symbol, min(len(hits), mostSymbols))
	for i := range symbols {
		symbols[i] = hits[i].Symbol
	}
	return symbols
}

// outline returns the symbols of the declarations within a span, by their syntax alone.
func (d *Document) outline(span syntax.Span) []Symbol {
	o := outliner{Document: d, parent: d.module.Scope.Name}
	for decl, offset := range d.decls(span) {
		o.offset = offset
		o.decl(decl.Node)
	}
	return o.symbols
}

// An outliner lists the symbols that have one parent.
type outliner struct {
	*Document
	parent  string
	offset  int  // of the piece that it is in
	methods bool // its bindings are those of a class or instance
	symbols []Symbol
}

func (o *outliner) decl(node syntax.Decl) {
	switch node := node.(type) {
	case *syntax.Signature:
		o.bindings(node, is[*syntax.FunctionType](node.Type.Type), nil, node.Names...)
	case *syntax.Clause:
		o.bindings(node, len(node.Parameters) > 0, node.Body.Where, node.Name)
	case *syntax.PatternBinding:
		o.bindings(node, false, node.Body.Where, binders(node)...)
	case *syntax.Data:
		o.add(Type, node, node.Name, func(inner *outliner) { inner.constructors(node.Constructors) })
	case *syntax.Phylum:
		o.add(Type, node, node.Name, func(inner *outliner) { inner.constructors(node.Constructors) })
	case *syntax.Synonym:
		o.add(Type, node, node.Name, nil)
	case *syntax.Class:
		o.add(Class, node, node.Name, func(inner *outliner) { inner.block(node.Members, true) })
	case *syntax.Sort:
		o.add(Class, node, node.Name, nil)
	case *syntax.Instance:
		o.add(Instance, node, node.Head.Type, func(inner *outliner) { inner.block(node.Members, true) })
	case *syntax.Overload:
		o.add(Method, node, node.Name, nil)
	case *syntax.OverloadInstance:
		o.add(Instance, node, node.Name.To(node.Type.Span), func(inner *outliner) { inner.block(node.Body.Where, false) })
	case *syntax.RuleSet:
		o.add(RuleSet, node, node.Name, nil)
	case *syntax.Law:
		o.add(Law, node, node.Name, nil)
	case *syntax.BadDecl:
		if len(node.Types) > 0 {
			o.add(Type, node, node.Types[0], nil)
		} else {
			o.bindings(node, false, nil, node.Values...)
		}
	}
}

// bindings joins each part of a binding to the one just before it.
func (o *outliner) bindings(node syntax.Node, function bool, where *syntax.Block, names ...*syntax.Name) {
	kind := Variable
	if o.methods {
		kind = Method
	} else if function {
		kind = Function
	}
	for _, name := range names {
		o.add(kind, node, name, func(inner *outliner) { inner.block(where, false) })
		part := o.symbols[len(o.symbols)-1]
		for i := len(o.symbols) - 2; i >= 0; i-- {
			earlier := &o.symbols[i]
			if earlier.Name == part.Name && earlier.Kind.isValue() {
				earlier.Span.End, earlier.Children = part.Span.End, append(earlier.Children, part.Children...)
				if function {
					earlier.Kind = kind
				}
				o.symbols = o.symbols[:len(o.symbols)-1]
				break
			}
			if i > 0 && o.symbols[i-1].Span.Start != earlier.Span.Start { // only `f, g :: T` reaches further back
				break
			}
		}
	}
}

func (o *outliner) block(block *syntax.Block, methods bool) {
	if o.methods = methods; block != nil {
		for _, decl := range block.Decls {
			o.decl(decl)
		}
	}
}

func (o *outliner) constructors(constructors []*syntax.Constructor) {
	for _, constructor := range constructors {
		o.add(Constructor, constructor, constructor.Name, nil)
		for _, field := range constructor.Fields {
			if field.Label != nil {
				o.add(Field, field, field.Label, nil)
			}
		}
	}
}

func (o *outliner) add(kind Kind, whole, name syntax.Node, children func(*outliner)) {
	at, span := name.Range().Shift(o.offset), whole.Range().Shift(o.offset)
	symbol := Symbol{
		Location: o.locate(syntax.Span{Start: min(span.Start, at.Start), End: max(span.End, at.End)}),
		NameSpan: at, Name: oneLine(o.textOf(at)), Kind: kind, Parent: o.parent,
	}
	if kind == Instance {
		symbol.Name = strings.TrimSpace("instance " + symbol.Name)
	}
	if children != nil {
		inner := outliner{Document: o.Document, parent: symbol.Name, offset: o.offset}
		children(&inner)
		symbol.Children = inner.symbols
	}
	o.symbols = append(o.symbols, symbol)
}
