package infer

import (
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// reference returns the type of one use of a name.
func (c *checker) reference(node *syntax.Reference) *types.Type {
	scheme := c.schemeOf(node.Name)
	if scheme == nil {
		return c.hole(node)
	}
	return c.instantiate(node, scheme)
}

// maxInstantiated bounds the nodes that one group may copy from schemes that are not small.
const (
	smallScheme     = 32
	maxInstantiated = 1 << 19
)

func (c *checker) instantiate(node syntax.Node, scheme *types.Scheme) *types.Type {
	if scheme.Guessed && c.distrust {
		scheme = types.UnknownScheme
	}
	if size := scheme.Size(); size > smallScheme {
		if c.instantiated += size; c.instantiated > maxInstantiated {
			c.reportOnce(report.TypeTooLarge.At(c.at(node)))
			scheme = types.UnknownScheme
		}
	}
	c.usedGuess = c.usedGuess || scheme.Guessed
	context, t := c.use(node, scheme)
	c.record(node, t, context)
	return t
}

// use instantiates a scheme, and wants its context on behalf of a node.
func (c *checker) use(node syntax.Node, scheme *types.Scheme) ([]types.Predicate, *types.Type) {
	context, t := c.graph.Instantiate(scheme)
	c.want(report.Origin{Kind: report.Use, At: c.at(node)}, context...)
	return context, t
}

// schemeOf returns nil for a name that is a hole.
func (c *checker) schemeOf(name *syntax.Name) *types.Scheme {
	if local := c.source.LocalIn(c.env, name); local != nil {
		if scheme := c.locals[local.Binder]; scheme != nil {
			return scheme
		}
		return types.UnknownScheme
	}
	entity, meaning := c.env.Lookup(scope.Values, name)
	switch {
	case entity == nil && name.Qualifier == "" && strings.HasPrefix(name.Text, "_"):
		return nil
	case entity == nil && c.source.LosesLocals:
	case c.reportIf(scope.Unresolved(c.source, scope.Values, name, entity)):
	case name.Index >= c.source.Piece.NameCount && entity.Kind == scope.Variable && entity.Signature == nil:
		return types.Mono(types.Star) // a hypothesis cannot rely on a type that may not be inferred yet
	case c.locals[entity.Binder] != nil:
		return c.locals[entity.Binder]
	case meaning != nil:
		return meaning.Scheme
	}
	return types.UnknownScheme
}

// meaningOf returns what a constructor or label means, or nil after an error.
func (c *checker) meaningOf(name *syntax.Name) (*scope.Entity, *scope.Meaning) {
	entity, meaning := c.env.Lookup(scope.Values, name)
	c.reportIf(scope.Unresolved(c.source, scope.Values, name, entity))
	return entity, meaning
}

// isApply reports whether an expression is the Prelude's `$`.
func (c *checker) isApply(expr syntax.Expr) bool {
	reference, ok := expr.(*syntax.Reference)
	if !ok || reference.Name.Text != "$" || c.source.Local(reference.Name) != nil {
		return false
	}
	entity, _ := c.env.Lookup(scope.Values, reference.Name)
	return entity != nil && entity.Name == types.Base("$")
}
