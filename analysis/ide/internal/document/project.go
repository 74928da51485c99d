package document

import (
	"context"
	"iter"
	"slices"
	"strings"

	"sorrel/analysis"
	"sorrel/analysis/ide/internal/answer"
	"sorrel/syntax"
)

// A Project is an ide.Project, which describes its fields.
type Project struct {
	Snapshot *analysis.Snapshot
	Files    func() []string
	Search   func(folder string) ([]string, error)
}

// Open checks a file. It fails only if the file cannot be read or ctx is done.
func (p Project) Open(ctx context.Context, path string) (*Document, error) {
	module, err := p.Snapshot.Module(ctx, path)
	if err != nil {
		return nil, err
	}
	return &Document{p, module}, nil
}

func (p Project) With(path, text string) Project {
	p.Snapshot = p.Snapshot.With(path, text)
	return p
}

func (p Project) Paths() []string {
	if p.Files == nil {
		return nil
	}
	return p.Files()
}

// Having checks and yields those of some files whose text has any of some words. It stops when ctx is done.
func (p Project) Having(ctx context.Context, paths []string, words ...string) iter.Seq[*Document] {
	return func(yield func(*Document) bool) {
		for _, path := range paths {
			if ctx.Err() != nil {
				return
			}
			if text, ok := p.Snapshot.Text(path); !ok || !HasAny(text, words) {
				continue
			}
			if d, err := p.Open(ctx, path); ctx.Err() != nil || err == nil && !yield(d) {
				return
			}
		}
	}
}

func HasAny(text string, words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(text, word) })
}

func (d *Document) Locate(span syntax.Span) answer.Location {
	return answer.Location{Path: d.Module.Path, Span: span}
}

// IsLibrary reports whether a module is not the user's to edit.
func IsLibrary(path string) bool {
	_, isBundled := analysis.LibraryModule(path)
	_, isGenerated := analysis.GeneratedModule(path)
	_, isInstalled := analysis.InstalledModule(path)
	return isBundled || isGenerated || isInstalled
}

// ImportedPaths returns the user's files that the document imports, directly or not.
func (d *Document) ImportedPaths() (paths []string) {
	for _, m := range d.Module.WithImports(d.ModuleAt)[1:] {
		paths = append(paths, m.Path)
	}
	return paths
}
