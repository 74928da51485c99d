package elaborate

// This file translates instances. Each method is a global of its own, which
// takes the dictionaries of the instance's context, so it can be called directly.

import (
	"cmp"
	"slices"
	"strings"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

type instance struct {
	*overload.Instance
	module     *check.Module
	class      *scope.Entity
	decl       *scope.Decl // nil if it is derived
	dictionary *core.Global
	methods    []*core.Global // nil for one that the instance leaves to its class
}

func (i *instance) globals() []*core.Global {
	return slices.DeleteFunc(append([]*core.Global{i.dictionary}, i.methods...), func(g *core.Global) bool { return g == nil })
}

func (i *instance) place() syntax.Location {
	if i.decl == nil {
		return i.At
	}
	return i.decl.At()
}

func (i *instance) at(t *types.Type) types.Predicate { return types.Predicate{Class: i.Class, Type: t} }

func (p *Program) instanceOf(declared *overload.Instance) *instance {
	if declared.Strategy == overload.BuiltIn {
		declared = p.builtInInstance(declared)
	}
	if known := p.instances[declared]; known != nil {
		return known
	}
	m, own := p.homeOfInstance(declared)
	if own != declared {
		p.instances[declared] = p.instanceOf(own)
		return p.instances[declared]
	}
	i := &instance{Instance: declared, module: m, class: p.classEntity(declared.Class)}
	p.instances[declared] = i
	if !declared.Derived {
		i.decl = m.DeclAt(declared.At)
	}
	e, head, name := p.within(m), opened(i.Scheme), "{"+m.InstanceHead(declared)+"}"
	t := e.signatureType(head, func(t *types.Type) core.Type { return e.dictionaryType(i.at(t)) })
	i.dictionary = p.declare(m, name, t, func() core.Expr { return p.within(m).instanceDictionary(i) })
	i.dictionary.Instance = true
	i.methods = make([]*core.Global, len(i.Class.Methods))
	for index, method := range i.Class.Methods {
		if body := p.methodBody(i, method); body != nil {
			t := e.signatureType(head, func(t *types.Type) core.Type { return e.signatureType(p.methodAt(i.at(t), index), e.convert) })
			i.methods[index] = p.declare(m, name+"."+syntax.PrefixForm(method), t, body)
		}
	}
	return i
}

// homeOfInstance returns the module that has an instance, and the instance as that has it. A built-in one is made up anywhere.
func (p *Program) homeOfInstance(declared *overload.Instance) (*check.Module, *overload.Instance) {
	for m := range p.named(declared.Module) {
		if declared.Strategy == overload.BuiltIn {
			return m, declared
		}
		if own := m.Instances.Counterpart(declared); own != nil {
			return m, own
		}
	}
	panic("no module has an instance of " + declared.Class.Name.Text)
}

// methodBody returns nil if the instance does not define the method.
func (p *Program) methodBody(i *instance, method string) func() core.Expr {
	if i.Class.Flavor == types.Overload {
		return func() core.Expr { return p.explaining(i.module, i.decl).overloadBody(i) }
	}
	if !i.Derived {
		binding := i.decl.Members().Find(method)
		if binding == nil {
			return nil
		}
		return func() core.Expr { return p.explaining(i.module, i.decl).instanceMethod(binding.Names[0]) }
	}
	return p.derivedMethod(i, method)
}

func (e *elaborator) instanceMethod(name *syntax.Name) core.Expr {
	method := e.definitions[name]
	abstractions := e.abstractions(method.binder)
	return e.abstract(abstractions[0], func() core.Expr {
		if method.binding.Written.Signature(0) == nil {
			return e.function(method.binding, abstractions[1])
		}
		return e.abstract(abstractions[1], func() core.Expr {
			return e.instantiate(e.function(method.binding, abstractions[2]), e.useAt(method.binder)).Expr
		})
	})
}

func (e *elaborator) overloadBody(i *instance) core.Expr {
	node := e.root.(*hir.OverloadInstance)
	head := e.abstractions(node.Head)[0]
	return e.abstract(head, func() core.Expr {
		t := i.at(head.body).Signature()
		return firstOf(e.body(&node.Body, t), e.noMatch(node.Decl.At(), "no guard of this instance holds", t)).Expr
	})
}

func (e *elaborator) instanceDictionary(i *instance) core.Expr {
	head := opened(i.Scheme)
	self := i.at(head.body)
	return e.abstract(head, func() core.Expr {
		var fields []core.Expr
		for _, super := range supers(self) {
			fields = append(fields, e.dictionary(super))
		}
		for index, method := range i.methods {
			if method != nil {
				fields = append(fields, e.instantiate(method, head).Expr)
			} else {
				fields = append(fields, e.inherited(i, index, self))
			}
		}
		return applyExpr(e.instantiate(e.classOf(i.Class), signature{variables: self.Arguments()}).Expr, fields)
	})
}

// inherited returns the class's default for a method, or else an error.
func (e *elaborator) inherited(i *instance, index int, self types.Predicate) core.Expr {
	name := i.Class.Methods[index]
	if binding := i.class.Decl.Members().Find(name); binding != nil {
		s := signature{variables: self.Arguments(), context: []types.Predicate{self}}
		return e.withDefaultContext(e.instantiate(e.defaultMethod(i.class, binding), s).Expr, self, index)
	}
	method := e.methodAt(self, index)
	return e.abstract(method, func() core.Expr {
		message := "the instance `" + strings.Trim(i.dictionary.Name, "{}") + "` does not define `" + name + "`"
		return e.locate(i.place(), e.raise("ByMethod", method.body, message)).Expr
	})
}

// withDefaultContext makes a method of a default, which may have a signature of its own.
func (e *elaborator) withDefaultContext(inherited core.Expr, self types.Predicate, index int) core.Expr {
	scheme := self.Class.Defaults[self.Class.Methods[index]]
	if scheme == nil {
		return inherited
	}
	method := e.methodAt(self, index)
	return e.abstract(method, func() core.Expr {
		arguments := argumentsFor(scheme, method.body)
		copy(arguments, self.Arguments())
		return e.instantiate(inherited, e.completed(scheme, arguments).ofMethod()).Expr
	})
}

// defaultMethod returns a global that takes a dictionary of the class.
func (p *Program) defaultMethod(class *scope.Entity, binding *scope.Binding) *core.Global {
	if known := p.defaults[binding]; known != nil {
		return known
	}
	m, name := p.home(class), binding.Names[0]
	scheme := cmp.Or(class.Meaning.Class.Defaults[name.Text], class.Meaning.Methods[slices.Index(class.Meaning.Class.Methods, name.Text)])
	e, whole := p.within(m), signatureOf(scheme)
	t := e.signatureType(whole.ofClass(), func(*types.Type) core.Type { return e.signatureType(whole.ofMethod(), e.convert) })
	p.defaults[binding] = p.declare(m, "default."+syntax.PrefixForm(name.Text), t, func() core.Expr {
		e := p.explaining(m, class.Decl)
		method := e.definitions[name]
		s := e.abstractions(method.binder)[0]
		return e.abstract(s.ofClass(), func() core.Expr { return e.function(method.binding, s.ofMethod()) })
	})
	return p.defaults[binding]
}

// ownInstances returns those that a module declares or derives and that have dictionaries, in source order.
func ownInstances(m *check.Module) []*overload.Instance {
	own := slices.DeleteFunc(m.Instances.Own(), func(i *overload.Instance) bool { return !i.Class.HasCode() })
	slices.SortStableFunc(own, func(a, b *overload.Instance) int {
		return cmp.Or(m.Span(a.At).Start-m.Span(b.At).Start, cmp.Compare(a.Class.Name.Text, b.Class.Name.Text))
	})
	return own
}
