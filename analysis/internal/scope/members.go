package scope

// This file checks the names that classes and instances define, which bind nothing.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

func (m *Module) checkMethodsInScope() {
	for _, decl := range m.Instances {
		node, ok := decl.Node.(*syntax.Instance)
		if !ok || InstanceClass(node) == nil {
			continue
		}
		class := m.Lookup(Types, InstanceClass(node))
		if class == nil || class.Name.Module == m.Name {
			continue
		}
		for _, method := range class.Members {
			if binding := decl.Members().Find(method.Name.Text); binding != nil && !m.Reaches(method) && !m.losesNames && !m.Primitives {
				m.report(report.HiddenMethod.At(decl.Source.At(binding.Names[0]), method.Name.Text))
			}
		}
	}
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

// checkLawNames keeps apart the laws of a module, which no expression can name.
func (m *Module) checkLawNames(typeDecls []*Decl) {
	laws := slices.Clone(m.block.Laws)
	for _, decl := range typeDecls {
		laws = append(laws, decl.Members().Laws...)
	}
	seen := map[string]syntax.Location{}
	for _, decl := range laws {
		name := decl.Node.(*syntax.Law).Name
		if earlier, twice := seen[name.Text]; twice {
			m.report(report.DefinedTwice.Between(decl.Source.At(name), earlier, name.Text))
		}
		seen[name.Text] = decl.Source.At(name)
	}
}
