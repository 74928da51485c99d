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
	"sorrel/internal/wire"
	"sorrel/syntax"
)

// A view is the workspace between two notifications. It never changes.
type view struct {
	server    *server // for what is safe to share: the connection, settings and counts
	client    *client
	project   ide.Project
	documents []*document     // the open ones, the last edited first
	settled   <-chan struct{} // closed when its diagnostics are published, or superseded
	loaded    <-chan struct{} // closed when the workspace has been loaded
}

// A document is one version of a text that the editor has open.
type document struct {
	wire.Mapper
	uri      uri.URI // as the client spelled it
	path     string  // the same for every spelling
	language protocol.LanguageKind
	dialect  syntax.Dialect
	version  int32
	closed   bool // it stands for a saved file, for the length of one request
}

// A file is a document that has been checked.
type file struct {
	*document
	*ide.Document
	view *view
}

// show makes a new view current, and has its diagnostics published.
func (s *server) show(documents []*document) {
	ctx, cancel := context.WithCancel(s.lifetime)
	s.view = &view{
		server:    s,
		client:    s.client,
		project:   ide.Project{Snapshot: s.workspace.Snapshot(), Files: s.listing},
		documents: documents,
		settled:   ctx.Done(),
		loaded:    s.loaded,
	}
	s.latest.Store(s.view)
	s.publisher.submit(round{ctx, cancel, s.view})
}

// check returns the open document at u, checked.
func (v *view) check(ctx context.Context, u uri.URI) (file, error) {
	d, err := v.document(u)
	if err != nil {
		return file{}, err
	}
	return v.checkDocument(ctx, d)
}

func (v *view) checkDocument(ctx context.Context, d *document) (file, error) {
	checked, err := v.project.Open(ctx, v.sourcePath(d))
	return file{d, checked, v}, err
}

// query is check for a request that is about the text. A text that is too large to be checked has no answers.
func (v *view) query(ctx context.Context, u uri.URI) (file, error) {
	f, err := v.check(ctx, u)
	if err == nil && len(f.Text()) != len(f.Lines().Text()) {
		return file{}, fmt.Errorf("the document %q is too large", u)
	}
	return f, err
}

func (v *view) document(u uri.URI) (*document, error) {
	if d := v.documentAt(pathOf(u)); d != nil {
		return d, nil
	}
	return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "the document %q is not open", u)
}

// documentAt returns nil if path is not open.
func (v *view) documentAt(path string) *document {
	for _, d := range v.documents {
		if d.path == path {
			return d
		}
	}
	return nil
}

// others returns the open documents, but for the one at path.
func (v *view) others(path string) []*document {
	return slices.DeleteFunc(slices.Clone(v.documents), func(d *document) bool { return d.path == path })
}

// pathOf returns the name by which analysis knows the document at u: a clean
// path for a file, and else the URI. Spellings such as C: and c%3A give one name.
func pathOf(u uri.URI) string {
	if canonical, err := uri.Parse(string(u)); err == nil {
		u = canonical
	}
	if !u.IsFile() {
		return string(u)
	}
	return filepath.Clean(u.FsPath())
}
