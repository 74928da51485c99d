package reading

// This file describes declared things: their documentation, and the definitions of types.

import (
	"cmp"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func hoverOnType(d *document.Document, c document.Cursor, o naming.Occurrence) *answer.Hover {
	hover := &answer.Hover{Span: c.InText(o.Name)}
	switch {
	case o.Role == naming.ModuleRole:
		hover.Signature, hover.Doc = "module "+o.Name.Text, moduleDoc(d, o.Name.Text)
		return hover
	case o.Role == naming.LawRole:
		return hoverOnLaw(d, c)
	case o.Entity == nil:
		return nil
	}
	hover.Signature, hover.Doc, hover.Origin = declarationOf(d, o.Entity), d.DocOf(o.Entity), d.OriginOf(o.Entity)
	if meaning := o.Entity.Meaning; meaning != nil && meaning.Con != nil && meaning.Con.Kind != types.Star {
		hover.Details = []answer.Detail{{Label: "Kind", Code: new(types.Printer).Type(meaning.Con.Kind)}}
	}
	return hover
}

// declarationOf returns the declaration of a type or class, with just the members that are in scope.
func declarationOf(d *document.Document, entity *scope.Entity) string {
	name := entity.Name.Text
	if entity, _ = d.Declared(entity); entity == nil {
		return "data " + name
	}
	if relations := d.Relations(entity); len(relations) > 0 {
		return strings.Join(relations, "\n")
	}
	source := entity.Decl.Source
	members := slices.DeleteFunc(slices.Clone(entity.Members), func(member *scope.Entity) bool {
		return member.Kind == scope.Field || !d.Module.Scope.Reaches(member)
	})
	var lines []string
	switch node := entity.Node.(type) {
	case *syntax.Data:
		return alternatives(document.OneLine(source.At(headOf(node, node.Name, node.Parameters)).Text()), "=", members)
	case *syntax.Phylum:
		slices.SortStableFunc(members, func(a, b *scope.Entity) int { return cmp.Compare(placeIn(node, a), placeIn(node, b)) })
		return alternatives("syntax "+node.Name.Text, "::=", members)
	case *syntax.Class:
		head := headOf(node, node.Name, node.Parameters)
		for _, dependency := range node.Dependencies {
			head = head.To(dependency.Span)
		}
		lines = append(lines, document.OneLine(source.At(head).Text()))
		for _, member := range members {
			if family, ok := member.Node.(*syntax.Family); ok {
				lines = append(lines, document.OneLine(source.At(family).Text()))
			}
			if signature, ok := member.Node.(*syntax.Signature); ok {
				lines = append(lines, document.Typing(member.Binder, document.OneLine(source.At(signature.Type).Text())))
			}
		}
		if len(lines) > 1 {
			lines[0] += " where"
		}
	case *syntax.Family:
		if len(node.Equations) == 0 {
			return document.OneLine(source.At(node).Text())
		}
		lines = append(lines, document.OneLine(source.At(syntax.Span{Start: node.Start, End: node.Equations[0].Start}).Text()))
		for _, equation := range node.Equations {
			lines = append(lines, document.OneLine(source.At(equation).Text()))
		}
	default:
		return document.OneLine(source.At(node).Text())
	}
	return strings.Join(lines, "\n  ")
}

// alternatives returns a declaration of constructors, on one line if that is short.
func alternatives(head, sign string, constructors []*scope.Entity) string {
	lines := []string{head}
	for _, constructor := range constructors {
		lines, sign = append(lines, sign+" "+document.OneLine(constructor.Decl.Source.At(constructor.Node).Text())), "|"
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

func moduleDoc(d *document.Document, name string) string {
	for _, imported := range d.Module.Imports {
		if imported.Name != name || imported.Interface == nil {
			continue
		}
		if m := d.ModuleAt(imported.Interface.Path); m.Scope.Header != nil {
			return m.File.Doc(0, m.Scope.Header.Node.Range())
		}
	}
	return ""
}
