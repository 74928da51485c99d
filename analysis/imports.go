package analysis

// This file finds the files that imports lead to.

import (
	"path/filepath"
	"slices"
	"strings"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/scope"
)

// imports are where those of one version of a file lead.
type imports struct {
	targets []string // the file of each, or "" if it has none
	sought  []string // every path that was tried
}

func (s *Snapshot) importsOf(path string, head check.Head) (found imports) {
	reach := s.reachOf(path, head.Name)
	for _, name := range head.Imports {
		target, sought := s.find(reach, name)
		found.targets, found.sought = append(found.targets, target), append(found.sought, sought...)
	}
	return found
}

// A reach is where the imports of one file are looked for.
type reach struct {
	component *Component
	roots     []string // those of the component, and then those that the file's own place suggests
}

func (s *Snapshot) reachOf(path, module string) reach {
	component := s.saved.componentOf(path)
	r := reach{component, slices.Clip(component.Roots)}
	for _, name := range append([]string{path}, s.saved.links.Aliases(path)...) {
		for _, root := range searchRoots(name, module) {
			if !slices.Contains(r.roots, root) {
				r.roots = append(r.roots, root)
			}
		}
	}
	return r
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

// ImporterFolders undoes reachOf. It returns the folders in which, at any depth,
// lie the files that can import the module in a file. There are none if its name is not that of the file.
func (s *Snapshot) ImporterFolders(path, module string) (folders []string) {
	separator := string(filepath.Separator)
	for _, name := range append([]string{path}, s.saved.links.Aliases(path)...) {
		stem := strings.TrimSuffix(name, filepath.Ext(name))
		root, fits := strings.CutSuffix(stem, separator+strings.ReplaceAll(module, ".", separator))
		if !fits || !filepath.IsAbs(name) {
			continue
		}
		if filepath.Base(root) == "src" {
			root = filepath.Dir(root)
		}
		folders = append(folders, filepath.Clean(root+separator))
		folders = append(folders, s.saved.componentOf(name).Importers...)
	}
	return folders
}

// find returns the file of a module, or "", and the paths that it tried. The Prelude is always the library's.
// A file that cannot be read is the last resort, since the fault may be that of a folder that does not have it.
func (s *Snapshot) find(r reach, module string) (unread string, sought []string) {
	if module == scope.Prelude {
		return "", nil
	}
	for _, root := range r.roots {
		stem := filepath.Join(root, strings.ReplaceAll(module, ".", string(filepath.Separator)))
		for _, extension := range []string{".srl", ".hs", ".lhs"} {
			path := stem + extension
			sought = append(sought, path)
			if target := s.source(path).target; target != "" {
				path, sought = target, append(sought, target)
			}
			switch file := s.source(path); {
			case file.err == nil:
				return path, sought
			case file.unreadable != nil && unread == "" && !library.IsPublic(module):
				unread = path
			}
		}
	}
	if _, isGenerated := r.component.Generated[module]; isGenerated {
		path := r.component.generatedPath(module)
		return path, append(sought, path)
	}
	return unread, sought
}
