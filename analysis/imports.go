package analysis

// This file finds the files that imports lead to.

import (
	"path/filepath"
	"slices"
	"strings"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// imports are the modules that one version of a file imports.
type imports struct {
	file     *syntax.File
	names    []string
	targets  []string // the file of each, or "" if it has none
	recorded bool     // in the workspace's importers
}

// importsOf returns those of a file, given those of an earlier version among the same files.
func (s *Snapshot) importsOf(path string, file *syntax.File, earlier imports) imports {
	if earlier.file != nil && sameHead(earlier.file, file) {
		earlier.file = file
		return earlier
	}
	found := imports{file: file, names: check.ImportedNames(file)}
	roots := searchRoots(path, check.ModuleName(file))
	for _, name := range found.names {
		found.targets = append(found.targets, s.find(roots, name))
	}
	return found
}

// sameHead reports whether two versions have the same extensions, header and imports.
func sameHead(a, b *syntax.File) bool {
	from, aTo, bTo := syntax.Difference(a, b)
	return slices.Equal(a.Extensions, b.Extensions) && check.ModuleName(a) == check.ModuleName(b) &&
		!hasImport(a, from, aTo) && !hasImport(b, from, bTo)
}

// hasImport reports whether there is an import in the pieces from one index up to another.
func hasImport(file *syntax.File, from, to int) bool {
	for i := from; i < to; i++ {
		for _, decl := range file.Piece(i).Decls {
			if _, ok := decl.(*syntax.Import); ok {
				return true
			}
		}
	}
	return false
}

// searchRoots returns the folders from which a file's imports resolve: its own,
// the root that its module name implies, and a `src` in or beside that root.
func searchRoots(path, module string) []string {
	if !filepath.IsAbs(path) {
		return nil
	}
	folder := filepath.Dir(path)
	root := folder
	for range strings.Count(module, ".") {
		root = filepath.Dir(root)
	}
	return slices.Compact([]string{root, folder, filepath.Join(root, "src"), filepath.Join(filepath.Dir(root), "src")})
}

// find returns the file of a module, or "". The Prelude is always the library's.
func (s *Snapshot) find(roots []string, module string) string {
	if module == scope.Prelude {
		return ""
	}
	for _, root := range roots {
		stem := filepath.Join(root, strings.ReplaceAll(module, ".", string(filepath.Separator)))
		for _, extension := range []string{".srl", ".hs", ".lhs"} {
			if s.source(stem+extension).err == nil {
				return stem + extension
			}
		}
	}
	return ""
}
