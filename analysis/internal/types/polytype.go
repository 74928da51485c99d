package types

// A polytype is a `forall` within a type. It is kept as a constructor applied to its holes, which are the
// largest parts that mention none of its own variables. No substitution can move a hole, and the constructor
// is named after what is left. So two polytypes unify just when their constructors and their holes do, and no
// other operation on types needs to know about binders.
//
// No polytype stands after an arrow: `Int -> forall a. a` is `forall a. Int -> a`.

import (
	"slices"
	"strconv"
	"strings"
)

// A Polytype is the definition of such a constructor.
type Polytype struct {
	Holes int
	// Scheme quantifies the holes, and then the variables of the `forall`.
	Scheme *Scheme
}

// polytypeModule cannot be written as the name of a module.
const polytypeModule = "forall"

// IsHigherRank reports whether t is a polytype, or has one within.
func (t *Type) IsHigherRank() bool { return t.Resolve().holdsPolytype() }

// IsPolytype reports whether t starts with a `forall` or a context.
func (t *Type) IsPolytype() bool {
	return t.IsHigherRank() && t.Con() != nil && t.Con().Polytype != nil
}

// Forall returns `forall bound. context => body`, or false if that is too large. The variables are rigid.
func (g *Graph) Forall(bound []*Type, context []Predicate, body *Type) (t *Type, ok bool) {
	if body.IsPolytype() {
		inner := g.OpenPolytype(body, Rigid)
		bound, context, body = slices.Concat(bound, inner.Arguments), slices.Concat(context, inner.Context), inner.Type
	}
	if len(bound)+len(context) == 0 {
		return body, true
	}
	if Doubtful(body) { // its holes are not known
		return Unknown, true
	}
	l := lifting{graph: g, bound: bound, mentioning: map[*Type]bool{}}
	l.name.WriteString(strconv.Itoa(len(bound)))
	var lifted []Predicate
	for _, predicate := range context {
		l.name.WriteString(" " + predicate.Class.Name.Module + "." + predicate.Class.Name.Text + " ")
		lifted = append(lifted, Predicate{predicate.Class, l.lift(predicate.Type)})
	}
	body = l.lift(body)
	if l.name.Len() > maxSchemeSize {
		return Unknown, false
	}
	con := NewCon(Name{polytypeModule, l.name.String()}, Star)
	con.Polytype = &Polytype{Holes: len(l.holes), Scheme: g.Freeze(lifted, body, slices.Concat(l.parameters, bound)...)}
	con.node.higherRank = true
	return Apply(con.Type(), l.holes...), true
}

// A lifting takes the holes out of a polytype.
type lifting struct {
	graph             *Graph
	bound             []*Type
	mentioning        map[*Type]bool
	holes, parameters []*Type
	name              strings.Builder
}

func (l *lifting) lift(t *Type) *Type {
	if l.name.Len() > maxSchemeSize {
		return Unknown
	}
	if !l.mentions(t) || !l.mentions(t.Expand()) {
		l.name.WriteByte('_')
		l.holes, l.parameters = append(l.holes, t), append(l.parameters, l.graph.FreshRigid(""))
		return l.parameters[len(l.parameters)-1]
	}
	t = t.Expand()
	if t.form == Rigid {
		l.name.WriteString("#" + strconv.Itoa(slices.Index(l.bound, t)))
		return t
	}
	if t.isExtension() {
		t = l.ordered(t)
	}
	l.name.WriteByte('@')
	return Apply(l.lift(t.left), l.lift(t.right))
}

// ordered returns a row with the fields that are no holes in front, and both sorts in alphabetical order.
func (l *lifting) ordered(row *Type) *Type {
	fields, tail := Fields(row)
	holes := slices.DeleteFunc(slices.Clone(fields), func(field RowField) bool { return l.mentions(field.Type) })
	fields = slices.DeleteFunc(fields, func(field RowField) bool { return !l.mentions(field.Type) })
	return Extend(fields, Extend(holes, tail))
}

func (l *lifting) mentions(t *Type) bool {
	t = t.Resolve()
	if t.left == nil {
		return slices.Contains(l.bound, t)
	}
	found, known := l.mentioning[t]
	if !known {
		found = l.mentions(t.left) || t.right != nil && l.mentions(t.right)
		l.mentioning[t] = found
	}
	return found
}

// OpenPolytype is Open for a polytype. The Scheme of the result only counts its arguments.
func (g *Graph) OpenPolytype(t *Type, form Form, leading ...*Type) Instantiation {
	head, holes := t.Spine()
	polytype := head.con.Polytype
	opened := g.Open(polytype.Scheme, form, append(holes, leading...)...)
	opened.Arguments = opened.Arguments[polytype.Holes:]
	opened.Scheme = &Scheme{Quantifiers: polytype.Scheme.Quantifiers[polytype.Holes:]}
	return opened
}

// SchemeOf returns the scheme of a variable whose type is t, which may be a polytype.
func (g *Graph) SchemeOf(t *Type) *Scheme {
	if !t.IsPolytype() {
		return Mono(t.Resolve())
	}
	head, holes := t.Spine()
	return g.Specialize(head.con.Polytype.Scheme, holes)
}

// polytype writes one with its variables, whose names are free again afterwards.
func (p *Printer) polytype(t *Type) {
	opened := NewGraph().OpenPolytype(t, Rigid)
	if len(opened.Arguments) > 0 {
		p.emit("forall")
		for _, variable := range opened.Arguments {
			name := p.variable(variable, typeStems)
			defer delete(p.taken, name)
			p.emit(" " + name)
		}
		p.emit(". ")
	}
	if context := withoutShown(opened.Context, opened.Type); len(context) > 0 {
		before := p.text
		p.text = nil
		shown := p.Context(context)
		p.text = before
		p.text = append(p.text, shown+" => "...)
	}
	p.write(opened.Type, anywhere)
}
