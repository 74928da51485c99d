package declare

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// StandaloneNeeds reports what the methods of a `deriving instance` declaration need and its context does not give. It comes after all instances are known.
func StandaloneNeeds(env Environment, decl *scope.Decl, lenient func() bool) []report.Problem {
	c := newConverter(env, decl.Source)
	d := c.standalone("", decl)
	if d == nil {
		return nil
	}
	if problems := d.unmet(env, c.graph); problems != nil && !lenient() {
		return problems
	}
	return nil
}

// standalone returns nil if there is no instance to add.
func (c *converter) standalone(module string, decl *scope.Decl) *derivation {
	node := decl.Node.(*syntax.StandaloneDeriving)
	instance, head := c.instance(module, decl)
	if instance == nil {
		return nil
	}
	written, _ := spine(c.associated(node.Head.Type))
	named, ok := written.(*syntax.NamedType)
	if !ok || head.Class.Arity() == 0 || head.Class.Flavor != types.TypeClass {
		c.report(report.NotStock.At(instance.At, head.Class.Name.Text))
		return nil
	}
	instance.Derived, instance.Overlap = true, OverlapOf(c.source, node.Overlap)
	arguments, _ := instance.Scheme.Match(head.Type)
	for i, argument := range arguments {
		if argument == nil { // only the context has it
			arguments[i] = c.graph.FreshRigid(instance.Scheme.Quantifiers[i].Name())
		}
	}
	d := &derivation{instance: instance, context: instance.Scheme.SubstituteContext(arguments), request: request{
		head: head, class: c.lookup(scope.Types, named.Name), name: named.Name.String(), strategy: node.Strategy, isStandalone: true,
	}}
	if node.Via != nil {
		kinds := c.kindsOfClass(head.Class)
		d.via = c.typ(node.Via, kinds[len(kinds)-1])
	}
	if con := d.subject().Con(); con != nil && con.Family != nil {
		c.report(report.StandaloneDataInstance.At(instance.At))
		return d
	} else if con != nil {
		d.data = scope.Definition(c.env, con)
	}
	if !types.Doubtful(head.Type) && d.class.Class != nil {
		c.justify(d)
	}
	return d
}
