// Package declare gives meaning to what is written about types: signatures,
// data types, synonyms, classes and the heads of instances. It infers kinds.
package declare

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A converter turns types as written into types, and checks their kinds.
// What it cannot convert becomes types.Unknown.
type converter struct {
	env    scope.Environment
	graph  *types.Graph
	source *scope.Source
	// group has the types and classes being declared, by their binders.
	group     Meanings
	variables map[string]variable
	// implicit is set where a type variable needs no declaring.
	implicit bool
	problems []report.Problem
}

type variable struct{ typ, kind *types.Type }

func newConverter(env scope.Environment, source *scope.Source) *converter {
	return &converter{env: env, graph: types.NewGraph(), source: source, variables: map[string]variable{}, implicit: true}
}

// Signature returns the scheme that a signature or annotation promises.
func Signature(env scope.Environment, source *scope.Source, written *syntax.QualifiedType) (*types.Scheme, []report.Problem) {
	c := newConverter(env, source)
	context, body := c.qualified(written)
	return c.graph.Freeze(context, body), c.problems
}

func (c *converter) qualified(written *syntax.QualifiedType) ([]types.Predicate, *types.Type) {
	body := c.typ(written.Type, types.Star)
	var context []types.Predicate
	for _, assertion := range written.Context {
		predicate, ok := c.constraint(assertion)
		if !ok {
			continue
		}
		if stray := c.stray(predicate.Type, body); stray != nil {
			c.report(report.AmbiguousSignature.At(c.source.At(assertion), new(types.Printer).Type(stray)))
			continue
		}
		context = append(context, predicate)
	}
	return context, body
}

// stray returns a variable of part that whole does not mention, or nil.
func (c *converter) stray(part, whole *types.Type) *types.Type {
	mentioned := len(c.graph.Variables(types.Closed, whole))
	if all := c.graph.Variables(types.Closed, whole, part); len(all) > mentioned && !types.Doubtful(whole) {
		return all[mentioned]
	}
	return nil
}

// constraint converts an assertion of a context.
func (c *converter) constraint(written syntax.Type) (types.Predicate, bool) {
	predicate, ok := c.assertion(written)
	if ok && predicate.Type.Head().Form() == types.Constant {
		c.report(report.ConcreteAssertion.At(c.source.At(written)))
		ok = false
	}
	return predicate, ok && predicate.Type != types.Unknown
}

// assertion converts `C t`. If that fails, the variables of t may be in any class.
func (c *converter) assertion(written syntax.Type) (types.Predicate, bool) {
	head, arguments := spine(written)
	var class *types.Class
	named, ok := head.(*syntax.NamedType)
	if ok && named.Name.IsConstructor() {
		class = c.class(named.Name)
	}
	if _, bad := head.(*syntax.Bad); !bad && (!ok || !named.Name.IsConstructor() || class != nil && len(arguments) != 1) {
		c.report(report.BadAssertion.At(c.source.At(written)))
		class = nil
	}
	if class != nil {
		return types.Predicate{Class: class, Type: c.typ(arguments[0], class.Kind)}, true
	}
	for _, argument := range arguments {
		c.graph.Taint(c.typ(argument, c.graph.Fresh()))
	}
	return types.Predicate{}, false
}

func (c *converter) class(name *syntax.Name) *types.Class {
	meaning := c.lookup(name)
	if meaning == nil {
		return nil
	}
	if meaning.Class == nil {
		c.report(report.TypeAsClass.At(c.source.At(name), name.String()))
	}
	return meaning.Class
}

func (c *converter) lookup(name *syntax.Name) *scope.Meaning {
	entity, meaning := c.env.Lookup(scope.Types, name)
	if problem := scope.Unresolved(c.source, scope.Types, name, entity); problem != nil {
		c.report(*problem)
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
		written, arguments = applied.Head, append(applied.Arguments[:len(applied.Arguments):len(applied.Arguments)], arguments...)
	}
}

