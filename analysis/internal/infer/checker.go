package infer

import (
	"slices"
	"sync"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/coverage"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/internal/parallel"
	"sorrel/syntax"
)

// A checker is one run of inference over one tree.
type checker struct {
	// These are fixed when the run starts.
	env     Environment
	options Options
	strategy
	memo Memo // or nil

	// These grow throughout the run.
	graph  *types.Graph
	solver overload.Solver
	locals map[*syntax.Name]*types.Scheme // of each variable bound so far, by its binder
	result *Result
	// explanation is nil unless the strategy explains.
	explanation *explanation

	observation observation
	scopes      scopes
	stacks      stacks
	deferred    deferred
	subtyping   subtyping
	logic       logic
	limits      limits
	errors      errorState
}

// stacks hold what is still to be solved. A let deals with the part that its right-hand side pushed.
type stacks struct {
	wanted      []wanted
	constraints []coerce.Constraint
	premises    []premise
	// These tell how to solve them, and are never popped.
	places       []place
	firstPlace   int           // of the let that was left last
	bindingTypes []*types.Type // of the bindings that have no signature
	powers       []*types.Type // of the uses of functions whose results grow fast
}

// deferred holds what is left until the end of the run, when no type can change.
type deferred struct {
	unsigned  []inferred // the top-level variables
	laws      []pendingLaw
	holes     []hole
	defaulted []defaulted
	matches   []coverage.Match
	matched   map[hir.Pattern]*types.Type // the type of each pattern of a phylum's constructor
}

// subtyping is what a run has found out about coercions.
type subtyping struct {
	sites     []site
	inserted  []Coercion // with those between phyla
	unsolved  bool       // a subtype constraint does not hold
	undecided bool       // coercions could lead to several types
	abandoned bool       // the search for them passed its bound
	widened   bool       // some arithmetic was given a wider type than it needs
}

// logic is what a run knows of its rule sets and queries.
type logic struct {
	sets      []*ruleSet
	ruleStart let                     // of the rule being checked
	origins   map[*syntax.Name]origin // of each unknown
}

// limits count what a run may have only so much of.
type limits struct {
	depth, instantiated int
	passed              bool                            // one of them, and that has been reported
	isLarge             bool                            // the tree is a largeTree
	bundles             map[[4]*types.Type]types.Bundle // of such a tree; see capture
}

// errorState is what decides whether a further problem only follows from an error.
type errorState struct {
	missing   []wanted // those reported as such
	repaired  bool     // some of the text was read in spite of a syntax error
	refined   bool     // a match refines a type, which is beyond this checker
	usedGuess bool     // a guessed scheme was instantiated
	// couldAssume is set if an inferred context might have had one of the missing predicates.
	couldAssume bool
}

func newChecker(env Environment, options Options) *checker {
	c := spareCheckers.Get().(*checker)
	c.env, c.options, c.solver, c.result = env, options, overload.Solver{Env: env, Graph: c.graph}, &Result{}
	c.graph.Theory = &c.solver
	return c
}

// spareCheckers saves growing the same lists for each group.
var spareCheckers = sync.Pool{New: func() any {
	return &checker{graph: types.NewGraph(), locals: map[*syntax.Name]*types.Scheme{}}
}}

// largeTree is the size from which the lists of a checker are made at once, and not used again.
const largeTree = 1 << 10

// release ends the use of a checker, though not of its result.
func (c *checker) release() {
	if c.limits.isLarge || len(c.locals) > largeTree { // clearing a large map would slow every small group after it
		return
	}
	clear(c.locals)
	c.graph.Reset()
	s := &c.stacks
	*c = checker{
		graph:     c.graph,
		locals:    c.locals,
		scopes:    scopes{variables: c.scopes.variables[:0]},
		stacks:    stacks{wanted: s.wanted[:0], constraints: s.constraints[:0], places: s.places[:0], bindingTypes: s.bindingTypes[:0]},
		deferred:  deferred{matches: c.deferred.matches[:0], unsigned: c.deferred.unsigned[:0]},
		subtyping: subtyping{sites: c.subtyping.sites[:0], inserted: c.subtyping.inserted[:0]},
	}
	spareCheckers.Put(c)
}

