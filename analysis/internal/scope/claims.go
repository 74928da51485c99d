package scope

// This file finds the names that a declaration has a say in.

import "sorrel/syntax"

// A claim is a name that a declaration declares, or gives a signature or a fixity to.
type claim struct {
	OwnKey
	isLaw bool
}

// claims yields those of the source's declarations, some of them more than once.
func (s *Source) claims(yield func(claim) bool) {
	c := claimer{yield: yield}
	for _, decl := range s.Decls {
		c.decl(decl)
	}
}

type claimer struct {
	yield   func(claim) bool
	stopped bool
}

func (c *claimer) add(namespace Namespace, names ...*syntax.Name) {
	for _, name := range names {
		c.stopped = c.stopped || name != nil && !c.yield(claim{OwnKey: OwnKey{namespace, name.Text}})
	}
}

func (c *claimer) decl(decl *Decl) {
	switch node := decl.Node.(type) {
	case *syntax.Clause:
		c.add(Values, node.Name)
	case *syntax.PatternBinding:
		c.add(Values, decl.Source.VariablesOf(node.Pattern)...)
	case *syntax.Signature:
		c.add(Values, node.Names...)
	case *syntax.Fixity:
		c.add(Values, node.Names...)
		c.add(Types, node.Names...)
	case *syntax.PatternSynonym:
		c.add(Values, NamesOfSynonym(node)...)
	case *syntax.PatternSignature:
		c.add(Values, node.Names...)
	case *syntax.Complete:
		c.add(Values, node.Constructors...)
	case *syntax.Overload:
		c.add(Values, node.Name)
	case *syntax.RoleAnnotation:
		c.add(Types, node.Name)
	case *syntax.RuleSet:
		c.add(Types, node.Name)
	case *syntax.Synonym, *syntax.Sort, *syntax.Family:
		c.add(Types, decl.TypeName())
	case *syntax.Data:
		c.constructors(node.Name, node.Constructors)
	case *syntax.Phylum:
		c.constructors(node.Name, node.Constructors)
	case *syntax.Class:
		c.add(Types, node.Name)
		for _, family := range MembersOf[*syntax.Family](node.Members) {
			c.add(Types, family.Name)
		}
		members := decl.Members()
		for _, decls := range [][]*Decl{members.Signatures, members.Fixities, members.Laws} {
			for _, member := range decls {
				c.decl(member)
			}
		}
	case *syntax.Instance, *syntax.DataInstance:
		c.add(Values, decl.InstanceValues()...)
	case *syntax.Law:
		c.stopped = c.stopped || !c.yield(claim{OwnKey: OwnKey{Text: node.Name.Text}, isLaw: true})
	case *syntax.BadDecl:
		c.add(Types, node.Types...)
		c.add(Values, node.Values...)
	}
}

func (c *claimer) constructors(typeName *syntax.Name, constructors []*syntax.Constructor) {
	c.add(Types, typeName)
	for _, constructor := range constructors {
		c.add(Values, constructor.Name)
		for _, field := range constructor.Fields {
			c.add(Values, field.Label)
		}
	}
}
