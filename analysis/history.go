package analysis

// This file keeps the latest work on each file, which all snapshots share. Whoever uses it compares
// its inputs first, so nothing here can make an answer wrong.

import (
	"context"
	"sync"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/lang"
	"sorrel/syntax"
)

// A history has the latest parse and the latest check of one file.
type history struct {
	number  int // stands for the file in a fileSet
	parsed  latest[parse]
	checked latest[check.Outcome]
}

type parse struct {
	file *syntax.File
	head check.Head
}

func newHistory(number int) *history {
	h := &history{number: number}
	h.parsed.busy = make(chan struct{}, 1)
	h.checked.busy = make(chan struct{}, 1)
	return h
}

// A latest is the result of one step for the newest snapshot that has taken it.
type latest[T any] struct {
	busy     chan struct{} // a lock on the fields below, the wait for which can be cancelled
	sequence uint64
	result   T
}

// advance takes a step from the latest result. It waits for anyone who is taking it already, so that
// two askers share the work. A trial or an older snapshot keeps its result to itself. It fails only if ctx is done.
func (l *latest[T]) advance(ctx context.Context, s *Snapshot, step func(T) T) (none T, _ error) {
	if err := ctx.Err(); err != nil {
		return none, err
	}
	select {
	case l.busy <- struct{}{}:
	case <-ctx.Done():
		return none, ctx.Err()
	}
	if s.trial || s.sequence < l.sequence {
		start := l.result
		<-l.busy
		return step(start), nil
	}
	defer func() { <-l.busy }()
	l.sequence, l.result = s.sequence, step(l.result)
	return l.result, nil
}

// parse returns the syntax of a file. It fails only if ctx is done.
func (s *Snapshot) parse(ctx context.Context, h *history, source source, defaults lang.Defaults) (parse, error) {
	return h.parsed.advance(ctx, s, func(old parse) parse {
		var file *syntax.File
		switch {
		case old.file == nil || old.file.Dialect != source.dialect:
			file = syntax.ParseLines(source.text, source.dialect)
		case !old.file.Lines().Equal(source.text):
			file = old.file.UpdateLines(source.text)
		case old.head.Defaults.Equal(defaults):
			return old
		default:
			file = old.file
		}
		file = file.WithDefaults(defaults.Edition, defaults.Extensions)
		head := old.head
		head.Defaults = defaults
		if !s.trial && file != old.file {
			s.workspace.parsed.Add(int64(file.Parsed))
		}
		return parse{file, head.Update(file)}
	})
}

// check returns the module for an input, or nil if ctx is done.
func (s *Snapshot) check(ctx context.Context, h *history, input check.Input) *check.Module {
	outcome, _ := h.checked.advance(ctx, s, func(old check.Outcome) check.Outcome {
		if old.Module != nil && old.Module.Equal(&input) {
			return old
		}
		outcome := check.Check(ctx, input, old.Cache)
		if !s.trial {
			s.workspace.inferred.Add(int64(outcome.Inferred))
			s.workspace.inferredLocally.Add(int64(outcome.InferredLocally))
		}
		return outcome
	})
	return outcome.Module
}

// histories has one for each file that was ever checked. It is safe for concurrent use.
type histories struct {
	mu     sync.Mutex // guards the fields below
	byPath map[string]*history
	paths  []string // by number
}

func (all *histories) of(path string) *history {
	all.mu.Lock()
	defer all.mu.Unlock()
	if all.byPath[path] == nil {
		all.byPath[path] = newHistory(len(all.paths))
		all.paths = append(all.paths, path)
	}
	return all.byPath[path]
}

// release frees the work on a file, which keeps its number.
func (all *histories) release(path string) {
	all.mu.Lock()
	defer all.mu.Unlock()
	if h := all.byPath[path]; h != nil {
		all.byPath[path] = newHistory(h.number)
	}
}

func (all *histories) pathsOf(files fileSet) (paths []string) {
	all.mu.Lock()
	defer all.mu.Unlock()
	for number := range files.numbers() {
		paths = append(paths, all.paths[number])
	}
	return paths
}
