// Package ide answers an editor's questions about one file of a snapshot. It
// counts in bytes, and knows nothing of any protocol.
package ide

import (
	"context"

	"sorrel/analysis"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Document is a checked file. It is immutable, and safe for concurrent use.
type Document struct {
	project Project
	module  *check.Module
}

// Open checks a file, as the only one of its project. It fails only if the file cannot be read or ctx is done.
func Open(ctx context.Context, snapshot *analysis.Snapshot, path string) (*Document, error) {
	return Project{Snapshot: snapshot}.Open(ctx, path)
}

// Text returns the text in which the document's offsets count.
func (d *Document) Text() string { return d.module.File.Text() }

// Typings returns `name :: type` for each top-level variable and relation, in source order.
// A part of a type that an error hides is `_`.
func (d *Document) Typings() []string {
	var typings []string
	for _, entity := range d.module.Scope.Entities() {
		switch entity.Kind {
		case scope.Variable:
			typings = append(typings, typing(entity.Binder, d.printer().Scheme(schemeOf(entity))))
		case scope.RuleSet:
			typings = append(typings, d.relations(entity)...)
		}
	}
	return typings
}

// relations returns `name :: type` for each relation of a rule set.
func (d *Document) relations(set *scope.Entity) (typings []string) {
	if set.Meaning != nil {
		for _, relation := range set.Meaning.Relations {
			typings = append(typings, typing(set.Binder, d.printer().Scheme(relation)))
		}
	}
	return typings
}

func (d *Document) printer() *types.Printer {
	printer := d.module.Printer()
	printer.Blanks = true
	return printer
}

func (d *Document) textOf(span syntax.Span) string { return d.Text()[span.Start:span.End] }

func schemeOf(entity *scope.Entity) *types.Scheme {
	if entity.Meaning == nil || entity.Meaning.Scheme == nil {
		return types.UnknownScheme
	}
	return entity.Meaning.Scheme
}

func typing(name *syntax.Name, printed string) string {
	return syntax.PrefixForm(name.String()) + " :: " + printed
}

// moduleAt returns the module that an interface or an entity has the path of, or nil.
func (d *Document) moduleAt(path string) *check.Module {
	if path == d.module.Path {
		return d.module
	}
	return d.project.Snapshot.Imported(path)
}

// declared returns an entity with its syntax, which only its own module has, and that module. Both are nil for built-in syntax.
func (d *Document) declared(entity *scope.Entity) (*scope.Entity, *check.Module) {
	if entity.Home == "" {
		return nil, nil
	}
	home := d.moduleAt(entity.Home)
	return home.Scope.Own(entity.Kind.Namespace(), entity.Name.Text), home
}
