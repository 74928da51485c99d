package analysis

import (
	"context"
	"strings"
	"sync"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// The library never changes, so all workspaces share its modules. Each is loaded when it is first imported.

// libraryPrefix starts the path of each library module, as in "sorrel-library:Data.List.srl".
const libraryPrefix = "sorrel-library:"

// LibraryPath returns the path under which every snapshot has a module of the library.
func LibraryPath(module string) string { return libraryPrefix + module + ".srl" }

// LibraryModule undoes LibraryPath. It returns false for any other path.
func LibraryModule(path string) (name string, ok bool) {
	name, ok = strings.CutPrefix(path, libraryPrefix)
	if name = strings.TrimSuffix(name, ".srl"); ok {
		_, ok = library.Source(name)
	}
	return name, ok
}

// A depth is how much of a library module is loaded.
type depth uint8

const (
	outline  depth = iota // without its bindings, which is all that checking a program needs
	unproven              // with them, but not inferred until they are asked about
	proven                // checked in full, for whoever opens its text
)

type libraryKey struct {
	name  string
	depth depth
}

var libraryModules sync.Map // from libraryKey to func() *check.Module

func (s *Snapshot) libraryDepth() depth {
	if s.bodies {
		return unproven
	}
	return outline
}

func (s *Snapshot) baseLibrary() *check.Module {
	return loadLibrary(types.BaseModule, s.libraryDepth())
}

func (s *Snapshot) publicLibrary(name string) *check.Module {
	return publicLibrary(name, s.libraryDepth())
}

// LibraryInterface returns a public module of the library without its expressions, or nil. Like Snapshot.Module, it is for package ide.
func LibraryInterface(name string) *check.Module { return publicLibrary(name, outline) }

// publicLibrary returns a module that programs may import, or nil.
func publicLibrary(name string, depth depth) *check.Module {
	if !library.IsPublic(name) {
		return nil
	}
	return loadLibrary(name, depth)
}

func loadLibrary(name string, depth depth) *check.Module {
	key := libraryKey{name, depth}
	load, ok := libraryModules.Load(key)
	if !ok {
		load, _ = libraryModules.LoadOrStore(key, sync.OnceValue(func() *check.Module { return checkLibrary(name, depth) }))
	}
	return load.(func() *check.Module)()
}

func checkLibrary(name string, depth depth) *check.Module {
	read := library.Source
	if depth == outline {
		read = library.Outline
	}
	text, ok := read(name)
	if !ok {
		return nil
	}
	input := check.Input{Path: LibraryPath(name), File: syntax.Parse(text, syntax.Sorrel), Mode: check.LibraryInterface}
	if depth == proven {
		input.Mode, depth = check.Library, unproven
	}
	if name != types.BaseModule {
		input.Base = loadLibrary(types.BaseModule, depth)
	}
	for _, imported := range check.ImportedNames(input.File) {
		input.Imports = append(input.Imports, check.Import{Name: imported, Module: loadLibrary(imported, depth)})
	}
	return check.Check(context.Background(), input, check.Cache{}).Module
}
