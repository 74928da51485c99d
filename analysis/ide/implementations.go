package ide

import (
	"context"
	"slices"

	"sorrel/syntax"
)

// Implementations returns the instances of the class, sort or overload at an offset,
// the instances' definitions of a method, or the instances for a type.
func (d *Document) Implementations(ctx context.Context, offset int) (locations []Location) {
	r, ok := d.referentAt(offset)
	if !ok || r.entity == nil {
		return nil
	}
	paths := d.pathsAround(append(d.importedPaths(), r.home)...)
	for _, imported := range d.module.Imports {
		if m := imported.Interface; m != nil && !slices.Contains(paths, m.Path) {
			paths = append(paths, m.Path)
		}
	}
	slices.SortStableFunc(paths, func(a, b string) int { return rank(!isLibrary(a)) - rank(!isLibrary(b)) })
	for other := range d.project.having(ctx, paths, r.name.Text) {
		for _, use := range other.usesOf(r) {
			for _, node := range implementedBy(use) {
				locations = append(locations, other.locate(other.module.Span(use.decl.Source.At(node))))
			}
		}
	}
	return slices.Compact(locations)
}

// implementedBy returns what a name for an entity implements, by standing where it does.
func implementedBy(u use) []syntax.Node {
	name := u.name
	switch decl := u.decl.Node.(type) {
	case *syntax.Instance:
		if decl.Head.Type.Range().Covers(name.Span) {
			return []syntax.Node{decl.Head.Type}
		}
		if binding := u.decl.Members().Find(name.Text); binding != nil && binding.Names[0] == name {
			return []syntax.Node{name}
		}
	case *syntax.OverloadInstance:
		if decl.Name == name {
			return []syntax.Node{name}
		}
	case *syntax.Data:
		var classes []syntax.Node
		for _, class := range decl.Deriving {
			if class == name || decl.Name == name {
				classes = append(classes, class)
			}
		}
		return classes
	}
	return nil
}
