package analysis

// This file finds the errors in the files that a module imports.

import (
	"slices"

	"sorrel/analysis/internal/check"
)

// FirstError returns the first error that building a module would meet, and the module that has it, or nil.
// It does not look into the files that skip accepts, nor beyond them. Like Module, it is for package ide.
func (s *Snapshot) FirstError(module *check.Module, skip func(path string) bool) (*check.Module, check.Diagnostic) {
	if !isSourceFile(module) || skip(module.Path) {
		return nil, check.Diagnostic{}
	}
	known := s.known()
	broken := s.brokenAmong(known, known.entries.Get(module.Path).closure, skip)
	seen := map[string]bool{}
	var visit func(path string) *check.Module
	visit = func(path string) *check.Module {
		e := known.entries.Get(path)
		if seen[path] || !e.closure.meets(broken) || skip(path) {
			return nil
		}
		seen[path] = true
		for _, imported := range e.module.ImportedFiles() {
			if culprit := visit(imported); culprit != nil {
				return culprit
			}
		}
		if e.self.meets(broken) {
			return e.module
		}
		return nil
	}
	culprit := visit(module.Path)
	if culprit == nil {
		return nil, check.Diagnostic{}
	}
	return culprit, culprit.Diagnostics()[slices.IndexFunc(culprit.Diagnostics(), isError)]
}

// brokenAmong returns those of some current files that have an error and are not skipped.
// The ledger remembers which have none, so that an edit does not cost a walk over all that a file imports.
func (s *Snapshot) brokenAmong(known ledger, files fileSet, skip func(path string) bool) (broken fileSet) {
	var sound fileSet
	for _, path := range s.workspace.histories.pathsOf(files.without(known.sound)) {
		switch e := known.entries.Get(path); {
		case !isSourceFile(e.module) || !slices.ContainsFunc(e.module.Diagnostics(), isError):
			sound = sound.union(e.self)
		case !skip(path):
			broken = broken.union(e.self)
		}
	}
	s.learn(func(l *ledger) { l.sound = l.sound.union(sound) })
	return broken
}

// isSourceFile reports whether a module is one of the user's, and could be read.
func isSourceFile(m *check.Module) bool { return m != nil && m.Mode == check.Program && !m.IsUnread() }

func isError(d check.Diagnostic) bool { return !d.Warning }
