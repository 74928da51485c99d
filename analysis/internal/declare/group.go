package declare

import (
	"slices"

	"sorrel/analysis/internal/digraph"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Meanings has each type, class, constructor, field and method of a group, by its binder.
type Meanings map[*syntax.Name]*scope.Meaning

// A header is a declaration whose name and parameters are known, but not yet its body.
type header struct {
	decl       *scope.Decl
	meaning    *scope.Meaning
	variables  map[string]variable
	parameters []*types.Type
	result     *types.Type // the kind after all parameters
	module     string
	whole      *types.Type // of a data instance, or nil
}

// Group checks types, classes and overloads that refer to each other. Their kinds are inferred together.
func Group(env scope.Environment, module string, decls []*scope.Decl) (Meanings, []report.Problem) {
	c := newConverter(env, nil)
	c.group = Meanings{}
	headers := make([]*header, len(decls))
	for i, decl := range decls {
		headers[i] = c.header(module, decl)
	}
	family := c.phyla(headers)
	c.acyclic(headers, declares[*syntax.Synonym], c.synonym)
	c.acyclic(headers, mayBeSuperclass, c.superclasses)
	c.acyclic(headers, declares[*syntax.Overload], c.overload)
	c.phylumConstructors(family)
	var defined []*types.Data
	for _, h := range headers {
		switch node := h.decl.Node.(type) {
		case *syntax.Data:
			c.data(c.enter(h), node)
			defined = append(defined, h.meaning.Data)
		case *syntax.Class:
			c.methods(c.enter(h), node)
			c.familyDefaults(h.meaning.Class, node)
		case *syntax.Family:
			c.closedEquations(c.enter(h), node)
		}
	}
	types.InferUsages(defined)
	for _, h := range headers {
		if con := h.meaning.Con; con != nil {
			con.Kind, con.GeneralKind = closeKind(con.Kind), c.generalKind(h, con.Kind)
		} else {
			class := h.meaning.Class
			class.Kind, class.GeneralKind = closeKind(class.Kind), c.generalKind(h, class.Kind)
			for _, family := range class.Families {
				family.Con.Kind, family.Con.GeneralKind = closeKind(family.Con.Kind), c.generalKind(h, family.Con.Kind)
			}
		}
	}
	return c.group, c.problems
}

func mayBeSuperclass(h *header) bool {
	return declares[*syntax.Class](h) || declares[*syntax.Sort](h) || declares[*syntax.Synonym](h)
}

func declares[D syntax.Decl](h *header) bool {
	_, ok := h.decl.Node.(D)
	return ok
}

func (c *converter) header(module string, decl *scope.Decl) *header {
	h := &header{decl: decl, module: module, meaning: &scope.Meaning{}, variables: map[string]variable{}, result: types.Star}
	c.enter(h)
	name := types.Name{Module: module, Text: decl.TypeName().Text}
	switch node := decl.Node.(type) {
	case *syntax.Data:
		kinds := c.parameters(h, node.Parameters, node.ParameterKinds)
		h.meaning.Con = types.NewCon(name, types.Curried(append(kinds, c.unnamedParameters(h, node.Kind)...), h.result))
	case *syntax.Synonym:
		h.result = c.graph.Fresh()
		h.meaning.Con = types.NewCon(name, types.Curried(c.parameters(h, node.Parameters, node.ParameterKinds), h.result))
		h.meaning.Con.Synonym = &types.Synonym{Arity: len(node.Parameters), Body: types.Mono(types.Unknown)}
	case *syntax.Class:
		h.meaning.Class = types.NewClass(name, c.parameters(h, node.Parameters, node.ParameterKinds)...)
		h.meaning.Class.Dependencies = c.classDependencies(node)
		c.associatedFamilies(module, h, node)
	case *syntax.Family:
		h.meaning.Con = c.family(module, node, c.parameters(h, node.Parameters, node.ParameterKinds))
	case *syntax.Sort:
		h.meaning.Class = &types.Class{Name: name, Flavor: types.Sort, Kind: types.Star}
	case *syntax.Overload:
		h.meaning.Class = &types.Class{Name: name, Flavor: types.Overload, Kind: types.Star, Methods: []string{name.Text}}
	case *syntax.Phylum:
		h.meaning.Con = types.NewCon(name, types.Star)
	}
	c.group[decl.TypeName()] = h.meaning
	return h
}

func (c *converter) parameters(h *header, names []*syntax.Name, written []syntax.Type) (kinds []*types.Type) {
	seen := scope.Firsts{}
	for i, name := range names {
		if first := seen.Add(name); first != nil {
			c.report(report.DefinedTwice.Between(c.source.At(name), c.source.At(first), name.Text))
		}
		v := c.introduce(name)
		if written != nil {
			c.graph.Unify(v.kind, c.kind(written[i]))
		}
		h.parameters, kinds = append(h.parameters, v.typ), append(kinds, v.kind)
	}
	return kinds
}

// unnamedParameters adds those that the kind in `data T :: K`, which may be nil, gives to the type.
func (c *converter) unnamedParameters(h *header, written syntax.Type) []*types.Type {
	if written == nil {
		return nil
	}
	kinds, result := c.kind(written).Parameters()
	if !c.graph.Unifies(result, types.Star) {
		c.report(report.DataKind.At(c.source.At(written)))
	}
	for range kinds {
		h.parameters = append(h.parameters, c.graph.FreshRigid(""))
	}
	return kinds
}

// enter makes the parameters of h the only type variables in scope.
func (c *converter) enter(h *header) *header {
	c.source, c.variables, c.unbound = h.decl.Source, h.variables, declared
	return h
}

// acyclic visits the chosen headers, each after those of them that it is defined by.
func (c *converter) acyclic(headers []*header, chosen func(*header) bool, visit func(h *header, cyclic bool)) {
	headers = slices.DeleteFunc(slices.Clone(headers), func(h *header) bool { return !chosen(h) })
	indexes := make(map[*syntax.Name]int, len(headers))
	for i, h := range headers {
		indexes[h.decl.TypeName()] = i
	}
	edges := make([][]int, len(headers))
	for i, h := range headers {
		for _, mention := range h.decl.Mentions {
			if class, ok := h.decl.Node.(*syntax.Class); ok && mention.Name.Start > class.Name.Start {
				break // past the superclasses
			}
			if entity, _ := c.env.Lookup(mention.Namespace, mention.Name); entity != nil {
				if j, ok := indexes[entity.Binder]; ok {
					edges[i] = append(edges[i], j)
				}
			}
		}
	}
	for _, component := range digraph.Components(edges) {
		for _, i := range component {
			visit(c.enter(headers[i]), digraph.Cyclic(edges, component))
		}
	}
}

func (c *converter) synonym(h *header, cyclic bool) {
	node := h.decl.Node.(*syntax.Synonym)
	if cyclic {
		c.report(report.CyclicSynonym.At(c.source.At(node.Name), node.Name.Text))
		c.group[node.Name] = nil
		return
	}
	body := c.bounded(node.Type, c.polytype(node.Type, h.result))
	synonym := h.meaning.Con.Synonym
	synonym.Body = c.graph.Freeze(nil, body, h.parameters...)
	irregular := func(leaf *types.Type) bool {
		return leaf.Form() == types.Constant && leaf.Con().Synonym != nil && !leaf.Con().Synonym.Regular
	}
	synonym.Regular = len(c.graph.Variables(types.Closed, body)) == synonym.Arity &&
		!slices.ContainsFunc(types.Leaves(body), irregular)
}
