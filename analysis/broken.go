package analysis

// This file finds the errors in the files that a module imports.

import (
	"slices"

	"sorrel/analysis/internal/check"
)

// FirstError returns the first error that building a module would meet, and the module that has it, or nil.
// It does not look into the files that skip accepts, nor beyond them. Like Module, it is for package ide.
func (s *Snapshot) FirstError(module *check.Module, skip func(path string) bool) (*check.Module, check.Diagnostic) {
	seen := map[string]bool{}
	var visit func(*check.Module) *check.Module
	visit = func(m *check.Module) *check.Module {
		seen[m.Path] = true
		for _, path := range m.ImportedFiles() {
			if seen[path] || skip(path) {
				continue
			}
			if culprit := visit(s.Imported(path)); culprit != nil {
				return culprit
			}
		}
		if isSourceFile(m) && slices.ContainsFunc(m.Diagnostics(), isError) {
			return m
		}
		return nil
	}
	var culprit *check.Module
	if isSourceFile(module) && !skip(module.Path) {
		culprit = visit(module)
	}
	if culprit == nil {
		return nil, check.Diagnostic{}
	}
	return culprit, culprit.Diagnostics()[slices.IndexFunc(culprit.Diagnostics(), isError)]
}

// isSourceFile reports whether a module is one of the user's, and could be read.
func isSourceFile(m *check.Module) bool { return m != nil && m.Mode == check.Program && !m.IsUnread() }

func isError(d check.Diagnostic) bool { return !d.Warning }
