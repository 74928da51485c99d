package naming

// This file says what kind of thing a name stands for.

import (
	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

func KindFor(o Occurrence, locals map[*syntax.Name]answer.Kind) (answer.Kind, bool) {
	switch {
	case o.Entity != nil:
		return document.KindOf(o.Entity), true
	case o.Local != nil:
		if kind, ok := locals[o.Binder]; ok {
			return kind, true
		}
		return answer.Parameter, true
	}
	kind, ok := roleKinds[o.Role]
	return kind, ok
}

var roleKinds = map[Role]answer.Kind{TypeVariableRole: answer.TypeVariable, ModuleRole: answer.Module, LabelRole: answer.Field, LawRole: answer.Law}

// LocalKinds returns, by binder, the kinds of the locals that a `let`, `where` or `<-` binds. The others are parameters.
func LocalKinds(decl *scope.Decl) map[*syntax.Name]answer.Kind {
	kinds := map[*syntax.Name]answer.Kind{}
	syntax.Inspect(decl.Node, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.Clause:
			if kinds[node.Name] = answer.Variable; len(node.Parameters) > 0 {
				kinds[node.Name] = answer.Function
			}
		case *syntax.PatternBinding:
			for _, name := range decl.Source.VariablesOf(node.Pattern) {
				kinds[name] = answer.Variable
			}
		case *syntax.BindStatement:
			for _, name := range decl.Source.VariablesOf(node.Pattern) {
				kinds[name] = answer.Variable
			}
		}
		return true
	})
	return kinds
}
