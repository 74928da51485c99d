package edit

// This file brings names into scope, and hides them.

import (
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// An Importer changes the imports of a module.
type Importer struct {
	Layout
	Scope *scope.Module
}

// ImportOf returns the edit that brings an entity of a module into scope, with a qualifier unless that is empty.
func (im Importer) ImportOf(module, qualifier string, entity *scope.Entity) syntax.Edit {
	item := syntax.PrefixForm(entity.Name.Text)
	parent := ""
	switch {
	case (entity.Kind == scope.Constructor || entity.Kind == scope.PatternSynonym) && entity.Parent != nil:
		parent = entity.Parent.Name.Text
	case entity.Kind == scope.PatternSynonym:
		item = "pattern " + item
	}
	for _, imported := range im.Scope.Imports {
		if imported.Decl == nil || imported.Module != module || !GivesQualifier(imported, qualifier) {
			continue
		}
		if node := imported.Decl.Node.(*syntax.Import); node.Items != nil && !node.Hiding {
			return im.InPiece(imported.Decl, extendList(node.Items, parent, item))
		}
	}
	switch {
	case qualifier == module:
		return im.addImport("import qualified " + module)
	case qualifier != "":
		return im.addImport("import qualified " + module + " as " + qualifier)
	case parent != "":
		item = parent + "(" + item + ")"
	}
	return im.addImport("import " + module + " (" + item + ")")
}

// HideAllBut returns the edits that hide the other entities that a name may mean.
// It fails if a rival is the module's own, or was imported by name.
func (im Importer) HideAllBut(chosen *scope.Entity, name *syntax.Name) (edits []syntax.Edit, ok bool) {
	namespace, item := chosen.Kind.Namespace(), syntax.PrefixForm(name.Text)
	if own := im.Scope.Own(namespace, name.Text); own != nil && own != chosen {
		return nil, false
	}
	for _, imported := range im.Scope.Imports {
		rival := imported.Exports.Lookup(namespace, name.Text)
		if rival == nil || rival.Is(chosen) || !imported.Provides(rival) || !GivesQualifier(imported, name.Qualifier) {
			continue
		}
		if imported.Decl == nil {
			edits = append(edits, im.addImport("import "+imported.Module+" hiding ("+item+")"))
			continue
		}
		node := imported.Decl.Node.(*syntax.Import)
		edit := Insertion(node.End, " hiding ("+item+")")
		if node.Hiding {
			edit = extendList(node.Items, "", item)
		} else if node.Items != nil {
			return nil, false
		}
		edits = append(edits, im.InPiece(imported.Decl, edit))
	}
	return edits, true
}

// GivesQualifier reports whether an import's names can be written with a qualifier, which may be empty.
func GivesQualifier(imported *scope.Import, qualifier string) bool {
	return imported.Qualifier == qualifier || qualifier == "" && !imported.Qualified
}

// InPiece takes an edit whose span counts in the piece of a declaration to the text.
func (im Importer) InPiece(decl *scope.Decl, edit syntax.Edit) syntax.Edit {
	piece, _ := im.Scope.PieceIndex(decl.Source.Piece)
	return syntax.Edit{Span: edit.Shift(im.File.Offset(piece)), Text: edit.Text}
}

// extendList adds an item to a list, under its parent unless that is empty.
func extendList(list *syntax.ItemList, parent, item string) syntax.Edit {
	for _, other := range list.Items {
		switch {
		case other.Name.Text != parent:
		case len(other.Members) > 0:
			return Insertion(other.End-1, ", "+item)
		case other.End == other.Name.End:
			return Insertion(other.End, "("+item+")")
		}
	}
	if parent != "" {
		item = parent + "(" + item + ")"
	}
	if len(list.Items) == 0 {
		return Insertion(list.Start+1, item)
	}
	return Insertion(list.Items[len(list.Items)-1].End, ", "+item)
}
