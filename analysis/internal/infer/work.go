package infer

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// Work is a top-level part of a module that holds expressions.
type Work interface {
	lower(*hir.Lowering) hir.Item
	// key is the same in every version of the module, and differs from that of other work.
	key() string
}

type (
	// Bindings is the Work of a group of top-level bindings.
	Bindings []*scope.Binding
	// ClassBody is the Work of a class's default methods and laws.
	ClassBody struct{ Decl *scope.Decl }
	// InstanceBody is the Work of an instance's methods.
	InstanceBody struct{ Decl *scope.Decl }
	// OverloadBody is the Work of an overload's instance.
	OverloadBody struct{ Decl *scope.Decl }
	// TopLaw is the Work of a law at the top level.
	TopLaw struct{ Decl *scope.Decl }
	// DeclaredCoercion is the Work of checking that a function has the type that a `coercion` gives it.
	DeclaredCoercion struct{ Decl *scope.Decl }
)

func (w Bindings) lower(l *hir.Lowering) hir.Item         { return l.Group(w) }
func (w ClassBody) lower(l *hir.Lowering) hir.Item        { return l.Class(w.Decl) }
func (w InstanceBody) lower(l *hir.Lowering) hir.Item     { return l.Instance(w.Decl) }
func (w OverloadBody) lower(l *hir.Lowering) hir.Item     { return l.OverloadInstance(w.Decl) }
func (w TopLaw) lower(l *hir.Lowering) hir.Item           { return l.Law(w.Decl) }
func (w DeclaredCoercion) lower(l *hir.Lowering) hir.Item { return l.Coercion(w.Decl) }

func (w Bindings) key() string {
	if names := w[0].Names; len(names) > 0 {
		return names[0].Text
	}
	return w[0].Decls[0].At().Text()
}

func (w ClassBody) key() string { return "class " + w.Decl.TypeName().Text }

func (w InstanceBody) key() string {
	return "instance " + w.Decl.Source.At(w.Decl.Node.(*syntax.Instance).Head).Text()
}

func (w OverloadBody) key() string {
	node := w.Decl.Node.(*syntax.OverloadInstance)
	return "instance " + w.Decl.Source.At(node.Name.To(node.Type.Span)).Text()
}

func (w TopLaw) key() string { return "law " + w.Decl.Node.(*syntax.Law).Name.Text }

func (w DeclaredCoercion) key() string { return w.Decl.At().Text() }

func (c *checker) item(item hir.Item) {
	switch item := item.(type) {
	case *hir.Group:
		if slices.ContainsFunc(item.Bindings, isSynonym) {
			c.synonymGroup(item)
		} else {
			c.group(item, c.topSignature)
		}
	case *hir.Class:
		c.class(item)
	case *hir.Instance:
		c.instance(item)
	case *hir.OverloadInstance:
		c.overloadInstance(item)
	case *hir.Law:
		c.law(item, nil)
	case *hir.Coercion:
		c.declaredCoercion(item)
	}
}
