package scope

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Module is the top-level scope of one version of a file.
type Module struct {
	Setting
	Header  *Decl // or nil
	Exports *Exports
	// TypeGroups has the types, classes, sorts and overloads that refer to each other
	// together, and each after those that it refers to. All phyla are in one group.
	TypeGroups [][]*Decl
	Instances  []*Decl // of classes, sorts and overloads
	Defaults   []*Decl
	Coercions  []*Decl
	// LosesInstances is set when an error may hide an instance.
	LosesInstances bool
	Problems       []report.Problem

	block      *Block           // as it was before any revision
	rebound    map[int]*Binding // the revised bindings, by the index of their groups
	entities   []*Entity        // as they were before any revision
	own        table
	renewed    renewals
	losesNames bool // a broken import may hide any name
}

// A table finds entities by their unqualified names, in each namespace.
type table [2]map[string]*Entity

func newTable(values int) table { return table{make(map[string]*Entity, values), {}} }

func (t table) add(entity *Entity) { t[entity.Kind.Namespace()][entity.Name.Text] = entity }

// A Setting is what surrounds the declarations of a module.
type Setting struct {
	Name    string
	Imports []*Import
	// Outer, if not nil, has the names that the module neither declares nor imports.
	Outer *Module
	// Primitives lets a signature that has no binding declare its names.
	Primitives bool
	// Lenient is set when an extension may declare names in what could not be read.
	Lenient bool
}

// NewModule declares the top-level names of a file.
func NewModule(setting Setting, sources []*Source) *Module {
	m := &Module{Setting: setting, own: newTable(len(sources) / 2)}
	decls := make([]*Decl, 0, len(sources))
	for _, source := range sources {
		decls = append(decls, source.Decls...)
	}
	typeDecls := m.sortDecls(decls)
	m.declarePhyla(typeDecls)
	var problems []report.Problem
	m.block, problems = gather(decls)
	m.report(problems...)
	m.declareBindings()
	m.report(declareFixities(m.fixityDecls(typeDecls), func(name *syntax.Name) *Fixity {
		if entity := m.own[Values][name.Text]; entity != nil {
			return &entity.Fixity
		}
		return nil
	})...)
	m.checkLawNames(typeDecls)
	m.TypeGroups = m.groupTypes(typeDecls)
	m.block.Groups = m.groupBindings()
	for _, imported := range m.Imports {
		m.report(imported.problems...)
		m.LosesInstances = m.LosesInstances || imported.losesInstances()
	}
	m.checkMethodsInScope()
	m.Exports = m.export()
	m.Exports.open = m.Exports.open || m.Lenient && slices.ContainsFunc(sources, func(s *Source) bool { return len(s.Piece.Errors) > 0 })
	m.checkMain()
	return m
}

// sortDecls files all but the value declarations, and returns those of types and classes.
func (m *Module) sortDecls(decls []*Decl) (typeDecls []*Decl) {
	for i, decl := range decls {
		switch node := decl.Node.(type) {
		case *syntax.Header:
			if i == 0 {
				m.Header = decl
			}
		case *syntax.Data, *syntax.Synonym, *syntax.Class, *syntax.Sort, *syntax.Phylum, *syntax.Overload:
			m.declareType(decl)
			typeDecls = append(typeDecls, decl)
		case *syntax.Instance, *syntax.OverloadInstance:
			m.Instances = append(m.Instances, decl)
		case *syntax.Default:
			m.Defaults = append(m.Defaults, decl)
		case *syntax.Coercion:
			m.Coercions = append(m.Coercions, decl)
		case *syntax.BadDecl:
			m.declareBroken(decl, node)
		}
	}
	return typeDecls
}

// Own returns the entity that the module itself declares under a name, or nil.
func (m *Module) Own(namespace Namespace, text string) *Entity {
	return m.renewed.current(m.own[namespace][text])
}

// Self is a qualifier that cannot be written. With it, a name means the module's own entity and no other.
const Self = "self"

// OwnName returns the name that means the module's own entity with the text of a binder.
func OwnName(binder *syntax.Name) *syntax.Name {
	return &syntax.Name{Qualifier: Self, Text: binder.Text}
}

// ownEntity is Own for a name as it is written, which may be qualified.
func (m *Module) ownEntity(namespace Namespace, name *syntax.Name) *Entity {
	if name.Qualifier != "" && name.Qualifier != m.Name && name.Qualifier != Self {
		return nil
	}
	return m.Own(namespace, name.Text)
}

// Lookup returns what a top-level name means: an entity, Hidden, Clashing, or nil if it is not in scope.
func (m *Module) Lookup(namespace Namespace, name *syntax.Name) *Entity {
	found, hidden := m.ownEntity(namespace, name), m.losesNames
	for _, imported := range m.Imports {
		switch entity := imported.lookup(namespace, name); {
		case entity == Hidden:
			hidden = true
		case found == nil:
			found = entity
		case entity != nil && entity != found:
			return Clashing
		}
	}
	if found == nil && m.Outer != nil {
		found = m.Outer.Lookup(namespace, name)
	}
	if found == nil {
		found = builtin(namespace, name)
	}
	if found == nil && hidden {
		return Hidden
	}
	return found
}

// declare adds an entity, unless its name is taken. It returns the one that has the name.
func (m *Module) declare(kind Kind, decl *Decl, binder *syntax.Name, node syntax.Node, twice *report.Rule) *Entity {
	if earlier := m.own[kind.Namespace()][binder.Text]; earlier != nil {
		m.report(twice.Between(decl.Source.At(binder), earlier.Location(), binder.Text))
		return earlier
	}
	entity := &Entity{
		Name: types.Name{Module: m.Name, Text: binder.Text}, Kind: kind, Fixity: defaultFixity,
		Decl: decl, Binder: binder, Node: node,
	}
	m.own.add(entity)
	m.entities = append(m.entities, entity)
	return entity
}

func (m *Module) report(problems ...report.Problem) { m.Problems = append(m.Problems, problems...) }
