package scope

import (
	"cmp"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A cluster is some top-level declarations that have no claim in common with any other.
// They mean by themselves what they would in the whole module, which is the largest cluster.
type cluster struct {
	Setting
	own      [2]map[string]*Entity
	entities []*Entity
	block    *Block
	problems []report.Problem
	phase    uint8 // counts the passes over the declarations
}

// declareCluster is given declarations in source order.
func declareCluster(setting Setting, decls []*Decl) *cluster {
	c := &cluster{Setting: setting, own: [2]map[string]*Entity{make(map[string]*Entity, len(decls)/2), {}}}
	var typeDecls []*Decl
	for _, decl := range decls {
		if node, ok := decl.Node.(*syntax.BadDecl); ok {
			known := len(c.entities)
			c.declareBroken(decl, node)
			for _, entity := range c.entities[known:] {
				entity.IsGuessed = true
			}
		} else if decl.TypeName() != nil {
			c.declareType(decl)
			typeDecls = append(typeDecls, decl)
		} else {
			c.declareDataInstances(decl)
		}
	}
	c.phase++
	c.declarePhyla(typeDecls)
	block, problems := gather(decls)
	c.block = block
	c.report(problems...)
	c.phase++
	c.declareBindings()
	c.phase++
	c.declareSigned()
	c.shapeSynonyms(decls)
	c.declareFixities(c.fixityDecls(typeDecls))
	c.checkLawNames(typeDecls)
	if c.Extensions.Has(lang.RoleAnnotations) {
		c.declareRoles(decls)
	}
	return c
}

// declareFixities gives each fixity to the value and the type that have its name.
func (c *cluster) declareFixities(decls []*Decl) {
	find := func(name *syntax.Name) *Fixity {
		if entity := cmp.Or(c.own[Values][name.Text], c.own[Types][name.Text]); entity != nil {
			return &entity.Fixity
		}
		return nil
	}
	c.report(declareFixities(decls, find)...)
	for _, decl := range decls {
		for _, name := range decl.Node.(*syntax.Fixity).Names {
			if entity := c.own[Types][name.Text]; entity != nil {
				entity.Fixity = *find(name)
			}
		}
	}
}

// declare adds an entity, unless its name is taken. It returns the one that has the name.
func (c *cluster) declare(kind Kind, decl *Decl, binder *syntax.Name, node syntax.Node, twice *report.Rule) *Entity {
	if earlier := c.own[kind.Namespace()][binder.Text]; earlier != nil {
		c.report(twice.Between(decl.Source.At(binder), earlier.Location(), binder.Text))
		return earlier
	}
	entity := &Entity{
		Name: types.Name{Module: c.Name, Text: binder.Text}, Home: c.Path, Kind: kind, Fixity: defaultFixity,
		Decl: decl, Binder: binder, Node: node, phase: c.phase,
	}
	c.own[kind.Namespace()][binder.Text] = entity
	c.entities = append(c.entities, entity)
	return entity
}

func (c *cluster) report(problems ...report.Problem) { c.problems = append(c.problems, problems...) }
