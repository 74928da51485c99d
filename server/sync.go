package server

// This file follows the text of open documents.

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/internal/project"
	"sorrel/internal/wire"
	"sorrel/syntax"
)

// didOpenParams keeps the URI as a string. The protocol's own type respells it,
// and some clients know a document only by their own spelling.
type didOpenParams struct {
	TextDocument struct {
		URI        string                `json:"uri"`
		LanguageID protocol.LanguageKind `json:"languageId"`
		Version    int32                 `json:"version"`
		Text       string                `json:"text"`
	} `json:"textDocument"`
}

// didChangeParams avoids the protocol's union of changes, in which one with a
// malformed range can pass for a replacement of the whole text.
type didChangeParams struct {
	TextDocument   protocol.VersionedTextDocumentIdentifier `json:"textDocument"`
	ContentChanges []struct {
		Range *protocol.Range `json:"range"`
		Text  *string         `json:"text"`
	} `json:"contentChanges"`
}

func (s *server) didOpen(params *didOpenParams) error {
	item := params.TextDocument
	if _, err := uri.ParseStrict(item.URI); err != nil {
		return err
	}
	name := pathOf(uri.URI(item.URI))
	d := &document{
		Mapper:   wire.NewMapper(item.Text, s.client.encoding),
		uri:      uri.URI(item.URI),
		name:     name,
		path:     s.links.Add(name),
		language: item.LanguageID,
		dialect:  dialectOf(name, item.LanguageID),
		version:  item.Version,
	}
	if project.IsFile(name) {
		s.editProjectFile(name, d)
	} else {
		s.sync(slices.Insert(s.view.others(name), 0, d))
	}
	return nil
}

// didChange makes all of the changes, each on the result of the last, or none.
func (s *server) didChange(params *didChangeParams) error {
	old, err := s.view.anyDocument(params.TextDocument.URI)
	if err != nil {
		return err
	}
	next := *old
	if next.version = params.TextDocument.Version; next.version < old.version {
		return fmt.Errorf("version %d of %q is older than version %d", next.version, old.uri, old.version)
	}
	for _, change := range params.ContentChanges {
		switch {
		case change.Text == nil:
			return errors.New("a change has no text")
		case change.Range == nil:
			next.Mapper = wire.NewMapper(*change.Text, s.client.encoding)
		default:
			next.Mapper = next.Edited(syntax.Edit{Span: next.Span(*change.Range), Text: *change.Text})
		}
	}
	if project.IsFile(next.name) {
		s.editProjectFile(next.name, &next)
		return nil
	}
	s.workspace.OpenLines(next.path, next.Lines(), next.dialect)
	r := s.newRound(slices.Insert(s.view.others(next.name), 0, &next))
	r.typed = true
	s.publisher.submit(r)
	return nil
}

func (s *server) didSave(*protocol.DidSaveTextDocumentParams) error {
	s.reread()
	if len(s.view.documents) > 1 {
		s.refreshHints() // an editor asks again only for the document that was edited
	}
	return nil
}

func (s *server) didClose(params *protocol.DidCloseTextDocumentParams) error {
	d, err := s.view.anyDocument(params.TextDocument.URI)
	if err != nil {
		return err
	}
	if project.IsFile(d.name) {
		s.editProjectFile(d.name, nil)
	} else {
		s.sync(s.view.others(d.name))
	}
	return nil
}

// dialectOf goes by the file's name, and for an untitled buffer by its language.
func dialectOf(path string, language protocol.LanguageKind) syntax.Dialect {
	if dialect, known := syntax.DialectOf(path); known {
		return dialect
	}
	switch id := strings.ToLower(string(language)); {
	case strings.Contains(id, "literate"), id == "lhaskell":
		return syntax.LiterateHaskell
	case strings.Contains(id, "haskell"):
		return syntax.Haskell
	default:
		return syntax.Sorrel
	}
}
