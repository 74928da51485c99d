package declare

import (
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// row converts the fields and the tail of a record type.
func (c *converter) row(written *syntax.RowType) *types.Type {
	var fields []types.RowField
	seen := scope.Firsts{}
	for _, field := range written.Fields {
		if t, first := c.typ(field.Type, types.Star), seen.Add(field.Name); first != nil {
			c.report(report.FieldTwice.Between(c.source.At(field.Name), c.source.At(first), field.Name.Text))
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
