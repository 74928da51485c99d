package ide

// This file describes declared things: their documentation, and the definitions of types.

import (
	"cmp"
	"slices"
	"strings"

	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (d *Document) hoverOnType(c cursor, o occurrence) *Hover {
	hover := &Hover{Span: c.inText(o.name)}
	switch {
	case o.role == moduleRole:
		hover.Signature, hover.Doc = "module "+o.name.Text, d.moduleDoc(o.name.Text)
		return hover
	case o.role == lawRole:
		return d.hoverOnLaw(c)
	case o.entity == nil:
		return nil
	}
	hover.Signature, hover.Doc, hover.Origin = d.definition(o.entity), d.docOf(o.entity), d.originOf(o.entity)
	if meaning := o.entity.Meaning; meaning != nil && meaning.Con != nil && meaning.Con.Kind != types.Star {
		hover.Details = []Detail{{"Kind", new(types.Printer).Type(meaning.Con.Kind)}}
	}
	return hover
}

// definition returns the declaration of a type or class, with just the members that are in scope.
func (d *Document) definition(entity *scope.Entity) string {
	if entity.Home == "" {
		return "data " + entity.Name.Text
	}
	entity, _ = d.declared(entity)
	if relations := d.relations(entity); len(relations) > 0 {
		return strings.Join(relations, "\n")
	}
	source := entity.Decl.Source
	members := slices.DeleteFunc(slices.Clone(entity.Members), func(member *scope.Entity) bool {
		return member.Kind == scope.Field || !d.module.Scope.Reaches(member)
	})
	var lines []string
	switch node := entity.Node.(type) {
	case *syntax.Data:
		return alternatives(oneLine(source.At(headOf(node, node.Name, node.Parameters)).Text()), "=", members)
	case *syntax.Phylum:
		slices.SortStableFunc(members, func(a, b *scope.Entity) int { return cmp.Compare(placeIn(node, a), placeIn(node, b)) })
		return alternatives("syntax "+node.Name.Text, "::=", members)
	case *syntax.Class:
		lines = append(lines, oneLine(source.At(headOf(node, node.Name, node.Parameters)).Text()))
		for _, member := range members {
			if signature, ok := member.Node.(*syntax.Signature); ok {
				lines = append(lines, typing(member.Binder, oneLine(source.At(signature.Type).Text())))
			}
		}
		if len(lines) > 1 {
			lines[0] += " where"
		}
	default:
		return oneLine(source.At(node).Text())
	}
	return strings.Join(lines, "\n  ")
}

// alternatives returns a declaration of constructors, on one line if that is short.
func alternatives(head, sign string, constructors []*scope.Entity) string {
	lines := []string{head}
	for _, constructor := range constructors {
		lines, sign = append(lines, sign+" "+oneLine(constructor.Decl.Source.At(constructor.Node).Text())), "|"
	}
	if joined := strings.Join(lines, " "); len(joined) <= 72 {
		return joined
	}
	return strings.Join(lines, "\n  ")
}

func placeIn(phylum *syntax.Phylum, constructor *scope.Entity) int {
	return slices.IndexFunc(phylum.Constructors, func(listed *syntax.Constructor) bool { return listed.Name.Text == constructor.Name.Text })
}

// headOf returns the span of a declaration up to its last parameter.
func headOf(decl syntax.Node, name *syntax.Name, parameters []*syntax.Name) syntax.Span {
	if len(parameters) > 0 {
		name = parameters[len(parameters)-1]
	}
	return decl.Range().To(name.Span)
}

// docOf returns the comment on an entity's signature, or else on its definition.
func (d *Document) docOf(entity *scope.Entity) string {
	entity, home := d.declared(entity)
	if home == nil {
		return ""
	}
	doc := func(at syntax.Location) string {
		piece, _ := home.PieceIndex(at.Piece)
		return home.File.Doc(piece, at.Span)
	}
	if entity.Signature != nil {
		if text := doc(entity.Signature.At()); text != "" {
			return text
		}
	}
	return doc(entity.Decl.Source.At(entity.Node))
}

// localDoc returns the comment on the signature or definition of a local binding.
func (d *Document) localDoc(c cursor, local *scope.Local) string {
	piece, _ := d.module.PieceIndex(c.decl.Source.Piece)
	for _, block := range c.decl.Source.Blocks {
		for _, binding := range block.Bindings {
			i := slices.Index(binding.Names, local.Binder)
			if i < 0 {
				continue
			}
			if signature := binding.Signature(i); signature != nil {
				return d.module.File.Doc(piece, signature.Node.Range())
			}
			return d.module.File.Doc(piece, binding.Decls[0].Node.Range())
		}
	}
	return ""
}

func (d *Document) moduleDoc(name string) string {
	for _, imported := range d.module.Imports {
		if imported.Name != name || imported.Interface == nil {
			continue
		}
		if m := d.moduleAt(imported.Interface.Path); m.Scope.Header != nil {
			return m.File.Doc(0, m.Scope.Header.Node.Range())
		}
	}
	return ""
}
