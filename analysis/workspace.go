// Package analysis keeps a changing set of source files checked.
//
// A Workspace takes the changes, and a Snapshot is the files at one moment.
// Checking a snapshot reuses all that an earlier one worked out and that the
// changes left valid. The package does no I/O of its own, and never runs a program.
package analysis

import (
	"maps"
	"sync"
	"sync/atomic"

	"sorrel/syntax"
)

// A Workspace is safe for concurrent use. Its paths are clean and absolute,
// except that a buffer with no file may have any other name.
type Workspace struct {
	mu      sync.Mutex // guards current
	current *Snapshot

	turn      turn // guards the fields of this group
	histories map[string]*history
	importers map[string]map[string]bool // of each file, as far as they were checked
	basis     *Snapshot                  // the latest that anything was checked for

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
// one module. The workspace is to be given resolved paths, and a call of Forget when the aliases change.
func NewLinkedWorkspace(disk Disk, links Links) *Workspace {
	w := &Workspace{turn: turn{held: make(chan struct{}, 1)}, histories: map[string]*history{}, importers: map[string]map[string]bool{}}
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
		next.open = maps.Clone(next.open)
		delete(next.open, path)
		next.saved = next.saved.without([]string{path})
	})
}

// Forget says that files or folders were created, changed or deleted on disk.
func (w *Workspace) Forget(paths ...string) {
	w.change(func(next *Snapshot) { next.saved = next.saved.without(paths) })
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
