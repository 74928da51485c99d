package index

// This file goes from a name to its definition, to those of its type, and to its instances.

import (
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Definition implements ide.Document.Definition.
func Definition(ctx context.Context, d *document.Document, offset int) []answer.Location {
	r, ok := naming.ReferentAt(d, offset)
	switch {
	case !ok:
		return nil
	case r.Shorthand != nil && r.Declares: // the variable of a pun, which leads on to its field
		return definitions(ctx, d, naming.FieldsOf(d, r)...)
	case r.IsLocal():
		return []answer.Location{d.Locate(r.BoundAt)}
	case r.Role == naming.ModuleRole:
		return modulesCalled(d, r.Name.Text)
	case r.Role == naming.LabelRole:
		return labelDefinitions(ctx, d, r)
	case r.Role == naming.LawRole:
		return []answer.Location{d.Locate(r.Cursor.InText(r.Name))}
	case r.Entity != nil:
		return definitions(ctx, d, r.Entity)
	case r.Role == naming.TypeRole:
		return definitions(ctx, d, d.Module.Scope.Candidates(scope.Types, r.Name)...)
	}
	return definitions(ctx, d, d.Module.Scope.Candidates(scope.Values, r.Name)...)
}

func definitions(ctx context.Context, d *document.Document, entities ...*scope.Entity) (locations []answer.Location) {
	for _, entity := range entities {
		if home, own := goHome(ctx, d, entity); own != nil {
			locations = append(locations, home.Locate(home.Module.Span(own.Location())))
		}
	}
	return locations
}

// goHome returns the document that declares an entity, and the entity as that knows it. Both are nil for built-in syntax.
func goHome(ctx context.Context, d *document.Document, entity *scope.Entity) (*document.Document, *scope.Entity) {
	path := document.HomeOf(entity)
	if path == "" {
		return nil, nil
	}
	home, err := d.Project.Open(ctx, path)
	if err != nil {
		return nil, nil
	}
	return home, home.Module.Scope.Own(entity.Kind.Namespace(), entity.Name.Text)
}

// modulesCalled returns the headers of the imported modules that have a name or alias.
func modulesCalled(d *document.Document, name string) (locations []answer.Location) {
	for _, imported := range d.Module.Imports {
		called := imported.Name == name || slices.ContainsFunc(d.Module.Scope.Imports, func(i *scope.Import) bool {
			return i.Module == imported.Name && i.Qualifier == name
		})
		if called && imported.Interface != nil {
			m := d.ModuleAt(imported.Interface.Path)
			location := answer.Location{Path: m.Path}
			if header := m.Scope.Header; header != nil {
				location.Span = m.Span(header.Source.At(header.Node.(*syntax.Header).Name))
			}
			locations = append(locations, location)
		}
	}
	return locations
}

// labelDefinitions returns the places that build a record with a label.
func labelDefinitions(ctx context.Context, d *document.Document, r naming.Referent) (locations []answer.Location) {
	for other := range naming.FilesFor(ctx, d, r) {
		for _, use := range naming.UsesOf(ctx, other, r) {
			if document.Is[*syntax.FieldValue](use.Parent) {
				locations = append(locations, other.Locate(use.Span))
			}
		}
	}
	return locations
}

// TypeDefinition implements ide.Document.TypeDefinition.
func TypeDefinition(ctx context.Context, d *document.Document, offset int) []answer.Location {
	c, ok := d.CursorNear(offset)
	if !ok {
		return nil
	}
	o, _ := naming.OccurrenceAt(d, c)
	if o.Role == naming.TypeRole {
		return Definition(ctx, d, offset)
	}
	t := typeAt(d, c, o)
	if t == nil {
		return nil
	}
	parameters, result := d.Module.Decisions().Settle(t).Parameters()
	var locations []answer.Location
	for _, leaf := range types.Leaves(append([]*types.Type{result}, parameters...)...) {
		if leaf.Form() == types.Constant {
			locations = append(locations, definitions(ctx, d, d.EntityNamed(scope.Types, leaf.Con().Name))...)
		}
	}
	return locations
}

// typeAt returns the type of the name, expression or pattern under a cursor, or nil.
func typeAt(d *document.Document, c document.Cursor, o naming.Occurrence) *types.Type {
	facts := d.Facts(c.Decl)
	if fact, ok := document.FactAt(facts, c); ok {
		return fact.Type
	}
	if scheme := schemeFor(o, facts); scheme != nil {
		return scheme.Body
	}
	return nil
}

// schemeFor returns the scheme of a value's name, or nil. The facts are those of its declaration.
func schemeFor(o naming.Occurrence, facts *infer.Facts) *types.Scheme {
	if o.Entity != nil && o.Role == naming.ValueRole {
		return document.SchemeOf(o.Entity)
	}
	if o.Local != nil {
		return facts.Binders[o.Local.Binder]
	}
	return nil
}
