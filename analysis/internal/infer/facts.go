package infer

import (
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Facts are the types of the parts of one task. They share variables, so print
// them with one Printer, starting with the Roots.
type Facts struct {
	// All has a fact for each expression, pattern and bound name, parts before wholes.
	All []Fact
	// Binders has the scheme of each local variable.
	Binders map[*syntax.Name]*types.Scheme
	// Assumed has the predicates that signatures give and that lets generalize.
	Assumed []types.Predicate
	// Roots has the types of the top-level bindings, before they were generalized.
	Roots []*types.Type
}

// A Fact is the type of one part of the source.
type Fact struct {
	At   syntax.Location
	Node syntax.Node
	Type *types.Type
	// Context has the predicates that this use of a name or literal raised.
	Context []types.Predicate
	// Overloaded marks an expression whose type is up to the instance of the name or literal at its head.
	Overloaded bool
	// InPattern marks a literal that is a pattern.
	InPattern bool
}

func (c *checker) record(node syntax.Node, t *types.Type, context []types.Predicate) {
	c.facts = append(c.facts, Fact{At: c.at(node), Node: node, Type: t, Context: context, Overloaded: len(context) > 0})
}
