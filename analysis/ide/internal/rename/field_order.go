package rename

// Ord compares the fields of a record in the alphabetical order of their labels, so
// a new label can change a result though every name and type is as it was.

import (
	"context"
	"fmt"
	"slices"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (r renaming) checkFieldOrder(ctx context.Context) error {
	if r.Role != naming.LabelRole {
		return nil
	}
	first, last := min(r.Name.Text, r.to), max(r.Name.Text, r.to)
	for decl := range r.before.Decls(r.before.Whole()) {
		if err := ctx.Err(); err != nil {
			return err
		}
		for _, t := range typesOrderedBy(r.before, decl) {
			if !types.TooLargeUnfolded(t) {
				t = types.ExpandAll(t)
			}
			labels := types.Labels(t)
			passed := slices.IndexFunc(labels, func(label string) bool { return first < label && label < last })
			if passed >= 0 && slices.Contains(labels, r.Name.Text) {
				return fmt.Errorf("records are compared in the order of their labels, and `%s` would change places with `%s` in the declaration %s",
					r.Name.Text, labels[passed], placeOf(r.before, r.before.Module.Span(decl.At())))
			}
		}
	}
	return nil
}

// typesOrderedBy returns those at which a declaration uses Ord, or may derive it.
func typesOrderedBy(d *document.Document, decl *scope.Decl) (ordered []*types.Type) {
	var constructors []*syntax.Constructor
	switch node := decl.Node.(type) {
	case *syntax.Phylum:
		constructors = node.Constructors
	case *syntax.Data:
		if slices.ContainsFunc(node.Deriving, func(class *syntax.Name) bool { return class.Text == "Ord" }) {
			constructors = node.Constructors
		}
	}
	for _, constructor := range constructors {
		if entity := d.Module.Scope.Own(scope.Values, constructor.Name.Text); entity != nil {
			ordered = append(ordered, document.SchemeOf(entity).Body)
		}
	}
	var pending []types.Predicate
	for _, fact := range d.Facts(decl).All {
		pending = append(pending, fact.Context...)
	}
	for seen := map[types.Predicate]bool{}; len(pending) > 0; pending = pending[1:] {
		predicate := pending[0]
		switch {
		case seen[predicate]:
		case predicate.Class.Name == types.Name{Module: types.BaseModule, Text: "Ord"}:
			ordered = append(ordered, d.Module.Decisions().Settle(predicate.Type))
		default:
			_, context := overload.Select(d.Module.Instances, predicate)
			pending = append(pending, context...)
		}
		seen[predicate] = true
	}
	return ordered
}
