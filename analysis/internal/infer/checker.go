package infer

import (
	"slices"
	"sync"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/coverage"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A checker is one run of inference over one task.
type checker struct {
	strategy
	env     Environment
	options Options
	key     func() string
	memo    Memo // or nil
	graph   *types.Graph
	solver  overload.Solver
	source  *scope.Source // of the declaration being checked

	// locals has the scheme of each variable bound so far, by its binder.
	locals map[*syntax.Name]*types.Scheme
	// wanted, constraints and premises are stacks: a let deals with the part that its right-hand side pushed.
	wanted      []wanted
	constraints []coerce.Constraint
	premises    []premise
	lacking     []wanted // those reported as missing
	sites       []site
	inserted    []Coercion // with those between phyla
	ruleSets    []*ruleSet
	ruleStart   let // of the rule being checked
	laws        []pendingLaw
	holes       []hole
	matches     []coverage.Match
	matched     map[syntax.Location]*types.Type // the type of each pattern of a phylum's constructor
	defaulted   []defaulted
	recursive   []*syntax.Name // the top-level variables being inferred, whose types are not general yet
	unsigned    []inferred     // the top-level variables, to be frozen at the end

	facts        []Fact
	firstFact    int // of the let that was left last
	abstractions []Abstraction
	conversions  []Conversion
	bounds       map[int][]Bound // by site
	roots        []*types.Type

	depth, instantiated int
	limited             bool // a limit has been reported
	repaired            bool // some of the text was read in spite of a syntax error
	usedGuess           bool // a guessed scheme was instantiated
	unsolved            bool // a subtype constraint does not hold
	undecided           bool // coercions could lead to several types
	abandoned           bool // the search for them passed its bound
	inTerm              bool
	result              *Result
}

// An inferred is a variable with the type and context that generalization gave it.
type inferred struct {
	name    *syntax.Name
	context []types.Predicate
	typ     *types.Type
}

// An expectation is a type, and what expects it.
type expectation struct {
	typ    *types.Type
	reason report.Reason
}

// of returns the expectation for a part, which is there for the same reason as the whole.
func (e expectation) of(part *types.Type) expectation { return expectation{part, e.reason} }

// orElse gives a type that nothing has decided yet the reason of whatever decides it first.
func (e expectation) orElse(kind report.ReasonKind, first syntax.Location) expectation {
	if e.typ.Form() == types.Variable {
		e.reason = report.Reason{Kind: kind, At: first}
	}
	return e
}

func newChecker(env Environment, options Options) *checker {
	graph := types.NewGraph()
	c := spareCheckers.Get().(*checker)
	c.env, c.options, c.graph, c.solver, c.result = env, options, graph, overload.Solver{Env: env, Graph: graph}, &Result{}
	return c
}

// spareCheckers saves growing the same lists for each group.
var spareCheckers = sync.Pool{New: func() any { return &checker{locals: map[*syntax.Name]*types.Scheme{}} }}

// release ends the use of a checker, though not of its result.
func (c *checker) release() {
	const mostFacts = 1 << 10 // clearing a large map would slow every small group after it
	if len(c.facts) > mostFacts || len(c.locals) > mostFacts {
		return
	}
	clear(c.locals)
	*c = checker{
		locals: c.locals, wanted: c.wanted[:0], constraints: c.constraints[:0], sites: c.sites[:0], inserted: c.inserted[:0],
		matches: c.matches[:0], facts: c.facts[:0], abstractions: c.abstractions[:0], roots: c.roots[:0],
	}
	spareCheckers.Put(c)
}

// reserve makes room at once for what a long list or chain will add. Growing
// by append would allocate five times as much in all.
func (c *checker) reserve(facts, predicates, sites int) {
	c.facts, c.wanted = slices.Grow(c.facts, facts), slices.Grow(c.wanted, predicates)
	if c.order != nil {
		c.sites, c.constraints = slices.Grow(c.sites, sites), slices.Grow(c.constraints, sites)
	}
}

// finish freezes what was found, now that no type can change.
func (c *checker) finish() {
	c.result.Open = c.share()
	c.finishSites()
	c.finishHoles()
	c.finishRules()
	c.finishMatches()
	c.finishLaws()
	for _, d := range c.defaulted {
		c.result.Defaults = append(c.result.Defaults, Default{d.place.At, c.graph.Capture(d.place.Type), d.chosen})
	}
	guessed := c.usedGuess || c.repaired || c.typeErrors() > 0
	if c.repaired { // what was made up to read the text may be to blame
		c.result.Problems = slices.DeleteFunc(c.result.Problems, func(p report.Problem) bool { return isTypeError(p) || report.IsAmbiguity(p) })
	}
	for _, variable := range c.unsigned {
		scheme := c.graph.Freeze(variable.context, variable.typ)
		scheme.Guessed = guessed
		if scheme.Oversized() {
			scheme = types.UnknownScheme
		}
		c.result.Schemes = append(c.result.Schemes, Binder{variable.name, scheme})
	}
}

// maxDepth bounds the recursion, which an operator chain deepens by one for each operator.
const maxDepth = 150_000

const depthPerStack = 2500

// descend reports whether a node is shallow enough to check. If so, call ascend afterwards.
func (c *checker) descend(node syntax.Node, want expectation) bool {
	if c.depth < maxDepth {
		c.depth++
		return true
	}
	c.giveUp(node, want)
	return false
}

func (c *checker) giveUp(node syntax.Node, want expectation) {
	c.reportOnce(report.ChainTooLong.At(c.at(node)))
	c.blur(want.typ)
}

func (c *checker) ascend() { c.depth-- }

func (c *checker) at(node syntax.Node) syntax.Location { return c.source.At(node) }

func (c *checker) because(kind report.ReasonKind, node syntax.Node, t *types.Type) expectation {
	return expectation{t, report.Reason{Kind: kind, At: c.at(node)}}
}

func (c *checker) anything() expectation { return expectation{typ: c.graph.Fresh()} }

// unknown expects nothing, and silences what follows from the error that it stands for.
func (c *checker) unknown() expectation { return expectation{typ: c.graph.FreshTainted()} }

// expect unifies the type of an expression or pattern with the one expected of it.
func (c *checker) expect(node syntax.Node, actual *types.Type, want expectation) {
	c.expectAt(c.at(node), actual, want, false)
}

func (c *checker) expectAt(at syntax.Location, actual *types.Type, want expectation, isPattern bool) {
	if number := c.spoiledNumber(actual, want.typ); number != nil {
		c.reportSpoiled(at, actual, want, number, isPattern)
		return
	}
	conflict := c.graph.Unify(actual, want.typ)
	switch {
	case conflict == nil:
		return
	case conflict.Kind == types.TooLarge:
		c.reportOnce(report.TypeTooLarge.At(at))
	default:
		c.report(report.Problem{At: at, Detail: report.Mismatch{
			Types:    c.graph.Capture(actual, want.typ, conflict.Left, conflict.Right),
			Conflict: conflict.Kind, Label: conflict.Label, Reason: want.reason, IsPattern: isPattern,
			Rigid: [2]bool{conflict.Left.Form() == types.Rigid, conflict.Right.Form() == types.Rigid},
		}})
	}
	c.blur(actual, want.typ)
}

// blur taints the variables that an error has left undecided.
func (c *checker) blur(roots ...*types.Type) {
	for _, variable := range c.graph.Variables(types.Closed, roots...) {
		if variable.Form() == types.Variable {
			c.graph.Taint(variable)
		}
	}
}

func (c *checker) report(problems ...report.Problem) {
	c.result.Problems = append(c.result.Problems, problems...)
}

// reportOnce reports that a limit was passed, unless another has been.
func (c *checker) reportOnce(problem report.Problem) {
	if !c.limited {
		c.report(problem)
	}
	c.limited = true
}

func (c *checker) reportIf(problem *report.Problem) bool {
	if problem != nil {
		c.report(*problem)
	}
	return problem != nil
}

func (c *checker) typeErrors() int {
	count := 0
	for _, problem := range c.result.Problems {
		if isTypeError(problem) {
			count++
		}
	}
	return count
}
