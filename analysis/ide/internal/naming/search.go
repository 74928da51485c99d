package naming

// This file finds the files that may have a name for a referent.

import (
	"context"
	"fmt"
	"iter"
	"maps"
	"slices"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/check"
)

// FilesFor yields the documents that may have a name for a referent, or any of some other words.
func FilesFor(ctx context.Context, d *document.Document, r Referent, others ...string) iter.Seq[*document.Document] {
	paths := []string{d.Module.Path}
	switch {
	case r.Role == LabelRole:
		paths = linkedPaths(ctx, d)
	case r.CrossesFiles():
		paths = PathsAround(d, append(d.ImportedPaths(), r.Home)...)
	}
	return d.Project.Having(ctx, paths, append(others, r.word())...)
}

// linkedPaths returns the files that imports join to this one. A label has no declaration, so this
// is how far a record that has it can travel, even through files that never name it.
func linkedPaths(ctx context.Context, d *document.Document) []string {
	var others [][]string
	for other := range d.Project.Having(ctx, PathsAround(d), "import") {
		others = append(others, append(other.ImportedPaths(), other.Module.Path))
	}
	linked := map[string]bool{d.Module.Path: true}
	for count := 0; count < len(linked); {
		count = len(linked)
		for _, paths := range others {
			if slices.ContainsFunc(paths, func(path string) bool { return linked[path] }) {
				for _, path := range paths {
					linked[path] = true
				}
			}
		}
	}
	return slices.Sorted(maps.Keys(linked))
}

// PathsAround returns, in order, the project's files, this one, those that could import it or what it imports, and some others.
func PathsAround(d *document.Document, others ...string) []string {
	paths := slices.Concat(d.Project.Paths(), others, []string{d.Module.Path})
	for _, folder := range importerFolders(d.Project, userModules(d)...) {
		found, _ := d.Project.Search(folder) // Unsearched tells of the gaps
		paths = append(paths, found...)
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

// userModules returns the document's module and those that it imports, directly or not, but for the library's.
func userModules(d *document.Document) []*check.Module {
	return slices.DeleteFunc(d.Module.WithImports(d.ModuleAt), func(m *check.Module) bool { return m.Mode != check.Program })
}

// importerFolders returns those to Search for the importers of some modules.
func importerFolders(p document.Project, modules ...*check.Module) (folders []string) {
	if p.Search == nil {
		return nil
	}
	for _, m := range modules {
		folders = append(folders, p.Snapshot.ImporterFolders(m.Path, m.Scope.Name)...)
	}
	slices.Sort(folders)
	return slices.Compact(folders)
}

// Unsearched implements ide.Document.Unsearched.
func Unsearched(d *document.Document, offset int) error {
	r, ok := ReferentAt(d, offset)
	if !ok || !r.CrossesFiles() || d.Project.Search == nil {
		return nil
	}
	PathsAround(d) // so that the project has met all the links that the search will
	for _, folder := range foldersUsing(d, r) {
		paths, gap := d.Project.Search(folder)
		if gap != nil {
			return gap
		}
		for _, path := range paths {
			if why := d.Project.Snapshot.WhyNoText(path); why != "" {
				return fmt.Errorf("%s cannot be read: %s", path, why)
			}
		}
	}
	return nil
}

// foldersUsing returns those to Search for the other files that can have a name for a referent.
func foldersUsing(d *document.Document, r Referent) []string {
	if r.Home == "" {
		return importerFolders(d.Project, userModules(d)...)
	}
	if document.IsLibrary(r.Home) {
		return []string{""}
	}
	home := d.ModuleAt(r.Home)
	if home.Scope.Exports.Lookup(r.Entity.Kind.Namespace(), r.Entity.Name.Text) == nil {
		return nil
	}
	return importerFolders(d.Project, home)
}
