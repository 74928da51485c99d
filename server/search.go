package server

// This file keeps a rename or a list of references from passing for complete when it may not be.

import (
	"context"
	"fmt"
	"maps"
	"os"
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// A search is the view in which to look for the uses of a name, and why some may be missed there.
type search struct {
	view *view
	gap  error
}

func (v *view) prepareSearch(ctx context.Context, at protocol.TextDocumentPositionParams) (search, error) {
	prepare := func(f file, offset int) (search, error) { return search{f.view, f.Unsearched(offset)}, nil }
	s, err := atPosition(ctx, v, at, prepare)
	if newer := v.server.catchUp(v); err == nil && newer != v { // looking for the files may have found links
		s, err = atPosition(ctx, newer, at, prepare)
	}
	if s.view == nil { // the place is past the end of the text
		s.view = v
	}
	return s, err
}

// renameOrRefuse is rename, but fails if the edit may miss a file, or change one twice.
func renameOrRefuse(ctx context.Context, v *view, params *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	s, err := v.prepareSearch(ctx, params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	edit, err := rename(ctx, s.view, params)
	edited := filesOf(value(edit))
	if err != nil || len(edited) == 0 {
		return edit, err
	}
	if s.gap != nil {
		return nil, fmt.Errorf("the rename might miss a use, since %w", s.gap)
	}
	return edit, distinct(edited)
}

func filesOf(edit protocol.WorkspaceEdit) []uri.URI {
	files := slices.Sorted(maps.Keys(edit.Changes))
	for _, change := range edit.DocumentChanges {
		if change, ok := change.(*protocol.TextDocumentEdit); ok {
			files = append(files, change.TextDocument.URI)
		}
	}
	return files
}

// distinct fails if two files are one. Hard links cannot be taken for one file, as saving either may part them.
func distinct(files []uri.URI) error {
	var seen []os.FileInfo
	var paths []string
	for _, path := range convert(files, pathOf) {
		info, err := os.Stat(path)
		if err != nil {
			continue // it has yet to be saved
		}
		if i := slices.IndexFunc(seen, func(other os.FileInfo) bool { return os.SameFile(info, other) }); i >= 0 {
			return fmt.Errorf("the rename would change one file twice, since %s and %s are linked", paths[i], path)
		}
		seen, paths = append(seen, info), append(paths, path)
	}
	return nil
}

// referencesOrWarning is references, and tells the user if some may be missing.
func referencesOrWarning(ctx context.Context, v *view, params *protocol.ReferenceParams) ([]protocol.Location, error) {
	s, err := v.prepareSearch(ctx, params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	if s.gap != nil {
		v.server.warn(fmt.Sprintf("The references may be incomplete, since %v.", s.gap))
	}
	return references(ctx, s.view, params)
}
