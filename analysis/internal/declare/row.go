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
	return c.withoutRepeats(written, types.Extend(fields, c.typ(written.Rest, types.RowKind)))
}

// withoutRepeats returns t, unless putting one row after another has given it a label twice.
func (c *converter) withoutRepeats(written syntax.Type, t *types.Type) *types.Type {
	if label := types.RepeatedLabel(t); label != "" {
		c.report(report.FieldTwice.At(c.source.At(written), label))
		return types.Unknown
	}
	return t
}

func isRowKind(kind *types.Type) bool { return kind.Resolve() == types.RowKind }

// withShown adds to a context the labels that some types show their row variables to lack.
func (c *converter) withShown(context []types.Predicate, roots ...*types.Type) []types.Predicate {
	for _, v := range c.variables {
		if isRowKind(v.kind) {
			return overload.Minimize(append(context, types.Shown(roots...)...))
		}
	}
	return context
}
