package check

import (
	"cmp"
	"reflect"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A unit is the outcome of a job, with all that it depended on.
type unit struct {
	decls []*scope.Decl
	reads reads
	// meaning is that of a signature, or of the variable of a group that has just one. It may be nil.
	meaning *scope.Meaning
	*details
}

// details are the parts of a unit that most have no use for.
type details struct {
	pins     []infer.Pin
	problems []report.Problem
	// meanings are the others that it gives to the module's entities, by their binders.
	meanings  map[*syntax.Name]*scope.Meaning
	instances []*overload.Instance
	rule      *coerce.Rule  // of a coercion, or nil
	defaults  []*types.Type // of a default declaration
	result    *infer.Result // of inference, without its schemes; empty at any other stage
	locals    localUnits
}

// These are shared by all the units with nothing to say there.
var (
	noDetails = &details{result: noResult}
	noResult  = &infer.Result{}
)

// kept returns details that say the same, and leaves d free to be used again.
func (d *details) kept() *details {
	if d.result != nil && isZero(d.result) {
		d.result = nil
	}
	if isZero(d) {
		return noDetails
	}
	kept := *d
	kept.result = cmp.Or(d.result, noResult)
	return &kept
}

func isZero[T any](value *T) bool { return reflect.ValueOf(value).Elem().IsZero() }

// meaningOf returns the one that a unit of inference gives to a variable that has no signature, or nil.
func (u *unit) meaningOf(binder *syntax.Name) *scope.Meaning {
	if u.meaning != nil {
		return u.meaning
	}
	return u.meanings[binder]
}
