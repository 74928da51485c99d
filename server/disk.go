package server

// This file notices changes to files that are not open. The client reports
// those that it watches. Not every client watches, and none outside its
// workspace, so files are also compared whenever one is opened, saved or closed.

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"go.lsp.dev/protocol"

	"sorrel/internal/links"
	"sorrel/internal/project"
)

// A disk reads files for analysis, and remembers the state that each was in.
type disk struct {
	open func(path string) (*os.File, error)

	mu   sync.Mutex             // guards seen
	seen map[string]fs.FileInfo // nil for a file that was missing
}

// mostRead is far enough past the size that analysis checks for it to see that a file is too large.
const mostRead = 64 << 20

// openFile is slowed by tests.
var openFile = os.Open

func newDisk() *disk { return &disk{open: openFile, seen: map[string]fs.FileInfo{}} }

func (d *disk) read(path string) ([]byte, error) {
	info, _ := os.Stat(path) // before reading, so that a write in between counts as a change
	d.mu.Lock()
	d.seen[path] = info
	d.mu.Unlock()
	if info != nil && !info.Mode().IsRegular() { // a pipe or a device might never end
		return nil, errors.New("it is not a regular file")
	}
	file, err := d.open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, mostRead))
}

// takeChanged returns the files that have changed since they were read.
func (d *disk) takeChanged() (paths []string) {
	d.mu.Lock()
	defer d.mu.Unlock()
	for path, then := range d.seen {
		if now, _ := os.Stat(path); !sameState(then, now) {
			paths = append(paths, path)
			delete(d.seen, path)
		}
	}
	return paths
}

// hasChanged reports whether one file has changed since it was read.
func (d *disk) hasChanged(path string) bool {
	now, _ := os.Stat(path)
	d.mu.Lock()
	defer d.mu.Unlock()
	then, read := d.seen[path]
	return read && !sameState(then, now)
}

func sameState(a, b fs.FileInfo) bool {
	if a == nil || b == nil {
		return a == b
	}
	return os.SameFile(a, b) && a.Size() == b.Size() && a.ModTime().Equal(b.ModTime())
}

// forgetChangedFiles reports whether any file or link has changed.
func (s *server) forgetChangedFiles() bool {
	changed := s.disk.takeChanged()
	if len(changed) > 0 {
		s.workspace.Forget(changed...)
	}
	projectsChanged, packagesChanged := s.forgetChangedProjects(), s.forgetChangedPackages()
	return s.forgetChangedLinks() || projectsChanged || packagesChanged || len(changed) > 0
}

// forgetChangedLinks reports whether aliases have come or gone, and then has all imports resolved again.
func (s *server) forgetChangedLinks() bool {
	changed := s.links.TakeChanged()
	if changed {
		s.workspace.ForgetLinks()
	}
	return changed
}

// reread makes the view agree with the disk, for a request that must not miss a file or edit an old text.
func (s *server) reread() { s.sync(s.view.documents) }

// sync makes a view that agrees with the disk, and in which some documents are the open ones.
func (s *server) sync(documents []*document) {
	documents = convert(documents, s.followLinks)
	for _, old := range s.view.documents {
		if !slices.ContainsFunc(documents, func(d *document) bool { return d.path == old.path }) {
			s.workspace.Close(old.path)
		}
	}
	for i, d := range documents {
		isFirst := slices.IndexFunc(documents, func(other *document) bool { return other.path == d.path }) == i
		if isFirst && s.view.documentAt(d.path) != d {
			s.workspace.OpenLines(d.path, d.Lines(), d.dialect)
		}
	}
	s.forgetChangedFiles()
	s.relist(documents)
}

// followLinks returns d, or a copy if its name now leads elsewhere, as when saving has replaced a link.
func (s *server) followLinks(d *document) *document {
	path := s.links.Add(d.name)
	if path == d.path {
		return d
	}
	moved := *d
	moved.path = path
	return &moved
}

// catchUp returns a view that has the documents of v, and knows the disk as it is now. If they have been edited since, that is v.
func (s *server) catchUp(v *view) *view {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.shutDown.Load() || !slices.Equal(s.view.documents, v.documents) {
		return v
	}
	if s.forgetChangedFiles() {
		s.show(v.documents)
	}
	return s.view
}

func (s *server) watchFiles() error {
	if !s.client.watchesFiles {
		return nil
	}
	options, err := protocol.Marshal(&protocol.DidChangeWatchedFilesRegistrationOptions{
		Watchers: []protocol.FileSystemWatcher{
			{GlobPattern: protocol.Pattern("**/*.{srl,hs,lhs}")},
			{GlobPattern: protocol.Pattern("**/" + project.Pattern)},
			// When a folder is moved or deleted, only the folder is reported.
			{GlobPattern: protocol.Pattern("**/*"), Kind: protocol.WatchKindCreate | protocol.WatchKindDelete},
		},
	})
	if err != nil {
		return err
	}
	s.ask(protocol.MethodClientRegisterCapability, &protocol.RegistrationParams{
		Registrations: []protocol.Registration{
			{ID: "sources", Method: protocol.MethodWorkspaceDidChangeWatchedFiles, RegisterOptions: options},
		},
	})
	return nil
}

func (s *server) didChangeWatchedFiles(params *protocol.DidChangeWatchedFilesParams) error {
	var paths []string
	for _, change := range params.Changes {
		name := pathOf(change.URI)
		itself := filepath.Join(links.Follow(filepath.Dir(name)), filepath.Base(name)) // it may be a link
		paths = append(paths, itself, links.Follow(name))
	}
	s.workspace.Forget(slices.Compact(paths)...)
	s.forgetChangedProjects()
	s.forgetChangedPackages()
	s.relist(s.view.documents)
	s.refreshHints()
	return nil
}
