package types

// A Conflict says why two types cannot be made equal.
type Conflict struct {
	Kind ConflictKind
	// Left and Right are the parts that disagree, in the order given to Unify.
	Left, Right *Type
	Label       string // of the field that one row lacks
}

// ConflictKind tells conflicts apart.
type ConflictKind uint8

// The kinds of conflict.
const (
	Clash         ConflictKind = iota // different constructors or rigid variables
	Infinite                          // a variable would have to contain itself
	Escape                            // a rigid variable would leave its signature
	LeftLacks                         // the left row cannot have a field of the right one
	RightLacks                        // the reverse
	TooLarge                          // the comparison passed maxSteps or maxPassedFields
	Impredicative                     // a variable would have to stand for a polytype
)

const (
	// Small unifications skip the table of the pairs already made equal.
	stepsWithoutTable = 64
	// maxSteps also bounds the depth of the recursion.
	maxSteps = 1 << 18
	// maxStepsAgain is for a graph that has passed maxSteps once, and is likely to do so many times.
	maxStepsAgain = 1 << 10
)

// Unify makes two types equal and returns nil, or changes nothing and says why it cannot.
func (g *Graph) Unify(left, right *Type) *Conflict {
	if left == right {
		return nil
	}
	g.steps, g.unified = 0, nil
	start := g.begin()
	conflict := g.unify(left, right)
	g.end(start, conflict == nil)
	return conflict
}

// Unifies is Unify for callers that need no reason.
func (g *Graph) Unifies(left, right *Type) bool { return g.Unify(left, right) == nil }

func (g *Graph) unify(left, right *Type) *Conflict {
	left, right = left.Resolve(), right.Resolve()
	switch {
	case left == right:
	case left.form == Unknowable:
		g.Taint(right)
	case right.form == Unknowable:
		g.Taint(left)
	case left.form == Variable && right.form == Variable:
		g.merge(left, right)
	case left.form == Variable:
		return g.bind(left, right, Conflict{Left: left, Right: right})
	case right.form == Variable:
		return g.bind(right, left, Conflict{Left: left, Right: right})
	case left.form == Constant && right.form == Constant && left.con.Is(right.con):
	default:
		return g.decompose(left, right)
	}
	return nil
}

func (g *Graph) decompose(left, right *Type) *Conflict {
	if g.steps++; g.steps > maxSteps || g.overran && g.steps > maxStepsAgain {
		g.overran = true
		return &Conflict{Kind: TooLarge, Left: left, Right: right}
	} else if g.steps > stepsWithoutTable {
		if g.unified == nil {
			g.unified = map[[2]*Type]bool{}
		}
		if g.unified[[2]*Type{left, right}] {
			return nil
		}
		g.unified[[2]*Type{left, right}] = true
	}
	switch {
	case left.form == Alias && right.form == Alias && left.con.Is(right.con) && left.con.Synonym.Regular && !left.con.Synonym.Body.Body.calls:
		return g.unify(left.left, right.left)
	case left.form == Alias:
		return g.unify(left.unfold(), right)
	case right.form == Alias:
		return g.unify(left, right.unfold())
	case left.isExtension() || right.isExtension():
		return g.unifyRows(left, right)
	case left.isCall() || right.isCall() || left.form == Rigid || right.form == Rigid:
		return g.retry(left, right, &Conflict{Kind: Clash, Left: left, Right: right})
	case left.form != Application || right.form != Application || left.isRecord() != right.isRecord():
		return &Conflict{Kind: Clash, Left: left, Right: right}
	}
	conflict := g.unify(left.left, right.left)
	if conflict == nil {
		return g.unify(left.right, right.right)
	}
	if conflict.Kind == Clash && !left.Con().Is(right.Con()) {
		conflict.Left, conflict.Right = left, right // name whole types, not partial applications
	}
	return conflict
}

// merge links two variables. A shared one stays the representative, so that its key survives.
func (g *Graph) merge(from, to *Type) {
	if from.shared && !to.shared || from.shared == to.shared && from.height > to.height {
		from, to = to, from
	}
	g.save(from)
	g.save(to)
	from.left = to
	to.height = max(to.height, from.height+1)
	to.rank = min(to.rank, from.rank)
	to.tainted = to.tainted || from.tainted
	to.higherRank = to.higherRank && from.higherRank
	if to.name == nil {
		to.name = from.name
	}
}

// bind links a variable to a type that is no variable, or fills in and returns conflict.
func (g *Graph) bind(variable, t *Type, conflict Conflict) *Conflict {
	if t.higherRank && !variable.higherRank && !variable.tainted {
		return &Conflict{Kind: Impredicative, Left: t, Right: variable}
	}
	g.epoch++
	if obstacle := g.admit(variable, t); obstacle != nil {
		// A synonym may drop the argument that is in the way.
		if t = ExpandAll(t); t == variable {
			return nil
		}
		g.epoch++
		if obstacle = g.admit(variable, t); obstacle != nil {
			failure := conflict
			if failure.Kind = Infinite; obstacle != variable {
				failure.Kind, failure.Left, failure.Right = Escape, obstacle, variable
			}
			return g.retry(variable, t, &failure)
		}
	}
	if variable.tainted {
		g.Taint(t)
	}
	g.save(variable)
	variable.left, g.usesEquations = t, g.usesEquations || t.calls
	return nil
}

// admit lowers the ranks in t to that of variable. It returns the node that
// forbids binding one to the other: variable itself, or a rigid one ranked above it.
func (g *Graph) admit(variable, t *Type) (obstacle *Type) {
	if t = t.Resolve(); t == variable {
		return t
	}
	if t.rank < variable.rank || !g.visit(t) {
		return nil
	}
	switch t.form {
	case Rigid:
		if t.rank > variable.rank {
			return t
		}
	case Application, Alias:
		if obstacle = g.admit(variable, t.left); obstacle == nil && t.right != nil {
			obstacle = g.admit(variable, t.right)
		}
	}
	if obstacle == nil && t.rank > variable.rank {
		g.save(t)
		t.rank = variable.rank
	}
	return obstacle
}

// SplitArrow takes a function type apart, after making t one if it can be.
func (g *Graph) SplitArrow(t *Type) (parameter, result *Type, ok bool) {
	if parameter, result, ok = t.Arrow(); ok {
		return parameter, result, true
	}
	parameter, result = g.Fresh(), g.Fresh()
	result.higherRank = t.Resolve().higherRank
	return parameter, result, g.Unifies(t, Function(parameter, result))
}
