package server

// This file follows the project files, such as *.cabal. They have diagnostics, and no other features.

import (
	"errors"
	"maps"
	"path/filepath"
	"reflect"
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/internal/project"
	"sorrel/internal/wire"
)

// errNotSource makes the answer to a request empty.
var errNotSource = errors.New("a project file is not a source file")

// projectFiles are those of one view. They never change.
type projectFiles struct {
	finder *project.Finder
	open   map[string]*document // by name
}

func (p projectFiles) unsaved() map[string]string {
	texts := map[string]string{}
	for _, d := range p.open {
		texts[d.path] = d.Lines().Text()
	}
	return texts
}

// readProjects has the project files read afresh, but for the open ones.
func (s *server) readProjects(open map[string]*document) {
	s.projects.open = open
	s.projects.finder = project.NewFinder(s.projects.unsaved())
	s.workspace.SetProjects(s.projects.finder)
}

// forgetChangedProjects reports whether any project file has changed, come or gone.
func (s *server) forgetChangedProjects() bool {
	isStale := s.projects.finder.IsStale()
	if isStale {
		s.readProjects(s.projects.open)
	}
	return isStale
}

// anyDocument returns the source or the project file that is open at u.
func (v *view) anyDocument(u uri.URI) (*document, error) {
	if d := v.projects.open[pathOf(u)]; d != nil {
		return d, nil
	}
	return v.document(u)
}

// editProjectFile sets the open document of a name, or with nil closes it.
func (s *server) editProjectFile(name string, d *document) {
	open := maps.Clone(s.projects.open)
	open[name] = d
	if d == nil {
		delete(open, name)
	}
	s.readProjects(open)
	s.show(s.view.documents)
	s.refreshHints()
}

// diagnoseProjects returns the diagnostics of the open project files, and of those that bear on some sources.
func (v *view) diagnoseProjects(sources []string) map[uri.URI]publication {
	found, open := map[uri.URI]publication{}, map[string]*document{}
	for _, d := range v.projects.open {
		open[d.path], found[d.uri] = d, publication{d, []protocol.Diagnostic{}}
	}
	folders := map[string]bool{}
	for _, path := range slices.Concat(sources, slices.Collect(maps.Keys(open))) {
		if folders[filepath.Dir(path)] {
			continue
		}
		folders[filepath.Dir(path)] = true
		for _, file := range v.projects.finder.FilesFor(path) {
			if len(file.Diagnostics) == 0 {
				continue
			}
			d := open[file.Path]
			if d == nil {
				d = &document{Mapper: wire.NewSavedMapper(file.Text, v.client.encoding), uri: uri.File(v.nameOf(file.Path)), closed: true}
			}
			found[d.uri] = publication{d, v.client.diagnostics(d, file.Diagnostics)}
		}
	}
	return found
}

// publishProjects sends what has changed in the diagnostics of the project files, given the closed sources that are covered.
func (p *publisher) publishProjects(r round, covered []string) {
	next := r.view.diagnoseProjects(slices.Concat(covered, convert(r.view.documents, func(d *document) string { return d.path })))
	p.mu.Lock()
	defer p.mu.Unlock()
	if r.ctx.Err() != nil {
		return
	}
	for u := range p.projects {
		if _, stays := next[u]; !stays {
			p.withdraw(u)
		}
	}
	for u, now := range next {
		last, published := p.projects[u]
		isSameText := published && (last.document == now.document || last.document.closed && now.document.closed)
		if isSameText && reflect.DeepEqual(last.diagnostics, now.diagnostics) {
			continue
		}
		params := &protocol.PublishDiagnosticsParams{URI: u, Diagnostics: now.diagnostics}
		if !now.document.closed {
			params.Version = protocol.NewOptional(now.document.version)
		}
		p.send(params)
	}
	p.projects = next
}
