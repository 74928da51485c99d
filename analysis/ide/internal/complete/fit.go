package complete

// This file says how well a value would suit the type that a place expects.

import (
	"slices"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/types"
)

// A fit says how well. Less is better.
type fit uint8

const (
	fitsAsItIs     fit = iota
	fitsApplied        // once it is given arguments
	fitsByInstance     // its result can be of any type in some classes
	fitsAnywhere       // its result can be of any type, or nothing is known of the place
	misfit
)

// A fitter has its own copy of a declaration's types, which it may unify.
type fitter struct {
	solver   overload.Solver
	copier   *types.Rewriter
	expected *types.Type       // nil if nothing is known
	wanted   []types.Predicate // on the variables of expected
}

// newFitter takes nil if no type is expected.
func newFitter(d *document.Document, facts *infer.Facts, expected *types.Type) *fitter {
	graph := types.NewGraph()
	f := &fitter{solver: overload.Solver{Env: d.Module.Instances, Graph: graph}}
	f.copier = &types.Rewriter{Leaf: func(leaf *types.Type) *types.Type {
		switch leaf.Form() {
		case types.Rigid:
			return graph.FreshRigid("")
		case types.Constant:
			return leaf
		}
		return graph.Fresh()
	}}
	if expected == nil {
		return f
	}
	expected = d.Module.Decisions().Settle(expected)
	leaves := types.Leaves(expected)
	for _, fact := range facts.All {
		for _, predicate := range fact.Context {
			if head := predicate.Type.Head(); head.Form() == types.Variable && slices.Contains(leaves, head) {
				f.wanted = append(f.wanted, f.copyOf(predicate))
			}
		}
	}
	for _, given := range facts.Assumed() {
		f.solver.Givens = append(f.solver.Givens, f.copyOf(given))
	}
	if expected.Expand().Form() != types.Variable || len(f.wanted) > 0 {
		f.expected = f.copier.Rewrite(expected)
	}
	return f
}

func (f *fitter) copyOf(predicate types.Predicate) types.Predicate {
	predicate.Type = f.copier.Rewrite(predicate.Type)
	return predicate
}

// local rates a variable of the declaration, whose scheme may be nil. One that does not fit may still begin an expression that does.
func (f *fitter) local(scheme *types.Scheme) fit {
	if f.expected == nil || scheme == nil {
		return fitsAnywhere
	}
	var context []types.Predicate
	for _, predicate := range scheme.Context {
		context = append(context, f.copyOf(predicate))
	}
	return min(f.rate(context, f.copier.Rewrite(scheme.Body), len(scheme.Quantifiers) > 0), fitsAnywhere)
}

// global rates a top-level value.
func (f *fitter) global(scheme *types.Scheme) fit {
	if f.expected == nil {
		return fitsAnywhere
	}
	// Most names are ruled out by the heads of their types, which spares a copy.
	for t, more := scheme.Body, true; more; _, t, more = t.Arrow() {
		if f.headAgrees(t) {
			context, t := f.solver.Graph.Instantiate(scheme)
			return f.rate(context, t, true)
		}
	}
	return misfit
}

func (f *fitter) headAgrees(t *types.Type) bool {
	own, expected := t.Con(), f.expected.Con()
	return own == nil || expected == nil || own.Is(expected)
}

func (f *fitter) rate(context []types.Predicate, t *types.Type, general bool) fit {
	for quality := fitsAsItIs; ; quality = fitsApplied {
		if general && t.Expand().Form() == types.Variable {
			if quality = fitsAnywhere; slices.ContainsFunc(context, func(p types.Predicate) bool { return p.Type.Expand() == t.Expand() }) {
				quality = fitsByInstance
			}
		}
		if f.headAgrees(t) && f.solver.Graph.Probe(func() bool {
			return f.solver.Graph.Unifies(t, f.expected) && f.possible(context) && f.possible(f.wanted)
		}) {
			return quality
		}
		var ok bool
		if _, t, ok = t.Arrow(); !ok {
			return misfit
		}
	}
}

func (f *fitter) possible(predicates []types.Predicate) bool {
	return !slices.ContainsFunc(predicates, func(predicate types.Predicate) bool { return !f.solver.Possible(predicate) })
}
