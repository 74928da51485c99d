package scope

// This file finds the entities in top-level declarations.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// TypeName returns the name that a declaration in a TypeGroup declares.
func (d *Decl) TypeName() *syntax.Name {
	switch node := d.Node.(type) {
	case *syntax.Data:
		return node.Name
	case *syntax.Synonym:
		return node.Name
	case *syntax.Class:
		return node.Name
	case *syntax.Sort:
		return node.Name
	case *syntax.Phylum:
		return node.Name
	case *syntax.Overload:
		return node.Name
	}
	return nil
}

// Declared returns the entity with the name of a variable, type or rule set. That is another's if the name is declared twice.
func (m *Module) Declared(binder *syntax.Name) *Entity {
	if binder.IsConstructor() {
		return m.Own(Types, binder.Text)
	}
	return m.Own(Values, binder.Text)
}

var noMembers = &Block{}

// Members returns the body of a class or instance, which may be empty.
func (d *Decl) Members() *Block {
	var members *syntax.Block
	switch node := d.Node.(type) {
	case *syntax.Class:
		members = node.Members
	case *syntax.Instance:
		members = node.Members
	}
	if members == nil {
		return noMembers
	}
	return d.Source.Blocks[members]
}

func (m *Module) declareType(decl *Decl) {
	declare := func(kind Kind) *Entity { return m.declare(kind, decl, decl.TypeName(), decl.Node, report.DefinedTwice) }
	switch node := decl.Node.(type) {
	case *syntax.Synonym:
		declare(Synonym)
	case *syntax.Sort:
		declare(Class)
	case *syntax.Phylum:
		declare(DataType)
	case *syntax.Overload:
		declare(Overload)
	case *syntax.Class:
		class := declare(Class)
		for _, signature := range decl.Members().Signatures {
			for _, name := range signature.Signs() {
				m.declareMember(class, Method, decl, name, signature.Node)
			}
		}
	case *syntax.Data:
		dataType := declare(DataType)
		for _, constructor := range node.Constructors {
			m.declareMember(dataType, Constructor, decl, constructor.Name, constructor)
			m.declareFields(dataType, decl, constructor)
		}
	}
}

// declareFields lets the constructors of one type share a label.
func (m *Module) declareFields(dataType *Entity, decl *Decl, constructor *syntax.Constructor) {
	seen := map[string]bool{}
	for _, field := range constructor.Fields {
		if field.Label == nil {
			continue
		}
		label := field.Label.Text
		if earlier := m.own[Values][label]; earlier == nil || earlier.Decl != decl || seen[label] {
			m.declareMember(dataType, Field, decl, field.Label, field)
		}
		seen[label] = true
	}
}

// declareMember gives no parent to the members of a second declaration of one name.
func (m *Module) declareMember(parent *Entity, kind Kind, decl *Decl, binder *syntax.Name, node syntax.Node) {
	if member := m.declare(kind, decl, binder, node, report.DefinedTwice); member.Binder == binder && parent.Decl == decl {
		member.Parent = parent
		parent.Members = append(parent.Members, member)
	}
}

func isBroken(decl *Decl) bool {
	_, ok := decl.Node.(*syntax.BadDecl)
	return ok
}

// declareBroken declares what a broken declaration seems to, except for bindings and signatures.
func (m *Module) declareBroken(decl *Decl, node *syntax.BadDecl) {
	m.losesNames = m.losesNames || node.Form == syntax.BadImport
	m.LosesInstances = m.LosesInstances || node.Form == syntax.BadImport || node.Form == syntax.BadInstance
	if node.Form == syntax.BadBinding || node.Form == syntax.BadSignature {
		return
	}
	var parent *Entity
	for _, name := range node.Types {
		if m.own[Types][name.Text] == nil {
			parent = m.declare(DataType, decl, name, node, report.DefinedTwice)
		}
	}
	for _, name := range node.Values {
		switch {
		case m.own[Values][name.Text] != nil:
		case parent == nil && name.IsConstructor():
			m.declare(Constructor, decl, name, node, report.DefinedTwice)
		case parent == nil:
			m.declare(Variable, decl, name, node, report.DefinedTwice)
		default:
			m.declareMember(parent, Constructor, decl, name, node)
		}
	}
}

// declareBindings declares the variables and gives them their signatures.
func (m *Module) declareBindings() {
	for _, binding := range m.block.Bindings {
		decl, kind, twice := binding.Decls[0], Variable, report.ClausesApart
		if binding.RuleSet() != nil {
			kind = RuleSet
		}
		if binding.Restricted() || kind == RuleSet {
			twice = report.DefinedTwice
		}
		for _, name := range binding.Names {
			if !isBroken(decl) || m.own[Values][name.Text] == nil {
				m.declare(kind, decl, name, decl.Node, twice)
			}
		}
	}
	problems := m.block.sign(func(name *syntax.Name) (owner, bool) { return m.ownerOf(m.own[Values][name.Text]) })
	if !m.Primitives {
		m.report(problems...)
	}
	m.declareSigned()
}

// ownerOf returns the binding that declares an entity, which may be nil.
func (m *Module) ownerOf(entity *Entity) (owner, bool) {
	if entity == nil {
		return owner{}, false
	}
	at, ok := m.block.owner(entity.Name.Text)
	return at, ok && m.block.Bindings[at.binding].Names[at.name] == entity.Binder
}

// declareSigned declares the names that have only a signature: the library's
// primitives, and mistakes whose uses are not to be errors as well.
func (m *Module) declareSigned() {
	for _, decl := range m.block.Signatures {
		for _, name := range decl.Signs() {
			if m.own[Values][name.Text] == nil {
				m.declare(Variable, decl, name, decl.Node, report.DefinedTwice)
			}
			if entity := m.own[Values][name.Text]; entity.Kind == Variable && entity.Signature == nil {
				entity.Signature = decl
			}
		}
	}
}

func (m *Module) fixityDecls(typeDecls []*Decl) []*Decl {
	decls := slices.Clip(m.block.Fixities)
	for _, decl := range typeDecls {
		if _, ok := decl.Node.(*syntax.Class); ok {
			decls = append(decls, decl.Members().Fixities...)
		}
	}
	return decls
}
