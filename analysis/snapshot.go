package analysis

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"sync"

	"sorrel/analysis/internal/check"
	"sorrel/syntax"
)

// A Snapshot is the files of a workspace at one moment. Its answers never
// change, and it is safe for concurrent use.
type Snapshot struct {
	workspace *Workspace
	sequence  uint64 // counts the workspace's changes
	open      map[string]source
	saved     *savedFiles
	// trial marks a copy made to try something out, which leaves no trace in the workspace.
	trial bool

	modules sync.Map // from path to *check.Module
}

func (s *Snapshot) successor() *Snapshot {
	return &Snapshot{workspace: s.workspace, sequence: s.sequence, open: s.open, saved: s.saved}
}

func (s *Snapshot) setOpen(path string, text *syntax.Lines, dialect syntax.Dialect) {
	open := make(map[string]source, len(s.open)+1)
	maps.Copy(open, s.open)
	open[path] = newSource(text, dialect)
	s.open = open
}

// With returns a copy of s in which one file has another text.
func (s *Snapshot) With(path, text string) *Snapshot {
	trial := s.successor()
	trial.trial = true
	trial.setOpen(path, syntax.NewLines(text), s.source(path).dialect)
	return trial
}

func (s *Snapshot) source(path string) source {
	if file, ok := s.open[path]; ok {
		return file
	}
	return s.saved.read(path)
}

// resolve returns the path by which the file at another is known.
func (s *Snapshot) resolve(path string) string { return cmp.Or(s.source(path).target, path) }

// Module checks a file and those that it imports. It fails only if the file
// cannot be read or ctx is done. The result is for package ide, whose answers are the stable ones.
func (s *Snapshot) Module(ctx context.Context, path string) (*check.Module, error) {
	if module := s.checked(path); module != nil && !module.IsUnread() {
		return module, nil
	}
	if name, ok := LibraryModule(path); ok {
		return librarySource(name, check.Library), nil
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
	if s.checked(path) == nil && s.source(path).text != nil {
		_ = s.checkFiles(context.Background(), []string{path}) // which cannot be cancelled, and is little work once an importer is checked
	}
	return s.checked(path)
}

// Check checks several files side by side, so that Module has them at hand. It
// passes over those that cannot be read, and fails only if ctx is done.
func (s *Snapshot) Check(ctx context.Context, paths ...string) error {
	return s.checkFiles(ctx, slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return s.source(path).err != nil }))
}

// CheckIdly is Check for one file that nobody waits for. It lets any other check go first, and then goes on.
func (s *Snapshot) CheckIdly(ctx context.Context, path string) error {
	for s.source(path).err == nil && s.checked(path) == nil && ctx.Err() == nil {
		attempt, interrupt := context.WithCancel(ctx)
		if s.workspace.turn.takeIdly(ctx, interrupt) == nil {
			_ = s.checkAndRelease(attempt, []string{path}) // it fails only if it is interrupted
		}
		interrupt()
	}
	return ctx.Err()
}

// checkFiles takes a file that exists but cannot be read for an empty one.
func (s *Snapshot) checkFiles(ctx context.Context, paths []string) error {
	if err := s.workspace.turn.take(ctx); err != nil {
		return err
	}
	return s.checkAndRelease(ctx, paths)
}

// checkAndRelease needs the workspace's turn.
func (s *Snapshot) checkAndRelease(ctx context.Context, paths []string) error {
	defer s.workspace.turn.release()
	if s.workspace.basis == nil {
		go baseInterface() // which every file needs, while the first ones are parsed
	}
	return s.openLedger().checkWithImports(ctx, paths)
}

func (s *Snapshot) checked(path string) *check.Module {
	if module, ok := s.modules.Load(path); ok {
		return module.(*check.Module)
	}
	return nil
}
