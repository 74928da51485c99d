package equation

// This file rewrites the expressions around a cursor by laws.

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/lambda"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// The bounds on rewriting.
const (
	mostSites     = 12      // expressions around the cursor
	longestSite   = 4000    // bytes in one
	matchingSteps = 200_000 // to match one side of a law with one
)

// A Rewriter has the expressions around one span. It is not safe for concurrent use.
type Rewriter struct {
	library
	module *check.Module
	solver *overload.Solver
	sites  []site // the innermost first
}

// A site is an expression with its parentheses.
type site struct {
	span  syntax.Span // in the file
	at    edit.Place
	term  *lambda.Term
	parts []part
}

// NewRewriter reads the expressions that cover a span of a top-level declaration's piece.
func NewRewriter(module *check.Module, decl *scope.Decl, span syntax.Span) *Rewriter {
	w := &Rewriter{library: newLibrary(), module: module}
	r := newReader(module, decl, func() *types.Type { return w.graph.FreshRigid("a") })
	w.solver = &overload.Solver{Env: module.Instances, Graph: w.graph, Givens: r.predicates(r.facts.Assumed())}
	for _, step := range slices.Backward(r.descend(decl.Node, span)) {
		expr, ok := step.node.(syntax.Expr)
		if !ok || !r.standsAlone(step) || expr.Range().Len() > longestSite || len(w.sites) == mostSites {
			continue
		}
		if term, ok := r.read(expr); ok {
			w.sites = append(w.sites, site{r.inFile(expr), step.at, term, r.parts})
		}
	}
	return w
}

// standsAlone reports whether an expression is more than the inside of parentheses, or the start of a call.
func (r *reader) standsAlone(s step) bool {
	switch parent := s.parent.(type) {
	case *syntax.Paren:
		return false
	case *syntax.Section:
		return s.node != parent.Operator
	case *syntax.Application:
		if operator := edit.InfixOperator(parent); operator != nil && s.node == parent.Arguments[0] &&
			hir.IsApplication(r.module.Scope.Lookup(scope.Values, operator.Name)) {
			return false
		}
		_, isName := s.node.(*syntax.Reference)
		return !isName || s.node != parent.Function
	}
	return true
}

// A Rewrite is one way to apply a law. It is valid only until the next one is asked for.
type Rewrite struct {
	Span syntax.Span // of the expression that it replaces, in the file

	file   *syntax.File
	site   site
	result *lambda.Term
}

// Rewrites returns the ways to go from the left side of a law to the right, or backward, on the innermost expressions first.
func (w *Rewriter) Rewrites(law Law, backward bool) iter.Seq[Rewrite] {
	return func(yield func(Rewrite) bool) {
		if len(w.sites) == 0 {
			return
		}
		e, more := w.read(law)
		if backward {
			e.Left, e.Right = e.Right, e.Left
		}
		for _, site := range w.sites {
			more = more && w.graph.Probe(func() bool {
				for result := range w.match(e, site.term) {
					if !yield(Rewrite{site.span, w.module.File, site, result}) {
						return false
					}
				}
				return true
			})
		}
	}
}

// match returns what the right side of an equality becomes where its left side is the target. It leaves
// out a result that equals the target or has an unknown, and a contrived one unless that is smaller.
func (w *Rewriter) match(e equality, target *lambda.Term) iter.Seq[*lambda.Term] {
	return func(yield func(*lambda.Term) bool) {
		budget := lambda.NewBudget(matchingSteps)
		sides, expanded, parameters, ok := w.align(budget, e.Pair, target)
		if !ok {
			return
		}
		problem := lambda.Problem{Pairs: []lambda.Pair{{Left: sides.Left, Right: expanded}}, Solver: w.solver, Sorts: e.sorts}
		for unifier := range problem.Unifiers(budget) {
			result := budget.Abstract(parameters, unifier.Apply(sides.Right))
			if isContrived(unifier, e.Left) && result.Contract(0).Size() >= target.Contract(0).Size() || budget.Spent() ||
				result.Any(func(use *lambda.Term) bool { return use.Head.Kind == lambda.Unknown }) || lambda.Equal(result, target) {
				continue
			}
			if !yield(result) {
				return
			}
		}
	}
}

