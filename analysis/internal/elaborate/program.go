// Package elaborate translates checked modules to core, by Blott's translation.
//
// It works on demand. A global is declared when something refers to it, and its
// group is inferred again only when its body is asked for. That gives a tree of package hir, with the
// evidence for each node: its type, type arguments, predicates, coercion and relation.
package elaborate

import (
	"iter"
	"slices"
	"sync"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// A Program holds the core of modules that have no errors. It is not safe for concurrent use.
type Program struct {
	load    check.Loader
	library func(name string) *check.Module
	modules map[string][]*check.Module // a program and the library may each have one of a name

	globals   map[*scope.Entity]*core.Global
	matchers  map[*scope.Entity]*core.Global  // of pattern synonyms
	wholes    map[*scope.Binding]*core.Global // the right-hand sides of pattern bindings
	instances map[*overload.Instance]*instance
	defaults  map[*scope.Binding]*core.Global
	data      map[core.TypeCon]*core.Data
	units     map[*scope.Decl]unit
	ruleSets  map[*scope.Entity][]*core.Global
	labels    map[string]*core.Global // the primitives on records
	records   map[string]*overload.Instance
}

// A member is one variable of a top-level binding.
type member struct {
	group   []*scope.Binding
	binding *scope.Binding
}

// NewProgram returns an empty program, which finds modules by their paths with load, and the library's by their names.
func NewProgram(load check.Loader, library func(name string) *check.Module) *Program {
	return &Program{
		load: load, library: library, modules: map[string][]*check.Module{},
		globals: map[*scope.Entity]*core.Global{}, matchers: map[*scope.Entity]*core.Global{}, wholes: map[*scope.Binding]*core.Global{},
		instances: map[*overload.Instance]*instance{}, defaults: map[*scope.Binding]*core.Global{},
		data: map[core.TypeCon]*core.Data{}, units: map[*scope.Decl]unit{},
		ruleSets: map[*scope.Entity][]*core.Global{}, labels: map[string]*core.Global{}, records: map[string]*overload.Instance{},
	}
}

// Add makes a module part of the program, with those of the user's that it imports. The library's are loaded when they are needed.
func (p *Program) Add(m *check.Module) {
	if m == nil || slices.Contains(p.modules[m.Scope.Name], m) {
		return
	}
	p.modules[m.Scope.Name] = append(p.modules[m.Scope.Name], m)
	p.Add(m.Outer)
	for _, path := range m.ImportedFiles() {
		p.Add(p.load(path))
	}
}

// home returns the module that declares an entity.
func (p *Program) home(entity *scope.Entity) *check.Module { return p.load(entity.Home) }

// own returns an entity as its own module has it, with its syntax.
func (p *Program) own(entity *scope.Entity) *scope.Entity {
	return p.home(entity).Scope.Own(entity.Kind.Namespace(), entity.Name.Text)
}

// named yields the modules with a name: the user's, and then the library's.
func (p *Program) named(name string) iter.Seq[*check.Module] {
	return func(yield func(*check.Module) bool) {
		for _, m := range p.modules[name] {
			if !yield(m) {
				return
			}
		}
		if m := p.library(name); m != nil {
			yield(m)
		}
	}
}

// Module returns the core of all that an added module declares.
func (p *Program) Module(m *check.Module) *core.Module {
	module := &core.Module{Name: m.Scope.Name}
	for _, entity := range m.Scope.Entities() {
		switch entity.Kind {
		case scope.DataType:
			if data := p.dataOf(entity.Meaning.Data); !slices.Contains(module.Data, data) {
				module.Data = append(module.Data, data)
			}
		case scope.Class, scope.Overload:
			if entity.Meaning.Class.HasCode() {
				module.Data = append(module.Data, p.classOf(entity.Meaning.Class).Data)
			}
			for _, binding := range entity.Decl.Members().Bindings {
				module.Globals = append(module.Globals, p.defaultMethod(entity, binding))
			}
		case scope.PatternSynonym:
			module.Globals = append(module.Globals, p.synonymGlobals(entity)...)
		case scope.RuleSet:
			module.Globals = append(module.Globals, p.relations(entity)...)
		case scope.Variable, scope.Field:
			if entity.Meaning.Scheme == types.UnknownScheme && entity.Kind == scope.Field { // its type is hidden, so it has no selector
				continue
			}
			if owner := p.memberOf(entity); owner.binding != nil && owner.binding.Pattern() != nil && owner.binding.Names[0] == entity.Binder {
				module.Globals = append(module.Globals, p.whole(m, owner))
			}
			module.Globals = append(module.Globals, p.Global(entity))
		}
	}
	for _, declared := range ownInstances(m) {
		module.Globals = append(module.Globals, p.instanceOf(declared).globals()...)
	}
	for _, declared := range m.Laws() {
		module.Globals = append(module.Globals, p.lawOf(m, declared).global)
	}
	return module
}

// Global returns a top-level variable or a field's selector.
func (p *Program) Global(entity *scope.Entity) *core.Global {
	entity = p.own(entity)
	if global := p.globals[entity]; global != nil {
		return global
	}
	m, scheme := p.home(entity), entity.Meaning.Scheme
	var global *core.Global
	switch owner := p.memberOf(entity); {
	case entity.Kind == scope.Field:
		global = p.declare(m, entity.Name.Text, p.within(m).schemeType(scheme), func() core.Expr {
			return p.within(m).selector(entity)
		})
	case owner.binding == nil:
		global = &core.Global{Module: m.Scope.Name, Name: entity.Name.Text, Type: p.within(m).schemeType(scheme)}
	default:
		global = p.declare(m, entity.Name.Text, p.within(m).schemeType(scheme), func() core.Expr {
			e := p.explaining(m, owner.group[0].Decls[0])
			own := e.definitions[entity.Binder]
			if synonym := own.binding.Synonym; synonym != nil {
				own = definition{synonym.Builder, synonym.Builder.Binders[0]}
			}
			if own.binding.Pattern != nil {
				return e.component(own.binding, own.binder, p.whole(m, owner))
			}
			return e.function(own.binding, e.abstractions(own.binder)[0])
		})
	}
	p.globals[entity] = global
	return global
}

func (p *Program) declare(m *check.Module, name string, t core.Type, body func() core.Expr) *core.Global {
	return &core.Global{Module: m.Scope.Name, Name: name, Type: t, Body: sync.OnceValue(body)}
}

func (p *Program) whole(m *check.Module, owner member) *core.Global {
	if p.wholes[owner.binding] == nil {
		e := p.explaining(m, owner.group[0].Decls[0])
		binding := e.definitions[owner.binding.Names[0]].binding
		p.wholes[owner.binding] = p.declare(m, wholeName(binding), e.wholeType(binding), func() core.Expr { return e.whole(binding) })
	}
	return p.wholes[owner.binding]
}

// memberOf returns the zero member for an entity that no binding defines.
func (p *Program) memberOf(entity *scope.Entity) member {
	if entity.Binding == nil {
		return member{}
	}
	return member{p.home(entity).Group(entity.Binding), entity.Binding}
}

// entity finds a top-level entity by its full name.
func (p *Program) entity(namespace scope.Namespace, name types.Name) *scope.Entity {
	for m := range p.named(name.Module) {
		if entity := m.Scope.Own(namespace, name.Text); entity != nil {
			return entity
		}
	}
	panic("no module declares " + name.Text)
}

func (p *Program) libraryType(module, name string) *types.Type {
	return p.entity(scope.Types, types.Name{Module: module, Text: name}).Meaning.Con.Type()
}
