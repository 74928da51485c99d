package infer

import (
	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// OverloadBody is the Work of an overload's instance.
type OverloadBody struct{ Decl *scope.Decl }

func (b OverloadBody) node() *syntax.OverloadInstance { return b.Decl.Node.(*syntax.OverloadInstance) }

func (b OverloadBody) key() string {
	return "instance " + b.Decl.Source.At(b.node().Name.To(b.node().Type.Span)).Text()
}

func (b OverloadBody) check(c *checker) {
	c.source = b.Decl.Source
	node := b.node()
	instance, _ := declare.Instance(c.env, "", b.Decl) // its problems are reported with the module's declarations
	if instance == nil {
		c.against(node.Type, types.UnknownScheme, report.Reason{}, func(promised expectation) { c.body(node.Body, promised) })
		return
	}
	c.withinInstance(node.Type, instance, func(head types.Predicate) {
		c.want(report.Origin{Kind: report.Superclass, At: instance.At}, head.Supers()...)
		c.record(node.Name, head.Signature(), nil)
		c.body(node.Body, c.because(report.Signature, node.Type.Type, head.Signature()))
	})
}
