package elaborate

// This file translates laws, and gives each its trials at each instance of its class.

import (
	"fmt"
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A law is a function from its parameters to the pair of its sides.
type law struct {
	infer.Law
	node   *syntax.Law
	global *core.Global
}

func (l law) signature(s signature) signature {
	parameters, side := split(s.body, len(l.node.Parameters))
	s.body = types.Curried(parameters, types.Tuple(side, side))
	return s
}

func (p *Program) lawOf(m *check.Module, declared infer.Law) law {
	l, outside, holder := law{Law: declared, node: declared.Decl.Node.(*syntax.Law)}, p.within(m), declared.Decl
	if l.Class != nil {
		holder = p.entity(scope.Types, l.Class.Name).Decl
	}
	t := outside.signatureType(l.signature(signatureOf(l.Scheme)), outside.convert)
	l.global = p.declare(m, "law."+l.node.Name.Text, t, func() core.Expr {
		e := p.explaining(m, holder)
		node := e.lawAt(declared.Decl)
		return e.abstract(e.abstractions(node.Name)[0], func() core.Expr {
			var parameters []term
			for _, binder := range node.Parameters {
				parameters = append(parameters, e.fresh(binder.Name.Text, e.typeOf(binder)))
				e.locals[binder.Name] = parameters[len(parameters)-1].Expr.(*core.Local)
			}
			return lambda(e.tuple(e.expr(node.Left), e.expr(node.Right)), parameters...).Expr
		})
	})
	return l
}

// lawAt returns the law that is the elaborator's unit, or is among those of its class.
func (e *elaborator) lawAt(decl *scope.Decl) *hir.Law {
	class, ok := e.root.(*hir.Class)
	if !ok {
		return e.root.(*hir.Law)
	}
	return class.Laws[slices.IndexFunc(class.Laws, func(law *hir.Law) bool { return law.Decl.Node == decl.Node })]
}

// Laws returns a module's own laws at every instance that it sees, and imported laws at its own instances.
func (p *Program) Laws(m *check.Module) (laws []core.Law) {
	for _, declared := range m.Laws() {
		l := p.lawOf(m, declared)
		if l.Class == nil {
			laws = append(laws, p.within(m).trials(l, nil))
			continue
		}
		instances := m.Instances.All(l.Class)
		if len(instances) == 0 {
			laws = append(laws, core.Law{Name: l.node.Name.Text, Obstacle: "its class has no instance"})
		}
		for _, instance := range instances {
			laws = append(laws, p.within(m).trials(l, instance))
		}
	}
	for _, instance := range ownInstances(m) {
		home := p.home(p.classEntity(instance.Class))
		for _, declared := range home.Laws() {
			if home != m && declared.Class != nil && declared.Class.Is(instance.Class) {
				laws = append(laws, p.within(m).trials(p.lawOf(home, declared), instance))
			}
		}
	}
	return laws
}

// trials tries a law at an instance, or at nil if it has no class.
func (e *elaborator) trials(l law, instance *overload.Instance) core.Law {
	result, graph := core.Law{Name: l.node.Name.Text}, types.NewGraph()
	solver := overload.Solver{Env: e.module.Instances, Graph: graph}
	var leading []*types.Type
	if instance != nil {
		_, head := graph.Instantiate(instance.Scheme)
		leading = types.Predicate{Class: instance.Class, Type: head}.Arguments()
	}
	use := graph.Open(l.Scheme, types.Variable, leading...)
	context, t := use.Context, use.Type
	solver.Solve(context)
	e.inhabit(solver, context)
	roots := slices.Concat(leading, []*types.Type{t})
	if !ground(graph, roots) {
		result.Obstacle = "a type variable of it stands for a constructor, so it cannot be Int"
	}
	if instance != nil {
		result.Type = e.module.Printer().Type(types.NewPredicate(instance.Class, leading...).Type)
	}
	for _, predicate := range context {
		if result.Obstacle == "" && predicate.Class.HasCode() && !solver.Holds(predicate) {
			result.Obstacle = "it needs an instance `" + e.module.Printer().Predicate(predicate) + "`"
		}
	}
	if result.Obstacle != "" {
		return result
	}
	s := &sampler{knot: knot{elaborator: e}, solver: solver}
	trials := s.trials(l, e.instantiate(l.global, l.signature(signature{use.Arguments, withCode(context), t})))
	if result.Obstacle = s.obstacle; s.obstacle == "" {
		result.Trials = e.declare(e.module, "trials."+result.Name, e.convert(trials.typ), func() core.Expr { return trials.Expr })
	}
	return result
}

// inhabit gives each constrained variable a type that is in all its classes, if there is one. Int and lists are tried first.
func (e *elaborator) inhabit(solver overload.Solver, context []types.Predicate) {
	for chosen := true; chosen; {
		var variables []*types.Type
		classes := map[*types.Type][]*types.Class{}
		for _, predicate := range context {
			solver.Reduce(predicate, func(left types.Predicate, _ overload.Verdict) {
				if variable := left.Type.Expand(); variable.Form() == types.Variable && left.Class.Flavor != types.Lacking {
					variables = append(variables, variable)
					classes[variable] = append(classes[variable], left.Class)
				}
			})
		}
		chosen = slices.ContainsFunc(variables, func(variable *types.Type) bool {
			inhabitant := e.inhabitant(solver, classes[variable])
			return inhabitant != nil && solver.Graph.Unifies(variable, inhabitant)
		})
	}
}

// inhabitant prefers a type whose values can be compared. It returns nil if it finds none.
func (e *elaborator) inhabitant(solver overload.Solver, classes []*types.Class) *types.Type {
	preferred := types.Int
	if _, _, isHigher := classes[0].Kind.Arrow(); isHigher {
		preferred = types.ListCon.Type()
	}
	candidates := append([]*types.Type{preferred}, e.module.Instances.Inhabitants(classes, []*types.Type{types.Int})...)
	for _, needed := range [][]*types.Class{append(slices.Clip(classes), e.module.Environment().Class("Eq")), classes} {
		if i := slices.IndexFunc(candidates, func(t *types.Type) bool { return solver.Admits(needed, t) }); i >= 0 {
			return candidates[i]
		}
	}
	return nil
}

// ground makes each variable Int, or the empty row. It fails if one is applied to an argument.
func ground(graph *types.Graph, roots []*types.Type) bool {
	for _, t := range roots {
		if row, isRecord := t.Row(); isRecord {
			fields, tail := types.Fields(row)
			graph.Unify(tail, types.EmptyRow)
			if slices.ContainsFunc(fields, func(field types.RowField) bool { return !ground(graph, []*types.Type{field.Type}) }) {
				return false
			}
			continue
		}
		head, arguments := t.Spine()
		if head.Form() == types.Variable {
			if len(arguments) > 0 {
				return false
			}
			graph.Unify(head, types.Int)
			continue
		}
		kinds, _ := head.Con().Kind.Parameters()
		for i, argument := range arguments {
			if _, _, isHigher := kinds[i].Arrow(); isHigher && argument.Form() == types.Variable || !ground(graph, arguments[i:i+1]) {
				return false
			}
		}
	}
	return true
}

// trials compares sides that are functions at further arguments.
func (s *sampler) trials(l law, function term) term {
	parameterTypes, pair := split(function.typ, len(l.node.Parameters))
	_, sides := pair.Spine()
	further, result := sides[0].Parameters()
	if !s.holds("Eq", result) {
		s.refuse("values of the type `%s` cannot be compared", result)
		return term{}
	}
	var names, parameters []term
	for i, t := range slices.Concat(parameterTypes, further) {
		name := fmt.Sprint("argument ", i-len(parameterTypes)+1)
		if i < len(parameterTypes) {
			name = l.node.Parameters[i].Text
		}
		names, parameters = append(names, text(name)), append(parameters, s.fresh("x", t))
	}
	both := s.share("sides", apply(function, parameters[:len(parameterTypes)]...), func(both term) term {
		side := func(name string) term {
			return apply(s.call(name, sides[0], both), parameters[len(parameterTypes):]...)
		}
		return s.tuple(side("fst"), side("snd"))
	})
	cases := s.everyWay(lambda(both, parameters...), typesOf(parameters))
	return s.around(s.library("trials", types.List(s.libraryType(samplesModule, "Trial")), s.list(types.List(types.String), names...), cases))
}
