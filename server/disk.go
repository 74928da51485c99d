package server

// This file notices changes to files that are not open. The client reports
// those that it watches. Not every client watches, and none outside its
// workspace, so files are also compared whenever one is opened, saved or closed.

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"sync"

	"go.lsp.dev/protocol"
)

// A disk reads files for analysis, and remembers the state that each was in.
type disk struct {
	mu   sync.Mutex             // guards seen
	seen map[string]fs.FileInfo // nil for a file that was missing
}

// mostRead is far enough past the size that analysis checks for it to see that a file is too large.
const mostRead = 64 << 20

func newDisk() *disk { return &disk{seen: map[string]fs.FileInfo{}} }

func (d *disk) read(path string) ([]byte, error) {
	info, _ := os.Stat(path) // before reading, so that a write in between counts as a change
	d.mu.Lock()
	d.seen[path] = info
	d.mu.Unlock()
	if info != nil && !info.Mode().IsRegular() { // a pipe or a device might never end
		return nil, fmt.Errorf("%s is not a regular file", path)
	}
	file, err := os.Open(path)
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

func sameState(a, b fs.FileInfo) bool {
	if a == nil || b == nil {
		return a == b
	}
	return os.SameFile(a, b) && a.Size() == b.Size() && a.ModTime().Equal(b.ModTime())
}

func (s *server) forgetChangedFiles() {
	if changed := s.disk.takeChanged(); len(changed) > 0 {
		s.workspace.Forget(changed...)
	}
}

// reread makes the view agree with the disk, for a request that must not miss a file or edit an old text.
func (s *server) reread() {
	s.forgetChangedFiles()
	s.relist(s.view.documents)
}

func (s *server) watchFiles() error {
	if !s.client.watchesFiles {
		return nil
	}
	options, err := protocol.Marshal(&protocol.DidChangeWatchedFilesRegistrationOptions{
		Watchers: []protocol.FileSystemWatcher{
			{GlobPattern: protocol.Pattern("**/*.{srl,hs,lhs}")},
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
	s.workspace.Forget(convert(params.Changes, func(change protocol.FileEvent) string { return pathOf(change.URI) })...)
	s.relist(s.view.documents)
	s.refreshHints()
	return nil
}
