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
	"sorrel/internal/parallel"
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
	wanted       []wanted
	constraints  []coerce.Constraint
	premises     []premise
	lacking      []wanted // those reported as missing
	sites        []site
	inserted     []Coercion // with those between phyla
	ruleSets     []*ruleSet
	ruleStart    let                     // of the rule being checked
	term         *termSetting            // or nil, outside the terms of sequents
	origins      map[*syntax.Name]origin // of each unknown
	bindingTypes []*types.Type           // of the bindings that have no signature
	laws         []pendingLaw
	holes        []hole
	matches      []coverage.Match
	matched      map[syntax.Location]*types.Type // the type of each pattern of a phylum's constructor
	defaulted    []defaulted
	recursive    []*syntax.Name // the top-level variables being inferred, whose types are not general yet
	unsigned     []inferred     // the top-level variables, to be frozen at the end

	facts         []Fact
	firstFact     int // of the let that was left last
	abstractions  []Abstraction
	memberSchemes []Binder
	conversions   []Conversion
	bounds        map[int][]Bound // by site
	roots         []*types.Type

	depth, instantiated int
	limited             bool // a limit has been reported
	repaired            bool // some of the text was read in spite of a syntax error
	usedGuess           bool // a guessed scheme was instantiated
	unsolved            bool // a subtype constraint does not hold
	undecided           bool // coercions could lead to several types
	abandoned           bool // the search for them passed its bound
	widened             bool // some arithmetic was given a wider type than it needs
	result              *Result
}

// An inferred is a variable with the type and context that generalization gave it.
type inferred struct {
	name    *syntax.Name
	context []types.Predicate
	typ     *types.Type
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
		bindingTypes: c.bindingTypes[:0], matches: c.matches[:0], facts: c.facts[:0], abstractions: c.abstractions[:0], roots: c.roots[:0],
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
	c.finishOrigins()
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

// descend checks a node one level further down, by calling check with it, unless that is too deep.
func descend[N syntax.Node](c *checker, check func(*checker, N, expectation), node N, want expectation) {
	switch c.depth++; {
	case c.depth > maxDepth:
		c.giveUp(node, want)
	case c.depth%depthPerStack == 0:
		parallel.OnFreshStack(func() { check(c, node, want) })
	default:
		check(c, node, want)
	}
	c.depth--
}

func (c *checker) giveUp(node syntax.Node, want expectation) {
	c.reportOnce(report.ChainTooLong.At(c.at(node)))
	c.blur(want.typ)
}

func (c *checker) at(node syntax.Node) syntax.Location { return c.source.At(node) }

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
