package types_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"sorrel/analysis/internal/types"
	"sorrel/internal/testing/seeded"
)

func printed(roots ...*types.Type) string { return new(types.Printer).Type(types.Tuple(roots...)) }

func randomType(random *rand.Rand, leaves []*types.Type, depth int) *types.Type {
	part := func() *types.Type { return randomType(random, leaves, depth-1) }
	switch random.IntN(1 + 2*min(depth, 1)) {
	case 1:
		return types.List(part())
	case 2:
		return types.Function(part(), part())
	}
	return seeded.Pick(random, leaves)
}

// A unifier makes the two types the same, and every other one is an instance of it. A failure changes nothing.
func TestUnifierIsMostGeneral(t *testing.T) {
	random := seeded.Random(t)
	ground := []*types.Type{types.Int, types.Bool, types.List(types.Int), types.Function(types.Int, types.Bool)}
	unified := 0
	for range seeded.Trials(3000) {
		g := types.NewGraph()
		variables := g.FreshList(3)
		leaves := append([]*types.Type{types.Int, types.Bool}, variables...)
		left, right := randomType(random, leaves, 3), randomType(random, leaves, 3)
		all := append([]*types.Type{left, right}, variables...)
		before := printed(all...)
		var unifiers []*types.Type
		for i := range len(ground) * len(ground) * len(ground) {
			values := []*types.Type{ground[i%4], ground[i/4%4], ground[i/16]}
			if types.Same(g.Freeze(nil, left, variables...).Substitute(values), g.Freeze(nil, right, variables...).Substitute(values)) {
				unifiers = append(unifiers, types.Tuple(values...))
			}
		}
		if !g.Unifies(left, right) {
			if after := printed(all...); len(unifiers) > 0 || after != before {
				t.Fatalf("%s: no unifier was found, of %d, and it became %s", before, len(unifiers), after)
			}
			continue
		}
		if unified++; !types.Same(left, right) {
			t.Fatalf("%s became %s", before, printed(all...))
		}
		for _, unifier := range unifiers {
			if _, ok := g.Freeze(nil, types.Tuple(variables...)).Match(unifier); !ok {
				t.Fatalf("%s became %s, which loses %s", before, printed(all...), printed(unifier))
			}
		}
	}
	if unified == 0 {
		t.Error("nothing unified")
	}
}

func TestRanksDecideWhatIsGeneralized(t *testing.T) {
	g := types.NewGraph()
	g.Enter()
	outer := g.Fresh()
	g.Enter()
	own, captured := g.Fresh(), g.Fresh()
	g.Unify(outer, types.List(captured))
	g.Leave()

	scheme := g.Generalize(nil, types.Function(own, captured))
	_, first := g.Instantiate(scheme)
	_, second := g.Instantiate(scheme)
	if got, want := printed(first, second, outer), "(a -> b, c -> b, [b])"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestRigidVariableCannotEscape(t *testing.T) {
	g := types.NewGraph()
	outer := g.Fresh()
	g.Enter()
	rigid := g.FreshRigid("a")
	if g.Unifies(outer, types.List(rigid)) || g.Unifies(rigid, types.Int) || !g.Unifies(g.Fresh(), rigid) {
		t.Error("a rigid variable should unify only with a variable that is no older")
	}
}

func TestProbeLeavesNoTrace(t *testing.T) {
	g := types.NewGraph()
	a, b := g.Fresh(), g.Fresh()
	g.Try(func() bool {
		return g.Unifies(a, types.List(b)) && g.Probe(func() bool { return g.Unifies(b, types.Int) })
	})
	g.Try(func() bool { return g.Unifies(b, types.Bool) && g.Unifies(a, types.Int) })
	if got, want := printed(a, b), "([a], a)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestUnknownUnifiesWithAnythingAndTaints(t *testing.T) {
	g := types.NewGraph()
	variable := g.Fresh()
	if !g.Unifies(types.Unknown, types.Int) || !g.Unifies(types.List(variable), types.Unknown) || !variable.Tainted() {
		t.Errorf("the variable is tainted: %t", variable.Tainted())
	}
}

func TestSharingSurvives(t *testing.T) {
	g := types.NewGraph()
	doubled := func(leaf *types.Type) *types.Type {
		for range 100 {
			leaf = types.Tuple(leaf, leaf)
		}
		return leaf
	}
	scheme := g.Freeze(nil, doubled(g.Fresh()))
	_, instance := g.Instantiate(scheme)
	if !g.Unifies(instance, doubled(types.Int)) || !types.Same(instance, doubled(types.Int)) || !scheme.Equal(g.Freeze(nil, doubled(g.Fresh()))) {
		t.Error("equal types were told apart")
	}
	if printer := new(types.Printer); !strings.HasSuffix(printer.Type(instance), "...") || !printer.Lossy {
		t.Error("the type was not cut")
	}
}

func TestPrinterWritesOnlyTheParenthesesNeeded(t *testing.T) {
	g := types.NewGraph()
	a, f := g.Fresh(), g.Fresh()
	for want, typ := range map[string]*types.Type{
		"(a -> a) -> a -> a":    types.Function(types.Function(a, a), types.Function(a, a)),
		"IO (IO [a -> a])":      types.Apply(types.IO, types.Apply(types.IO, types.List(types.Function(a, a)))),
		"f a -> f (a, ())":      types.Function(types.Apply(f, a), types.Apply(f, types.Tuple(a, types.Tuple()))),
		"f ((->) a) ((,) a) []": types.Apply(f, types.Apply(types.ArrowCon.Type(), a), types.Apply(types.TupleCon(2).Type(), a), types.ListCon.Type()),
	} {
		if got := new(types.Printer).Type(typ); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
