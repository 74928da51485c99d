package overload_test

import (
	"testing"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/types"
)

// elements returns the class `Elements c e | c -> e`, and a solver that has its instance for lists.
func elements() (*types.Class, *overload.Solver) {
	g := types.NewGraph()
	class := &types.Class{
		Name: types.Name{Module: "M", Text: "elements"}, Flavor: types.Overload,
		Signature:    g.Freeze(nil, types.Function(g.Fresh(), g.Fresh())),
		Dependencies: []types.Dependency{{From: []int{0}, To: []int{1}}},
	}
	element := g.Fresh()
	table := overload.NewTable(nil, &overload.Instance{Class: class, Scheme: g.Freeze(nil, types.NewPredicate(class, types.List(element), element).Type)})
	return class, &overload.Solver{Env: table, Graph: g}
}

func TestAnInstanceImproves(t *testing.T) {
	class, solver := elements()
	element := solver.Graph.Fresh()
	predicates := []types.Predicate{types.NewPredicate(class, types.String, element)}
	if solver.Holds(predicates[0]) {
		t.Fatal("matching alone chose the element")
	}
	if !solver.Improve(predicates) || !types.Same(element, types.Char) || !solver.Holds(predicates[0]) {
		t.Errorf("the element is %s", new(types.Printer).Type(element))
	}
	if solver.Improve(predicates) {
		t.Error("improving again claims news")
	}
}

func TestAGivenAndAnotherPredicateImprove(t *testing.T) {
	class, solver := elements()
	rigid, open, found := solver.Graph.FreshRigid("c"), solver.Graph.Fresh(), solver.Graph.FreshList(3)
	solver.Givens = []types.Predicate{types.NewPredicate(class, rigid, types.Int)}
	predicates := []types.Predicate{
		types.NewPredicate(class, rigid, found[0]), types.NewPredicate(class, open, found[1]), types.NewPredicate(class, open, found[2]),
	}
	for rounds := 0; solver.Improve(predicates); rounds++ {
		if rounds > len(predicates) {
			t.Fatal("improvement does not end")
		}
	}
	if !types.Same(found[0], types.Int) || !types.Same(found[1], found[2]) || found[1].Form() != types.Variable {
		t.Errorf("got %s", new(types.Printer).Type(types.Tuple(found...)))
	}
}

func TestImprovementGoesOneWay(t *testing.T) {
	class, solver := elements()
	undetermined, wrong := types.NewPredicate(class, solver.Graph.Fresh(), types.Char), types.NewPredicate(class, types.String, types.Int)
	if solver.Improve([]types.Predicate{undetermined, wrong}) {
		t.Error("a variable was bound")
	}
}
