package elaborate

// This file gives each class a type of dictionaries, and finds the dictionary of a predicate.

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A given is a predicate whose dictionary is a parameter.
type given struct {
	types.Predicate
	parameter *core.Local
}

// A pendingDictionary is one that is being built, by an instance that may lead back to it.
type pendingDictionary struct {
	given
	outer  *pendingDictionary
	isUsed bool
}

func dictionaryName(class *types.Class) string {
	name := class.Name.Text
	if syntax.IsOperator(name) {
		return "dOperator"
	}
	first, size := utf8.DecodeRuneInString(name)
	return "d" + string(unicode.ToUpper(first)) + name[size:]
}

func classCon(class *types.Class) core.TypeCon {
	return core.TypeCon{Module: class.Name.Module, Name: class.Name.Text}
}

func (p *Program) classEntity(class *types.Class) *scope.Entity {
	if class.Flavor == types.Overload {
		return p.entity(scope.Values, class.Name)
	}
	return p.entity(scope.Types, class.Name)
}

func (e *elaborator) dictionaryType(predicate types.Predicate) core.Type {
	if predicate.Class == types.Holding {
		return e.convert(predicate.Type)
	}
	var t core.Type = classCon(predicate.Class)
	for _, argument := range predicate.Arguments() {
		t = core.Applied(t, e.convert(argument))
	}
	return t
}

// classOf returns the constructor of the dictionaries of a class or an overload.
func (p *Program) classOf(class *types.Class) *core.Constructor {
	if data := p.data[classCon(class)]; data != nil {
		return data.Constructors[0]
	}
	data := &core.Data{Con: classCon(class), Form: core.Class}
	constructor := &core.Constructor{Name: class.Name.Text, Data: data}
	data.Constructors, p.data[data.Con] = []*core.Constructor{constructor}, data

	e, self := p.within(nil), types.NewPredicate(class, types.NewGraph().FreshList(class.Arity())...)
	data.Parameters, _ = e.bindTypes(self.Arguments())
	for _, super := range supers(self) {
		constructor.Fields = append(constructor.Fields, core.Field{Label: "super" + dictionaryName(super.Class)[1:], Type: e.dictionaryType(super)})
	}
	for i, name := range class.Methods {
		constructor.Fields = append(constructor.Fields, core.Field{Label: name, Type: e.signatureType(p.methodAt(self, i), e.convert)})
	}
	return constructor
}

// methodAt returns what is left to quantify in a method, where a predicate holds.
func (p *Program) methodAt(predicate types.Predicate, index int) signature {
	if predicate.Class.Flavor == types.Overload {
		return signature{body: predicate.Signature()}
	}
	scheme := p.classEntity(predicate.Class).Meaning.Methods[index]
	return opened(scheme, predicate.Arguments()...).ofMethod()
}

// supers returns the predicates whose dictionaries that of a predicate holds.
func supers(predicate types.Predicate) []types.Predicate { return withCode(predicate.Supers()) }

func (e *elaborator) method(predicate types.Predicate, name string) core.Expr {
	index := len(supers(predicate)) + slices.Index(predicate.Class.Methods, name)
	return &core.Select{Dictionary: e.dictionary(predicate), Class: e.classOf(predicate.Class), Index: index}
}

// dictionary discharges a predicate as inference did: from a given if it can, and otherwise by an instance.
func (e *elaborator) dictionary(predicate types.Predicate) core.Expr {
	return e.discharge(predicate, nil)
}

