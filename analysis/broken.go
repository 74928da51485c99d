package analysis

// This file finds the errors in the files that a module imports.

import (
	"slices"

	"sorrel/analysis/internal/check"
)

// A verdict says whether one version of a module, or anything that it imports, has an error.
type verdict struct {
	module *check.Module
	broken bool
}

// FirstError returns the first error that building a module would meet, and the module that has it, or nil.
// It does not look into the files that skip accepts, nor beyond them. Like Module, it is for package ide.
func (s *Snapshot) FirstError(module *check.Module, skip func(path string) bool) (*check.Module, check.Diagnostic) {
	var seen map[*check.Module]bool
	var visit func(*check.Module) *check.Module
	visit = func(m *check.Module) *check.Module {
		if !isSourceFile(m) || seen[m] || skip(m.Path) || !s.workspace.isBroken(m) {
			return nil
		}
		if seen == nil {
			seen = map[*check.Module]bool{}
		}
		seen[m] = true
		for _, imported := range m.Imports {
			if culprit := visit(imported.Module); culprit != nil {
				return culprit
			}
		}
		if slices.ContainsFunc(m.Diagnostics(), isError) {
			return m
		}
		return nil
	}
	culprit := visit(module)
	if culprit == nil {
		return nil, check.Diagnostic{}
	}
	return culprit, culprit.Diagnostics()[slices.IndexFunc(culprit.Diagnostics(), isError)]
}

// isBroken remembers its answers, so that an edit does not cost a walk over all that the file imports.
func (w *Workspace) isBroken(m *check.Module) bool {
	if !isSourceFile(m) {
		return false
	}
	if known, ok := w.verdicts.Load(m.Path); ok && known.(verdict).module == m {
		return known.(verdict).broken
	}
	broken := slices.ContainsFunc(m.Imports, func(i check.Import) bool { return w.isBroken(i.Module) }) ||
		slices.ContainsFunc(m.Diagnostics(), isError)
	w.verdicts.Store(m.Path, verdict{m, broken})
	return broken
}

// isSourceFile reports whether a module is one of the user's, and could be read.
func isSourceFile(m *check.Module) bool { return m != nil && m.Mode == check.Program && !m.IsUnread() }

func isError(d check.Diagnostic) bool { return !d.Warning }