// align gives the head of the left side as many arguments as that of the target. It
// applies both sides to new unknowns, or the target to new parameters.
func (w *Rewriter) align(budget *lambda.Budget, sides lambda.Pair, target *lambda.Term) (_ lambda.Pair, _ *lambda.Term, parameters []*lambda.Atom, ok bool) {
	if head := sides.Left.Head; head.Kind != lambda.Constant {
		return sides, target, nil, sides.Left.Atom() == nil // a bare variable would match everything
	} else if !head.Is(target.Head) {
		return sides, target, nil, false
	}
	supplied := func(t *lambda.Term) int { return len(t.Arguments) - len(t.Binders) }
	for range supplied(target) - supplied(sides.Left) {
		parameter, _, ok := w.graph.SplitArrow(sides.Left.Type())
		if !ok {
			return sides, target, nil, false
		}
		argument := (&lambda.Atom{Kind: lambda.Unknown, Type: parameter}).Term()
		sides = lambda.Pair{Left: budget.Apply(sides.Left, argument), Right: budget.Apply(sides.Right, argument)}
	}
	for range supplied(sides.Left) - supplied(target) {
		t, _, ok := target.Type().Arrow()
		if !ok {
			return sides, target, nil, false
		}
		parameter := nameless(t)
		if len(target.Binders) > 0 {
			parameter.Name = target.Binders[0].Name
		}
		parameters, target = append(parameters, parameter), budget.Apply(target, parameter.Term())
	}
	return sides, target, parameters, true
}

// isContrived reports whether an unknown that a side applies has been made to ignore an argument, or
// to be the identity. That is how `\x -> f (g x)` matches every function.
func isContrived(unifier lambda.Unifier, side *lambda.Term) bool {
	return side.Any(func(use *lambda.Term) bool {
		if use.Head.Kind != lambda.Unknown || len(use.Arguments) == 0 {
			return false
		}
		function := unifier.Apply(use.Head.Term()).Contract(0)
		return function.Head.Kind == lambda.Bound && len(function.Arguments) == 0 ||
			slices.ContainsFunc(function.Binders[:min(len(function.Binders), len(use.Arguments))], func(x *lambda.Atom) bool { return !function.Mentions(x) })
	})
}

// Edit returns the edit that makes the rewrite. It fails if the result cannot be written there, or would lose a comment.
func (r Rewrite) Edit(speller Speller) (syntax.Edit, bool) {
	text := r.file.Text()
	before, old, after := text[:r.Span.Start], text[r.Span.Start:r.Span.End], text[r.Span.End:]
	w := &writer{speller: speller, budget: lambda.NewBudget(matchingSteps), parts: r.site.parts, original: text}
	for _, gap := range []string{"", " "} {
		w.Sheet = edit.Sheet{Before: before, Ending: syntax.LineEnding(text)}
		w.Emit(gap)
		if w.write(r.result, r.site.at); !merges(before, w.String()) {
			break
		}
	}
	if merges(w.String(), after) {
		w.Emit(" ")
	}
	written := w.String()
	keeps := func(marker string) bool { return strings.Count(written, marker) >= strings.Count(old, marker) }
	return syntax.Edit{Span: r.Span, Text: written}, !w.failed && !w.budget.Spent() && written != old && keeps("--") && keeps("{-")
}

// merges reports whether the tokens where two texts meet might be read as one.
func merges(left, right string) bool {
	last, _ := utf8.DecodeLastRuneInString(left)
	first, _ := utf8.DecodeRuneInString(right)
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("_'.#", r) }
	inOperator := func(r rune) bool { return r != utf8.RuneError && syntax.IsOperator(string(r)) }
	return inWord(last) && inWord(first) || (inOperator(last) || last == '{') && inOperator(first)
}
