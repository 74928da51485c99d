package lambda

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/types"
)

var (
	tau   = types.Int
	sigma = types.Bool
	endo  = types.Function(tau, tau)
)

func constant(name string, t *types.Type) *Atom { return &Atom{Name: name, Type: t, Identity: name} }

func unknown(name string, t *types.Type) *Atom { return &Atom{Kind: Unknown, Name: name, Type: t} }

func newProblem(pairs ...Pair) Problem {
	return Problem{Pairs: pairs, Solver: &overload.Solver{Env: overload.NewTable(nil), Graph: types.NewGraph()}}
}

// solutions returns up to ten unifiers, each as the values of some unknowns, and whether the budget ran out.
func solutions(p Problem, unknowns ...*Atom) (found []string, spent bool) {
	budget := NewBudget(100_000)
	for unifier := range p.Unifiers(budget) {
		var parts []string
		for _, u := range unknowns {
			parts = append(parts, fmt.Sprint(u.Name, " = ", show(unifier.Apply(u.Term())), " :: ", new(types.Printer).Type(u.Type)))
		}
		for _, pair := range unifier.FlexFlex {
			parts = append(parts, show(pair.Left)+" ~ "+show(pair.Right))
		}
		if found = append(found, strings.Join(parts, "; ")); len(found) == 10 {
			break
		}
	}
	return found, budget.Spent()
}

func expect(t *testing.T, p Problem, unknowns []*Atom, want ...string) {
	t.Helper()
	if got, spent := solutions(p, unknowns...); spent || !slices.Equal(got, want) {
		t.Errorf("got %q with the budget spent: %v\nwant %q", got, spent, want)
	}
}

// applied returns the problem `F G = c`, where G has a type.
func applied(t func(*types.Graph) *types.Type) (Problem, []*Atom) {
	p := newProblem()
	g := unknown("G", t(p.Solver.Graph))
	f := unknown("F", types.Function(g.Type, tau))
	p.Pairs = []Pair{{f.Term(g.Term()), constant("c", tau).Term()}}
	return p, []*Atom{f, g}
}

const (
	imitation  = `F = (\x0 -> c) :: a -> Int; G = G :: a`
	projection = `F = (\x0 -> x0) :: Int -> Int; G = c :: Int`
)

func TestNipkowSection331(t *testing.T) {
	p, unknowns := applied((*types.Graph).Fresh)
	expect(t, p, unknowns, imitation, projection)
	if unknowns[1].Type.Form() != types.Variable {
		t.Error("the search left a type variable bound")
	}
}

func TestNipkowSection331AtAFunctionType(t *testing.T) {
	p, unknowns := applied(func(*types.Graph) *types.Type { return endo })
	found, _ := solutions(p, unknowns...)
	for _, power := range []string{"(x0 c)", "(x0 (x0 c))", "(x0 (x0 (x0 c)))"} {
		want := `F = (\x0 -> ` + power + `) :: (Int -> Int) -> Int; G = (\x0 -> x0) :: Int -> Int`
		if !slices.Contains(found, want) {
			t.Errorf("%s is not among %q", want, found)
		}
	}
}

func TestProjectionRespectsSorts(t *testing.T) {
	above := &types.Class{Name: types.Name{Text: "Above"}, Flavor: types.Sort}
	below := &types.Class{Name: types.Name{Text: "Below"}, Flavor: types.Sort, Supers: []*types.Class{above}}
	p, unknowns := applied((*types.Graph).Fresh)
	p.Sorts = []types.Predicate{{Class: above, Type: unknowns[1].Type}}
	expect(t, p, unknowns, imitation)

	p.Solver.Env = overload.NewTable(nil, &overload.Instance{Class: below, Scheme: types.Mono(tau)})
	expect(t, p, unknowns, imitation, projection)
}

func TestARigidTypeIsOnlyInItsGivenClasses(t *testing.T) {
	class, p := &types.Class{Name: types.Name{Text: "C"}}, newProblem()
	x, c := unknown("X", p.Solver.Graph.Fresh()), constant("c", p.Solver.Graph.FreshRigid("r"))
	p.Pairs, p.Sorts = []Pair{{x.Term(), c.Term()}}, []types.Predicate{{Class: class, Type: x.Type}}
	expect(t, p, []*Atom{x})

	p.Solver.Givens = []types.Predicate{{Class: class, Type: c.Type}}
	expect(t, p, []*Atom{x}, "X = c :: r")
}

// Taken first, `F G = c` would guess that G is no function. The second pair shows that it is one.
func TestTypeProjectionIsDelayed(t *testing.T) {
	p, unknowns := applied((*types.Graph).Fresh)
	g, h := unknowns[1], unknown("H", types.Function(sigma, sigma))
	wrap := func(t *types.Type) *Atom { return constant("wrap", types.Function(t, sigma)) }
	always := NewBudget(10).Abstract([]*Atom{constant("x", sigma)}, constant("c", tau).Term())
	p.Pairs = append(p.Pairs, Pair{h.Term(wrap(g.Type).Term(g.Term())), wrap(always.Type()).Term(always)})
	found, _ := solutions(p, unknowns[0])
	if want := `F = (\x0 -> (x0 (? x0))) :: (Bool -> Int) -> Int`; !slices.Contains(found, want) {
		t.Errorf("%s is not among %q", want, found)
	}
}

func TestFlexFlexPairsAreLeft(t *testing.T) {
	f, g, c := unknown("F", endo), unknown("G", endo), constant("c", tau).Term()
	expect(t, newProblem(Pair{f.Term(c), g.Term(c)}), nil, "(F c) ~ (G c)")
	expect(t, newProblem(Pair{f.Term(c), f.Term(c)}), nil, "")
}

func TestProblemsWithNoUnifier(t *testing.T) {
	x, s, y := unknown("X", tau), constant("s", endo), constant("y", tau)
	budget := NewBudget(100)
	for name, pair := range map[string]Pair{
		"occurs check": {x.Term(), s.Term(x.Term())},
		"capture":      {budget.Abstract([]*Atom{y}, x.Term()), budget.Abstract([]*Atom{y}, s.Term(y.Term()))},
		"types":        {x.Term(), constant("b", sigma).Term()},
	} {
		t.Run(name, func(t *testing.T) { expect(t, newProblem(pair), nil) })
	}
}

func TestTheBudgetEndsAnEndlessSearch(t *testing.T) {
	f, s := unknown("F", endo), constant("s", endo)
	a, b := constant("a", tau).Term(), constant("b", tau).Term()
	if found, spent := solutions(newProblem(Pair{f.Term(a), s.Term(f.Term(b))}), f); len(found) > 0 || !spent {
		t.Errorf("found %q with the budget spent: %v", found, spent)
	}
}

func TestTheBudgetEndsAnEndlessReduction(t *testing.T) {
	budget, x := NewBudget(1000), constant("x", tau)
	twice := budget.Abstract([]*Atom{x}, x.Term(x.Term()))
	if budget.Apply(twice, twice); !budget.Spent() {
		t.Error("a term with no normal form was given one")
	}
}
