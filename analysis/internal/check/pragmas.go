package check

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
)

// unusedEvenByPragmas returns the unused imports, less those that a pragma needs.
// A pragma may change while no piece does, so this part is not kept from version to version.
func (m *Module) unusedEvenByPragmas() []report.Problem {
	unused := m.unusedImports()
	if len(unused) == 0 {
		return nil
	}
	mentions := scope.PragmaMentions(m.File)
	if len(mentions) == 0 {
		return unused
	}
	return m.Scope.UnusedImports(m.Sources(), m.hasEffects, mentions...)
}
