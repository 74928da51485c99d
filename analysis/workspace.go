// Package analysis keeps a changing set of source files checked.
//
// A Workspace takes the changes, and a Snapshot is the files at one moment.
// Checking a snapshot reuses all that an earlier one worked out and that the
// changes left valid. The package does no I/O of its own, and never runs a program.
package analysis

import (
	"sync"
	"sync/atomic"

	"sorrel/analysis/internal/persist"
	"sorrel/syntax"
)

// A Workspace is safe for concurrent use. Its paths are clean and absolute,
// except that a buffer with no file may have any other name.
type Workspace struct {
	mu      sync.Mutex // guards the fields of this group
	current *Snapshot
	// forgotten has the files that the last change on disk was about. They are likely to be read again.
	forgotten []string

	histories histories
	started   sync.Once

	parsed, inferred, inferredLocally atomic.Int64
}

// Stats are running totals of the work done for a workspace's own files.
type Stats struct {
	DeclarationsParsed int64
	GroupsInferred     int64
	// LocalGroupsInferred counts the groups of long blocks, which are inferred and kept by themselves.
	LocalGroupsInferred int64
}

// NewWorkspace returns a workspace whose saved files are read from disk when they are first needed.
func NewWorkspace(disk Disk) *Workspace { return NewLinkedWorkspace(disk, noLinks{}) }

// NewLinkedWorkspace is NewWorkspace for a disk on which several paths may lead to one file, which is then
// one module. The workspace is to be given resolved paths, and a call of ForgetLinks when the aliases change.
func NewLinkedWorkspace(disk Disk, links Links) *Workspace {
	w := &Workspace{histories: histories{byPath: map[string]*history{}}}
	w.current = &Snapshot{workspace: w, saved: newSavedFiles(disk, links)}
	return w
}

// Open sets the unsaved text of a file, which wins over the disk until Close.
func (w *Workspace) Open(path, text string, dialect syntax.Dialect) {
	w.OpenLines(path, syntax.NewLines(text), dialect)
}

// OpenLines is Open for a text that is indexed already. If that was made by editing
// the last one, the cost is that of the edits, and not that of the file.
func (w *Workspace) OpenLines(path string, text *syntax.Lines, dialect syntax.Dialect) {
	w.change(func(next *Snapshot) { next.setOpen(path, text, dialect) })
}

// Close goes back to the saved text of a file.
func (w *Workspace) Close(path string) {
	w.change(func(next *Snapshot) {
		next.open.Delete(new(persist.Edit), path)
		next.ledger.forget(path)
		w.forget(next, path)
		w.forgotten = append(w.forgotten, path)
	})
}

// Forget says that files or folders were created, changed or deleted on disk.
func (w *Workspace) Forget(paths ...string) {
	w.change(func(next *Snapshot) { w.forget(next, paths...) })
}

// ForgetLinks says that aliases have come or gone, so that any import may lead elsewhere.
func (w *Workspace) ForgetLinks() {
	w.change(func(next *Snapshot) {
		w.forget(next)
		next.ledger = ledger{}
	})
}

// forget has some files read again. It frees the work on those that were forgotten before, and not read since.
func (w *Workspace) forget(next *Snapshot, paths ...string) {
	for _, path := range w.forgotten {
		if !next.open.Has(path) && !next.saved.has(path) {
			w.histories.release(path)
		}
	}
	next.saved, w.forgotten = next.saved.without(paths)
	for _, path := range w.forgotten {
		if !next.open.Has(path) {
			next.ledger.forget(path)
		}
	}
}

func (w *Workspace) change(apply func(next *Snapshot)) {
	w.mu.Lock()
	defer w.mu.Unlock()
	next := w.current.successor()
	next.sequence++
	apply(next)
	w.current = next
}

// Snapshot returns the files as they are now.
func (w *Workspace) Snapshot() *Snapshot {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.current
}

// Stats returns the totals so far. Trying out a fix does not count.
func (w *Workspace) Stats() Stats {
	return Stats{DeclarationsParsed: w.parsed.Load(), GroupsInferred: w.inferred.Load(), LocalGroupsInferred: w.inferredLocally.Load()}
}
