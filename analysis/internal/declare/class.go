package declare

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (c *converter) superclasses(h *header, cyclic bool) {
	if declares[*syntax.Synonym](h) { // it only passes on what it mentions
		return
	}
	if name := h.decl.TypeName(); cyclic {
		c.report(report.CyclicClass.At(c.source.At(name), name.Text))
		return
	}
	node, ok := h.decl.Node.(*syntax.Class)
	if !ok {
		c.supersorts(h.meaning.Class, h.decl.Node.(*syntax.Sort))
		return
	}
	class := h.meaning.Class
	var others []types.Predicate
	for _, assertion := range node.Context {
		for _, super := range c.constraints(assertion) {
			switch {
			case super.Class.Flavor == types.Overload:
				c.report(report.BadSuperclass.At(c.source.At(assertion)))
			case len(h.parameters) == 1 && super.Type == h.parameters[0] && !super.Class.MayImprove():
				class.Supers = append(class.Supers, super.Class)
			default:
				others = append(others, super)
			}
		}
	}
	if others != nil {
		class.Context = c.graph.Freeze(others, types.Tuple(), h.parameters...)
	}
}

func (c *converter) supersorts(sort *types.Class, node *syntax.Sort) {
	for _, name := range node.Supers {
		if super := c.class(name); super != nil && super.Flavor != types.Sort {
			c.report(report.ClassAboveSort.At(c.source.At(name), name.String()))
		} else if super != nil {
			sort.Supers = append(sort.Supers, super)
		}
	}
}

// methods gives meanings to the methods of a class. The scheme of each has the
// class's parameters as its first quantifiers, and the class as its first predicate.
func (c *converter) methods(h *header, node *syntax.Class) {
	class, members := h.meaning.Class, h.decl.Members()
	for _, signature := range members.Signatures {
		scheme := types.UnknownScheme
		if written, ok := signature.Node.(*syntax.Signature); ok {
			scheme = c.method(h, written.Type)
		}
		for _, name := range signature.Signs() {
			class.Methods, h.meaning.Methods = append(class.Methods, name.Text), append(h.meaning.Methods, scheme)
			c.group[name] = &scope.Meaning{Scheme: scheme, Class: class}
		}
	}
	for _, written := range scope.MembersOf[*syntax.DefaultSignature](node.Members) {
		c.defaultSignature(h, written)
	}
	if class.Minimal = node.Minimal; class.Minimal == nil {
		class.Minimal = [][]string{slices.DeleteFunc(slices.Clone(class.Methods), members.Binds)}
	}
}

func (c *converter) method(h *header, written *syntax.QualifiedType) *types.Scheme {
	c.variables, c.unbound = maps.Clone(h.variables), implicit
	own := types.NewPredicate(h.meaning.Class, h.parameters...)
	q := c.quantified(written, own)
	q.context = slices.Insert(q.context, 0, own)
	if stray := c.undetermined(own.Type, q.body, q.context); stray != nil && !c.source.Has(lang.AllowAmbiguousTypes) {
		c.report(report.MethodLacksParameter.At(c.source.At(written), new(types.Printer).Type(stray)))
		return types.UnknownScheme
	}
	return c.freeze(q, h.parameters...)
}

// defaultSignature gives the defaults of some methods a scheme of their own.
func (c *converter) defaultSignature(h *header, written *syntax.DefaultSignature) {
	class, scheme := h.meaning.Class, c.method(h, written.Type)
	for _, name := range written.Names {
		switch i, at := slices.Index(class.Methods, name.Text), c.source.At(name); {
		case i < 0:
			c.report(report.Problem{At: at, Detail: report.NotAMethod{Name: name.Text, Class: class}})
		case !h.decl.Members().Binds(name.Text):
			c.report(report.LoneDefaultSignature.At(at, name.Text))
		case class.Defaults[name.Text] != nil:
			c.report(report.SignedTwice.At(at, name.Text))
		case !c.differOnlyInContext(h, scheme, h.meaning.Methods[i]):
			c.report(report.DefaultAgainstMethod.At(c.source.At(written.Type), name.Text, new(types.Printer).Type(h.meaning.Methods[i].Body)))
			class.SetDefault(name.Text, types.UnknownScheme)
		default:
			class.SetDefault(name.Text, scheme)
		}
	}
}

func (c *converter) differOnlyInContext(h *header, a, b *types.Scheme) bool {
	covers := func(general, special *types.Scheme) bool {
		_, left := c.graph.Instantiate(general, h.parameters...)
		_, right := c.graph.Skolemize(special, h.parameters...)
		return c.graph.UnifiesInPart(left, right)
	}
	return a.Doubtful() || b.Doubtful() || covers(a, b) && covers(b, a)
}
