package server

// This file says which source files there are: in the workspace, and around it.

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"unicode"
	"unicode/utf8"

	"sorrel/internal/links"
)

// limits bound the work on a workspace, which may be a whole home folder.
type limits struct {
	entries int // the files and folders that one walk looks at
	checked int // the files that get diagnostics without being open
}

// defaultLimits are lowered by tests.
var defaultLimits = limits{entries: 200_000, checked: 2000}

// A listing is the resolved paths of the source files at one time. Each part is read from the disk when it is first needed.
type listing struct {
	walker
	roots []mount

	inRoots func() sources  // the saved files of the workspace
	all     func() []string // sorted: those, the open ones, and those beside an open one that is under no root
	folders sync.Map        // from a folder that was searched to its func() sources
}

func newListing(w walker, folders, open []string) *listing {
	l := &listing{walker: w, roots: convert(folders, newMount)}
	l.inRoots = sync.OnceValue(l.listRoots)
	l.all = sync.OnceValue(func() []string { return l.listAll(open) })
	return l
}

// relist is show for when files may have come or gone.
func (s *server) relist(documents []*document) {
	s.listing = newListing(walker{s.links, s.limits.entries}, s.folders, convert(documents, func(d *document) string { return d.path }))
	s.show(documents)
}

func (l *listing) hasInRoots(path string) bool {
	return slices.ContainsFunc(l.roots, func(root mount) bool { return links.Within(path, root.path) })
}

func (l *listing) listRoots() (all sources) {
	l.links.Prune()
	listed := map[string]bool{}
	for _, root := range l.roots {
		found := l.walk(root.path, func(string) bool { return true })
		all.gap = cmp.Or(all.gap, found.gap)
		for _, path := range found.paths {
			if !listed[path] {
				listed[path] = true
				all.paths = append(all.paths, path)
			}
		}
	}
	return all
}

func (l *listing) listAll(open []string) []string {
	paths := slices.Concat(open, l.inRoots().paths)
	var loose []string
	for _, path := range open {
		if folder := filepath.Dir(path); filepath.IsAbs(path) && !l.hasInRoots(path) && !slices.Contains(loose, folder) {
			loose = append(loose, folder)
			paths = append(paths, l.walk(folder, func(string) bool { return false }).paths...)
		}
	}
	slices.Sort(paths)
	return slices.DeleteFunc(slices.Compact(paths), isLibraryCopy)
}

// search is ide.Project.Search.
func (l *listing) search(folder string) ([]string, error) {
	list := l.inRoots
	if folder != "" {
		known, _ := l.folders.LoadOrStore(folder, sync.OnceValue(func() sources { return l.listImporters(links.Follow(folder)) }))
		list = known.(func() sources)
	}
	return list().paths, list().gap
}

// listImporters walks a folder from which modules are imported. Outside the workspace that may be any large
// folder, so there it enters only what could be part of a module's name, and the folders beside a `src`.
func (l *listing) listImporters(top string) sources {
	_, err := os.Stat(filepath.Join(top, "src"))
	hasSrc := err == nil
	return l.walk(top, func(folder string) bool {
		initial, _ := utf8.DecodeRuneInString(filepath.Base(folder))
		return l.hasInRoots(folder) || unicode.IsUpper(initial) || hasSrc && filepath.Dir(folder) == top
	})
}
