package check

// One missing name or instance is an error wherever it is needed. This file folds such a flood.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// mostRepeats is how many errors of a module may repeat an earlier one, and still be shown by themselves.
const mostRepeats = 3

// A cause is the same for the errors that one change to a declaration would mend. It is zero for most errors.
type cause struct {
	message   string
	qualifier string // that no import has
	class     types.Name
	con       types.Name
}

func (m *Module) causeOf(d Diagnostic) cause {
	switch detail := d.Detail.(type) {
	case report.NoInstance:
		con := detail.Types.Types()[0].Con()
		if con == nil || con == types.ArrowCon || detail.Origin.Kind == report.Literal {
			return cause{} // the mistake is in the expression
		}
		if detail.Missing.Flavor == types.TypeClass && detail.Missing.Arity() > 1 { // con only packs its arguments
			return cause{message: d.Text}
		}
		return cause{class: detail.Missing.Name, con: con.Name}
	case report.Unbound:
		qualifier := detail.Name.Qualifier
		if qualifier != "" && qualifier != m.Scope.Name && !slices.ContainsFunc(m.Scope.Imports, func(i *scope.Import) bool { return i.Qualifier == qualifier }) {
			return cause{qualifier: qualifier}
		}
		return cause{message: d.Text}
	case report.NotAMethod:
		return cause{message: d.Text}
	case report.Violation:
		if detail.Rule == report.PatternArity {
			return cause{message: d.Text}
		}
	}
	return cause{}
}

// withRepeatsFolded shows each cause once, with its other places as related ones, if there are many repeats.
func (m *Module) withRepeatsFolded(diagnostics []Diagnostic) []Diagnostic {
	var folded []Diagnostic
	firsts, repeats := map[cause]int{}, map[int][]report.Related{}
	for _, d := range diagnostics {
		key := m.causeOf(d)
		if first, seen := firsts[key]; seen && key != (cause{}) {
			repeats[first] = append(repeats[first], report.Related{At: d.At, Text: d.Text})
			continue
		}
		firsts[key] = len(folded)
		folded = append(folded, d)
	}
	if len(diagnostics)-len(folded) <= mostRepeats {
		return diagnostics
	}
	for first, others := range repeats {
		folded[first].Message = folded[first].WithRepeats(others)
	}
	return folded
}
