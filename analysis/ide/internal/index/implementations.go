package index

import (
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/syntax"
)

// Implementations implements ide.Document.Implementations.
func Implementations(ctx context.Context, d *document.Document, offset int) (locations []answer.Location) {
	r, ok := naming.ReferentAt(d, offset)
	if !ok || r.Entity == nil {
		return nil
	}
	paths := naming.PathsAround(d, append(d.ImportedPaths(), r.Home)...)
	for _, imported := range d.Module.Imports {
		if m := imported.Interface; m != nil && !slices.Contains(paths, m.Path) {
			paths = append(paths, m.Path)
		}
	}
	slices.SortStableFunc(paths, func(a, b string) int {
		return document.Rank(!document.IsLibrary(a)) - document.Rank(!document.IsLibrary(b))
	})
	for other := range d.Project.Having(ctx, paths, r.Name.Text) {
		for _, use := range naming.UsesOf(ctx, other, r) {
			for _, node := range implementedBy(use) {
				locations = append(locations, other.Locate(other.Module.Span(use.Decl.Source.At(node))))
			}
		}
	}
	return slices.Compact(locations)
}

// implementedBy returns what a name for an entity implements, by standing where it does.
func implementedBy(u naming.Use) []syntax.Node {
	name := u.Name
	if head := familyHead(u.Decl.Node, name); head != nil {
		return []syntax.Node{head}
	}
	switch decl := u.Decl.Node.(type) {
	case *syntax.Instance:
		if decl.Head.Type.Range().Covers(name.Span) {
			return []syntax.Node{decl.Head.Type}
		}
		if binding := u.Decl.Members().Find(name.Text); binding != nil && binding.Names[0] == name {
			return []syntax.Node{name}
		}
	case *syntax.StandaloneDeriving:
		if decl.Head.Type.Range().Covers(name.Span) {
			return []syntax.Node{decl.Head.Type}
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

// familyHead returns the left side of the equation or data instance that has a name in it, or nil.
func familyHead(decl syntax.Decl, name *syntax.Name) (head syntax.Node) {
	syntax.Inspect(decl, func(node syntax.Node) bool {
		var left syntax.Type
		switch node := node.(type) {
		case *syntax.TypeInstance:
			left = node.Left
		case *syntax.DataInstance:
			left = node.Head
		}
		if left != nil && left.Range().Covers(name.Span) {
			head = left
		}
		return node.Range().Covers(name.Span)
	})
	return head
}
