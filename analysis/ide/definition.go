package ide

// This file goes from a name to its definition, to those of its type, and to its instances.

import (
	"context"
	"slices"

	"sorrel/analysis"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Definition returns where the name at an offset is defined. An ambiguous name has several places.
func (d *Document) Definition(ctx context.Context, offset int) []Location {
	r, ok := d.referentAt(offset)
	switch {
	case !ok:
		return nil
	case r.isLocal():
		return []Location{d.locate(r.boundAt)}
	case r.role == moduleRole:
		return d.modulesCalled(r.name.Text)
	case r.role == labelRole:
		return d.labelDefinitions(ctx, r)
	case r.role == lawRole:
		return []Location{d.locate(r.cursor.inText(r.name))}
	case r.entity != nil:
		return d.definitions(ctx, r.entity)
	case r.role == typeRole:
		return d.definitions(ctx, d.module.Scope.Candidates(scope.Types, r.name)...)
	}
	return d.definitions(ctx, d.module.Scope.Candidates(scope.Values, r.name)...)
}

func (d *Document) definitions(ctx context.Context, entities ...*scope.Entity) (locations []Location) {
	for _, entity := range entities {
		if home, own := d.goHome(ctx, entity); own != nil {
			locations = append(locations, home.locate(home.module.Span(own.Location())))
		}
	}
	return locations
}

// goHome returns the document that declares an entity, and the entity as that knows it. Both are nil for built-in syntax.
func (d *Document) goHome(ctx context.Context, entity *scope.Entity) (*Document, *scope.Entity) {
	path := d.homeOf(entity)
	if path == "" {
		return nil, nil
	}
	home, err := d.project.Open(ctx, path)
	if err != nil {
		return nil, nil
	}
	return home, home.module.Scope.Own(entity.Kind.Namespace(), entity.Name.Text)
}

// modulesCalled returns the headers of the imported modules that have a name or alias.
func (d *Document) modulesCalled(name string) (locations []Location) {
	for _, imported := range d.module.Imports {
		called := imported.Name == name || slices.ContainsFunc(d.module.Scope.Imports, func(i *scope.Import) bool {
			return i.Module == imported.Name && i.Qualifier == name
		})
		if called && imported.Interface != nil {
			m := d.moduleAt(imported.Interface.Path)
			location := Location{Path: m.Path}
			if header := m.Scope.Header; header != nil {
				location.Span = m.Span(header.Source.At(header.Node.(*syntax.Header).Name))
			}
			locations = append(locations, location)
		}
	}
	return locations
}

// labelDefinitions returns the places that build a record with a label.
func (d *Document) labelDefinitions(ctx context.Context, r referent) (locations []Location) {
	for other := range d.filesFor(ctx, r) {
		for _, use := range other.usesOf(r) {
			if is[*syntax.FieldValue](use.parent) {
				locations = append(locations, other.locate(use.span))
			}
		}
	}
	return locations
}

// TypeDefinition returns the definitions of the types within the type of what is at an offset, those of a function's result first.
func (d *Document) TypeDefinition(ctx context.Context, offset int) []Location {
	c, ok := d.cursorNear(offset)
	if !ok {
		return nil
	}
	o, _ := d.occurrenceAt(c)
	if o.role == typeRole {
		return d.Definition(ctx, offset)
	}
	t := d.typeAt(c, o)
	if t == nil {
		return nil
	}
	parameters, result := d.module.Decisions().Settle(t).Parameters()
	var locations []Location
	for _, leaf := range types.Leaves(append([]*types.Type{result}, parameters...)...) {
		if leaf.Form() == types.Constant {
			locations = append(locations, d.definitions(ctx, d.entityNamed(scope.Types, leaf.Con().Name))...)
		}
	}
	return locations
}

// typeAt returns the type of the name, expression or pattern under a cursor, or nil.
func (d *Document) typeAt(c cursor, o occurrence) *types.Type {
	facts := d.facts(c.decl)
	if fact, ok := factAt(facts, c); ok {
		return fact.Type
	}
	if scheme := schemeFor(o, facts); scheme != nil {
		return scheme.Body
	}
	return nil
}

// schemeFor returns the scheme of a value's name, or nil. The facts are those of its declaration.
func schemeFor(o occurrence, facts *infer.Facts) *types.Scheme {
	if o.entity != nil && o.role == valueRole {
		return schemeOf(o.entity)
	}
	if o.local != nil {
		return facts.Binders[o.local.Binder]
	}
	return nil
}

// entityNamed returns an entity, in scope or not, or nil if no module within reach declares it.
func (d *Document) entityNamed(namespace scope.Namespace, name types.Name) *scope.Entity {
	if spelling := d.module.Scope.Spell(namespace, name); spelling != nil && name.Module != "" {
		return d.module.Scope.Lookup(namespace, spelling)
	}
	for _, m := range append(d.module.WithImports(d.moduleAt), d.moduleAt(analysis.LibraryPath(name.Module))) {
		if m != nil && m.Scope.Name == name.Module && m.Scope.Own(namespace, name.Text) != nil {
			return m.Scope.Own(namespace, name.Text)
		}
	}
	return nil
}
