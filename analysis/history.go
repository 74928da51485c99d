package analysis

// This file keeps what the checks of one snapshot leave for those of the next.
// All of it needs the workspace's turn.

import (
	"maps"

	"sorrel/analysis/internal/check"
	"sorrel/syntax"
)

// A history is what the latest check of a file left.
type history struct {
	file    *syntax.File
	imports imports
	cache   check.Cache
	module  *check.Module // or nil
	// current is set while module is the right one for the workspace's basis.
	current bool
}

// A ledger is the histories as one snapshot may use them.
type ledger struct {
	*Snapshot
	// affected has the files whose checks for the basis may be wrong for the snapshot. If it is nil, all may be.
	affected map[string]bool
	// private has the copies that are written to, when the snapshot must leave no trace.
	private map[string]*history
}

// openLedger makes s the basis, unless it is a trial or is outdated.
func (s *Snapshot) openLedger() *ledger {
	w := s.workspace
	l := &ledger{Snapshot: s, affected: w.affectedBy(s)}
	if s.trial || w.basis != nil && s.sequence < w.basis.sequence {
		l.private = map[string]*history{}
		return l
	}
	if l.affected == nil {
		w.forgetResolutions(s)
	}
	for path := range l.affected {
		if h := w.histories[path]; h != nil {
			h.current = false
		}
	}
	w.basis, l.affected = s, map[string]bool{}
	return l
}

// affectedBy returns the files that differ in s from the basis, with all that import them. It
// returns nil if files came or went, since any import may then lead elsewhere.
func (w *Workspace) affectedBy(s *Snapshot) map[string]bool {
	if w.basis == nil || w.basis.saved != s.saved || len(w.basis.open) != len(s.open) {
		return nil
	}
	var pending []string
	for path, source := range s.open {
		if old, open := w.basis.open[path]; !open {
			return nil
		} else if old != source {
			pending = append(pending, path)
		}
	}
	affected := map[string]bool{}
	for len(pending) > 0 {
		path := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; !affected[path] {
			affected[path] = true
			for importer := range w.importers[path] {
				pending = append(pending, importer)
			}
		}
	}
	return affected
}

// forgetResolutions drops all that depends on which files exist, and the histories of those that s has no more use for.
func (w *Workspace) forgetResolutions(s *Snapshot) {
	clear(w.importers)
	for _, h := range w.histories {
		h.current, h.imports = false, imports{}
	}
	maps.DeleteFunc(w.histories, func(path string, _ *history) bool {
		_, open := s.open[path]
		return !open && !s.saved.has(path)
	})
}

// known returns the module of a file if that needs no work, and otherwise nil.
func (l *ledger) known(path string) *check.Module {
	if module := l.checked(path); module != nil {
		return module
	}
	if h := l.workspace.histories[path]; h != nil && h.current && l.affected != nil && !l.affected[path] {
		return h.module
	}
	return nil
}

// history returns the history of a file, to be written to.
func (l *ledger) history(path string) *history {
	shared := l.workspace.histories[path]
	switch {
	case l.private == nil && shared == nil:
		l.workspace.histories[path] = &history{}
	case l.private != nil && l.private[path] == nil:
		l.private[path] = &history{}
		if shared != nil {
			*l.private[path] = *shared
		}
		if l.affected == nil {
			l.private[path].imports = imports{}
		}
	}
	if l.private != nil {
		return l.private[path]
	}
	return l.workspace.histories[path]
}

// record notes that a history now holds the module of a file.
func (l *ledger) record(path string, h *history) {
	l.modules.Store(path, h.module)
	if l.private != nil {
		return
	}
	h.current = true
	if h.imports.recorded {
		return
	}
	h.imports.recorded = true
	for _, target := range h.imports.targets {
		if importers := l.workspace.importers; target != "" {
			if importers[target] == nil {
				importers[target] = map[string]bool{}
			}
			importers[target][path] = true
		}
	}
}
