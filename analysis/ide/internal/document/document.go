package document

import (
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Document is a checked file. It is immutable, and safe for concurrent use.
type Document struct {
	Project Project
	Module  *check.Module
}

// Text returns the text in which the document's offsets count.
func (d *Document) Text() string { return d.Module.File.Text() }

func (d *Document) Printer() *types.Printer {
	printer := d.Module.Printer()
	printer.Blanks = true
	return printer
}

func (d *Document) TextOf(span syntax.Span) string { return d.Module.File.Lines().Slice(span) }

func Typing(name *syntax.Name, printed string) string {
	return syntax.PrefixForm(name.String()) + " :: " + printed
}

// ModuleAt returns the module that an interface or an entity has the path of, or nil.
func (d *Document) ModuleAt(path string) *check.Module {
	if path == d.Module.Path {
		return d.Module
	}
	return d.Project.Snapshot.Imported(path)
}