// reserve makes room for what a long list or chain will add. Growing by append would allocate five times as much in all.
func (c *checker) reserve(tree *hir.Tree) {
	c.limits.isLarge = tree.Size >= largeTree
	if !c.limits.isLarge {
		return
	}
	c.limits.bundles = map[[4]*types.Type]types.Bundle{}
	c.stacks.places, c.stacks.wanted = slices.Grow(c.stacks.places, tree.Size), slices.Grow(c.stacks.wanted, 2*tree.Operators+largeTree)
	if c.mode == coercive {
		sites := tree.Size - tree.Operators
		c.subtyping.sites, c.stacks.constraints = slices.Grow(c.subtyping.sites, sites), slices.Grow(c.stacks.constraints, sites)
	}
}

// finish freezes what was found, now that no type can change.
func (c *checker) finish(work Work) {
	c.result.Open = c.share(work)
	if c.limits.isLarge { // the run may be kept while another is tried
		c.stacks = stacks{}
	}
	if c.explanation != nil {
		c.explanation.Evidence.UsesEquations = c.graph.UsesEquations()
	}
	c.finishSites()
	c.finishOrigins()
	c.finishHoles()
	c.finishRules()
	if !c.errors.refined {
		c.finishMatches()
	}
	c.finishLaws()
	for _, d := range c.deferred.defaulted {
		c.result.Defaults = append(c.result.Defaults, Default{At: d.place.at, Type: c.graph.Capture(d.place.typ), Chosen: d.chosen})
	}
	guessed := c.errors.usedGuess || c.errors.repaired || c.typeErrors() > 0
	if c.errors.repaired { // what was made up to read the text may be to blame
		c.result.Problems = slices.DeleteFunc(c.result.Problems, func(p report.Problem) bool { return report.IsTypeError(p) || report.IsAmbiguity(p) })
	}
	for _, variable := range c.deferred.unsigned {
		scheme := c.freeze(variable)
		scheme.Guessed = guessed
		if scheme.Oversized() {
			scheme = types.UnknownScheme
		}
		c.result.Schemes = append(c.result.Schemes, Binder{variable.binder.Name, scheme})
	}
}

const depthPerStack = 2500

// descend checks a node one level further down, by calling check with it, unless that is too deep.
func descend[N hir.Node](c *checker, check func(*checker, N, expectation), node N, want expectation) {
	c.limits.depth++
	switch {
	case c.limits.depth > hir.MaxDepth:
		c.giveUp(node, want)
	case c.limits.depth%depthPerStack == 0:
		parallel.OnFreshStack(func() { check(c, node, want) })
	default:
		check(c, node, want)
	}
	c.limits.depth--
	if c.graph.HasDeferred() {
		c.wantDeferred(node.At())
	}
}

func (c *checker) giveUp(node hir.Node, want expectation) {
	c.reportOnce(report.ChainTooLong.At(node.At()))
	c.taint(want.typ)
}

// capture is Graph.Capture for up to four types. In a large tree, equal lists of types with no variables share one bundle.
func (c *checker) capture(all ...*types.Type) types.Bundle {
	if !c.limits.isLarge || slices.ContainsFunc(all, func(t *types.Type) bool { return t.Rank() != types.Closed }) {
		return c.graph.Capture(all...)
	}
	var key [4]*types.Type
	for i, t := range all {
		key[i] = t.Resolve()
	}
	if _, known := c.limits.bundles[key]; !known {
		c.limits.bundles[key] = c.graph.Capture(all...)
	}
	return c.limits.bundles[key]
}

func (c *checker) report(problems ...report.Problem) {
	c.result.Problems = append(c.result.Problems, problems...)
}

// reportOnce reports that a limit was passed, unless another has been.
func (c *checker) reportOnce(problem report.Problem) {
	if !c.limits.passed {
		c.report(problem)
	}
	c.limits.passed = true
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
		if report.IsTypeError(problem) {
			count++
		}
	}
	return count
}

// prefix returns the place of the keyword or sign that a node starts with.
func prefix(node hir.Node, text string) syntax.Location {
	at := node.At()
	at.Span.End = at.Span.Start + len(text)
	return at
}

func hasSyntaxErrors(node hir.Node) bool { return len(node.Source().Piece.Errors) > 0 }
