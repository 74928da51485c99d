package analysis

import (
	"context"
	"maps"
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

// A history is what the latest check of a file left for the next one.
type history struct {
	sequence uint64
	file     *syntax.File
	cache    check.Cache
	module   *check.Module // or nil
}

func (s *Snapshot) successor() *Snapshot {
	return &Snapshot{workspace: s.workspace, sequence: s.sequence, open: s.open, saved: s.saved}
}

func (s *Snapshot) setOpen(path, text string, dialect syntax.Dialect) {
	open := make(map[string]source, len(s.open)+1)
	maps.Copy(open, s.open)
	open[path] = newSource(text, dialect)
	s.open = open
}

// With returns a copy of s in which one file has another text.
func (s *Snapshot) With(path, text string) *Snapshot {
	trial := s.successor()
	trial.trial = true
	trial.setOpen(path, text, s.source(path).dialect)
	return trial
}

func (s *Snapshot) source(path string) source {
	if file, ok := s.open[path]; ok {
		return file
	}
	return s.saved.read(path)
}

// Module checks a file and those that it imports. It fails only if the file
// cannot be read or ctx is done. The result is for package ide, whose answers are the stable ones.
func (s *Snapshot) Module(ctx context.Context, path string) (*check.Module, error) {
	if module := s.checked(path); module != nil {
		return module, nil
	}
	if name, ok := libraryModuleAt(path); ok {
		return fullLibrary(name), nil
	}
	if err := s.source(path).err; err != nil {
		return nil, err
	}
	select {
	case s.workspace.turn <- struct{}{}:
		defer func() { <-s.workspace.turn }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if err := s.checkWithImports(ctx, path); err != nil {
		return nil, err
	}
	s.sweep()
	return s.checked(path), nil
}

func (s *Snapshot) checked(path string) *check.Module {
	if module, ok := s.modules.Load(path); ok {
		return module.(*check.Module)
	}
	return nil
}

// The methods below need the workspace's turn.

// history returns the history of a file. A trial or an outdated snapshot gets a copy.
func (s *Snapshot) history(path string) *history {
	h := s.workspace.histories[path]
	if h == nil {
		h = &history{}
	}
	if s.trial || s.sequence < h.sequence {
		copied := *h
		return &copied
	}
	h.sequence, s.workspace.histories[path] = s.sequence, h
	return h
}

func (s *Snapshot) parse(path string) *syntax.File {
	source := s.source(path)
	h := s.history(path)
	switch {
	case h.file == nil || h.file.Dialect != source.dialect:
		h.file = syntax.Parse(source.text, source.dialect)
	case h.file.Text != source.text:
		h.file = h.file.Update(source.text)
	default:
		return h.file
	}
	if !s.trial {
		s.workspace.parsed.Add(int64(h.file.Parsed))
	}
	return h.file
}

func (s *Snapshot) check(ctx context.Context, input check.Input) error {
	h := s.history(input.Path)
	if h.module == nil || !h.module.Equal(&input) {
		if err := ctx.Err(); err != nil {
			return err
		}
		outcome := check.Check(ctx, input, h.cache)
		if h.cache, h.module = outcome.Cache, outcome.Module; !s.trial {
			s.workspace.inferred.Add(int64(outcome.Inferred))
		}
		if outcome.Module == nil {
			return ctx.Err()
		}
	}
	s.modules.Store(input.Path, h.module)
	return nil
}

// sweep drops the histories of the files that were closed or forgotten and have not been needed since.
func (s *Snapshot) sweep() {
	w := s.workspace
	if s.trial || s.saved == w.swept || s != w.Snapshot() {
		return
	}
	w.swept = s.saved
	maps.DeleteFunc(w.histories, func(path string, _ *history) bool {
		_, open := s.open[path]
		return !open && !s.saved.has(path)
	})
}
