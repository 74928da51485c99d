package declare

import (
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// kind converts one that is written, or else returns a new variable. Its variables need no declaring.
func (c *converter) kind(written syntax.Type) *types.Type {
	if written == nil {
		return c.graph.Fresh()
	}
	defer func(before binding) { c.unbound = before }(c.unbound)
	if c.unbound == declared {
		c.unbound = implicit
	}
	return types.ExpandAll(c.typ(written, types.Star))
}

// kindOfCon returns the kind of one use of a constructor.
func (c *converter) kindOfCon(con *types.Con) *types.Type {
	if con.GeneralKind == nil {
		return con.Kind
	}
	_, kind := c.graph.Instantiate(con.GeneralKind)
	return kind
}

// generalKind returns the scheme of an inferred kind, or nil if it has no variables or the module has no PolyKinds.
func (c *converter) generalKind(h *header, kind *types.Type) *types.Scheme {
	if len(c.graph.Variables(types.Closed, kind)) == 0 || !h.decl.Source.Has(lang.PolyKinds) {
		return nil
	}
	return c.graph.Freeze(nil, kind)
}

// kindOf works out the kind of a parameter from its uses, since schemes do not keep kinds.
func (c *converter) kindOf(parameter Parameter) *types.Type {
	if parameter.Of == nil {
		return c.graph.Fresh()
	}
	kinds := map[*types.Type]*types.Type{}
	var kindOf func(t *types.Type) *types.Type
	kindOf = func(t *types.Type) *types.Type {
		t = t.Expand()
		if t.Form() == types.Constant && t.Con().Kind != nil && t.Con().Polytype == nil {
			return c.kindOfCon(t.Con())
		}
		if kinds[t] == nil {
			kinds[t] = c.graph.Fresh()
			if function, argument, ok := t.Split(); ok && len(kinds) < mostKinds {
				c.graph.Unify(kindOf(function), types.Function(kindOf(argument), kinds[t]))
			}
		}
		return kinds[t]
	}
	kindOf(parameter.Of.Body)
	for _, predicate := range parameter.Of.Context {
		if predicate.Class.Flavor == types.TypeClass {
			for i, kind := range c.kindsOfClass(predicate.Class) {
				c.graph.Unify(kindOf(predicate.Arguments()[i]), kind)
			}
		}
	}
	return kindOf(parameter.Of.Quantifiers[parameter.Index].Type)
}

// mostKinds bounds the parts of a type that kindOf looks at.
const mostKinds = 1 << 10

// kindsOfClass returns those of its parameters, for one use of it.
func (c *converter) kindsOfClass(class *types.Class) []*types.Type {
	if class.GeneralKind == nil {
		return class.Kinds()
	}
	_, kind := c.graph.Instantiate(class.GeneralKind)
	return types.Predicate{Class: class, Type: kind}.Arguments()
}

// KindSignature checks that a type or class has the kind that is written for it.
func KindSignature(env scope.Environment, decl *scope.Decl) []report.Problem {
	c, node := newConverter(env, decl.Source), decl.Node.(*syntax.KindSignature)
	promised := c.polytype(node.Kind, types.Star)
	if promised.IsPolytype() {
		promised = c.graph.OpenPolytype(promised, types.Rigid).Type
	}
	var actual *types.Type
	switch meaning := c.lookup(scope.Types, node.Name); {
	case meaning == nil:
		return c.problems
	case meaning.Con != nil:
		actual = c.kindOfCon(meaning.Con)
	default:
		actual = types.Curried(c.kindsOfClass(meaning.Class), types.ConstraintKind)
	}
	if !c.graph.Unifies(actual, promised) {
		var printer types.Printer
		c.report(report.WrongKindSignature.At(c.source.At(node.Kind), node.Name.Text, printer.Type(closeKind(actual))))
	}
	return c.problems
}

// reportKind explains a kind error by counting arguments, where that is enough.
func (c *converter) reportKind(written syntax.Type, headKind, expected *types.Type) {
	head, arguments := spine(written)
	has, result := headKind.Parameters()
	leaves, expectedResult := expected.Parameters()
	at, text := c.source.At(written), c.source.At(head).Text()
	switch takes, given := len(has)-len(leaves), len(arguments); {
	case isConstraintKind(result) && !isConstraintKind(expectedResult) && c.peek(head) != nil:
		c.report(report.ClassAsType.At(c.source.At(head), text))
	case isConstraintKind(expectedResult) && !isConstraintKind(result) && c.peek(head) != nil:
		c.report(report.TypeAsClass.At(c.source.At(head), text))
	case takes > given:
		c.report(report.TooFewTypeArguments.At(at, text, typeArguments(takes), typeArguments(given)))
	case takes < given && takes >= 0:
		c.report(report.TooManyTypeArguments.At(at, text, typeArguments(takes), typeArguments(given)))
	default:
		var printer types.Printer
		actual := types.Curried(has[min(given, len(has)):], result)
		c.report(report.WrongKind.At(at, printer.Type(closeKind(actual)), printer.Type(closeKind(expected))))
	}
}

func isTooFewArguments(problem report.Problem) bool {
	violation, _ := problem.Detail.(report.Violation)
	return violation.Rule == report.TooFewTypeArguments
}

// closeKind returns a copy of a kind with Star for each part that nothing has decided.
// A part that an unknown type may have decided stays unknown.
func closeKind(kind *types.Type) *types.Type {
	return types.Rewrite(kind, func(leaf *types.Type) *types.Type {
		switch {
		case leaf.Tainted():
			return types.Unknown
		case leaf.Form() == types.Variable || leaf.Form() == types.Rigid:
			return types.Star
		}
		return leaf
	})
}

func typeArguments(n int) report.Count { return report.Count{N: n, Thing: "type argument"} }
