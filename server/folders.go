package server

// This file follows the folders of the workspace.

import (
	"path/filepath"
	"slices"

	"go.lsp.dev/uri"

	"sorrel/internal/links"
)

// A workspaceFolder keeps its URI as a string. The protocol's own type takes an empty one for the root of the file system.
type workspaceFolder struct {
	URI string `json:"uri"`
}

// rootParams are the three ways in which initialize names the folders, the newest first.
type rootParams struct {
	WorkspaceFolders []workspaceFolder `json:"workspaceFolders"`
	RootURI          string            `json:"rootUri"`
	RootPath         string            `json:"rootPath"`
}

func (p *rootParams) paths() []string {
	switch {
	case len(pathsOf(p.WorkspaceFolders...)) > 0:
		return pathsOf(p.WorkspaceFolders...)
	case p.RootURI != "":
		return pathsOf(workspaceFolder{p.RootURI})
	case filepath.IsAbs(p.RootPath):
		return []string{filepath.Clean(p.RootPath)}
	}
	return nil
}

func pathsOf(folders ...workspaceFolder) (paths []string) {
	for _, folder := range folders {
		if path := pathOf(uri.URI(folder.URI)); folder.URI != "" && filepath.IsAbs(path) {
			paths = append(paths, path)
		}
	}
	return paths
}

type didChangeFoldersParams struct {
	Event struct {
		Added   []workspaceFolder `json:"added"`
		Removed []workspaceFolder `json:"removed"`
	} `json:"event"`
}

func (s *server) didChangeFolders(params *didChangeFoldersParams) error {
	removed := pathsOf(params.Event.Removed...)
	kept := slices.DeleteFunc(slices.Clone(s.folders), func(folder string) bool { return slices.Contains(removed, folder) })
	s.folders = slices.Concat(kept, pathsOf(params.Event.Added...))
	s.workspace.Forget(convert(removed, links.Follow)...)
	s.reread()
	return nil
}

// A mount is a folder as the client names it, and as it is without links.
type mount struct{ name, path string }

func newMount(name string) mount { return mount{name, links.Follow(name)} }

// mountOf returns the outermost folder whose two spellings explain those of a document.
func mountOf(d *document) mount {
	m := mount{d.name, d.path}
	for m.name != m.path && filepath.Base(m.name) == filepath.Base(m.path) && filepath.Dir(m.name) != m.name {
		m = mount{filepath.Dir(m.name), filepath.Dir(m.path)}
	}
	return m
}

// nameOf returns the path under which the client would come upon a file that is not open: within a
// folder of the workspace if it can, and else through the link that led to an open document.
func (v *view) nameOf(path string) string {
	paths := append([]string{path}, v.server.links.Aliases(path)...)
	for _, mounts := range [][]mount{v.listing.roots, convert(v.documents, mountOf)} {
		for _, known := range paths {
			for _, m := range mounts {
				if !links.Within(known, m.path) {
					continue
				}
				if name := filepath.Join(m.name, known[len(m.path):]); name == path || links.Identity(name) == path {
					return name
				}
			}
		}
	}
	return path
}
