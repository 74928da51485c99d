package types

// A type family is a constructor whose applications stand for other types. One that has just the arguments of
// its family is a call. Calls stay as they are written. Only when unification would fail are they rewritten,
// by a Theory. If a call is stuck on a variable, the equation is deferred, and becomes a predicate.

import "slices"

// A Family is the definition of a type or data family.
type Family struct {
	Arity int
	// IsData marks one whose applications are types of their own, so that they are no calls.
	IsData   bool
	IsClosed bool
	// IsAssociated marks one that a class declares.
	IsAssociated bool
	// Equations are those of a closed family, in order. Each has an Equation as its body.
	Equations []*Scheme
	// Class has the instances of an open family. The type of each is an Equation.
	Class *Class
}

// An Associated is a family that a class declares.
type Associated struct {
	Con *Con
	// Parameters has, for each of the family's, its position among those of the class, or -1.
	Parameters []int
	// Default is an equation for any arguments, or nil.
	Default *Scheme
}

// DefineFamily makes a new constructor that of a family.
func (c *Con) DefineFamily(family *Family) {
	family.Class = &Class{Name: c.Name, Flavor: Equating, Kind: Tuple(Star, Star), extraParameters: 1}
	c.Family, c.node.calls = family, !family.IsData
}

// Equation returns `left = right` as one type.
func Equation(left, right *Type) *Type { return Tuple(left, right) }

// EquationSides takes an Equation apart, into a tuple of the arguments on its left and what is on its right.
func (t *Type) EquationSides() (arguments, right *Type) {
	_, sides := t.Spine()
	_, all := sides[0].Spine()
	return Apply(Star, all...), sides[1]
}

// Module returns the one that declares d, which for a data instance may not be that of its family.
func (d *Data) Module() string {
	if d.Con.Family != nil {
		return d.Constructors[0].Name.Module
	}
	return d.Con.Name.Module
}

// Whole returns the scheme of the type that the constructors of d build. It has at least one.
func (d *Data) Whole() *Scheme {
	first := d.Constructors[0]
	whole := Scheme{Quantifiers: first.Scheme.Quantifiers[:len(first.Scheme.Quantifiers)-first.Existentials], Body: first.Scheme.Body, slots: first.Scheme.slots}
	for range first.Fields {
		_, whole.Body, _ = whole.Body.Arrow()
	}
	return &whole
}

// Parameters returns what those of d stand for, in a type of it that has these arguments. They differ only for a data instance.
func (d *Data) Parameters(arguments []*Type) []*Type {
	if d.Con.Family == nil {
		return arguments
	}
	parameters, _ := d.Whole().Match(Apply(d.Con.Type(), arguments...))
	return parameters
}

// Call returns the family and the arguments of a call.
func (t *Type) Call() (family *Con, arguments []*Type, ok bool) {
	if t = t.Expand(); !t.isCall() {
		return nil, nil, false
	}
	head, arguments := t.Spine()
	return head.con, arguments, true
}

// IsCall reports whether t is one.
func (t *Type) IsCall() bool { return t.Expand().isCall() }

func (t *Type) isCall() bool {
	if !t.calls {
		return false
	}
	count := 0
	for ; t.form == Application; t = t.left {
		count++
	}
	return t.form == Constant && t.calls && count == t.con.Family.Arity
}

// HasCall reports whether t was built with a call. It does not see what its variables have become since.
func (t *Type) HasCall() bool { return t.Resolve().calls }

// MayHoldCall is false only if t holds no call. It allocates nothing.
func MayHoldCall(t *Type) bool {
	budget := stepsWithoutTable * 4
	return mayHoldCall(t, &budget)
}

func mayHoldCall(t *Type, budget *int) bool {
	t = t.Resolve()
	if t.calls || t.rank == Closed || t.left == nil {
		return t.calls
	}
	*budget--
	return *budget < 0 || mayHoldCall(t.left, budget) || t.right != nil && mayHoldCall(t.right, budget)
}

// ReplaceCalls returns t with another type in the place of each call.
func ReplaceCalls(t *Type, replace func(call *Type) *Type) *Type {
	if !MayHoldCall(t) {
		return t
	}
	replaced, _ := Normalize(t, func(part *Type) *Type {
		if part.isCall() {
			return replace(part)
		}
		return nil
	})
	return replaced
}

// WithoutCalls returns what t shows of its variables, which is nothing of those that are only within calls.
func WithoutCalls(t *Type) *Type { return ReplaceCalls(t, func(*Type) *Type { return Star }) }

// maxRewrites bounds the rewrites that lead to each other, as GHC's reduction depth does.
const maxRewrites = 1000

// Normalize rewrites the calls and variables of t, the innermost first, until step returns nil for each.
// It returns the node that stands for t if there was nothing to do, and fails if there is no end.
func Normalize(t *Type, step func(*Type) *Type) (normal *Type, ok bool) {
	n := normalization{step: step, done: map[*Type]*Type{}}
	normal = n.normalize(t, 0)
	return normal, !n.overran
}

type normalization struct {
	step     func(*Type) *Type
	done     map[*Type]*Type
	rewrites int
	overran  bool
}

