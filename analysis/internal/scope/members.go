package scope

// This file checks the names that instances define, which bind nothing.

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// anyQualifier cannot be written. Before the name of a module, it means that module's entity under whatever qualifier it is in scope.
const anyQualifier = "*"

func (m *Module) reach(namespace Namespace, name types.Name) *Entity {
	for _, imported := range m.Imports {
		if entity := imported.provides(namespace, name.Text); entity != nil && entity.Name == name {
			return entity
		}
	}
	if m.losesNames() || m.Primitives {
		return Hidden
	}
	if m.Outer == nil {
		return nil
	}
	if entity := m.Outer.Own(namespace, name.Text); entity != nil && entity.Name == name {
		return entity
	}
	return m.Outer.reach(namespace, name)
}

// HiddenMethods reports the methods of another module's class that an instance defines though they are not in scope.
func HiddenMethods(env Environment, module string, decl *Decl) (problems []report.Problem) {
	node, ok := decl.Node.(*syntax.Instance)
	if !ok || InstanceClass(node) == nil {
		return nil
	}
	class, _ := env.Lookup(Types, InstanceClass(node))
	if class == nil || class.Name.Module == module {
		return nil
	}
	for _, method := range class.Members {
		binding := decl.Members().Find(method.Name.Text)
		if binding == nil {
			continue
		}
		if reached, _ := env.Lookup(Values, &syntax.Name{Qualifier: anyQualifier + method.Name.Module, Text: method.Name.Text}); reached == nil {
			problems = append(problems, report.HiddenMethod.At(decl.Source.At(binding.Names[0]), method.Name.Text))
		}
	}
	return problems
}

// InstanceClass returns the name of the class in the head of an instance, or nil.
func InstanceClass(node *syntax.Instance) *syntax.Name {
	for head := node.Head.Type; ; {
		switch written := head.(type) {
		case *syntax.AppliedType:
			head = written.Head
			continue
		case *syntax.NamedType:
			if written.Name.IsConstructor() {
				return written.Name
			}
		}
		return nil
	}
}
