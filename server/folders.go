package server

// This file lists the source files of the workspace, for the features that search it, and loads them.

import (
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"go.lsp.dev/protocol"

	"sorrel/syntax"
)

const (
	// mostEntries bounds the files and folders that are looked at under one root, which may be a home folder.
	mostEntries = 200_000
	// mostLoaded bounds the files that are checked before anyone asks about them.
	mostLoaded = 2000
)

// generatedFolders hold what build tools made or fetched. They are passed over, as hidden folders are.
var generatedFolders = []string{"dist", "dist-newstyle", "node_modules"}

func rootsOf(params *protocol.InitializeParams) []string {
	folders, _ := params.WorkspaceFolders.Get()
	if root := params.RootURI; len(folders) == 0 && root != nil { //nolint:staticcheck // older clients send nothing else
		folders = []protocol.WorkspaceFolder{{URI: *root}}
	}
	return pathsOf(folders)
}

func pathsOf(folders []protocol.WorkspaceFolder) (paths []string) {
	for _, folder := range folders {
		if path := pathOf(folder.URI); filepath.IsAbs(path) {
			paths = append(paths, path)
		}
	}
	return paths
}

func (s *server) didChangeFolders(params *protocol.DidChangeWorkspaceFoldersParams) error {
	removed := pathsOf(params.Event.Removed)
	kept := slices.DeleteFunc(slices.Clone(s.folders), func(folder string) bool { return slices.Contains(removed, folder) })
	s.folders = slices.Concat(kept, pathsOf(params.Event.Added))
	s.workspace.Forget(removed...)
	s.load()
	return nil
}

// relist is show for when files may have come or gone.
func (s *server) relist(documents []*document) {
	folders, open := s.folders, convert(documents, func(d *document) string { return d.path })
	s.listing = sync.OnceValue(func() []string { return listSources(folders, open) })
	s.show(documents)
}

// listSources returns the open files, those under the roots, and those beside an open file that is under none.
func listSources(roots, open []string) []string {
	paths := slices.Clone(open)
	for _, root := range roots {
		paths = append(paths, sourcesIn(root, true)...)
	}
	var loose []string
	for _, path := range open {
		inRoot := slices.ContainsFunc(roots, func(root string) bool { return strings.HasPrefix(path, root+string(filepath.Separator)) })
		if folder := filepath.Dir(path); filepath.IsAbs(path) && !inRoot && !slices.Contains(loose, folder) {
			loose, paths = append(loose, folder), append(paths, sourcesIn(folder, false)...)
		}
	}
	slices.Sort(paths)
	return slices.DeleteFunc(slices.Compact(paths), isLibraryCopy)
}

// sourcesIn leaves out what it cannot read. It follows no link to a folder, but for the root itself.
func sourcesIn(root string, deep bool) (paths []string) {
	entries := 0
	root += string(filepath.Separator)
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, _ error) error {
		if entries++; entry == nil || entries > mostEntries {
			return filepath.SkipAll
		}
		hidden := strings.HasPrefix(entry.Name(), ".")
		if entry.IsDir() && path != root && (!deep || hidden || slices.Contains(generatedFolders, entry.Name())) {
			return filepath.SkipDir
		}
		if _, isSource := syntax.DialectOf(path); isSource && !hidden && !entry.IsDir() {
			paths = append(paths, path)
		}
		return nil
	})
	return paths
}

// load checks the workspace's files in the background, so that the first search
// is quick. It takes them one at a time from the latest view, so requests do not wait for it.
func (s *server) load() {
	earlier, done := s.loaded, make(chan struct{})
	s.loaded = done
	s.relist(s.view.documents)
	files, shown, hasFolders := s.listing, s.client.showsProgress, len(s.folders) > 0
	go func() {
		defer close(done)
		if <-earlier; !hasFolders || len(files()) == 0 {
			return
		}
		paths := files()[:min(len(files()), mostLoaded)]
		progress := s.beginProgress(shown, "Loading Sorrel files")
		defer progress.end()
		for i, path := range paths {
			if s.shutDown.Load() || s.lifetime.Err() != nil {
				return
			}
			progress.report(100*i/len(paths), fmt.Sprintf("%d of %d", i, len(paths)))
			_ = survive(s.log, func() error { // a file that cannot be read is reported when it is needed
				_, err := s.latest.Load().project.Open(s.lifetime, path)
				return err
			})
		}
	}()
}
