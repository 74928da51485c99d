package scope

import (
	"cmp"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// declarePhyla declares each constructor once: where its fields are given, or else
// where it first occurs. That phylum is its Parent, and it is a member of the others too.
func (c *cluster) declarePhyla(decls []*Decl) {
	each := func(visit func(*Entity, *Decl, *syntax.Constructor)) {
		for _, decl := range decls {
			node, ok := decl.Node.(*syntax.Phylum)
			if !ok || c.own[Types][node.Name.Text].Decl != decl {
				continue
			}
			for _, constructor := range node.Constructors {
				visit(c.own[Types][node.Name.Text], decl, constructor)
			}
		}
	}
	each(func(phylum *Entity, decl *Decl, constructor *syntax.Constructor) {
		if earlier := c.own[Values][constructor.Name.Text]; len(constructor.Fields) > 0 && isShareable(earlier) {
			c.report(report.FieldsGivenTwice.Between(decl.Source.At(constructor), earlier.Location(), constructor.Name.Text))
		} else if len(constructor.Fields) > 0 {
			c.declareMember(phylum, Constructor, decl, constructor.Name, constructor)
		}
	})
	type member struct {
		phylum *Entity
		text   string
	}
	firsts := map[member]*syntax.Constructor{}
	each(func(phylum *Entity, decl *Decl, constructor *syntax.Constructor) {
		key := member{phylum, constructor.Name.Text}
		first := cmp.Or(firsts[key], constructor)
		firsts[key] = first
		switch entity := c.own[Values][constructor.Name.Text]; {
		case first != constructor:
			if len(first.Fields) == 0 || len(constructor.Fields) == 0 {
				c.report(report.DefinedTwice.Between(decl.Source.At(constructor.Name), decl.Source.At(first.Name), first.Name.Text))
			}
		case isShareable(entity):
			if entity.Parent != phylum {
				phylum.Members = append(phylum.Members, entity)
			}
		case len(constructor.Fields) == 0 && (entity == nil || !isBroken(entity.Decl)):
			c.declareMember(phylum, Constructor, decl, constructor.Name, constructor)
		}
	})
}

// isShareable reports whether an entity, which may be nil, is a constructor of a phylum.
func isShareable(entity *Entity) bool { return entity != nil && isPhylum(entity.Decl) }

func isPhylum(decl *Decl) bool {
	_, ok := decl.Node.(*syntax.Phylum)
	return ok
}
