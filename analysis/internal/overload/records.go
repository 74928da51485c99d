package overload

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// IsStructural reports whether closed records and phyla are in a class whenever their fields are.
func IsStructural(class *types.Class) bool {
	return class.Name.Module == types.BaseModule && slices.Contains(StructuralClasses, class.Name.Text)
}

// StructuralClasses has the names of those classes, each after its superclass.
var StructuralClasses = []string{"Eq", "Ord", "Show"}

// recordInstance returns the instance of a structural class for the closed records
// that have the labels of a row, or nil. Its context is in the order of the labels.
func recordInstance(class *types.Class, row *types.Type) *Instance {
	fields, tail := types.Fields(row)
	if tail != types.EmptyRow {
		return nil
	}
	g := types.NewGraph()
	context := make([]types.Predicate, len(fields))
	for i := range fields {
		fields[i].Type = g.Fresh()
		context[i] = types.Predicate{Class: class, Type: fields[i].Type}
	}
	return builtIn(class, g.Freeze(context, types.Record(types.Extend(fields, tail))))
}

// reduceLacks passes a Lacks predicate on to the tail of its row.
func (s *Solver) reduceLacks(predicate types.Predicate, left func(types.Predicate, Verdict)) {
	tail, found := types.SeekLabel(predicate.Type, predicate.Class.Name.Text)
	if found {
		left(predicate, Missing)
		return
	}
	if predicate.Type = tail; tail != types.EmptyRow && tail != types.Unknown && !Entails(s.Givens, predicate) {
		left(predicate, Waiting)
	}
}
