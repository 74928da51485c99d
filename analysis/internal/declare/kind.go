package declare

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// reportKind explains a kind error by counting arguments, where that is enough.
func (c *converter) reportKind(written syntax.Type, headKind, expected *types.Type) {
	head, arguments := spine(written)
	has, _ := headKind.Parameters()
	leaves, _ := expected.Parameters()
	at, text := c.source.At(written), c.source.At(head).Text()
	switch takes, given := len(has)-len(leaves), len(arguments); {
	case takes > given:
		c.report(report.TooFewTypeArguments.At(at, text, typeArguments(takes), typeArguments(given)))
	case takes < given && takes >= 0:
		c.report(report.TooManyTypeArguments.At(at, text, typeArguments(takes), typeArguments(given)))
	default:
		_, result := headKind.Parameters()
		var printer types.Printer
		actual := types.Curried(has[min(given, len(has)):], result)
		c.report(report.WrongKind.At(at, printer.Type(closeKind(actual)), printer.Type(closeKind(expected))))
	}
}

// closeKind returns a copy of a kind with Star for each part that nothing has decided.
// A part that an unknown type may have decided stays unknown.
func closeKind(kind *types.Type) *types.Type {
	return types.Rewrite(kind, func(leaf *types.Type) *types.Type {
		switch {
		case leaf.Tainted():
			return types.Unknown
		case leaf.Form() == types.Variable:
			return types.Star
		}
		return leaf
	})
}

func typeArguments(n int) report.Count { return report.Count{N: n, Thing: "type argument"} }
