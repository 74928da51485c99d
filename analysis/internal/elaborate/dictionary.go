package elaborate

// This file gives each class a type of dictionaries, and finds the dictionary of a predicate.

import (
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// A given is a predicate whose dictionary is a parameter.
type given struct {
	types.Predicate
	parameter *core.Local
}

func dictionaryName(class *types.Class) string { return "d" + class.Name.Text }

func (e *elaborator) dictionaryType(predicate types.Predicate) core.Type {
	name := predicate.Class.Name
	return core.Applied(core.TypeCon{Module: name.Module, Name: name.Text}, e.convert(predicate.Type))
}

// classOf returns the constructor of a class's dictionaries.
func (p *Program) classOf(class *types.Class) *core.Constructor {
	if data := p.data[class.Name]; data != nil {
		return data.Constructors[0]
	}
	data := &core.Data{Con: core.TypeCon{Module: class.Name.Module, Name: class.Name.Text}, Form: core.Class}
	constructor := &core.Constructor{Name: class.Name.Text, Data: data}
	data.Constructors, p.data[class.Name] = []*core.Constructor{constructor}, data

	e, parameter := p.within(nil), types.NewGraph().Fresh()
	data.Parameters, _ = e.bindTypes([]*types.Type{parameter})
	for _, super := range supers(types.Predicate{Class: class, Type: parameter}) {
		constructor.Fields = append(constructor.Fields, core.Field{Label: super.Class.Name.Text, Type: e.dictionaryType(super)})
	}
	for i, scheme := range p.entity(scope.Types, class.Name).Meaning.Methods {
		t := e.signatureType(methodAt(scheme, parameter), e.convert)
		constructor.Fields = append(constructor.Fields, core.Field{Label: class.Methods[i], Type: t})
	}
	return constructor
}

// methodAt returns what is left to quantify in a method, in the instance for a type.
func methodAt(scheme *types.Scheme, head *types.Type) signature {
	_, t := types.NewGraph().Skolemize(scheme, head)
	return signatureAt(scheme, t).ofMethod()
}

// supers returns the predicates whose dictionaries that of a predicate holds.
func supers(predicate types.Predicate) []types.Predicate { return withCode(predicate.Supers()) }

func (e *elaborator) method(predicate types.Predicate, name string) core.Expr {
	index := len(supers(predicate)) + slices.Index(predicate.Class.Methods, name)
	return &core.Select{Dictionary: e.dictionary(predicate), Class: e.classOf(predicate.Class), Index: index}
}

// dictionary discharges a predicate as inference did: from a given if it can, and otherwise by an instance.
func (e *elaborator) dictionary(predicate types.Predicate) core.Expr {
	predicate.Type = e.withoutStrays(e.settle(predicate.Type))
	for _, g := range slices.Backward(e.givens) {
		if found := e.extract(g.parameter, g.Predicate, predicate); found != nil {
			return found
		}
	}
	declared, _ := overload.Select(e.module.Instances, predicate)
	if declared == nil {
		panic("nothing discharges " + e.module.Printer().Predicate(predicate))
	}
	return e.instantiate(e.instanceOf(declared).dictionary, signatureAt(declared.Scheme, predicate.Type)).Expr
}

// extract returns the dictionary of want within that of have, or nil.
func (e *elaborator) extract(dictionary core.Expr, have, want types.Predicate) core.Expr {
	if !have.Class.Implies(want.Class) {
		return nil
	}
	if have.Class.Name == want.Class.Name && types.Same(have.Type, want.Type) {
		return dictionary
	}
	for i, super := range supers(have) {
		selected := &core.Select{Dictionary: dictionary, Class: e.classOf(have.Class), Index: i}
		if found := e.extract(selected, super, want); found != nil {
			return found
		}
	}
	return nil
}

// noteStrays picks types for the constrained variables of a group. A binding
// whose own type lacks such a variable uses the others at that type.
func (e *elaborator) noteStrays(group []*scope.Binding) {
	if len(group) == 1 && len(group[0].Names) == 1 {
		return
	}
	classes := map[*types.Type][]*types.Class{}
	for _, binding := range group {
		for _, name := range binding.Names {
			for _, predicate := range e.signatureOfBinder(name).context {
				variable := predicate.Type.Expand()
				classes[variable] = append(classes[variable], predicate.Class)
			}
		}
	}
	solver := overload.Solver{Env: e.module.Instances, Graph: types.NewGraph()}
	for variable, needed := range classes {
		candidates := slices.Concat(e.module.Environment().Defaults(), e.module.Instances.Inhabitants(needed, []*types.Type{types.Tuple()}))
		if i := slices.IndexFunc(candidates, func(t *types.Type) bool { return solver.Admits(needed, t) }); i >= 0 {
			if e.strays == nil {
				e.strays = map[*types.Type]*types.Type{}
			}
			e.strays[variable] = candidates[i]
		}
	}
}

func (e *elaborator) withoutStrays(t *types.Type) *types.Type {
	if e.strays == nil {
		return t
	}
	return types.Rewrite(t, func(leaf *types.Type) *types.Type {
		if chosen := e.strays[leaf]; chosen != nil && e.variables[leaf] == nil {
			return chosen
		}
		return leaf
	})
}
