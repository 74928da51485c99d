package analysis

// This file knows which modules are right for a snapshot, without visiting them.

import (
	"slices"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/persist"
)

// A ledger is a persistent value. Each snapshot starts with that of the one before, and writes only to its own.
//
// An entry that is not suspect agrees with the text of its file and with the entries of its imports.
// So it is right if there is no suspect in its closure. An edit makes one file suspect, and the check of
// that file passes the suspicion on to its importers only if they could tell a difference.
type ledger struct {
	entries  persist.Map[string, *entry]
	seekers  persist.Map[string, fileSet] // the files whose imports were looked for at a path
	suspects fileSet
	sound    fileSet // those whose modules have been found to have no error
}

// An entry is what the check of one file found. It is immutable.
type entry struct {
	module  *check.Module
	self    fileSet
	closure fileSet  // itself and all that it imports, directly or not
	sought  []string // the paths at which its imports were looked for
}

// current returns the entry of a file if that is known to be right, and otherwise nil.
func (l ledger) current(path string) *entry {
	if e := l.entries.Get(path); e != nil && !e.closure.meets(l.suspects) {
		return e
	}
	return nil
}

// edit notes that a file has another text.
func (l *ledger) edit(path string) {
	if e := l.entries.Get(path); e != nil {
		l.suspects = l.suspects.union(e.self)
	}
}

// forget notes that a file may have come or gone, so that imports may lead elsewhere.
func (l *ledger) forget(path string) {
	if e := l.entries.Get(path); e != nil {
		l.index(e.sought, e.self, fileSet.without)
		l.entries.Delete(new(persist.Edit), path)
		l.suspects, l.sound = l.suspects.without(e.self), l.sound.without(e.self)
	}
	l.suspects = l.suspects.union(l.seekers.Get(path))
}

// record enters one file, or all the files of an import cycle. Their other imports must be current.
func (l *ledger) record(entries ...*entry) {
	for _, e := range entries {
		path := e.module.Path
		old := l.entries.Get(path)
		if old == nil {
			old = &entry{}
		} else if old.module.Interface != e.module.Interface || !slices.Equal(old.closure, e.closure) {
			l.suspects = l.suspects.union(l.seekers.Get(path))
		}
		if !slices.Equal(old.sought, e.sought) {
			l.index(old.sought, e.self, fileSet.without)
			l.index(e.sought, e.self, fileSet.union)
		}
		if old.module != e.module {
			l.sound = l.sound.without(e.self)
		}
		l.entries.Set(new(persist.Edit), path, e)
	}
	for _, e := range entries {
		l.suspects = l.suspects.without(e.self)
	}
}

// index adds a file to the seekers of some paths, or removes it.
func (l *ledger) index(paths []string, file fileSet, change func(seekers, file fileSet) fileSet) {
	edit := new(persist.Edit)
	for _, path := range paths {
		if seekers := change(l.seekers.Get(path), file); len(seekers) > 0 {
			l.seekers.Set(edit, path, seekers)
		} else {
			l.seekers.Delete(edit, path)
		}
	}
}

// known returns the ledger as it is now.
func (s *Snapshot) known() ledger {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.ledger
}

// learn changes the ledger.
func (s *Snapshot) learn(change func(*ledger)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	change(&s.ledger)
}

// pending returns what to check next for the sake of some files: nothing if all are current.
func (s *Snapshot) pending(paths []string) (next []string) {
	l := s.known()
	var below fileSet
	for _, path := range paths {
		if e := l.entries.Get(path); e == nil || e.self.meets(l.suspects) {
			next = append(next, path)
		} else {
			below = below.union(e.closure.intersection(l.suspects))
		}
	}
	return append(next, s.workspace.histories.pathsOf(below)...)
}

// DependsOn reports whether a file that has been checked is another, or imports it, directly or not.
func (s *Snapshot) DependsOn(path, other string) bool {
	l := s.known()
	importer, imported := l.current(path), l.current(other)
	return importer != nil && imported != nil && importer.closure.meets(imported.self)
}

// A Mark is how far the checks of a snapshot had come at one moment.
type Mark struct{ ledger ledger }

// Mark returns how far the checks have come.
func (s *Snapshot) Mark() Mark { return Mark{s.known()} }

// ChangedSince returns, in order, the files that have had another module since a mark of this workspace, or have
// come to need a check, and the present mark. Checking them may change more files. It costs only what it returns.
func (s *Snapshot) ChangedSince(mark Mark) ([]string, Mark) {
	then, now := mark.ledger, s.known()
	paths := s.workspace.histories.pathsOf(now.suspects.without(then.suspects))
	for path := range persist.Unshared(then.entries, now.entries) {
		if was, is := then.entries.Get(path), now.entries.Get(path); was == nil || is == nil || was.module != is.module {
			paths = append(paths, path)
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths), Mark{now}
}
