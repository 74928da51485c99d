package declare

// This file makes the phyla of a module, after Kieburtz (1988).

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// maxPhyla bounds a family with its intersections, of which there can be exponentially many.
const maxPhyla = 256

// A family is the phyla of one module.
type family struct {
	cons []*types.Con
	// written has the occurrence of each constructor that declares it, and order their names as they first occur.
	written map[string]occurrence
	order   []string
}

type occurrence struct {
	header      *header
	constructor *syntax.Constructor
}

// phyla gives each phylum its set of constructors, and makes their intersections. If there are too many, it hides them all.
func (c *converter) phyla(headers []*header) *family {
	f := &family{written: map[string]occurrence{}}
	headers = slices.DeleteFunc(slices.Clone(headers), func(h *header) bool {
		node, ok := h.decl.Node.(*syntax.Phylum)
		return !ok || c.own(scope.Types, node.Name).Binder != node.Name
	})
	for _, h := range headers {
		for _, constructor := range h.decl.Node.(*syntax.Phylum).Constructors {
			if entity := c.own(scope.Values, constructor.Name); entity != nil && entity.Binder == constructor.Name {
				f.written[constructor.Name.Text], f.order = occurrence{h, constructor}, append(f.order, constructor.Name.Text)
			}
		}
	}
	// In alphabetical order, so that the order of the declarations changes no type.
	slices.SortFunc(headers, func(a, b *header) int { return cmp.Compare(a.meaning.Con.Name.Text, b.meaning.Con.Name.Text) })
	if len(headers) <= maxPhyla {
		for _, h := range headers {
			h.meaning.Data = f.declare(h.meaning.Con, h.decl.Node.(*syntax.Phylum))
		}
		if f.close() {
			return f
		}
	}
	c.report(report.TooManyPhyla.At(headers[0].decl.Source.At(headers[0].decl.TypeName())))
	for _, h := range headers {
		c.group[h.decl.TypeName()] = nil
	}
	return &family{}
}

func (c *converter) own(namespace scope.Namespace, name *syntax.Name) *scope.Entity {
	entity, _ := c.env.Lookup(namespace, scope.OwnName(name))
	return entity
}

// declare makes con a phylum, or a synonym for the one that has the same constructors.
func (f *family) declare(con *types.Con, node *syntax.Phylum) *types.Data {
	members := map[string]bool{}
	for _, constructor := range node.Constructors {
		if _, ok := f.written[constructor.Name.Text]; ok {
			members[constructor.Name.Text] = true
		}
	}
	sorted := slices.Sorted(maps.Keys(members))
	if same := f.find(sorted); same != nil {
		con.Synonym = &types.Synonym{Body: types.Mono(same.Type()), Regular: true}
		return same.Phylum.Data
	}
	f.add(con, sorted, nil)
	return con.Phylum.Data
}

func (f *family) find(members []string) *types.Con {
	for _, con := range f.cons {
		if slices.Equal(con.Phylum.Members, members) {
			return con
		}
	}
	return nil
}

func (f *family) add(con *types.Con, members []string, parts []types.Name) {
	con.Phylum = &types.Phylum{Members: members, Data: &types.Data{Con: con}, Parts: parts, Family: &f.cons}
	f.cons = append(f.cons, con)
}

// close adds every intersection that is not empty, unless there are too many. Then
// each constructor has a least phylum, and phyla with a common upper bound have a least one.
func (f *family) close() bool {
	declared := slices.Clone(f.cons)
	for i := 0; i < len(f.cons); i++ { //nolint:intrange // the list grows
		for _, other := range declared {
			common := types.Common(f.cons[i].Phylum.Members, other.Phylum.Members)
			if len(common) == 0 || f.find(common) != nil {
				continue
			}
			if len(f.cons) >= maxPhyla {
				return false
			}
			var parts []types.Name
			var texts []string
			for _, part := range minimalAbove(declared, common) {
				parts, texts = append(parts, part.Name), append(texts, part.Name.Text)
			}
			f.add(types.NewCon(types.Name{Module: other.Name.Module, Text: strings.Join(texts, " & ")}, types.Star), common, parts)
		}
	}
	return true
}

// minimalAbove returns the least of the phyla that have all of some constructors.
func minimalAbove(cons []*types.Con, members []string) []*types.Con {
	above := slices.DeleteFunc(slices.Clone(cons), func(con *types.Con) bool { return !con.Phylum.HasAll(members) })
	return slices.DeleteFunc(slices.Clone(above), func(con *types.Con) bool {
		return slices.ContainsFunc(above, func(other *types.Con) bool { return other != con && other.Phylum.Within(con.Phylum) })
	})
}

// phylumConstructors gives meanings to the constructors of a family.
func (c *converter) phylumConstructors(f *family) {
	for _, text := range f.order {
		h, written := c.enter(f.written[text].header), f.written[text].constructor
		having := slices.DeleteFunc(slices.Clone(f.cons), func(con *types.Con) bool { return !con.Phylum.HasAll([]string{text}) })
		least := slices.MinFunc(having, func(a, b *types.Con) int { return len(a.Phylum.Members) - len(b.Phylum.Members) })
		constructor := &types.Constructor{
			Name: types.Name{Module: h.meaning.Con.Name.Module, Text: text}, Infix: written.Infix, Fields: fieldsOf(written, h.decl.Source.Has(lang.StrictData)), Data: least.Phylum.Data,
		}
		constructor.Scheme = c.graph.Freeze(nil, types.Curried(c.fields(written), least.Type()))
		if i := slices.IndexFunc(written.Fields, func(field *syntax.Field) bool { return field.Label != nil }); i >= 0 {
			c.report(report.LabelInPhylum.At(c.source.At(written.Fields[i].Label)))
		}
		c.group[written.Name] = &scope.Meaning{Scheme: constructor.Scheme, Constructor: constructor, Data: constructor.Data}
		for _, con := range having {
			con.Phylum.Data.Constructors = append(con.Phylum.Data.Constructors, constructor)
		}
	}
}

// intersection converts `A & B`.
func (c *converter) intersection(written *syntax.Intersection) *types.Type {
	var whole *types.Type
	for _, part := range written.Parts {
		t := c.typ(part, types.Star)
		switch {
		case t == types.Unknown:
			return t
		case t.Phylum() == nil:
			c.report(report.NotAPhylum.At(c.source.At(part)))
			return types.Unknown
		case whole == nil:
			whole = t
		default:
			common := whole.Phylum().Intersect(t.Phylum())
			if common == nil {
				c.report(report.EmptyIntersection.At(c.source.At(written)))
				return types.Unknown
			}
			whole = common.Type()
		}
	}
	return whole
}
