package ir

import (
	"slices"

	"sorrel/analysis/core"
)

// A Program holds the globals that have been asked for. It is not safe for concurrent use.
type Program struct {
	globals   map[*core.Global]*Global
	transient map[*core.Global]bool
	labels    map[string]Word
	lastID    int
	// preparing counts the globals that are waiting for others to be prepared.
	preparing int
}

// NewProgram returns a program with no globals.
func NewProgram() *Program {
	return &Program{globals: map[*core.Global]*Global{}, transient: map[*core.Global]bool{}, labels: map[string]Word{}}
}

// A Global is a global of core, perhaps with dictionaries given and a place to blame.
type Global struct {
	program      *Program
	source       *core.Global // or nil
	dictionaries []*Global
	nesting      int // how deep those are
	applied      map[*Global]*Global
	placed       map[*core.Place]*Global
	define       func() Expr // nil once preparing has begun

	body      Expr // nil until it is prepared
	strict    []bool
	size      int
	recursive bool
	blame     blame
}

// blame says how near a global is to an operation that can fail and has no place.
type blame uint8

const (
	blameless blame = iota
	callsFailing
	fails
)

// Expr returns an expression for the value of a global of core.
func (p *Program) Expr(source *core.Global) Expr { return p.global(source).reference() }

func (p *Program) global(source *core.Global) *Global {
	if p.globals[source] == nil {
		p.globals[source] = p.newGlobal(source, nil)
	}
	return p.globals[source]
}

func (p *Program) newGlobal(source *core.Global, dictionaries []*Global) *Global {
	g := &Global{source: source, program: p, dictionaries: dictionaries}
	for _, dictionary := range dictionaries {
		g.nesting = max(g.nesting, dictionary.nesting+1)
	}
	g.define = func() Expr {
		if source.Body == nil {
			return apply(p.primitive(source), exprs(dictionaries)...)
		}
		body := newEraser(p).erase(source.Body(), dictionaries)
		if g.isTransient() {
			return &Lambda{p.variables(1), body}
		}
		return body
	}
	return g
}

// Transient has a global evaluated anew for each use, and never kept. Call it before the global is first used.
func (p *Program) Transient(source *core.Global) { p.transient[source] = true }

// isTransient is also true of an action, in IO or in a monad that a dictionary
// picks. Running one unfolds it, so if it were kept, it would hold every step that it has taken.
func (g *Global) isTransient() bool {
	if g.source == nil || g.source.Body == nil {
		return false
	}
	t := g.source.Type
	if generic, ok := t.(*core.Forall); ok {
		t = generic.Body
	}
	for range g.dictionaries {
		_, t, _ = core.Arrow(t)
	}
	head, arguments := core.Spine(t)
	_, isVariable := head.(*core.TypeVariable)
	return g.program.transient[g.source] || isIO(t) || isVariable && len(arguments) > 0
}

func (g *Global) reference() Expr {
	if g.isTransient() {
		return apply(g, Word(0))
	}
	return g
}

// with returns the copy of g for some further dictionaries.
func (g *Global) with(dictionaries []*Global) *Global {
	for _, dictionary := range dictionaries {
		if g.applied[dictionary] == nil {
			if g.applied == nil {
				g.applied = map[*Global]*Global{}
			}
			g.applied[dictionary] = g.program.newGlobal(g.source, append(slices.Clip(g.dictionaries), dictionary))
		}
		g = g.applied[dictionary]
	}
	return g
}

// at returns a copy of a prepared function whose failures blame a place, such as a call of `head`.
func (g *Global) at(place *core.Place) *Global {
	if place == nil || g.blame == blameless || g.arity() == 0 {
		return g
	}
	if g.placed[place] == nil {
		if g.placed == nil {
			g.placed = map[*core.Place]*Global{}
		}
		g.placed[place] = &Global{program: g.program, define: func() Expr { return &located{place, g.body} }}
	}
	return g.placed[place]
}

// Body returns the definition. For a function, it is a Lambda.
func (g *Global) Body() Expr {
	g.prepare()
	return g.body
}

// Strict says of each parameter whether the function is sure to evaluate it.
func (g *Global) Strict() []bool {
	g.prepare()
	return g.strict
}

func (g *Global) arity() int {
	if lambda, ok := g.body.(*Lambda); ok {
		return len(lambda.Parameters)
	}
	return 0
}

// maxPasses bounds how often one definition is simplified.
const maxPasses = 6

func (g *Global) prepare() {
	if g.define == nil {
		return
	}
	define := g.define
	g.define = nil
	g.program.preparing++
	defer func() { g.program.preparing-- }()

	s := &simplifier{program: g.program, global: g, fuel: maxGrowth}
	body := s.settle(define())
	if function, ok := body.(*Lambda); ok {
		if looping := g.withLoop(function); looping != nil {
			body = count(looping)
		}
	}
	// A let that is known to be strict becomes a case, which can simplify further.
	if findStrictness(g, body) {
		body = s.settle(body)
		findStrictness(g, body)
	}
	walk(body, g.survey)
	g.body = body
}

// settle simplifies a definition until that changes nothing.
func (s *simplifier) settle(body Expr) Expr {
	body, s.changed = count(body), true
	for pass := 0; s.changed && pass < maxPasses; pass++ {
		s.changed = false
		body = count(s.expand(nil, s.definition(body, newScope(nil, 0), s.global), s.global))
	}
	return body
}

// survey notes one part of a definition.
func (g *Global) survey(e Expr) {
	g.size++
	switch e := e.(type) {
	case *Global:
		if g.recursive = g.recursive || e == g; e.blame == fails && e != g {
			g.blame = max(g.blame, callsFailing)
		}
	case *Operation:
		if e.At == nil && e.mayFail() {
			g.blame = fails
		}
	}
}

func (p *Program) variable() *Var {
	p.lastID++
	return &Var{ID: p.lastID, uses: many}
}

func (p *Program) variables(count int) []*Var {
	variables := make([]*Var, count)
	for i := range variables {
		variables[i] = p.variable()
	}
	return variables
}
