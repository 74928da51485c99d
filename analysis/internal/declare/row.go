package declare

import (
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// row converts the fields and the tail of a record type.
func (c *converter) row(written *syntax.RowType) *types.Type {
	var fields []types.RowField
	for i, field := range written.Fields {
		sameLabel := func(other *syntax.LabelledType) bool { return other.Name.Text == field.Name.Text }
		if t, j := c.typ(field.Type, types.Star), slices.IndexFunc(written.Fields[:i], sameLabel); j >= 0 {
			c.report(report.FieldTwice.Between(c.source.At(field.Name), c.source.At(written.Fields[j].Name), field.Name.Text))
		} else {
			fields = append(fields, types.RowField{Label: field.Name.Text, Type: t})
		}
	}
	if written.Rest == nil {
		return types.Extend(fields, types.EmptyRow)
	}
	tail := c.typ(written.Rest, types.RowKind)
	present, _ := types.Fields(tail)
	for _, field := range fields {
		if slices.ContainsFunc(present, func(other types.RowField) bool { return other.Label == field.Label }) {
			c.report(report.FieldTwice.At(c.source.At(written.Rest), field.Label))
			return types.Extend(fields, types.Unknown)
		}
	}
	return types.Extend(fields, tail)
}

// withShown adds to a context the labels that some types show their row variables to lack.
func (c *converter) withShown(context []types.Predicate, roots ...*types.Type) []types.Predicate {
	for _, v := range c.variables {
		if v.kind.Resolve() == types.RowKind {
			return overload.Minimize(append(context, types.Shown(roots...)...))
		}
	}
	return context
}
