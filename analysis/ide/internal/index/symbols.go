package index

// This file outlines a document, and searches the outlines of a project.

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// Symbols implements ide.Document.Symbols.
func Symbols(d *document.Document) []answer.Symbol {
	symbols := Outline(d, d.Whole())
	for i := range symbols {
		addType(d, &symbols[i])
		if symbols[i].Kind != answer.Function && symbols[i].Kind != answer.Variable && symbols[i].Kind != answer.Instance {
			for j := range symbols[i].Children {
				addType(d, &symbols[i].Children[j])
			}
		}
	}
	return symbols
}

func addType(d *document.Document, symbol *answer.Symbol) {
	if entity := d.Module.Scope.Own(scope.Values, d.TextOf(symbol.NameSpan)); entity != nil && answer.IsValue(symbol.Kind) {
		symbol.Kind, symbol.Detail = document.KindOf(entity), d.Printer().Scheme(document.SchemeOf(entity))
	}
}

// mostSymbols bounds the answer to a search.
const mostSymbols = 200

// Search implements ide.Project.Symbols.
func Search(ctx context.Context, p document.Project, query string) []answer.Symbol {
	type hit struct {
		answer.Symbol
		closeness document.Closeness
	}
	var hits []hit
	var search func([]answer.Symbol)
	search = func(symbols []answer.Symbol) {
		for _, symbol := range symbols {
			children := symbol.Children
			if closeness := document.Match(query, symbol.Name); closeness != document.NoMatch {
				symbol.Children = nil
				hits = append(hits, hit{symbol, closeness})
			}
			if !answer.IsValue(symbol.Kind) && symbol.Kind != answer.Instance {
				search(children)
			}
		}
	}
	for d := range p.Having(ctx, p.Paths(), "") {
		search(Outline(d, d.Whole()))
	}
	slices.SortStableFunc(hits, func(a, b hit) int { return cmp.Compare(a.closeness, b.closeness) })
	symbols := make([]answer.Symbol, min(len(hits), mostSymbols))
	for i := range symbols {
		symbols[i] = hits[i].Symbol
	}
	return symbols
}

// Outline returns the symbols of the declarations within a span, by their syntax alone.
func Outline(d *document.Document, span syntax.Span) []answer.Symbol {
	o := outliner{Document: d, parent: d.Module.Scope.Name}
	for decl, offset := range d.Decls(span) {
		o.offset = offset
		o.decl(decl.Node)
	}
	return o.symbols
}

// An outliner lists the symbols that have one parent.
type outliner struct {
	*document.Document
	parent  string
	offset  int  // of the piece that it is in
	methods bool // its bindings are those of a class or instance
	symbols []answer.Symbol
}

func (o *outliner) decl(node syntax.Decl) {
	switch node := node.(type) {
	case *syntax.Signature:
		o.bindings(node, document.Is[*syntax.FunctionType](node.Type.Type), nil, node.Names...)
	case *syntax.Clause:
		o.bindings(node, len(node.Parameters) > 0, node.Body.Where, node.Name)
	case *syntax.PatternBinding:
		o.bindings(node, false, node.Body.Where, document.Binders(node)...)
	case *syntax.Data:
		o.add(answer.Type, node, node.Name, func(inner *outliner) { inner.constructors(node.Constructors) })
	case *syntax.Phylum:
		o.add(answer.Type, node, node.Name, func(inner *outliner) { inner.constructors(node.Constructors) })
	case *syntax.Synonym:
		o.add(answer.Type, node, node.Name, nil)
	case *syntax.Family:
		o.add(answer.Type, node, node.Name, nil)
	case *syntax.TypeInstance:
		o.add(answer.Instance, node, node.Left, nil)
	case *syntax.DataInstance:
		o.add(answer.Instance, node, node.Head, func(inner *outliner) { inner.constructors(node.Data.Constructors) })
	case *syntax.StandaloneDeriving:
		o.add(answer.Instance, node, node.Head.Type, nil)
	case *syntax.PatternSynonym:
		o.add(answer.Constructor, node, node.Name, func(inner *outliner) { inner.fieldsOf(node) })
	case *syntax.Class:
		o.add(answer.Class, node, node.Name, func(inner *outliner) { inner.block(node.Members, true) })
	case *syntax.Sort:
		o.add(answer.Class, node, node.Name, nil)
	case *syntax.Instance:
		o.add(answer.Instance, node, node.Head.Type, func(inner *outliner) { inner.block(node.Members, true) })
	case *syntax.Overload:
		o.add(answer.Method, node, node.Name, nil)
	case *syntax.OverloadInstance:
		o.add(answer.Instance, node, node.Name.To(node.Type.Span), func(inner *outliner) { inner.block(node.Body.Where, false) })
	case *syntax.RuleSet:
		o.add(answer.RuleSet, node, node.Name, nil)
	case *syntax.Law:
		o.add(answer.Law, node, node.Name, nil)
	case *syntax.BadDecl:
		if len(node.Types) > 0 {
			o.add(answer.Type, node, node.Types[0], nil)
		} else if node.Form != syntax.BadInstance {
			o.bindings(node, false, nil, node.Values...)
		}
	}
}

// bindings joins each part of a binding to the one just before it.
func (o *outliner) bindings(node syntax.Node, function bool, where *syntax.Block, names ...*syntax.Name) {
	kind := answer.Variable
	if o.methods {
		kind = answer.Method
	} else if function {
		kind = answer.Function
	}
	for _, name := range names {
		o.add(kind, node, name, func(inner *outliner) { inner.block(where, false) })
		part := o.symbols[len(o.symbols)-1]
		for i := len(o.symbols) - 2; i >= 0; i-- {
			earlier := &o.symbols[i]
			if earlier.Name == part.Name && answer.IsValue(earlier.Kind) {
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
		o.add(answer.Constructor, constructor, constructor.Name, nil)
		for _, field := range constructor.Fields {
			if field.Label != nil {
				o.add(answer.Field, field, field.Label, nil)
			}
		}
	}
}

func (o *outliner) fieldsOf(synonym *syntax.PatternSynonym) {
	if synonym.Record {
		for _, field := range synonym.Parameters {
			o.add(answer.Field, field, field, nil)
		}
	}
}

func (o *outliner) add(kind answer.Kind, whole, name syntax.Node, children func(*outliner)) {
	at, span := name.Range().Shift(o.offset), whole.Range().Shift(o.offset)
	symbol := answer.Symbol{
		Location: o.Locate(syntax.Span{Start: min(span.Start, at.Start), End: max(span.End, at.End)}),
		NameSpan: at, Name: document.OneLine(o.TextOf(at)), Kind: kind, Parent: o.parent,
	}
	if kind == answer.Instance {
		symbol.Name = strings.TrimSpace("instance " + symbol.Name)
	}
	if children != nil {
		inner := outliner{Document: o.Document, parent: symbol.Name, offset: o.offset}
		children(&inner)
		symbol.Children = inner.symbols
	}
	o.symbols = append(o.symbols, symbol)
}
