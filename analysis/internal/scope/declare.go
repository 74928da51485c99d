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
	case *syntax.Family:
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

func (c *cluster) declareType(decl *Decl) {
	declare := func(kind Kind) *Entity { return c.declare(kind, decl, decl.TypeName(), decl.Node, report.DefinedTwice) }
	switch node := decl.Node.(type) {
	case *syntax.Synonym, *syntax.Family:
		declare(Synonym)
	case *syntax.Sort:
		declare(Class)
	case *syntax.Phylum:
		declare(DataType)
	case *syntax.Overload:
		declare(Overload)
	case *syntax.Class:
		class := declare(Class)
		for _, family := range MembersOf[*syntax.Family](node.Members) {
			c.declareMember(class, Synonym, decl, family.Name, family)
		}
		for _, signature := range decl.Members().Signatures {
			for _, name := range signature.Signs() {
				c.declareMember(class, Method, decl, name, signature.Node)
			}
		}
	case *syntax.Data:
		dataType := declare(DataType)
		for _, constructor := range node.Constructors {
			c.declareMember(dataType, Constructor, decl, constructor.Name, constructor)
			c.declareFields(dataType, decl, constructor)
		}
	}
}

// declareFields lets the constructors of one type share a label.
func (c *cluster) declareFields(dataType *Entity, decl *Decl, constructor *syntax.Constructor) {
	seen := map[string]bool{}
	for _, field := range constructor.Fields {
		if field.Label == nil {
			continue
		}
		label := field.Label.Text
		if earlier := c.own[Values][label]; earlier == nil || earlier.Decl != decl || seen[label] {
			c.declareMember(dataType, Field, decl, field.Label, field)
		}
		seen[label] = true
	}
}

// declareMember gives no parent to the members of a second declaration of one name.
func (c *cluster) declareMember(parent *Entity, kind Kind, decl *Decl, binder *syntax.Name, node syntax.Node) {
	if member := c.declare(kind, decl, binder, node, report.DefinedTwice); member.Binder == binder && parent.Decl == decl {
		member.Parent = parent
		parent.Members = append(parent.Members, member)
	}
}

func isBroken(decl *Decl) bool {
	_, ok := decl.Node.(*syntax.BadDecl)
	return ok
}

// declareBroken declares what a broken declaration seems to, except for bindings and signatures.
func (c *cluster) declareBroken(decl *Decl, node *syntax.BadDecl) {
	if node.Form == syntax.BadBinding || node.Form == syntax.BadSignature {
		return
	}
	var parent *Entity
	for _, name := range node.Types {
		if c.own[Types][name.Text] == nil {
			parent = c.declare(DataType, decl, name, node, report.DefinedTwice)
		}
	}
	for _, name := range node.Values {
		switch {
		case c.own[Values][name.Text] != nil:
		case parent == nil && name.IsConstructor():
			c.declare(Constructor, decl, name, node, report.DefinedTwice)
		case parent == nil:
			c.declare(Variable, decl, name, node, report.DefinedTwice)
		default:
			c.declareMember(parent, Constructor, decl, name, node)
		}
	}
}

// declareBindings declares the variables and gives them their signatures.
func (c *cluster) declareBindings() {
	for _, binding := range c.block.Bindings {
		decl, kind, twice := binding.Decls[0], Variable, report.ClausesApart
		if binding.RuleSet() != nil {
			kind = RuleSet
		}
		if binding.Restricted() || kind == RuleSet || binding.Synonym() != nil {
			twice = report.DefinedTwice
		}
		for _, name := range binding.Names {
			if !isBroken(decl) || c.own[Values][name.Text] == nil {
				if entity := c.declare(kind, decl, name, decl.Node, twice); entity.Binder == name {
					entity.Binding = binding
				}
			}
		}
	}
	problems := c.block.sign(func(name *syntax.Name) (owner, bool) { return c.ownerOf(c.own[Values][name.Text]) })
	if !c.Primitives {
		c.report(problems...)
	}
}

// ownerOf returns the binding that declares an entity, which may be nil.
func (c *cluster) ownerOf(entity *Entity) (owner, bool) {
	if entity == nil {
		return owner{}, false
	}
	at, ok := c.block.owner(entity.Name.Text)
	return at, ok && c.block.Bindings[at.binding].Names[at.name] == entity.Binder
}

// declareSigned declares the names that have only a signature: the library's
// primitives, and mistakes whose uses are not to be errors as well.
func (c *cluster) declareSigned() {
	for _, decl := range c.block.Signatures {
		for _, name := range decl.Signs() {
			if c.own[Values][name.Text] == nil {
				c.declare(Variable, decl, name, decl.Node, report.DefinedTwice)
			}
			if entity := c.own[Values][name.Text]; entity.Kind == Variable && entity.Signature == nil {
				entity.Signature = decl
			}
		}
	}
}

func (c *cluster) fixityDecls(typeDecls []*Decl) []*Decl {
	decls := slices.Clip(c.block.Fixities)
	for _, decl := range typeDecls {
		if _, ok := decl.Node.(*syntax.Class); ok {
			decls = append(decls, decl.Members().Fixities...)
		}
	}
	return decls
}

// checkLawNames keeps apart the laws of a module, which no expression can name.
func (c *cluster) checkLawNames(typeDecls []*Decl) {
	laws := slices.Clone(c.block.Laws)
	for _, decl := range typeDecls {
		laws = append(laws, decl.Members().Laws...)
	}
	seen := map[string]syntax.Location{}
	for _, decl := range laws {
		name := decl.Node.(*syntax.Law).Name
		if earlier, twice := seen[name.Text]; twice {
			c.report(report.DefinedTwice.Between(decl.Source.At(name), earlier, name.Text))
		}
		seen[name.Text] = decl.Source.At(name)
	}
}
