package coerce_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/types"
	"sorrel/internal/testing/seeded"
	"sorrel/syntax"
)

// A puzzle is a small order, with classes and constraints over it. Its nodes are
// numbered: first the base types, and then the variables.
type puzzle struct {
	bases, variables int
	steps            [][2]int
	constraints      [][2]int
	barred           [][2]int // a variable, and a base type that its classes rule out
}

func newPuzzle(random *rand.Rand) puzzle {
	p := puzzle{bases: 2 + random.IntN(5), variables: 1 + random.IntN(4)}
	ranks := random.Perm(p.bases)
	for lower := range p.bases {
		for upper := range p.bases {
			if ranks[lower] < ranks[upper] && random.IntN(2) == 0 {
				p.steps = append(p.steps, [2]int{lower, upper})
			}
		}
	}
	// Each variable is tied to a node before it, and so to a base type.
	for variable := p.bases; variable < p.bases+p.variables; variable++ {
		for i := range 1 + random.IntN(3) {
			other := random.IntN([]int{variable, p.bases + p.variables}[min(i, 1)])
			p.constraints = append(p.constraints, seeded.Pick(random, [][2]int{{variable, other}, {other, variable}}))
		}
		for range random.IntN(3) {
			p.barred = append(p.barred, [2]int{variable, random.IntN(p.bases)})
		}
	}
	return p
}

func (p puzzle) below(lower, upper int) bool {
	return lower == upper || slices.ContainsFunc(p.steps, func(step [2]int) bool { return step[0] == lower && p.below(step[1], upper) })
}

// holds takes the base type of each node.
func (p puzzle) holds(types []int) bool {
	return !slices.Contains(types, -1) &&
		!slices.ContainsFunc(p.constraints, func(c [2]int) bool { return !p.below(types[c[0]], types[c[1]]) }) &&
		!slices.ContainsFunc(p.barred, func(b [2]int) bool { return types[b[0]] == b[1] })
}

// solutions tries every way to give types to the nodes after those that have one.
func (p puzzle) solutions(types []int) (found [][]int) {
	if node := len(types); node < p.bases {
		return p.solutions(append(types, node))
	} else if node == p.bases+p.variables && p.holds(types) {
		return [][]int{slices.Clone(types)}
	} else if node == p.bases+p.variables {
		return nil
	}
	for base := range p.bases {
		found = append(found, p.solutions(append(types, base))...)
	}
	return found
}

func baseType(number int) *types.Type {
	return types.NewCon(types.Name{Module: "M", Text: fmt.Sprint("T", number)}, types.Star).Type()
}

func addStep(order *coerce.Order, name string, from, to *types.Type) (rejected bool) {
	problem := order.Add(coerce.NewRule("", types.Name{Module: "M", Text: name}, types.Mono(types.Function(from, to))), syntax.Location{})
	return problem != nil && problem.IsError()
}

func (p puzzle) order() *coerce.Order {
	order := &coerce.Order{}
	for _, step := range p.steps {
		addStep(order, fmt.Sprint(step), baseType(step[0]), baseType(step[1]))
	}
	return order
}

// solve returns the base type that the solver gave each node, or -1.
func (p puzzle) solve() (found []int, tied bool) { return p.solveIn(p.order()) }

func (p puzzle) solveIn(order *coerce.Order) (found []int, tied bool) {
	problem := coerce.Problem{Order: order, Graph: types.NewGraph()}
	var nodes []*types.Type
	for base := range p.bases {
		nodes = append(nodes, baseType(base))
	}
	nodes = append(nodes, problem.Graph.FreshList(p.variables)...)
	for site, c := range p.constraints {
		problem.Constraints = append(problem.Constraints, coerce.Constraint{Lower: nodes[c[0]], Upper: nodes[c[1]], Site: site})
	}
	problem.Sorts = func() func(variable, base *types.Type) bool {
		return func(variable, base *types.Type) bool {
			return !slices.ContainsFunc(p.barred, func(b [2]int) bool { return types.Same(nodes[b[0]], variable) && types.Same(nodes[b[1]], base) })
		}
	}
	solution := coerce.Solve(problem)
	for _, node := range nodes {
		found = append(found, slices.IndexFunc(nodes[:p.bases], func(base *types.Type) bool { return types.Same(node, base) }))
	}
	return found, len(solution.Ties) > 0
}

func TestSolverAgreesWithBruteForce(t *testing.T) {
	random := seeded.Random(t)
	outcomes := map[string]int{}
	for range seeded.Trials(5000) {
		p := newPuzzle(random)
		solutions := p.solutions(nil)
		found, tied := p.solve()
		switch {
		case p.holds(found) != (len(solutions) > 0):
			t.Fatalf("%+v has the solutions %v, but the solver gives %v", p, solutions, found)
		case len(solutions) == 0:
			outcomes["unsolvable"]++
		case tied && len(solutions) == 1:
			t.Fatalf("%+v has only the solution %v, but the solver finds a tie", p, solutions)
		case tied:
			outcomes["tied"]++
		default:
			outcomes["solved"]++
		}
	}
	if t.Log(outcomes); len(outcomes) < 3 {
		t.Error("the puzzles should have every outcome")
	}
}

func TestOrderOfConstraintsDoesNotMatter(t *testing.T) {
	random := seeded.Random(t)
	for range seeded.Trials(5000) {
		p := newPuzzle(random)
		found, tied := p.solve()
		shuffled := p
		shuffled.constraints = seeded.Shuffled(random, p.constraints)
		if again, tiedAgain := shuffled.solve(); tied != tiedAgain || !tied && p.holds(found) && !slices.Equal(found, again) {
			t.Fatalf("%+v gives %v (tied: %t), but in the order %v gives %v (%t)", p, found, tied, shuffled.constraints, again, tiedAgain)
		}
	}
}

func TestTermTakesTheShortestPath(t *testing.T) {
	order := &coerce.Order{}
	a, b, c, d := baseType(0), baseType(1), baseType(2), baseType(3)
	if addStep(order, "ab", a, b) || addStep(order, "bc", b, c) || addStep(order, "cd", c, d) || addStep(order, "ac", a, c) {
		t.Fatal("a step was rejected")
	}
	if !addStep(order, "da", d, a) {
		t.Error("a cycle was accepted")
	}
	if term, ok := order.Term(a, d); !ok || len(term.Steps) != 2 || !term.Mentions("ac") || !term.Mentions("cd") {
		t.Errorf("from the bottom to the top: %v, %t", term, ok)
	}
	if term, ok := order.Term(b, b); !ok || term != nil {
		t.Errorf("from a type to itself: %v, %t", term, ok)
	}
	if _, ok := order.Term(d, a); ok {
		t.Error("the rejected step had an effect")
	}
	if _, ok := order.Term(types.List(a), types.List(b)); ok {
		t.Error("a constructor with no map function is not invariant")
	}
}
