// Package declare gives meaning to what is written about types: signatures,
// data types, synonyms, classes and the heads of instances. It infers kinds.
package declare

import (
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An Environment has the names and the instances of one module.
type Environment interface {
	scope.Environment
	overload.Environment
	// Class returns a class of the library's base module, such as Num, whether or not it is in scope.
	Class(text string) *types.Class
}

// A converter turns types as written into types, and checks their kinds.
// What it cannot convert becomes types.Unknown.
type converter struct {
	env    scope.Environment
	graph  *types.Graph
	source *scope.Source
	// group has the types and classes being declared, by their binders.
	group     Meanings
	variables map[string]variable
	unbound   binding
	// scoped is nil outside a body. What it supplies is free, and so are wildcards.
	scoped          func(name string) (Parameter, bool)
	free            []*types.Type
	allowsWildcards bool
	enclosing       []*types.Type      // the variables from outside the nested `forall` that is being converted
	families        []types.Associated // of the class whose instance is being checked
	// usedSynonym is set once one with parameters has been used, which can make a type far larger than its text.
	usedSynonym bool
	problems    []report.Problem
}

type variable struct{ typ, kind *types.Type }

// A binding says what becomes of a type variable that is not in scope.
type binding uint8

const (
	implicit binding = iota // it is quantified
	declared                // it should be a parameter of the declaration
	listed                  // it should be in the `forall`
	unscoped                // it should be in that of an enclosing signature
)

func newConverter(env scope.Environment, source *scope.Source) *converter {
	return &converter{env: env, graph: types.NewGraph(), source: source, variables: map[string]variable{}}
}

// lookup returns nil after an error.
func (c *converter) lookup(namespace scope.Namespace, name *syntax.Name) *scope.Meaning {
	if namespace == scope.Types && isEquality(name) {
		return equality
	}
	entity, meaning := c.env.Lookup(namespace, name)
	if entity == nil && namespace == scope.Types && c.ownFamily(name) != nil {
		return c.ownFamily(name)
	}
	if problem := scope.Unresolved(c.source, namespace, name, entity); problem != nil {
		c.report(*problem)
		return nil
	}
	switch {
	case entity.Kind == scope.RuleSet:
		c.report(report.RuleSetAsType.At(c.source.At(name), name.String()))
		return nil
	case namespace == scope.Values && entity.Kind != scope.Overload:
		if entity != scope.Hidden && !entity.IsGuessed {
			c.report(report.NotAnOverload.At(c.source.At(name), name.String()))
		}
		return nil
	}
	if own, ok := c.group[entity.Binder]; ok {
		return own
	}
	return meaning
}

func spine(written syntax.Type) (head syntax.Type, arguments []syntax.Type) {
	for {
		applied, ok := written.(*syntax.AppliedType)
		if !ok {
			return written, arguments
		}
		written, arguments = applied.Head, append(slices.Clip(applied.Arguments), arguments...)
	}
}

// typ converts a type that must have the given kind, and no `forall` in it.
func (c *converter) typ(written syntax.Type, kind *types.Type) *types.Type {
	t := c.polytype(written, kind)
	if t.IsHigherRank() {
		c.report(report.NestedPolytype.At(c.source.At(written)))
		c.graph.Taint(t)
		return types.Unknown
	}
	return t
}

// polytype is typ for a place where a `forall` may stand.
func (c *converter) polytype(written syntax.Type, kind *types.Type) *types.Type {
	written = c.associated(written)
	if row, ok := written.(*syntax.RowType); ok && isRowKind(kind) {
		return c.row(row)
	}
	if tuple := c.constraintTuple(written, kind); tuple != nil {
		return tuple
	}
	head, arguments := spine(written)
	t, headKind := c.head(head, len(arguments))
	if t == types.Unknown {
		for _, argument := range arguments {
			c.graph.Taint(c.typ(argument, c.graph.FreshTainted()))
		}
		c.graph.Taint(kind)
		return t
	}
	converted := make([]*types.Type, len(arguments))
	rest, before := headKind, len(c.problems)
	for i, argument := range arguments {
		parameter, result, ok := c.graph.SplitArrow(rest)
		if !ok {
			// In `IO Maybe Int`, what Maybe lacks is what IO has too much of.
			others := slices.DeleteFunc(c.problems[before:], isTooFewArguments)
			c.problems = c.problems[:before+len(others)]
			c.reportKind(written, headKind, kind)
			return types.Unknown
		}
		converted[i], rest = c.typ(argument, parameter), result
	}
	if !c.graph.Unifies(rest, kind) {
		c.reportKind(written, headKind, kind)
		return types.Unknown
	}
	if t.Form() == types.Constant && t.Con().Synonym != nil {
		arity := t.Con().Synonym.Arity
		c.usedSynonym = c.usedSynonym || arity > 0
		t, converted = types.Fold(t.Con(), converted[:arity]...), converted[arity:]
		if parameters, _ := headKind.Parameters(); slices.ContainsFunc(parameters, isRowKind) {
			t = c.withoutRepeats(written, t)
		}
	}
	return types.Apply(t, converted...)
}

// bounded returns a whole converted type, unless its synonyms make it too large.
func (c *converter) bounded(written syntax.Type, t *types.Type) *types.Type {
	if c.usedSynonym && types.TooLargeUnfolded(t) {
		c.report(report.TypeTooLarge.At(c.source.At(written)))
		c.graph.Taint(t)
		return types.Unknown
	}
	return t
}

// head converts a type that is no application, and returns its kind too.
func (c *converter) head(written syntax.Type, arguments int) (t, kind *types.Type) {
	switch written := written.(type) {
	case *syntax.NamedType:
		if written.Name.IsTypeConstructor() {
			return c.constructor(written.Name, arguments)
		}
		v := c.variable(written.Name)
		return v.typ, v.kind
	case *syntax.FunctionType:
		return c.function(written), types.Star
	case *syntax.QualifiedType:
		return c.nested(written), types.Star
	case *syntax.KindedType:
		kind = c.kind(written.Kind)
		return c.polytype(written.Type, kind), kind
	case *syntax.InfixType:
		kind = c.graph.Fresh()
		return c.typ(written, kind), kind
	case *syntax.WildcardType:
		return c.wildcard(written), c.graph.Fresh()
	case *syntax.ListType:
		return types.List(c.typ(written.Element, types.Star)), types.Star
	case *syntax.TupleType:
		elements := make([]*types.Type, len(written.Elements))
		for i, element := range written.Elements {
			elements[i] = c.typ(element, types.Star)
		}
		return types.Tuple(elements...), types.Star
	case *syntax.RowType:
		return types.Record(c.row(written)), types.Star
	case *syntax.Intersection:
		return c.intersection(written), types.Star
	}
	return types.Unknown, nil
}

func (c *converter) constructor(name *syntax.Name, arguments int) (t, kind *types.Type) {
	meaning := c.lookup(scope.Types, name)
	switch {
	case meaning == nil:
	case meaning.Con == nil && meaning.Class.Flavor == types.TypeClass:
		return meaning.Class.Type(), types.Curried(c.kindsOfClass(meaning.Class), types.ConstraintKind)
	case meaning.Con == nil:
		c.report(report.ClassAsType.At(c.source.At(name), name.String()))
	case arguments < leastArguments(meaning.Con):
		c.report(report.TooFewTypeArguments.At(c.source.At(name), name.String(),
			typeArguments(leastArguments(meaning.Con)), typeArguments(arguments)))
	default:
		return meaning.Con.Type(), c.kindOfCon(meaning.Con)
	}
	return types.Unknown, nil
}

// leastArguments returns how many a constructor must be given wherever it stands.
func leastArguments(con *types.Con) int {
	switch {
	case con.Synonym != nil:
		return con.Synonym.Arity
	case con.Family != nil && !con.Family.IsData:
		return con.Family.Arity
	}
	return 0
}

func (c *converter) variable(name *syntax.Name) variable {
	if v, ok := c.variables[name.Text]; ok {
		return v
	}
	if v, ok := c.borrow(name); ok {
		return v
	}
	if c.unbound == implicit {
		return c.introduce(name)
	}
	rule := [...]*report.Rule{declared: report.UnboundTypeVariable, listed: report.UnlistedTypeVariable, unscoped: report.UnscopedTypeVariable}[c.unbound]
	c.report(rule.At(c.source.At(name), name.Text))
	return variable{typ: types.Unknown}
}

func (c *converter) introduce(name *syntax.Name) variable {
	v := variable{c.graph.FreshRigid(name.Text), c.graph.Fresh()}
	c.variables[name.Text] = v
	return v
}

func (c *converter) report(problem report.Problem) { c.problems = append(c.problems, problem) }