func (n *normalization) normalize(t *Type, depth int) *Type {
	t = t.Resolve()
	if normal, known := n.done[t]; known {
		return normal
	}
	if t.rank == Closed && !t.calls && !t.generic {
		return t
	}
	n.overran = n.overran || depth > maxRewrites || n.rewrites > maxSchemeSize
	if n.overran {
		return Unknown
	}
	normal := n.parts(t, depth)
	if normal.isCall() && t.form != Alias || t.form == Rigid {
		if next := n.step(normal); next != nil {
			n.rewrites++
			normal = n.normalize(next, depth+1)
		}
	}
	n.done[t], n.done[normal] = normal, normal
	return normal
}

// parts keeps a synonym folded, unless it hides a call that can be rewritten.
func (n *normalization) parts(t *Type, depth int) *Type {
	switch {
	case t.form == Application:
		left, right := t.left.Resolve(), n.normalize(t.right, depth)
		left = n.normalize(left, depth)
		if left != t.left.Resolve() || right != t.right.Resolve() {
			return Apply(left, right)
		}
	case t.form == Alias && t.con.Synonym.Body.Body.calls:
		unfolded := t.unfold().Resolve()
		if normal := n.normalize(unfolded, depth); normal != unfolded {
			return normal
		}
	case t.form == Alias:
		if written := n.normalize(t.left, depth); written != t.left {
			return fold(t.con, written)
		}
	}
	return t
}

// A Theory knows which types are equal although they are written differently.
type Theory interface {
	// Normalize is that function, with the equations of families and the equalities that are given.
	Normalize(t *Type) (normal *Type, ok bool)
}

// A deferral is an equation that unification has left for later.
type deferral struct {
	left, right *Type
	// witness is tainted for as long as the transaction that left it stands.
	witness *Type
}

// UsesEquations reports whether a variable has been bound to a type with a call, or the Theory has had a part in unifying.
func (g *Graph) UsesEquations() bool { return g.usesEquations }

// NoteEquations makes UsesEquations true, for a caller that has used the Theory itself.
func (g *Graph) NoteEquations() { g.usesEquations = true }

// HasDeferred reports whether TakeDeferred may have something.
func (g *Graph) HasDeferred() bool { return len(g.deferred) > 0 }

// TakeDeferred returns the equalities on which the success of earlier unifications depends, and forgets them.
func (g *Graph) TakeDeferred() (equalities []Predicate) {
	for _, d := range g.deferred {
		if d.witness.tainted {
			equalities = append(equalities, Equate(d.left, d.right))
		}
	}
	g.deferred = nil
	return equalities
}

// UnifiesInPart is Unifies for a caller that will ask again, and so needs nothing to be deferred.
func (g *Graph) UnifiesInPart(left, right *Type) bool {
	earlier := len(g.deferred)
	unified := g.Unifies(left, right)
	g.deferred = g.deferred[:earlier]
	return unified
}

func (g *Graph) postpone(left, right *Type) {
	witness := new(Type)
	g.save(witness)
	witness.tainted = true
	g.deferred, g.usesEquations = append(g.deferred, deferral{left, right, witness}), true
}

// retry has another try at two types that are not equal as they are written. It returns conflict if nothing helps.
func (g *Graph) retry(left, right *Type, conflict *Conflict) *Conflict {
	if g.Theory != nil {
		normalLeft, isLeftNormal := g.Theory.Normalize(left)
		normalRight, isRightNormal := g.Theory.Normalize(right)
		if !isLeftNormal || !isRightNormal { // the solver will say so
			g.postpone(left, right)
			return nil
		}
		if normalLeft != left || normalRight != right {
			g.usesEquations = true
			return g.unify(normalLeft, normalRight)
		}
	}
	switch {
	case !MayHoldCall(left) && !MayHoldCall(right):
		return conflict
	case Same(left, right):
	case g.mayChange(left, conflict) || g.mayChange(right, conflict):
		g.postpone(left, right)
	default:
		return conflict
	}
	return nil
}

// mayChange reports whether t has a call that has a part in a conflict, and that may yet be rewritten.
func (g *Graph) mayChange(t *Type, conflict *Conflict) bool {
	if conflict.Kind == Clash && !t.isCall() {
		return false
	}
	found := false
	ReplaceCalls(t, func(call *Type) *Type {
		found = found || g.Theory == nil || slices.ContainsFunc(Leaves(call), func(leaf *Type) bool { return leaf.form == Variable || leaf.Tainted() })
		return nil
	})
	return found
}

func (c *comparison) families(left, right *Family) bool {
	if left == nil || right == nil {
		return left == right
	}
	return left.Arity == right.Arity && left.IsData == right.IsData && left.IsClosed == right.IsClosed && left.IsAssociated == right.IsAssociated &&
		(c.again(left, right) || slices.EqualFunc(left.Equations, right.Equations, c.schemes))
}

func (c *comparison) associated(left, right Associated) bool {
	return c.cons(left.Con, right.Con) && slices.Equal(left.Parameters, right.Parameters) && c.schemes(left.Default, right.Default)
}
