package ide

// This file sets up the writers of package edit for a document.

import (
	"cmp"

	"sorrel/analysis"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (d *Document) layout() edit.Layout { return edit.Layout{File: d.module.File} }

func (d *Document) importer() edit.Importer {
	return edit.Importer{Layout: d.layout(), Scope: d.module.Scope}
}

func (d *Document) newSpeller() *edit.Speller {
	return &edit.Speller{Importer: d.importer(), SourceOf: d.sourceOf, NewPrinter: d.module.Printer}
}

// sourceOf returns the module to import a name from: a public one of the library, or else its own, which may not export it.
func (d *Document) sourceOf(namespace scope.Namespace, name types.Name) (string, *scope.Entity) {
	for _, module := range library.Exporters(name.Text, namespace == scope.Types) {
		if entity := analysis.PublicInterface(module).Exports.Lookup(namespace, name.Text); entity.Name == name {
			return module, entity
		}
	}
	return name.Module, cmp.Or(d.entityNamed(namespace, name), &scope.Entity{Name: name})
}

// fixitiesIn returns those that hold in a declaration.
func (d *Document) fixitiesIn(decl *scope.Decl) edit.Fixities {
	return func(operator *syntax.Name) scope.Fixity {
		return decl.Source.FixityOf(d.module.Environment(), operator)
	}
}

// wrapperAt returns an empty wrapper for the expression, or part of an operator chain, at a span.
func (d *Document) wrapperAt(span syntax.Span) (*edit.Wrapper, bool) {
	c, ok := d.cursorAt(span)
	if !ok {
		return nil, false
	}
	return edit.Around(c.path, c.span, c.offset, d.fixitiesIn(c.decl))
}
