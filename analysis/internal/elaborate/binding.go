package elaborate

// This file translates functions, pattern bindings and the blocks that hold them.

import (
	"slices"
	"strings"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/digraph"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// schemeOf returns the scheme of a variable that a binding binds, at the top level or not.
func (e *elaborator) schemeOf(binder *syntax.Name) *types.Scheme {
	if entity := e.module.Scope.Own(scope.Values, binder.Text); entity != nil && entity.Binder == binder {
		return entity.Meaning.Scheme
	}
	return e.explained.Binders[binder]
}

// signatureOfBinder returns a variable's scheme, in the type variables that its definition uses.
func (e *elaborator) signatureOfBinder(binder *syntax.Name) signature {
	return signatureAt(e.schemeOf(binder), e.abstractions(binder)[0])
}

func (e *elaborator) function(binding *scope.Binding) core.Expr {
	s := e.signatureOfBinder(binding.Names[0])
	return e.abstract(s, func() core.Expr { return e.clauses(binding, s.body).Expr })
}

func (e *elaborator) clauses(binding *scope.Binding, t *types.Type) term {
	defer func(outer *scope.Source) { e.source = outer }(e.source)
	first := binding.Decls[0].Node.(*syntax.Clause)
	parameters, result := split(t, len(first.Parameters))
	rows := make([]row, len(binding.Decls))
	for i, decl := range binding.Decls {
		clause := decl.Node.(*syntax.Clause)
		e.source = decl.Source
		rows[i] = row{patterns: e.patterns(clause.Parameters), body: func() term {
			e.source = decl.Source
			return e.body(clause.Body, result)
		}}
	}
	e.source = binding.Source()
	return e.matchParameters(parameters, rows, e.noMatch(first.Name, "no clause of `"+first.Name.Text+"` matches", result))
}

// noMatch returns the failure of a match.
func (e *elaborator) noMatch(node syntax.Node, message string, t *types.Type) term {
	return e.locate(node, e.call("primNoMatch", t, text(message)))
}

// body may end in a Fall, if no guard holds.
func (e *elaborator) body(body *syntax.Body, t *types.Type) term {
	return e.block(body.Where, func() term {
		branches := make([]term, len(body.Branches))
		for i, branch := range body.Branches {
			branches[i] = e.guards(branch.Guards, t, func() term { return e.expr(branch.Result) })
		}
		return firstOf(branches...)
	})
}

func (e *elaborator) guards(guards []syntax.Statement, t *types.Type, result func() term) term {
	if len(guards) == 0 {
		return result()
	}
	rest := func() term { return e.guards(guards[1:], t, result) }
	switch guard := guards[0].(type) {
	case *syntax.BindStatement:
		return e.matchValue(e.expr(guard.Source), []row{{e.patterns([]syntax.Pattern{guard.Pattern}), rest}}, t)
	case *syntax.LetStatement:
		return e.block(guard.Block, rest)
	default:
		condition := guard.(*syntax.ExprStatement).Expr
		if e.refersTo(condition, "otherwise") {
			return rest()
		}
		return e.choose(e.expr(condition), rest(), e.fall(t))
	}
}

// block binds the variables of a `let` or `where`, which may be nil, around a body.
func (e *elaborator) block(node *syntax.Block, body func() term) term {
	if node == nil || len(e.source.Blocks[node].Bindings) == 0 {
		return body()
	}
	block := e.source.Blocks[node]
	for _, group := range block.Groups {
		e.noteStrays(group)
	}
	for _, binding := range block.Bindings {
		for _, name := range binding.Names {
			e.locals[name] = &core.Local{Name: name.Text, Type: e.schemeType(e.schemeOf(name))}
		}
	}
	bindings := make([][]core.Binding, len(block.Bindings))
	var strict []core.Expr
	for i, binding := range block.Bindings {
		if binding.Pattern() == nil {
			bindings[i] = []core.Binding{{Local: e.locals[binding.Names[0]], Value: e.function(binding)}}
			continue
		}
		whole := &core.Local{Name: wholeName(binding), Type: e.wholeType(binding)}
		bindings[i] = []core.Binding{{Local: whole, Value: e.whole(binding)}}
		for _, name := range binding.Names {
			bindings[i] = append(bindings[i], core.Binding{Local: e.locals[name], Value: e.component(binding, name, whole)})
		}
		if isBang(binding.Pattern().Pattern) {
			strict = append(strict, e.matchWhole(binding, whole, types.Tuple(), func() term { return e.tuple() }).Expr)
		}
	}
	result := body()
	for _, subject := range slices.Backward(strict) {
		result = force(subject, result)
	}
	return nest(bindings, e.dependencies(block), result)
}

// dependencies returns the bindings that each binding of a block refers to.
func (e *elaborator) dependencies(block *scope.Block) [][]int {
	owners := map[*syntax.Name]int{}
	for i, binding := range block.Bindings {
		for _, name := range binding.Names {
			owners[name] = i
		}
	}
	edges := make([][]int, len(block.Bindings))
	for i, binding := range block.Bindings {
		for _, decl := range binding.Decls {
			syntax.Inspect(decl.Node, func(node syntax.Node) bool {
				if reference, ok := node.(*syntax.Reference); ok && e.source.Local(reference.Name) != nil {
					if owner, ok := owners[e.source.Local(reference.Name).Binder]; ok {
						edges[i] = append(edges[i], owner)
					}
				}
				return true
			})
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

func isBang(pattern syntax.Pattern) bool {
	if paren, ok := pattern.(*syntax.ParenPattern); ok {
		return isBang(paren.Inner)
	}
	_, ok := pattern.(*syntax.BangPattern)
	return ok
}

// A pattern binding becomes one variable for the whole value, which is as general
// as all of its parts together, and one for each part, which matches the whole.

func wholeName(binding *scope.Binding) string {
	names := []string{"whole"}
	for _, name := range binding.Names {
		if !name.IsOperator() && len(names) < 4 {
			names = append(names, name.Text)
		}
	}
	return strings.Join(names, "_")
}

func (e *elaborator) wholeSignature(binding *scope.Binding) signature {
	defer func(outer *scope.Source) { e.source = outer }(e.source)
	e.source = binding.Source()
	whole := signature{body: e.typeOf(binding.Pattern().Pattern)}
	for i, name := range binding.Names {
		s := e.signatureOfBinder(name)
		for _, variable := range s.variables {
			if variable != nil && !slices.Contains(whole.variables, variable.Expand()) {
				whole.variables = append(whole.variables, variable.Expand())
			}
		}
		if binding.Signature(i) == nil {
			whole.context = append(whole.context, s.context...)
		}
	}
	return whole
}

func (e *elaborator) wholeType(binding *scope.Binding) core.Type {
	return e.signatureType(e.wholeSignature(binding), e.convert)
}

func (e *elaborator) whole(binding *scope.Binding) core.Expr {
	s, node := e.wholeSignature(binding), binding.Pattern()
	e.source = binding.Source()
	return e.abstract(s, func() core.Expr {
		return firstOf(e.body(node.Body, s.body), e.noMatch(node, "no guard of this binding holds", s.body)).Expr
	})
}

func (e *elaborator) component(binding *scope.Binding, name *syntax.Name, whole core.Expr) core.Expr {
	s := e.signatureOfBinder(name)
	return e.abstract(s, func() core.Expr {
		return e.matchWhole(binding, whole, s.body, func() term { return term{e.locals[name], s.body} }).Expr
	})
}

func (e *elaborator) matchWhole(binding *scope.Binding, whole core.Expr, t *types.Type, body func() term) term {
	e.source = binding.Source()
	value := e.instantiate(whole, e.wholeSignature(binding))
	return e.matchAside(binding.Pattern().Pattern, binding.Names, value, t, body)
}

// matchAside matches a pattern whose variables mean something else again afterwards.
func (e *elaborator) matchAside(pattern syntax.Pattern, names []*syntax.Name, value term, t *types.Type, body func() term) term {
	for _, name := range names {
		defer func(outer *core.Local) { e.locals[name] = outer }(e.locals[name])
	}
	matched := e.matchValue(value, []row{{e.patterns([]syntax.Pattern{pattern}), body}}, t)
	return firstOf(matched, e.noMatch(pattern, "the value does not match this pattern", t))
}
