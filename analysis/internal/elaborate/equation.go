package elaborate

// This file translates type families and equalities, and constraints that are types.

import (
	"maps"
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// familyOf returns the core of a type family. Its equations are those that any module of the program can see.
func (e *elaborator) familyOf(con *types.Con) *core.Family {
	p, family := e.Program, con.Family
	return &core.Family{Con: typeCon(con), Arity: family.Arity, Equations: func() (equations []*core.Equation) {
		schemes := family.Equations
		for _, m := range append(slices.Concat(slices.Collect(maps.Values(p.modules))...), e.module) {
			if m != nil && !family.IsClosed {
				schemes = append(schemes, overload.Equations(m.Instances, family)...)
			}
		}
		for i, scheme := range schemes {
			equation := p.within(nil).equation(scheme)
			for j, earlier := range schemes[:i] {
				if family.IsClosed && !overload.Compatible(earlier, scheme) {
					equation.Earlier = append(equation.Earlier, equations[j])
				}
			}
			equations = append(equations, equation)
		}
		return equations
	}}
}

func (e *elaborator) equation(scheme *types.Scheme) *core.Equation {
	s := opened(scheme)
	patterns, result := s.body.EquationSides()
	_, arguments := patterns.Spine()
	variables, _ := e.bindTypes(s.variables)
	return &core.Equation{Variables: variables, Arguments: e.convertAll(arguments), Result: e.convert(result)}
}

func (e *elaborator) convertAll(all []*types.Type) (converted []core.Type) {
	for _, t := range all {
		converted = append(converted, e.convert(t))
	}
	return converted
}

// normal rewrites a type by the families and the equalities in scope, and by some more, so that it can be taken apart.
func (e *elaborator) normal(t *types.Type, context ...types.Predicate) *types.Type {
	if t == nil || !t.HasCall() && (e.evidence == nil || !e.evidence.UsesEquations) {
		return t
	}
	return e.rewritten(t, context...)
}

// rewritten is normal for a type whose variables may have become calls unseen.
func (e *elaborator) rewritten(t *types.Type, context ...types.Predicate) *types.Type {
	if e.module == nil {
		return t
	}
	solver := overload.Solver{Env: e.module.Instances, Givens: context}
	if e.assumesEquality() {
		solver.Givens = append(e.assumed(), context...)
	}
	return solver.Normal(t)
}

func (e *elaborator) assumesEquality() bool {
	return slices.ContainsFunc(e.givens, func(g given) bool { return g.Class.MayEquate() })
}

// reflexivity is the one evidence of an equality.
var reflexivity = func() *core.Constructor {
	a := &core.TypeVariable{Name: "a"}
	data := &core.Data{Con: core.Equality, Parameters: []*core.TypeVariable{a}, Arguments: []core.Type{a, a}}
	data.Constructors = []*core.Constructor{{Name: "Refl", Data: data}}
	return data.Constructors[0]
}()

// withEqualities binds the evidence of each equality that some dictionaries hold, around an expression that may rely on them.
func (e *elaborator) withEqualities(context []types.Predicate, body core.Expr) core.Expr {
	var bindings []core.Binding
	for _, g := range e.givens[len(e.givens)-len(context):] {
		if g.Class == types.Equality || !g.Class.MayEquate() {
			continue
		}
		for _, equality := range overload.Equalities(g.Predicate) {
			evidence := &core.Local{Name: dictionaryName(types.Equality), Type: e.dictionaryType(equality)}
			bindings = append(bindings, core.Binding{Local: evidence, Value: e.extract(g.parameter, g.Predicate, equality, false)})
		}
	}
	if bindings == nil {
		return body
	}
	return &core.Let{Bindings: bindings, Body: body}
}

// holding returns the dictionary of a constraint whose class is known by now: that of the class, or a tuple.
func (e *elaborator) holding(predicate types.Predicate, pending *pendingDictionary) core.Expr {
	var parts []core.Expr
	for _, part := range predicate.Supers() {
		parts = append(parts, e.discharge(part, pending))
	}
	if predicate.Type.Con().Class != nil {
		return parts[0]
	}
	_, arguments := predicate.Type.Spine()
	return applyExpr(e.instantiate(e.constructorOf(types.TupleConstructor(len(parts))), signature{variables: arguments}).Expr, parts)
}

// super selects the dictionary of one of the supers of a predicate from its own.
func (e *elaborator) super(dictionary core.Expr, predicate types.Predicate, index int) core.Expr {
	switch {
	case predicate.Class != types.Holding:
		return &core.Select{Dictionary: dictionary, Class: e.classOf(predicate.Class), Index: index}
	case predicate.Type.Con().Class != nil:
		return dictionary
	}
	return &core.Select{Dictionary: dictionary, Class: e.constructorOf(types.TupleConstructor(len(predicate.Supers()))), Index: index}
}

// dataInstanceOf returns the core of an instance of a data family, which is known by its first constructor.
func (p *Program) dataInstanceOf(declared *types.Data) *core.Data {
	first := declared.Constructors[0].Name
	key := core.TypeCon{Module: first.Module, Name: "instance " + first.Text}
	if known := p.data[key]; known != nil {
		return known
	}
	e, whole, data := p.within(nil), opened(declared.Whole()), &core.Data{Con: typeCon(declared.Con)}
	p.data[key] = data
	if declared.IsNewtype {
		data.Form = core.Newtype
	}
	_, arguments := whole.body.Spine()
	data.Parameters, _ = e.bindTypes(whole.variables)
	data.Arguments = e.convertAll(arguments)
	for tag, written := range declared.Constructors {
		constructor := &core.Constructor{Name: written.Name.Text, Data: data, Tag: tag}
		e.describe(constructor, written, whole.body)
		data.Constructors = append(data.Constructors, constructor)
	}
	return data
}

// dataInstanceFor returns the instance of a data family that fits a type, which may lack its last arguments, or nil.
func (p *Program) dataInstanceFor(t *types.Type) *types.Data {
	kinds, _ := t.Con().Kind.Parameters()
	_, arguments := t.Spine()
	t = types.Apply(t, slices.Repeat([]*types.Type{types.Unknown}, len(kinds)-len(arguments))...)
	for _, m := range slices.Concat(slices.Collect(maps.Values(p.modules))...) {
		for _, entity := range m.Scope.Entities() {
			if entity.Kind != scope.Constructor || !entity.Meaning.Data.Con.Is(t.Con()) {
				continue
			}
			if _, fits := entity.Meaning.Data.Whole().Match(t); fits {
				return entity.Meaning.Data
			}
		}
	}
	return nil
}
