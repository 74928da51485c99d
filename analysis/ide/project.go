package ide

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"

	"sorrel/analysis"
	"sorrel/analysis/internal/check"
	"sorrel/syntax"
)

// A Project is a snapshot, and the files in it that a search is to cover.
type Project struct {
	Snapshot *analysis.Snapshot
	// Files returns their paths. It is called only when they are needed, and may be nil.
	Files func() []string
	// Search returns the paths of the source files that may import from a folder, which need not be among Files,
	// and why there may be others. For "", it returns the saved ones among Files. It may be nil.
	Search func(folder string) ([]string, error)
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
	p.Snapshot = p.Snapshot.With(path, text)
	return p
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

// pathsAround returns, in order, the project's files, this one, those that could import it or what it imports, and some others.
func (d *Document) pathsAround(others ...string) []string {
	paths := slices.Concat(d.project.paths(), others, []string{d.module.Path})
	for _, folder := range d.project.importerFolders(d.userModules()...) {
		found, _ := d.project.Search(folder) // Unsearched tells of the gaps
		paths = append(paths, found...)
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

// userModules returns the document's module and those that it imports, directly or not, but for the library's.
func (d *Document) userModules() []*check.Module {
	return slices.DeleteFunc(d.module.WithImports(d.moduleAt), func(m *check.Module) bool { return m.Mode != check.Program })
}

// importerFolders returns those to Search for the importers of some modules.
func (p Project) importerFolders(modules ...*check.Module) (folders []string) {
	if p.Search == nil {
		return nil
	}
	for _, m := range modules {
		folders = append(folders, p.Snapshot.ImporterFolders(m.Path, m.Scope.Name)...)
	}
	slices.Sort(folders)
	return slices.Compact(folders)
}

// Unsearched returns why References and Rename may miss a file that uses the name at an offset, or nil.
func (d *Document) Unsearched(offset int) error {
	r, ok := d.referentAt(offset)
	if !ok || !r.crossesFiles() || d.project.Search == nil {
		return nil
	}
	d.pathsAround() // so that the project has met all the links that the search will
	for _, folder := range d.foldersUsing(r) {
		paths, gap := d.project.Search(folder)
		if gap != nil {
			return gap
		}
		for _, path := range paths {
			if why := d.project.Snapshot.WhyNoText(path); why != "" {
				return fmt.Errorf("%s cannot be read: %s", path, why)
			}
		}
	}
	return nil
}

// foldersUsing returns those to Search for the other files that can have a name for a referent.
func (d *Document) foldersUsing(r referent) []string {
	if r.home == "" {
		return d.project.importerFolders(d.userModules()...)
	}
	if isLibrary(r.home) {
		return []string{""}
	}
	home := d.moduleAt(r.home)
	if home.Scope.Exports.Lookup(r.entity.Kind.Namespace(), r.entity.Name.Text) == nil {
		return nil
	}
	return d.project.importerFolders(home)
}

func (d *Document) locate(span syntax.Span) Location { return Location{d.module.Path, span} }

func isLibrary(path string) bool {
	_, ok := analysis.LibraryModule(path)
	return ok
}
