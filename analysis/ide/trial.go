package ide

// This file tries edits on a copy of a document, and compares the two.

import (
	"context"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A trial is a document before and after some edits.
type trial struct {
	before, after *Document
	edits         []syntax.Edit // with those that keep the layout valid
}

// try fails only if ctx is done.
func (d *Document) try(ctx context.Context, edits []syntax.Edit) (trial, bool) {
	edits = d.module.File.KeepLayout(edits)
	after, err := d.project.with(d.module.Path, syntax.Apply(d.Text(), edits)).Open(ctx, d.module.Path)
	return trial{d, after, edits}, err == nil
}

// fixes reports whether the edits remove some diagnostics and add none. It
// counts each code, since edits move the places and may change the wording.
func (t trial) fixes(diagnostics ...Diagnostic) bool {
	allowed := map[report.Code]int{}
	for _, d := range t.before.module.Diagnostics() {
		allowed[d.Code]++
	}
	for _, d := range diagnostics {
		allowed[report.Code(d.Code)]--
	}
	for _, d := range t.after.module.Diagnostics() {
		if allowed[d.Code]--; allowed[d.Code] < 0 {
			return false
		}
	}
	return true
}

// keepsTypes reports whether each top-level variable has its old type or a more general one.
func (t trial) keepsTypes() bool {
	for _, old := range t.before.module.Scope.Entities() {
		if old.Kind != scope.Variable {
			continue
		}
		now := t.after.module.Scope.Own(scope.Values, old.Name.Text)
		if now == nil || !t.generalizes(schemeOf(now), schemeOf(old)) {
			return false
		}
	}
	return true
}

func (t trial) generalizes(general, special *types.Scheme) bool {
	if general.Equal(special) || special.Doubtful() || special.Guessed {
		return true
	}
	solver := overload.Solver{Env: t.after.module.Instances, Graph: types.NewGraph()}
	givens, body := solver.Graph.Skolemize(special)
	solver.Givens = givens
	context, instance := solver.Graph.Instantiate(general)
	if !solver.Graph.Unifies(instance, body) {
		return false
	}
	for _, predicate := range context {
		if !solver.Holds(predicate) {
			return false
		}
	}
	return true
}

// defaultsOnlyTo reports whether each type that defaulting now chooses more often is made of the given types.
func (t trial) defaultsOnlyTo(allowed []*types.Type) bool {
	counts := map[types.Name]int{}
	count := func(d *Document, step int) {
		for _, defaulted := range d.module.Defaulted {
			counts[defaulted.Chosen.Con().Name] += step
		}
	}
	count(t.before, -1)
	count(t.after, +1)
	for _, leaf := range types.Leaves(allowed...) {
		if con := leaf.Con(); con != nil {
			delete(counts, con.Name)
		}
	}
	for _, more := range counts {
		if more > 0 {
			return false
		}
	}
	return true
}
