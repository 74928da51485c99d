package server

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/analysis/ide"
	"sorrel/internal/project"
	"sorrel/internal/wire"
	"sorrel/syntax"
)

// A view is the workspace between two notifications. It never changes.
type view struct {
	server    *server // for what is safe to share: the connection, settings and counts
	client    *client
	project   ide.Project
	listing   *listing
	projects  projectFiles
	documents []*document     // the open ones, the last edited first
	covered   map[string]bool // as in the server
	ready     bool            // likewise
	epoch     int             // likewise
	settled   <-chan struct{} // closed when its diagnostics are published, or superseded
}

// A document is one version of a text that the editor has open.
type document struct {
	wire.Mapper
	uri      uri.URI // as the client spelled it
	name     string  // the same for every spelling
	path     string  // the same through every link; analysis knows the file by it
	language protocol.LanguageKind
	dialect  syntax.Dialect
	version  int32
	closed   bool // it stands for a saved file, which the editor does not have
}

// A file is a document that has been checked.
type file struct {
	*document
	*ide.Document
	view *view
}

// show makes a new view current, and has its diagnostics published.
func (s *server) show(documents []*document) {
	s.epoch++
	s.publisher.submit(s.newRound(documents))
}

// newRound makes a new view current.
func (s *server) newRound(documents []*document) round {
	ctx, cancel := context.WithCancel(s.lifetime)
	s.view = &view{
		server:    s,
		client:    s.client,
		project:   ide.Project{Snapshot: s.workspace.Snapshot(), Files: s.listing.all, Search: s.listing.search},
		listing:   s.listing,
		projects:  s.projects,
		documents: documents,
		covered:   s.covered,
		ready:     s.ready,
		epoch:     s.epoch,
		settled:   ctx.Done(),
	}
	return round{ctx: ctx, cancel: cancel, view: s.view, opened: make(chan struct{})}
}

func (s *server) currentView() *view {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.view
}

// check returns the file at u, checked. If it is not open, it is read from the disk.
func (v *view) check(ctx context.Context, u uri.URI) (file, error) {
	d, notOpen := v.document(u)
	if notOpen == nil {
		return v.checkDocument(ctx, d)
	}
	name := pathOf(u)
	if project.IsFile(name) {
		return file{}, errNotSource
	}
	if u == "" || !filepath.IsAbs(name) {
		return file{}, notOpen
	}
	path := v.server.links.Resolve(name)
	if d := v.documentAt(path); d != nil {
		return v.checkDocument(ctx, d)
	}
	if v.server.disk.hasChanged(path) {
		v = v.server.catchUp(v)
	}
	f, err := v.checkDocument(ctx, v.saved(path, name))
	if err != nil && ctx.Err() == nil {
		return f, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "the document %q is not open, and cannot be read: %v", u, err)
	}
	return f, err
}

// saved returns a document that stands for a file that is not open. It is empty if that has no text.
func (v *view) saved(path, name string) *document {
	text, _ := v.project.Snapshot.Text(path)
	return &document{Mapper: wire.NewSavedMapper(text, v.client.encoding), uri: uri.File(name), name: name, path: path, closed: true}
}

func (v *view) checkDocument(ctx context.Context, d *document) (file, error) {
	v = v.preferring(d)
	checked, err := v.project.Open(ctx, v.sourcePath(d))
	return file{d, checked, v}, err
}

// preferring returns a view in which d stands for its file, which may be closed, or be open under another name too.
func (v *view) preferring(d *document) *view {
	rival := v.documentAt(d.path)
	if rival == d {
		return v
	}
	next := *v
	next.documents = slices.Insert(v.others(d.name), 0, d)
	if rival != nil && !rival.Lines().Equal(d.Lines()) {
		next.project.Snapshot = v.project.Snapshot.With(d.path, d.Lines().Text())
	}
	return &next
}

// query is check for a request that is about the text. A text that is too large to be checked has no answers.
func (v *view) query(ctx context.Context, u uri.URI) (file, error) {
	f, err := v.check(ctx, u)
	if err == nil && len(f.Text()) != len(f.Lines().Text()) {
		return file{}, fmt.Errorf("the document %q is too large", u)
	}
	return f, err
}

// document returns the one that is open at u.
func (v *view) document(u uri.URI) (*document, error) {
	name := pathOf(u)
	if i := slices.IndexFunc(v.documents, func(d *document) bool { return d.name == name }); i >= 0 {
		return v.documents[i], nil
	}
	return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "the document %q is not open", u)
}

// documentAt returns the document whose text analysis has for a path, or nil if that is not open.
func (v *view) documentAt(path string) *document {
	for _, d := range v.documents {
		if d.path == path {
			return d
		}
	}
	return nil
}

// others returns the open documents, but for the one with a name.
func (v *view) others(name string) []*document {
	return slices.DeleteFunc(slices.Clone(v.documents), func(d *document) bool { return d.name == name })
}

// pathOf returns the name of the document at u: a clean path for a file, and
// else the URI. Spellings such as C: and c%3A give one name.
func pathOf(u uri.URI) string {
	if canonical, err := uri.Parse(string(u)); err == nil {
		u = canonical
	}
	if !u.IsFile() {
		return string(u)
	}
	return filepath.Clean(u.FsPath())
}
