package types

import "slices"

// A Scheme is a type with its quantified variables and their predicates. It is
// immutable; one that is frozen also refers to no Graph.
type Scheme struct {
	Quantifiers []Quantifier
	Context     []Predicate
	Body        *Type
	// Guessed marks a scheme inferred in spite of a type error. Its users may
	// rely on it, but are not to be blamed for disagreeing with it.
	Guessed bool
	slots   int32 // how many generic nodes it has
}

// A Quantifier is one variable of a scheme.
type Quantifier struct {
	Type   *Type
	higher bool   // it is applied to arguments, so its name (m, f, t) is worth passing on
	key    string // not empty for a shared variable, which is the same in every instance
}

// Name returns the name that the variable was written with, or "".
func (q Quantifier) Name() string { return q.Type.label() }

// IsSpecified reports whether a type application can choose the variable, as it can those of a signature.
func (q Quantifier) IsSpecified() bool { return !q.Type.inferred }

// maxSchemeSize bounds the nodes of a scheme. Nested lets can double it at each level.
const maxSchemeSize = 1 << 16

// Mono returns the scheme that quantifies nothing.
func Mono(t *Type) *Scheme { return &Scheme{Body: t} }

// UnknownScheme is the scheme of a name whose type an error has hidden.
var UnknownScheme = func() *Scheme {
	g := NewGraph()
	return g.Freeze(nil, g.FreshTainted())
}()

// Open reports whether s has a shared variable.
func (s *Scheme) Open() bool {
	return slices.ContainsFunc(s.Quantifiers, func(q Quantifier) bool { return q.key != "" })
}

// IsClosed reports whether s refers to no graph.
func (s *Scheme) IsClosed() bool {
	return s.Body.rank == Closed && !slices.ContainsFunc(s.Context, func(p Predicate) bool { return p.Type.rank != Closed })
}

// Doubtful reports whether an error has hidden part of s.
func (s *Scheme) Doubtful() bool { return Doubtful(s.Body) }

// Size returns how many nodes an instance of s is made of.
func (s *Scheme) Size() int { return int(s.slots) }

// Oversized reports whether s is too large to be worth instantiating.
func (s *Scheme) Oversized() bool { return s.slots > maxSchemeSize }

// Generalize quantifies the variables that are ranked above g.Rank(). It copies
// only the nodes above that rank, and the original keeps its variables.
func (g *Graph) Generalize(context []Predicate, body *Type) *Scheme {
	return g.quantify(g.rank, nil, context, body)
}

// Freeze quantifies every variable. The leading ones come first, used or not.
func (g *Graph) Freeze(context []Predicate, body *Type, leading ...*Type) *Scheme {
	return g.quantify(Closed, leading, context, body)
}

func (g *Graph) quantify(floor Rank, leading []*Type, context []Predicate, body *Type) *Scheme {
	g.epoch++
	g.copies = g.copies[:0]
	q := quantification{graph: g, floor: floor, scheme: &Scheme{}}
	for _, variable := range leading {
		q.copy(variable)
	}
	q.scheme.Body = q.copy(body)
	for _, predicate := range context {
		q.scheme.Context = append(q.scheme.Context, Predicate{predicate.Class, q.copy(predicate.Type)})
	}
	return q.scheme
}

type quantification struct {
	graph  *Graph
	floor  Rank
	scheme *Scheme
}

func (q *quantification) copy(t *Type) *Type {
	g := q.graph
	if t = t.Resolve(); t.rank <= q.floor {
		return t
	}
	if !g.visit(t) {
		return g.copies[t.slot]
	}
	var copied *Type
	switch t.form {
	case Application:
		copied = Apply(q.copy(t.left), q.copy(t.right))
		copied.generic = copied.left.generic || copied.right.generic
		if copied.left.form == Quantified {
			q.scheme.Quantifiers[copied.left.mark].higher = true
		}
	case Alias:
		copied = fold(t.con, q.copy(t.left))
		copied.generic = copied.left.generic
	default:
		copied = q.variable(t)
	}
	if copied.generic {
		copied.slot = q.scheme.slots
		q.scheme.slots++
	}
	t.slot = int32(len(g.copies))
	g.copies = append(g.copies, copied)
	return copied
}

// variable adds a quantifier. No traversal marks a Quantified node, so its mark holds its index.
func (q *quantification) variable(t *Type) *Type {
	index := uint32(len(q.scheme.Quantifiers))
	quantifier := Quantifier{Type: &Type{form: Quantified, generic: true, tainted: t.tainted, mark: index}}
	quantifier.Type.inferred = t.inferred || t.form == Variable
	if t.shared {
		quantifier.key = *t.name
	} else {
		quantifier.Type.name = t.name
	}
	q.scheme.Quantifiers = append(q.scheme.Quantifiers, quantifier)
	return quantifier.Type
}

// Instantiate returns the context and body of s with fresh variables. The first
// quantifiers are replaced by leading instead.
func (g *Graph) Instantiate(s *Scheme, leading ...*Type) ([]Predicate, *Type) {
	return g.instantiate(s, Variable, leading)
}

// Skolemize is Instantiate with rigid variables, to check a body against s.
func (g *Graph) Skolemize(s *Scheme, leading ...*Type) ([]Predicate, *Type) {
	return g.instantiate(s, Rigid, leading)
}

// An Instantiation is a scheme with a type in place of each quantifier.
type Instantiation struct {
	Scheme    *Scheme
	Arguments []*Type
	Context   []Predicate
	Type      *Type
}

