package types

// A Graph makes and binds the variables of one inference. It is not safe for
// concurrent use, but once it is left alone its types can be read concurrently.
type Graph struct {
	// Theory may be nil. Then an equation that depends on a call is always deferred.
	Theory        Theory
	deferred      []deferral
	usesEquations bool

	rank  Rank
	epoch uint32 // a node is visited in this traversal when its mark equals epoch

	trail   []change // what the open transactions have overwritten
	depth   int      // how many transactions are open
	steps   int      // taken by the current unification
	unified map[[2]*Type]bool
	overran bool // some unification has passed maxSteps
	passed  int  // the fields that all unifications have passed from a row to the tail of another

	copies []*Type // scratch space, indexed by slot
	shared []SharedVariable
	keys   map[string]*Type
}

// A change is a node as it was before a transaction wrote to it.
type change struct {
	node *Type
	old  Type
}

// NewGraph returns an empty graph, at rank Outermost.
func NewGraph() *Graph { return &Graph{rank: Outermost} }

// Reset makes g as new, but keeps its buffers. No type that holds one of its variables may be used again.
func (g *Graph) Reset() { *g = Graph{rank: Outermost, trail: g.trail[:0], copies: g.copies[:0]} }

// Rank returns the rank that fresh variables get.
func (g *Graph) Rank() Rank { return g.rank }

// Enter starts the right-hand side of a let.
func (g *Graph) Enter() { g.rank++ }

// Leave ends it. The variables still ranked above g.Rank() may be generalized.
func (g *Graph) Leave() { g.rank-- }

// Fresh returns a new variable.
func (g *Graph) Fresh() *Type { return &Type{form: Variable, rank: g.rank} }

// FreshHigherRank returns a new variable that may become a function of polymorphic arguments.
// Only a place where a type is inferred has one, so that no scheme is instantiated with a polytype.
func (g *Graph) FreshHigherRank() *Type { return &Type{form: Variable, rank: g.rank, higherRank: true} }

// AllowPolytype lets t, if it is a variable, be bound to the polytype of an annotation.
func (g *Graph) AllowPolytype(t *Type) {
	if t = t.Resolve(); t.form == Variable {
		g.save(t)
		t.higherRank = true
	}
}

// FreshList returns count new variables.
func (g *Graph) FreshList(count int) []*Type {
	variables := make([]*Type, count)
	for i := range variables {
		variables[i] = g.Fresh()
	}
	return variables
}

// FreshTainted returns a new variable for something that an error has hidden.
func (g *Graph) FreshTainted() *Type { return &Type{form: Variable, rank: g.rank, tainted: true} }

// FreshRigid returns a new rigid variable, which prints as name.
func (g *Graph) FreshRigid(name string) *Type { return &Type{form: Rigid, rank: g.rank, name: &name} }

// FreshInferred is FreshRigid for a variable that no type application can choose.
func (g *Graph) FreshInferred(name string) *Type {
	return &Type{form: Rigid, rank: g.rank, name: &name, inferred: true}
}

// Try runs attempt, and takes back all that it unified if it returns false.
func (g *Graph) Try(attempt func() bool) bool {
	start := g.begin()
	succeeded := attempt()
	g.end(start, succeeded)
	return succeeded
}

// Probe returns what attempt returns, and always takes back all that it unified.
func (g *Graph) Probe(attempt func() bool) bool {
	defer g.end(g.begin(), false)
	return attempt()
}

// Watch is Try for an attempt that is told which variables it has bound so far.
func (g *Graph) Watch(attempt func(bound func() []*Type) bool) bool {
	start := len(g.trail)
	return g.Try(func() bool { return attempt(func() []*Type { return g.boundSince(start) }) })
}

func (g *Graph) boundSince(start int) []*Type {
	var bound []*Type
	for _, change := range g.trail[start:] {
		if change.node.form == Variable && change.node.left != nil {
			bound = append(bound, change.node)
		}
	}
	return bound
}

func (g *Graph) begin() int {
	g.depth++
	return len(g.trail)
}

func (g *Graph) end(start int, keep bool) {
	g.depth--
	if !keep {
		for i := len(g.trail) - 1; i >= start; i-- {
			*g.trail[i].node = g.trail[i].old
		}
	}
	if !keep || g.depth == 0 {
		g.trail = g.trail[:start]
	}
}

// save must come before each write to a node that a transaction may take back.
func (g *Graph) save(t *Type) {
	if g.depth > 0 {
		g.trail = append(g.trail, change{t, *t})
	}
}

// visit reports whether this traversal reaches t, which is not Closed, for the first time.
func (g *Graph) visit(t *Type) bool {
	first := t.mark != g.epoch
	t.mark = g.epoch
	return first
}

// Variables returns the variables ranked above floor in roots, rigid ones
// included, in order of first appearance.
func (g *Graph) Variables(floor Rank, roots ...*Type) []*Type {
	g.epoch++
	var found []*Type
	for _, root := range roots {
		found = g.collect(found, floor, root)
	}
	return found
}

func (g *Graph) collect(found []*Type, floor Rank, t *Type) []*Type {
	for t != nil {
		if t = t.Resolve(); t.rank <= floor || !g.visit(t) {
			break
		}
		if t.form == Variable || t.form == Rigid {
			return append(found, t)
		}
		found, t = g.collect(found, floor, t.left), t.right
	}
	return found
}

// Lower keeps the lets inside rank from generalizing the variables of t.
func (g *Graph) Lower(t *Type, rank Rank) {
	for _, variable := range g.Variables(rank, t) {
		if variable.form == Variable {
			g.save(variable)
			variable.rank = rank
		}
	}
}

// Taint marks the variables of t as depending on an error.
func (g *Graph) Taint(t *Type) {
	for _, variable := range g.Variables(Closed, t) {
		g.save(variable)
		variable.tainted = true
	}
}
