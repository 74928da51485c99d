package infer

import (
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// variable returns the type of one use of a name as an expression.
func (c *checker) variable(node *hir.Variable) *types.Type {
	context, t := c.instantiate(node, c.schemeOf(node))
	c.notePlace(node, t, len(context) > 0)
	if c.mode == coercive && growsFast(node) {
		c.stacks.powers = append(c.stacks.powers, t)
	}
	return t
}

// maxInstantiated bounds the nodes that one group may copy from schemes that are not small.
const (
	smallScheme     = 32
	maxInstantiated = 1 << 19
)

// instantiate is use for the scheme of a name, which may be guessed or too large.
func (c *checker) instantiate(node hir.Node, scheme *types.Scheme) ([]types.Predicate, *types.Type) {
	if scheme.Guessed && c.distrusts {
		scheme = types.UnknownScheme
	}
	if size := scheme.Size(); size > smallScheme {
		c.limits.instantiated += size
		if c.limits.instantiated > maxInstantiated {
			c.reportOnce(report.TypeTooLarge.At(node.At()))
			scheme = types.UnknownScheme
		}
	}
	c.errors.usedGuess = c.errors.usedGuess || scheme.Guessed
	context, t := c.use(node, scheme)
	c.explanation.noteType(node, t, context...)
	return context, t
}

// use instantiates a scheme, and wants its context on behalf of a node.
func (c *checker) use(node hir.Node, scheme *types.Scheme) (context []types.Predicate, t *types.Type) {
	if c.explanation == nil && c.scopes.applied == nil {
		context, t = c.graph.Instantiate(scheme)
	} else {
		use := c.graph.Open(scheme, types.Variable)
		context, t = use.Context, use.Type
		c.explanation.noteUse(node, use)
		if c.scopes.applied != nil {
			*c.scopes.applied = use
		}
	}
	if len(context) > 0 {
		c.want(report.Origin{Kind: report.Use, At: node.At()}, context...)
	}
	return context, t
}

func (c *checker) schemeOf(v *hir.Variable) *types.Scheme {
	if v.Local != nil {
		return c.localSignature(v.Local.Binder)
	}
	switch entity := v.Entity; {
	case entity == nil && v.Source().LosesLocals:
	case c.isUnresolved(v, scope.Values):
	case c.locals[entity.Binder] != nil:
		return c.locals[entity.Binder]
	case isHiddenField(v):
		c.report(report.HiddenField.At(v.At(), v.Name.String()))
	case v.Meaning != nil:
		return v.Meaning.Scheme
	}
	return types.UnknownScheme
}

// isUnresolved reports a name that is not in scope, or means several things, and returns whether it did.
func (c *checker) isUnresolved(v *hir.Variable, namespace scope.Namespace) bool {
	return c.reportIf(scope.Unresolved(v.Source(), namespace, v.Name, v.Entity))
}