// Open is Instantiate or Skolemize, as the form is Variable or Rigid, for a caller that needs the arguments too.
func (g *Graph) Open(s *Scheme, form Form, leading ...*Type) Instantiation {
	opened := Instantiation{Scheme: s, Arguments: make([]*Type, len(s.Quantifiers))}
	opened.Context, opened.Type = g.instantiate(s, form, leading)
	for i, quantifier := range s.Quantifiers {
		opened.Arguments[i] = g.copies[quantifier.Type.slot]
	}
	return opened
}

func (g *Graph) instantiate(s *Scheme, form Form, leading []*Type) ([]Predicate, *Type) {
	if s.slots == 0 {
		return s.Context, s.Body
	}
	g.copies = slices.Grow(g.copies[:0], int(s.slots))[:s.slots]
	clear(g.copies)
	for i, quantifier := range s.Quantifiers {
		var replacement *Type
		switch {
		case i < len(leading):
			replacement = leading[i]
		case quantifier.key != "":
			replacement = g.Shared(quantifier.key)
			replacement.tainted = replacement.tainted || quantifier.Type.tainted
		default:
			replacement = &Type{form: form, rank: g.rank, tainted: quantifier.Type.tainted, inferred: quantifier.Type.inferred}
			if form == Rigid || quantifier.higher {
				replacement.name = quantifier.Type.name
			}
		}
		g.copies[quantifier.Type.slot] = replacement
	}
	return substituteContext(s.Context, g.copies), substitute(s.Body, g.copies)
}

// Specialize returns s with types of g in place of its first quantifiers.
func (g *Graph) Specialize(s *Scheme, leading []*Type) *Scheme {
	g.Enter()
	opened := g.Open(s, Rigid, leading...)
	g.Leave()
	return g.quantify(g.rank, opened.Arguments[len(leading):], opened.Context, opened.Type)
}

// Detach freezes a scheme of g, which may be nil. Its free and shared variables become its first quantifiers, and are returned.
func (g *Graph) Detach(s *Scheme) (frozen *Scheme, free []*Type) {
	if s == nil || s.IsClosed() && !s.Open() {
		return s, nil
	}
	g.Enter()
	opened := g.Open(s, Rigid)
	g.Leave()
	roots := []*Type{opened.Type}
	for _, predicate := range opened.Context {
		roots = append(roots, predicate.Type)
	}
	free = slices.DeleteFunc(g.Variables(Closed, roots...), func(variable *Type) bool { return variable.rank > g.rank })
	frozen = g.Freeze(opened.Context, opened.Type, slices.Concat(free, opened.Arguments)...)
	frozen.Guessed = s.Guessed
	return frozen, free
}

// Attach undoes Detach, given types of g for the free variables.
func (g *Graph) Attach(frozen *Scheme, free []*Type) *Scheme {
	if len(free) == 0 {
		return frozen
	}
	attached := g.Specialize(frozen, free)
	attached.Guessed = frozen.Guessed
	return attached
}

// Substitute returns the body of s with one argument in place of each quantifier.
func (s *Scheme) Substitute(arguments []*Type) *Type { return substitute(s.Body, s.table(arguments)) }

// SubstituteContext is Substitute for the context.
func (s *Scheme) SubstituteContext(arguments []*Type) []Predicate {
	return substituteContext(s.Context, s.table(arguments))
}

func (s *Scheme) table(arguments []*Type) []*Type {
	copies := make([]*Type, s.slots)
	for i, quantifier := range s.Quantifiers {
		if copies[quantifier.Type.slot] = Unknown; i < len(arguments) && arguments[i] != nil {
			copies[quantifier.Type.slot] = arguments[i]
		}
	}
	return copies
}

func substituteContext(context []Predicate, copies []*Type) []Predicate {
	if len(context) == 0 {
		return nil
	}
	substituted := make([]Predicate, len(context))
	for i, predicate := range context {
		substituted[i] = Predicate{predicate.Class, substitute(predicate.Type, copies)}
	}
	return substituted
}

func substitute(t *Type, copies []*Type) *Type {
	if !t.generic {
		return t
	}
	if copies[t.slot] == nil {
		if t.form == Alias {
			copies[t.slot] = fold(t.con, substitute(t.left, copies))
		} else {
			copies[t.slot] = Apply(substitute(t.left, copies), substitute(t.right, copies))
		}
	}
	return copies[t.slot]
}

// A Bundle is several types frozen together, so that they keep their common variables.
type Bundle struct{ scheme *Scheme }

// Capture freezes types as they are now.
func (g *Graph) Capture(types ...*Type) Bundle {
	return Bundle{g.Freeze(nil, Apply(Unknown, types...))}
}

// Equal reports whether two bundles hold the same types.
func (b Bundle) Equal(other Bundle) bool { return b.scheme.Equal(other.scheme) }

// Types returns the captured types, to be printed.
func (b Bundle) Types() []*Type {
	_, types := b.scheme.Body.writtenSpine()
	return types
}

// Scheme returns the i'th captured type, with all the variables of the bundle quantified.
func (b Bundle) Scheme(i int) *Scheme {
	return &Scheme{Quantifiers: b.scheme.Quantifiers, Body: b.Types()[i], slots: b.scheme.slots}
}

// Restore returns the captured types with variables of g.
func (g *Graph) Restore(b Bundle) []*Type {
	_, packed := g.Instantiate(b.scheme)
	_, types := packed.writtenSpine()
	return types
}
