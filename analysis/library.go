package analysis

import (
	"context"
	"slices"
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

func libraryModuleAt(path string) (name string, ok bool) {
	name, ok = strings.CutPrefix(path, libraryPrefix)
	if name = strings.TrimSuffix(name, ".srl"); ok {
		_, ok = library.Source(name)
	}
	return name, ok
}

type libraryKey struct {
	name string
	mode check.Mode
}

var libraryModules sync.Map // from libraryKey to func() *check.Module

func baseLibrary() *check.Module { return loadLibrary(types.BaseModule, check.LibraryInterface) }

// publicLibrary returns a module that programs may import, or nil.
func publicLibrary(name string) *check.Module {
	if !slices.Contains(library.Modules(), name) {
		return nil
	}
	return loadLibrary(name, check.LibraryInterface)
}

func fullLibrary(name string) *check.Module { return loadLibrary(name, check.Library) }

func loadLibrary(name string, mode check.Mode) *check.Module {
	key := libraryKey{name, mode}
	load, ok := libraryModules.Load(key)
	if !ok {
		load, _ = libraryModules.LoadOrStore(key, sync.OnceValue(func() *check.Module { return checkLibrary(name, mode) }))
	}
	return load.(func() *check.Module)()
}

func checkLibrary(name string, mode check.Mode) *check.Module {
	text, ok := library.Source(name)
	if !ok {
		return nil
	}
	input := check.Input{Path: LibraryPath(name), File: syntax.Parse(text, syntax.Sorrel), Mode: mode}
	if name != types.BaseModule {
		input.Base = baseLibrary()
	}
	for _, imported := range check.ImportedNames(input.File) {
		input.Imports = append(input.Imports, check.Import{Name: imported, Module: loadLibrary(imported, check.LibraryInterface)})
	}
	return check.Check(context.Background(), input, check.Cache{}).Module
}
