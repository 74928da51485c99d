package elaborate

// This file translates functions, pattern bindings and the blocks that hold them.

import (
	"slices"
	"strings"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/digraph"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// function abstracts the clauses of a function over a signature.
func (e *elaborator) function(binding *hir.Binding, s signature) core.Expr {
	return e.abstract(s, func() core.Expr {
		name := binding.Binders[0]
		parameters, result := split(s.body, len(binding.Clauses[0].Patterns))
		failure := e.noMatch(name.At(), "no clause of `"+name.Name.Text+"` matches", result)
		return e.matchParameters(parameters, e.rows(binding.Clauses, result), failure).Expr
	})
}

func (e *elaborator) rows(clauses []*hir.Clause, result *types.Type) []row {
	rows := make([]row, len(clauses))
	for i, clause := range clauses {
		rows[i] = row{e.patterns(clause.Patterns), func() term { return e.body(&clause.Body, result) }}
	}
	return rows
}

// noMatch returns the failure of a match.
func (e *elaborator) noMatch(at syntax.Location, message string, t *types.Type) term {
	return e.locate(at, e.call("primNoMatch", t, text(message)))
}

// body may end in a Fall, if no guard holds.
func (e *elaborator) body(body *hir.Body, t *types.Type) term {
	return e.block(body.Where, func() term {
		branches := make([]term, len(body.Branches))
		for i, branch := range body.Branches {
			branches[i] = e.guards(branch.Guards, t, func() term { return e.expr(branch.Result) })
		}
		return firstOf(branches...)
	})
}

func (e *elaborator) guards(guards []hir.Statement, t *types.Type, result func() term) term {
	if len(guards) == 0 {
		return result()
	}
	rest := func() term { return e.guards(guards[1:], t, result) }
	switch guard := guards[0].(type) {
	case *hir.BindStatement:
		return e.matchValue(e.expr(guard.Value), []row{{[]pattern{e.pattern(guard.Pattern)}, rest}}, t)
	case *hir.LetStatement:
		return e.block(guard.Block, rest)
	default:
		condition := guard.(*hir.ExprStatement).Expr
		if hir.Refers(condition, "otherwise") {
			return rest()
		}
		return e.choose(e.expr(condition), rest(), e.fall(t))
	}
}

// block binds the variables of a `let` or `where`, which may be nil, around a body.
func (e *elaborator) block(block *hir.Block, body func() term) term {
	if block == nil {
		return body()
	}
	for i := range block.Groups {
		e.noteUnmentioned(&block.Groups[i])
	}
	all := block.Bindings()
	for _, binding := range all {
		for _, name := range binding.Written.Names {
			e.locals[name] = &core.Local{Name: name.Text, Type: e.schemeType(e.schemes[name])}
		}
	}
	bindings := make([][]core.Binding, len(all))
	var strict []core.Expr
	for i, binding := range all {
		if binding.Pattern == nil {
			binder := binding.Binders[0]
			bindings[i] = []core.Binding{{Local: e.locals[binder.Name], Value: e.function(binding, e.abstractions(binder)[0])}}
			if s := e.abstractions(binder)[0]; isStrict(binding) && len(s.context) == 0 {
				strict = append(strict, e.instantiate(e.locals[binder.Name], s).Expr)
			}
			continue
		}
		whole := &core.Local{Name: wholeName(binding), Type: e.wholeType(binding)}
		bindings[i] = []core.Binding{{Local: whole, Value: e.whole(binding)}}
		for _, binder := range binding.Binders {
			bindings[i] = append(bindings[i], core.Binding{Local: e.locals[binder.Name], Value: e.component(binding, binder, whole)})
		}
		if isBang(binding.Pattern) {
			strict = append(strict, e.matchWhole(binding, whole, types.Tuple(), func() term { return e.tuple() }).Expr)
		}
	}
	result := body()
	for _, subject := range slices.Backward(strict) {
		result = force(subject, result)
	}
	return nest(bindings, dependencies(all), result)
}

// dependencies returns the bindings that each binding of a block refers to.
func dependencies(bindings []*hir.Binding) [][]int {
	owners := map[*syntax.Name]int{}
	for i, binding := range bindings {
		for _, name := range binding.Written.Names {
			owners[name] = i
		}
	}
	edges := make([][]int, len(bindings))
	for i, binding := range bindings {
		for _, use := range binding.Uses {
			if use.Local == nil {
				continue
			}
			if owner, ok := owners[use.Local.Binder]; ok {
				edges[i] = append(edges[i], owner)
			}
		}
	}
	return edges
}

// nest puts bindings in one Let only if they need each other.
func nest(bindings [][]core.Binding, edges [][]int, body term) term {
	for _, component := range slices.Backward(digraph.Components(edges)) {
		if only := component[0]; len(component) == 1 && !slices.Contains(edges[only], only) {
			body = lets(bindings[only], body)
			continue
		}
		recursive := &core.Let{Body: body.Expr}
		for _, i := range component {
			recursive.Bindings = append(recursive.Bindings, bindings[i]...)
		}
		body.Expr = recursive
	}
	return body
}

// isStrict reports whether the extension Strict has a variable of a block evaluated at once.
func isStrict(function *hir.Binding) bool {
	return function.Written.Source().Has(lang.Strict) && function.Written.Restricted()
}

func isBang(pattern hir.Pattern) bool {
	switch node := pattern.(type) {
	case *hir.ParenPattern:
		return isBang(node.Inner)
	case *hir.AnnotatedPattern:
		return isBang(node.Inner)
	}
	_, ok := pattern.(*hir.BangPattern)
	return ok
}

// A pattern binding becomes one variable for the whole value, which is as general
// as all of its parts together, and one for each part, which matches the whole.

func wholeName(binding *hir.Binding) string {
	names := []string{"whole"}
	for _, name := range binding.Written.Names {
		if !name.IsOperator() && len(names) < 4 {
			names = append(names, name.Text)
		}
	}
	return strings.Join(names, "_")
}

func (e *elaborator) wholeSignature(binding *hir.Binding) signature {
	whole := signature{body: e.typeOf(binding.Pattern)}
	for _, binder := range binding.Binders {
		s := e.abstractions(binder)[0]
		for _, variable := range s.variables {
			if !slices.Contains(whole.variables, variable.Expand()) {
				whole.variables = append(whole.variables, variable.Expand())
			}
		}
		whole.context = append(whole.context, s.context...)
	}
	return whole
}

func (e *elaborator) wholeType(binding *hir.Binding) core.Type {
	return e.signatureType(e.wholeSignature(binding), e.convert)
}

func (e *elaborator) whole(binding *hir.Binding) core.Expr {
	s := e.wholeSignature(binding)
	return e.abstract(s, func() core.Expr {
		return firstOf(e.body(binding.Body, s.body), e.noMatch(binding.Extent(), "no guard of this binding holds", s.body)).Expr
	})
}

func (e *elaborator) component(binding *hir.Binding, binder *hir.Binder, whole core.Expr) core.Expr {
	abstractions := e.abstractions(binder)
	inferred := func() core.Expr {
		s := abstractions[0]
		return e.abstract(s, func() core.Expr {
			return e.matchWhole(binding, whole, s.body, func() term { return term{e.locals[binder.Name], s.body} }).Expr
		})
	}
	if len(abstractions) == 1 {
		return inferred()
	}
	return e.abstract(abstractions[1], func() core.Expr { return e.instantiate(inferred(), e.useAt(binder)).Expr })
}

func (e *elaborator) matchWhole(binding *hir.Binding, whole core.Expr, t *types.Type, body func() term) term {
	value := e.instantiate(whole, e.wholeSignature(binding))
	return e.matchAside(binding.Pattern, binding.Written.Names, value, t, body)
}

// matchAside matches a pattern whose variables mean something else again afterwards.
func (e *elaborator) matchAside(node hir.Pattern, names []*syntax.Name, value term, t *types.Type, body func() term) term {
	for _, name := range names {
		defer func(outer *core.Local) { e.locals[name] = outer }(e.locals[name])
	}
	matched := e.matchValue(value, []row{{[]pattern{e.pattern(node)}, body}}, t)
	return firstOf(matched, e.noMatch(node.At(), "the value does not match this pattern", t))
}
