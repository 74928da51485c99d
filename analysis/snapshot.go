package analysis

import (
	"context"
	"slices"
	"sync"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Snapshot is the files of a workspace at one moment. Its answers never
// change, and it is safe for concurrent use. An answer waits only for the files that it depends on.
type Snapshot struct {
	workspace *Workspace
	sequence  uint64 // counts the workspace's changes
	open      persist.Map[string, source]
	saved     *savedFiles
	outside   *outside // or nil
	// trial marks a copy made to try something out, which leaves no trace in the workspace.
	trial bool

	mu     sync.Mutex // guards ledger, and is never held while a file is read, parsed or checked
	ledger ledger
}

func (s *Snapshot) successor() *Snapshot {
	return &Snapshot{workspace: s.workspace, sequence: s.sequence, open: s.open, saved: s.saved, outside: s.outside, ledger: s.known()}
}

// setOpen is for a snapshot that nobody else has yet.
func (s *Snapshot) setOpen(path string, text *syntax.Lines, dialect syntax.Dialect) {
	if s.open.Has(path) {
		s.ledger.edit(path)
	} else {
		s.ledger.forget(path)
	}
	s.open.Set(new(persist.Edit), path, newSource(text, dialect))
}

// With returns a copy of s in which one file has another text.
func (s *Snapshot) With(path, text string) *Snapshot {
	trial := s.successor()
	trial.trial = true
	trial.setOpen(path, syntax.NewLines(text), s.source(path).dialect)
	return trial
}

func (s *Snapshot) source(path string) source {
	if file, ok := s.open.Lookup(path); ok {
		return file
	}
	return s.saved.read(path)
}

// Module checks a file and those that it imports. It fails only if the file
// cannot be read or ctx is done. The result is for package ide, whose answers are the stable ones.
func (s *Snapshot) Module(ctx context.Context, path string) (*check.Module, error) {
	if module := s.checked(path); module != nil && !module.IsUnread() {
		return module, nil
	}
	if name, ok := LibraryModule(path); ok {
		return librarySource(name, check.Library), nil
	}
	if view := s.installedView(path); view != nil {
		return view, nil
	}
	if err := s.source(path).err; err != nil {
		return nil, err
	}
	if err := s.Check(ctx, path); err != nil {
		return nil, err
	}
	return s.checked(path), nil
}

// Imported returns the module that an interface or an entity has the path of, or nil. If it is the
// library's, its expressions are not checked. Like Module, it is for package ide.
func (s *Snapshot) Imported(path string) *check.Module {
	if name, ok := LibraryModule(path); ok {
		return librarySource(name, check.LibraryInterface)
	}
	if view := s.installedView(path); view != nil {
		return view
	}
	if s.checked(path) == nil && s.source(path).text != nil {
		_ = s.checkFiles(context.Background(), path) // which cannot be cancelled, and is not needed once an importer is checked
	}
	return s.checked(path)
}

// Check checks several files side by side, so that Module has them at hand. It
// passes over those that cannot be read, and fails only if ctx is done.
func (s *Snapshot) Check(ctx context.Context, paths ...string) error {
	return s.checkFiles(ctx, slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return s.source(path).err != nil })...)
}

// Prepare does now what the first edit of a checked file, and the first question about a name of the Prelude, would otherwise wait for.
func (s *Snapshot) Prepare(path string) {
	if module := s.checked(path); module != nil {
		module.PrepareForEdits()
	}
	s.Imported(LibraryPath(types.BaseModule))
}

// checked returns the module of a file if that needs no work, and otherwise nil.
func (s *Snapshot) checked(path string) *check.Module {
	if e := s.known().current(path); e != nil {
		return e.module
	}
	return nil
}
