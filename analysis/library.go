package analysis

import (
	"context"
	"strings"
	"sync"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/iface"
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

// libraryInterfaces has all that checking a program needs of the library.
var libraryInterfaces = iface.Store{Read: library.SavedInterface}

func baseInterface() *iface.Interface { return libraryInterfaces.Load(types.BaseModule) }

// PublicInterface returns that of a library module which programs may import, or nil. Like Snapshot.Module, it is for package ide.
func PublicInterface(name string) *iface.Interface {
	if !library.IsPublic(name) {
		return nil
	}
	return libraryInterfaces.Load(name)
}

// LibraryInterface returns a public module of the library, whose expressions are not checked, or nil. Like Snapshot.Module, it is for package ide.
func LibraryInterface(name string) *check.Module {
	if !library.IsPublic(name) {
		return nil
	}
	return librarySource(name, check.LibraryInterface)
}

type libraryKey struct {
	name string
	mode check.Mode
}

var librarySources sync.Map // from libraryKey to func() *check.Module

// librarySource returns a public or private module with its text, or nil. That is needed only to run it, or to show it.
func librarySource(name string, mode check.Mode) *check.Module {
	key := libraryKey{name, mode}
	load, ok := librarySources.Load(key)
	if !ok {
		load, _ = librarySources.LoadOrStore(key, sync.OnceValue(func() *check.Module { return checkLibrary(name, mode, libraryInterfaces.Load) }))
	}
	return load.(func() *check.Module)()
}

func checkLibrary(name string, mode check.Mode, interfaceOf func(name string) *iface.Interface) *check.Module {
	text, ok := library.Source(name)
	if !ok {
		return nil
	}
	input := check.Input{Path: LibraryPath(name), File: syntax.Parse(text, syntax.Sorrel), Mode: mode}
	if name != types.BaseModule {
		input.Base = interfaceOf(types.BaseModule)
	}
	for _, imported := range (check.Head{}).Update(input.File).Imports {
		input.Imports = append(input.Imports, check.Import{Name: imported, Interface: interfaceOf(imported)})
	}
	return check.Check(context.Background(), input, check.Cache{}).Module
}
