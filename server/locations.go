package server

// This file converts places and edits in any file, open or not.

import (
	"cmp"
	"fmt"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/analysis/ide"
	"sorrel/syntax"
)

// A locator converts the locations of one answer. It remembers the first failure, so that its callers need not.
type locator struct {
	view      *view
	documents map[string]*document
	err       error
}

func (v *view) newLocator() *locator { return &locator{view: v, documents: map[string]*document{}} }

func (l *locator) location(at ide.Location) protocol.Location {
	d := l.document(at.Path)
	return protocol.Location{URI: d.uri, Range: d.Range(at.Span)}
}

// document returns the open document at a path of analysis, or one that stands for the saved file.
func (l *locator) document(path string) *document {
	d := cmp.Or(l.documents[path], l.view.documentAt(path))
	if d != nil {
		return d
	}
	text, ok := l.view.project.Snapshot.Text(path)
	var name string
	if module, hasNoFile := moduleWithoutFile(path); hasNoFile {
		var err error
		if name, err = copyOfLibrary(module, text); err != nil {
			l.err = cmp.Or(l.err, fmt.Errorf("cannot save the library's %s for the editor to show: %w", module, err))
		}
	} else if name = l.view.nameOf(path); !ok {
		l.err = cmp.Or(l.err, fmt.Errorf("cannot read %s", name))
	}
	d = l.view.saved(path, name)
	l.documents[path] = d
	return d
}

// A textChange is the edits to one document.
type textChange struct {
	document *document
	edits    []syntax.Edit
}

// workspaceEdit names the versions of the documents if it can, so that the client
// refuses the edit once a text has moved on.
func (c *client) workspaceEdit(changes ...textChange) *protocol.WorkspaceEdit {
	result := &protocol.WorkspaceEdit{}
	if !c.versionedEdits {
		result.Changes = map[uri.URI][]protocol.TextEdit{}
	}
	for _, change := range changes {
		d := change.document
		textEdits := d.TextEdits(change.edits)
		if !c.versionedEdits {
			result.Changes[d.uri] = textEdits
			continue
		}
		versioned := &protocol.TextDocumentEdit{}
		if versioned.TextDocument.URI = d.uri; !d.closed {
			versioned.TextDocument.Version = new(d.version)
		}
		for i := range textEdits {
			versioned.Edits = append(versioned.Edits, &textEdits[i])
		}
		result.DocumentChanges = append(result.DocumentChanges, versioned)
	}
	return result
}
