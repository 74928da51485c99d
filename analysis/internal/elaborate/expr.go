package elaborate

import (
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// expr translates an expression, together with the coercion that inference put on it.
func (e *elaborator) expr(node syntax.Expr) term {
	value := e.uncoerced(node)
	switch conversion, ok := e.conversions[e.source.At(node)]; {
	case !ok:
		return value
	case conversion.Term == nil: // between phyla
		return term{value.Expr, e.settle(conversion.To)}
	default:
		return apply(e.coercion(conversion.Term, e.settle(conversion.From), e.settle(conversion.To)), value)
	}
}

func (e *elaborator) exprs(nodes []syntax.Expr) []term {
	terms := make([]term, len(nodes))
	for i, node := range nodes {
		terms[i] = e.expr(node)
	}
	return terms
}

func (e *elaborator) uncoerced(written syntax.Expr) term {
	switch node := written.(type) {
	case *syntax.Reference:
		return e.variable(node.Name, e.typeOf(node))
	case *syntax.Literal:
		return e.literal(node, e.typeOf(node))
	case *syntax.Application:
		return e.application(node)
	case *syntax.Infix:
		tree, _ := e.source.Associate(e.module.Environment(), node)
		return e.uncoerced(tree)
	case *syntax.Paren:
		return e.expr(node.Inner)
	case *syntax.Negation:
		return e.negation(node)
	case *syntax.Section:
		return e.section(node)
	case *syntax.Tuple:
		return e.tupleSection(node)
	case *syntax.List:
		return e.list(e.typeOf(node), e.exprs(node.Elements)...)
	case *syntax.Sequence:
		return e.sequence(node)
	case *syntax.Comprehension:
		return e.comprehension(node.Element, node.Qualifiers, func() term { return e.list(e.typeOf(node)) })
	case *syntax.Lambda:
		parameters, result := split(e.typeOf(node), len(node.Parameters))
		rows := []row{{e.patterns(node.Parameters), func() term { return e.expr(node.Body) }}}
		return e.matchParameters(parameters, rows, e.noMatch(node, "the argument does not match this lambda", result))
	case *syntax.Let:
		return e.block(node.Block, func() term { return e.expr(node.Body) })
	case *syntax.If:
		return e.choose(e.expr(node.Condition), e.expr(node.Then), e.expr(node.Else))
	case *syntax.Case:
		return e.caseOf(node)
	case *syntax.Do:
		return e.statements(node.Statements, e.typeOf(node))
	case *syntax.Record:
		return e.record(node)
	case *syntax.Row:
		return e.row(node)
	case *syntax.Selector:
		record, _, _ := e.typeOf(node).Arrow()
		return e.withField(core.SelectField, node.Label.Text, record)
	case *syntax.Annotated:
		return e.annotated(node)
	}
	panic("cannot translate " + e.source.At(written).Text())
}

// variable returns what a name means, at a type.
func (e *elaborator) variable(name *syntax.Name, t *types.Type) term {
	if local := e.source.LocalIn(e.module.Environment(), name); local != nil {
		return e.instantiate(e.locals[local.Binder], signatureAt(e.explained.Binders[local.Binder], t))
	}
	entity := e.lookup(name)
	if entity.Kind == scope.Constructor {
		return e.use(entity, t)
	}
	return e.locate(name, e.use(entity, t))
}

// refersTo reports whether an expression is a name of the library's base module.
func (e *elaborator) refersTo(node syntax.Expr, text string) bool {
	reference, ok := node.(*syntax.Reference)
	return ok && e.source.Local(reference.Name) == nil && e.lookup(reference.Name).Name == types.Base(text)
}

// application takes `f x $ y` as `f x y`, as inference does.
func (e *elaborator) application(node *syntax.Application) term {
	function, arguments := node.Function, node.Arguments
	if len(arguments) == 2 && e.refersTo(function, "$") {
		function, arguments = arguments[0], arguments[1:]
	}
	return apply(e.expr(function), e.exprs(arguments)...)
}

func (e *elaborator) negation(node *syntax.Negation) term {
	t := e.typeOf(node)
	if literal, ok := node.Operand.(*syntax.Literal); ok {
		return e.negate(e.literal(literal, t))
	}
	return e.negate(e.expr(node.Operand))
}

func (e *elaborator) section(node *syntax.Section) term {
	operator := e.uncoerced(node.Operator)
	if node.Left != nil {
		return apply(operator, e.expr(node.Left))
	}
	parameters, _ := split(operator.typ, 1)
	return e.share("y", e.expr(node.Right), func(right term) term {
		left := e.fresh("x", parameters[0])
		return lambda(apply(operator, left, right), left)
	})
}

// tupleSection also serves a tuple with all its elements.
func (e *elaborator) tupleSection(node *syntax.Tuple) term {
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

func (e *elaborator) sequence(node *syntax.Sequence) term {
	name, bounds := "enumFrom", []syntax.Expr{node.From}
	if node.Then != nil {
		name, bounds = name+"Then", append(bounds, node.Then)
	}
	if node.Limit != nil {
		name, bounds = name+"To", append(bounds, node.Limit)
	}
	return e.call(name, e.typeOf(node), e.exprs(bounds)...)
}

func (e *elaborator) caseOf(node *syntax.Case) term {
	t := e.typeOf(node)
	var parameters []*types.Type
	if node.Scrutinee == nil {
		parameters, t = split(t, 1)
	}
	rows := make([]row, len(node.Alternatives))
	for i, alternative := range node.Alternatives {
		rows[i] = row{[]pattern{e.pattern(alternative.Pattern)}, func() term { return e.body(alternative.Body, t) }}
	}
	failure := e.noMatch(node, "no alternative of this case matches", t)
	if node.Scrutinee == nil {
		return e.matchParameters(parameters, rows, failure)
	}
	return firstOf(e.matchValue(e.expr(node.Scrutinee), rows, t), failure)
}

func (e *elaborator) annotated(node *syntax.Annotated) term {
	scheme, _ := declare.Signature(e.module.Environment(), e.source, node.Type)
	general := e.abstract(signatureAt(scheme, e.abstractions(node)[0]), func() core.Expr { return e.expr(node.Inner).Expr })
	return e.instantiate(general, signatureAt(scheme, e.typeOf(node)))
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
