package blame

import (
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Module is what the search may ask of a checked file.
type Module struct {
	File    *syntax.File
	Scope   *scope.Module
	Env     infer.Environment
	Printer func() *types.Printer
	// GroupAt returns the group that infers the declaration at a place, always the same one, or nil. A signature is in that of its binding.
	GroupAt func(at syntax.Location) *Group
	// Users returns the groups that mention one of the module's own names, in source order.
	Users func(name scope.OwnKey) []*Group
	// WorkOn returns the work of a declaration that is no binding.
	WorkOn func(*scope.Decl) infer.Work
}

// A Group is some declarations that are inferred together.
type Group struct {
	Task  infer.Task
	Decls []*scope.Decl // with the signatures
	// IsSound is set if inference found no error in it, and needed no coercion.
	IsSound bool
}

func (g *Group) bindings() infer.Bindings {
	bindings, _ := g.Task.Work.(infer.Bindings)
	return bindings
}

// offset returns where a piece starts in the file.
func (m Module) offset(piece *syntax.Piece) int {
	index, _ := m.Scope.PieceIndex(piece)
	return m.File.Offset(index)
}

func (m Module) line(at syntax.Location) int {
	return m.File.Lines().Line(m.offset(at.Piece) + at.Span.Start)
}

// ownVariable returns the top-level variable of the module that a name in a source stands for, or nil.
func (m Module) ownVariable(source *scope.Source, name *syntax.Name) *scope.Entity {
	entity := m.own(source, name)
	if entity == nil || entity.Kind != scope.Variable || entity.Binding == nil {
		return nil
	}
	return entity
}

// own is ownVariable for any value: a constructor, a field or a method too.
func (m Module) own(source *scope.Source, name *syntax.Name) *scope.Entity {
	if source.Local(name) != nil {
		return nil
	}
	return m.Scope.Dependency(scope.Mention{Namespace: scope.Values, Name: name})
}

func valueNamed(text string) scope.OwnKey { return scope.OwnKey{Namespace: scope.Values, Text: text} }