// typ converts a type that must have the given kind.
func (c *converter) typ(written syntax.Type, kind *types.Type) *types.Type {
	head, arguments := spine(written)
	t, headKind := c.head(head, len(arguments))
	if t == types.Unknown {
		for _, argument := range arguments {
			c.typ(argument, c.graph.Fresh())
		}
		return t
	}
	converted := make([]*types.Type, len(arguments))
	rest := headKind
	for i, argument := range arguments {
		parameter, result, ok := c.graph.SplitArrow(rest)
		if !ok {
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
		t, converted = types.Fold(t.Con(), converted[:arity]...), converted[arity:]
	}
	return types.Apply(t, converted...)
}

// head converts a type that is no application, and returns its kind too.
func (c *converter) head(written syntax.Type, arguments int) (t, kind *types.Type) {
	switch written := written.(type) {
	case *syntax.NamedType:
		if written.Name.IsConstructor() {
			return c.constructor(written.Name, arguments)
		}
		v := c.variable(written.Name)
		return v.typ, v.kind
	case *syntax.FunctionType:
		return types.Function(c.typ(written.Parameter, types.Star), c.typ(written.Result, types.Star)), types.Star
	case *syntax.ListType:
		return types.List(c.typ(written.Element, types.Star)), types.Star
	case *syntax.TupleType:
		elements := make([]*types.Type, len(written.Elements))
		for i, element := range written.Elements {
			elements[i] = c.typ(element, types.Star)
		}
		return types.Tuple(elements...), types.Star
	}
	return types.Unknown, nil
}

func (c *converter) constructor(name *syntax.Name, arguments int) (t, kind *types.Type) {
	meaning := c.lookup(name)
	switch {
	case meaning == nil:
	case meaning.Con == nil:
		c.report(report.ClassAsType.At(c.source.At(name), name.String()))
	case meaning.Con.Synonym != nil && arguments < meaning.Con.Synonym.Arity:
		c.report(report.TooFewTypeArguments.At(c.source.At(name), name.String(),
			typeArguments(meaning.Con.Synonym.Arity), typeArguments(arguments)))
	default:
		return meaning.Con.Type(), meaning.Con.Kind
	}
	return types.Unknown, nil
}

func (c *converter) variable(name *syntax.Name) variable {
	if v, ok := c.variables[name.Text]; ok {
		return v
	}
	if c.implicit {
		return c.introduce(name)
	}
	c.report(report.UnboundTypeVariable.At(c.source.At(name), name.Text))
	return variable{typ: types.Unknown}
}

func (c *converter) introduce(name *syntax.Name) variable {
	v := variable{c.graph.FreshRigid(name.Text), c.graph.Fresh()}
	c.variables[name.Text] = v
	return v
}

// reportKind explains a kind error by counting arguments, where that is enough.
func (c *converter) reportKind(written syntax.Type, headKind, expected *types.Type) {
	head, arguments := spine(written)
	has, _ := headKind.Parameters()
	leaves, _ := expected.Parameters()
	at, text := c.source.At(written), c.source.At(head).Text()
	switch takes, given := len(has)-len(leaves), len(arguments); {
	case takes > given:
		c.report(report.TooFewTypeArguments.At(at, text, typeArguments(takes), typeArguments(given)))
	case takes < given && takes >= 0:
		c.report(report.TooManyTypeArguments.At(at, text, typeArguments(takes), typeArguments(given)))
	default:
		_, result := headKind.Parameters()
		var printer types.Printer
		actual := types.Curried(has[min(given, len(has)):], result)
		c.report(report.WrongKind.At(at, printer.Type(closeKind(actual)), printer.Type(closeKind(expected))))
	}
}

// closeKind returns a copy of a kind with Star for each part that nothing has decided.
func closeKind(kind *types.Type) *types.Type {
	return types.Rewrite(kind, func(leaf *types.Type) *types.Type {
		if leaf.Form() == types.Variable {
			return types.Star
		}
		return leaf
	})
}

func typeArguments(n int) report.Count { return report.Count{N: n, Thing: "type argument"} }

func (c *converter) report(problem report.Problem) { c.problems = append(c.problems, problem) }
