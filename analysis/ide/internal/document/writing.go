package document

// This file sets up the writers of package edit for a document.

import (
	"cmp"

	"sorrel/analysis"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/equation"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (d *Document) Layout() edit.Layout { return edit.Layout{File: d.Module.File} }

func (d *Document) Importer() edit.Importer {
	return edit.Importer{Layout: d.Layout(), Scope: d.Module.Scope}
}

func (d *Document) NewSpeller() *edit.Speller {
	return &edit.Speller{Importer: d.Importer(), SourceOf: d.sourceOf, NewPrinter: d.Module.Printer}
}

// sourceOf returns the module to import a name from: a public one of the library, or else its own, which may not export it.
func (d *Document) sourceOf(namespace scope.Namespace, name types.Name) (string, *scope.Entity) {
	for _, module := range library.Exporters(name.Text, namespace == scope.Types) {
		if entity := analysis.PublicInterface(module).Exports.Lookup(namespace, name.Text); entity.Name == name {
			return module, entity
		}
	}
	return name.Module, cmp.Or(d.EntityNamed(namespace, name), &scope.Entity{Name: name})
}

// FixitiesIn returns those that hold in a declaration.
func (d *Document) FixitiesIn(decl *scope.Decl) edit.Fixities {
	return func(operator *syntax.Name) scope.Fixity {
		return decl.Source.FixityOf(d.Module.Environment(), operator)
	}
}

// WrapperAt returns an empty wrapper for the expression, or part of an operator chain, at a span.
func (d *Document) WrapperAt(span syntax.Span) (*edit.Wrapper, bool) {
	c, ok := d.CursorAt(span)
	if !ok {
		return nil, false
	}
	return edit.Around(c.Path, c.Span, c.Offset, d.FixitiesIn(c.Decl))
}

// SpellerAt returns how an equation is to spell its names at an offset.
func SpellerAt(s *edit.Speller, offset int) equation.Speller {
	return func(namespace scope.Namespace, name types.Name) *syntax.Name { return s.Name(namespace, name, offset) }
}
