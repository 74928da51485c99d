package elaborate

import (
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// coerced translates an expression, together with the coercion that inference put on it.
func (e *elaborator) coerced(node hir.Expr) term {
	value := e.uncoerced(node)
	switch conversion := e.evidence.Conversion(node); {
	case conversion == nil:
		return value
	case conversion.Term == nil: // between phyla
		return term{value.Expr, e.settle(conversion.To)}
	default:
		return apply(e.coercion(conversion.Term, e.settle(conversion.From), e.settle(conversion.To)), value)
	}
}

func (e *elaborator) exprs(nodes []hir.Expr) []term {
	terms := make([]term, len(nodes))
	for i, node := range nodes {
		terms[i] = e.expr(node)
	}
	return terms
}

func (e *elaborator) uncoerced(expr hir.Expr) term {
	switch node := expr.(type) {
	case *hir.Variable:
		return e.variable(node)
	case *hir.Literal:
		return e.literal(node.At(), node.Kind, e.typeOf(node))
	case *hir.Apply:
		return apply(e.expr(node.Function), e.exprs(node.Arguments)...)
	case *hir.TypeApply:
		return e.expr(node.Function)
	case *hir.Paren:
		return e.expr(node.Inner)
	case *hir.Negate:
		return e.negate(e.expr(node.Operand))
	case *hir.Section:
		return e.section(node)
	case *hir.Tuple:
		return e.tupleSection(node)
	case *hir.List:
		return e.list(e.typeOf(node), e.exprs(node.Elements)...)
	case *hir.Sequence:
		return e.call(node.Method, e.typeOf(node), e.exprs(node.Bounds)...)
	case *hir.Comprehension:
		return e.comprehension(node.Element, node.Qualifiers, func() term { return e.list(e.typeOf(node)) })
	case *hir.Lambda:
		parameters, result := split(e.typeOf(node), len(node.Parameters))
		rows := []row{{e.patterns(node.Parameters), func() term { return e.expr(node.Body) }}}
		return e.matchParameters(parameters, rows, e.noMatch(node.At(), "the argument does not match this lambda", result))
	case *hir.Let:
		return e.block(node.Block, func() term { return e.expr(node.Body) })
	case *hir.If:
		return e.choose(e.expr(node.Condition), e.expr(node.Then), e.expr(node.Else))
	case *hir.Case:
		return e.caseOf(node)
	case *hir.MultiIf:
		t := e.typeOf(node)
		return firstOf(e.body(&node.Clause.Body, t), e.noMatch(node.At(), "no guard of this `if` holds", t))
	case *hir.Do:
		return e.statements(node.Statements, e.typeOf(node))
	case *hir.Construction:
		return e.construction(node)
	case *hir.Update:
		return e.locate(node.At(), e.update(node))
	case *hir.Row:
		return e.row(node)
	case *hir.Selector:
		record, _, _ := e.typeOf(node).Arrow()
		return e.withField(core.SelectField, node.Label.Text, record)
	case *hir.Annotated:
		general := e.abstract(e.abstractions(node)[0], func() core.Expr { return e.expr(node.Inner).Expr })
		return e.instantiate(general, e.useAt(node))
	}
	panic("cannot translate " + expr.At().Text())
}

func (e *elaborator) variable(node *hir.Variable) term {
	if node.Local != nil {
		return e.instantiate(e.locals[node.Local.Binder], e.useAt(node))
	}
	value := e.value(node.Entity, e.useAt(node))
	if node.Entity.Kind == scope.Constructor {
		return value
	}
	return e.locate(node.Source().At(node.Name), value)
}

func (e *elaborator) section(node *hir.Section) term {
	operator := e.expr(node.Operator)
	if !node.IsRight {
		return apply(operator, e.expr(node.Operand))
	}
	parameters, _ := split(operator.typ, 1)
	return e.share("y", e.expr(node.Operand), func(right term) term {
		left := e.fresh("x", parameters[0])
		return lambda(apply(operator, left, right), left)
	})
}

// tupleSection also serves a tuple with all its elements.
func (e *elaborator) tupleSection(node *hir.Tuple) term {
	if !slices.Contains(node.Elements, nil) {
		return e.tuple(e.exprs(node.Elements)...)
	}
	rest := e.typeOf(node)
	var elements, missing []term
	var present []core.Binding
	for _, element := range node.Elements {
		if element == nil {
			var t *types.Type
			t, rest, _ = rest.Arrow()
			missing = append(missing, e.fresh("x", t))
			elements = append(elements, missing[len(missing)-1])
			continue
		}
		value := e.expr(element)
		variable := e.fresh("y", value.typ)
		elements, present = append(elements, variable), append(present, bind(variable, value))
	}
	return lets(present, lambda(e.tuple(elements...), missing...))
}

func (e *elaborator) caseOf(node *hir.Case) term {
	t := e.typeOf(node)
	var parameters []*types.Type
	if node.Scrutinee == nil {
		parameters, t = split(t, 1)
	}
	rows := e.rows(node.Alternatives, t)
	failure := e.noMatch(node.At(), "no alternative of this case matches", t)
	if len(rows) == 0 {
		forced := func(subject term, _ *types.Type, _ func() term) term { return force(subject.Expr, e.fall(t)) }
		rows = []row{{patterns: []pattern{{step: forced}}}}
	}
	if node.Scrutinee == nil {
		return e.matchParameters(parameters, rows, failure)
	}
	return firstOf(e.matchValue(e.expr(node.Scrutinee), rows, t), failure)
}

// coercion returns the function from one type to another that a term describes.
func (e *elaborator) coercion(c *coerce.Term, from, to *types.Type) term {
	whole := types.Function(from, to)
	if c != nil && c.Map != nil {
		_, before := from.Spine()
		_, after := to.Spine()
		converters := make([]term, len(c.Arguments))
		for i, position := range c.Map.Positions {
			source, target := before[position], after[position]
			if c.Map.Variances[position] == coerce.Contravariant {
				source, target = target, source
			}
			converters[i] = e.coercion(c.Arguments[i], source, target)
		}
		return e.callNamed(c.Map.Function, whole, converters...)
	}
	if c != nil && len(c.Steps) == 1 {
		return term{e.step(c.Steps[0]).Expr, whole}
	}
	parameter := e.fresh("x", from)
	value := parameter
	if c != nil {
		for _, step := range c.Steps {
			value = apply(e.step(step), value)
		}
	}
	return term{lambda(value, parameter).Expr, whole}
}

func (e *elaborator) step(rule *coerce.Rule) term {
	return e.callNamed(rule.Function, types.Function(rule.From, rule.To))
}
