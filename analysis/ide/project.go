package ide

import (
	"context"
	"iter"
	"slices"
	"strings"

	"sorrel/analysis"
	"sorrel/syntax"
)

// A Project is a snapshot, and the files in it that a search is to cover.
type Project struct {
	Snapshot *analysis.Snapshot
	// Files returns their paths. It is called only when they are needed, and may be nil.
	Files func() []string
}

// A Location is a span in any file, or in the library module at an analysis.LibraryPath.
type Location struct {
	Path string
	Span syntax.Span
}

// Open checks a file. It fails only if the file cannot be read or ctx is done.
func (p Project) Open(ctx context.Context, path string) (*Document, error) {
	module, err := p.Snapshot.Module(ctx, path)
	if err != nil {
		return nil, err
	}
	return &Document{p, module}, nil
}

func (p Project) with(path, text string) Project {
	return Project{p.Snapshot.With(path, text), p.Files}
}

func (p Project) paths() []string {
	if p.Files == nil {
		return nil
	}
	return p.Files()
}

// having checks and yields those of some files whose text has any of some words. It stops when ctx is done.
func (p Project) having(ctx context.Context, paths []string, words ...string) iter.Seq[*Document] {
	return func(yield func(*Document) bool) {
		for _, path := range paths {
			if text, ok := p.Snapshot.Text(path); !ok || !hasAny(text, words) {
				continue
			}
			if d, err := p.Open(ctx, path); ctx.Err() != nil || err == nil && !yield(d) {
				return
			}
		}
	}
}

func hasAny(text string, words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(text, word) })
}

// pathsAround returns the project's files, this one and some others, in order.
func (d *Document) pathsAround(others ...string) []string {
	paths := slices.Concat(d.project.paths(), others, []string{d.module.Path})
	slices.Sort(paths)
	return slices.Compact(paths)
}

func (d *Document) locate(span syntax.Span) Location { return Location{d.module.Path, span} }

func isLibrary(path string) bool {
	_, ok := analysis.LibraryModule(path)
	return ok
}