func (e *elaborator) discharge(predicate types.Predicate, pending *pendingDictionary) core.Expr {
	predicate.Type = e.rewritten(e.withoutUnmentioned(e.settle(predicate.Type)))
	if predicate.Class == types.Equality {
		return e.instantiate(reflexivity, signature{variables: predicate.Arguments()[:1]}).Expr
	}
	for _, g := range slices.Backward(e.givens) {
		if found := e.extract(g.parameter, g.Predicate, predicate, true); found != nil {
			return found
		}
	}
	if predicate.Class.Is(types.Coercible) { // whose dictionaries are empty
		return e.instantiate(e.classOf(predicate.Class), signature{variables: predicate.Arguments()}).Expr
	}
	if predicate.Class == types.Holding && predicate.Type.Con() != nil {
		return e.holding(predicate, pending)
	}
	for p := pending; p != nil; p = p.outer {
		if p.Class.Is(predicate.Class) && types.Same(p.Type, predicate.Type) {
			p.isUsed = true
			return p.parameter
		}
	}
	declared, _ := overload.Select(e.module.Instances, predicate)
	if declared == nil {
		panic("nothing discharges " + e.module.Printer().Predicate(predicate))
	}
	arguments, _ := declared.Scheme.Match(predicate.Type)
	use := e.completed(declared.Scheme, arguments)
	if declared.Undecidable {
		self := &core.Local{Name: dictionaryName(predicate.Class), Type: e.dictionaryType(predicate)}
		pending = &pendingDictionary{given: given{predicate, self}, outer: pending}
	}
	needed := make([]core.Expr, len(use.context))
	for i, predicate := range use.context {
		needed[i] = e.discharge(predicate, pending)
	}
	dictionary := applyExpr(e.instantiate(e.instanceOf(declared).dictionary, signature{variables: use.variables}).Expr, needed)
	if declared.Undecidable && pending.isUsed {
		return &core.Let{Bindings: []core.Binding{{Local: pending.parameter, Value: dictionary}}, Body: pending.parameter}
	}
	return dictionary
}

// completed returns the use of a scheme at some arguments, of which those that are nil follow from its context.
func (e *elaborator) completed(scheme *types.Scheme, arguments []*types.Type) signature {
	if slices.Contains(arguments, nil) {
		arguments = overload.Infer(e.module.Instances, e.assumed(), scheme, arguments)
	}
	return signature{variables: arguments, context: withCode(scheme.SubstituteContext(arguments))}
}

func (e *elaborator) assumed() (predicates []types.Predicate) {
	for _, g := range e.givens {
		predicates = append(predicates, g.Predicate)
	}
	return predicates
}

// extract returns the dictionary of want within that of have, or nil. If want is in normal form, it says so.
func (e *elaborator) extract(dictionary core.Expr, have, want types.Predicate, isNormal bool) core.Expr {
	if have.Class.Flavor == types.TypeClass && have.Class.Context == nil && !have.Class.Implies(want.Class) {
		return nil
	}
	if isNormal {
		have.Type = e.rewritten(have.Type)
	}
	if have.Class.Name == want.Class.Name && types.Same(have.Type, want.Type) {
		return dictionary
	}
	for i, super := range supers(have) {
		if found := e.extract(e.super(dictionary, have, i), super, want, isNormal); found != nil {
			return found
		}
	}
	return nil
}

// noteUnmentioned picks types for the constrained variables of a group. A binding
// whose own type lacks such a variable uses the others at that type.
func (e *elaborator) noteUnmentioned(group *hir.Group) {
	var members []signature
	for _, binding := range group.Bindings {
		for _, binder := range binding.Binders {
			members = append(members, e.abstractions(binder)...)
		}
	}
	if len(members) < 2 {
		return
	}
	classes := map[*types.Type][]*types.Class{}
	for _, member := range members {
		for _, predicate := range member.context {
			if variable := predicate.Type.Expand(); !slices.ContainsFunc(classes[variable], predicate.Class.Is) {
				classes[variable] = append(classes[variable], predicate.Class)
			}
		}
	}
	solver := overload.Solver{Env: e.module.Instances, Graph: types.NewGraph()}
	for variable, needed := range classes {
		candidates := slices.Concat(e.module.Environment().Defaults(), e.module.Instances.Inhabitants(needed, []*types.Type{types.Tuple()}))
		if i := slices.IndexFunc(candidates, func(t *types.Type) bool { return solver.Admits(needed, t) }); i >= 0 {
			e.unmentioned[variable] = candidates[i]
		}
	}
}

func (e *elaborator) withoutUnmentioned(t *types.Type) *types.Type {
	if len(e.unmentioned) == 0 {
		return t
	}
	return types.Rewrite(t, func(leaf *types.Type) *types.Type {
		if chosen := e.unmentioned[leaf]; chosen != nil && e.variables[leaf] == nil {
			return chosen
		}
		return leaf
	})
}
