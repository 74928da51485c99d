// Package library holds the source of Sorrel's library, which is written in Sorrel.
//
// A public module has the name, exports and types of the GHC module that it stands for. The
// modules under Sorrel are private: only the library may import them. A signature that has no
// binding declares a primitive, which the evaluator provides; its comment is its contract.
package library

import (
	"embed"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"

	"sorrel/analysis/internal/types"
)

const (
	extension     = ".srl"
	privatePrefix = "Sorrel."

	// baseModule is too large for one file, so it is a folder whose files are joined in name order.
	baseModule = types.BaseModule
	baseHeader = "{-# LANGUAGE NoImplicitPrelude #-}\nmodule " + baseModule + " where\n"
)

//go:embed src
var embedded embed.FS

// Source returns the text of a public or private module, or false if the library has none by that name.
func Source(module string) (text string, ok bool) {
	read, ok := modules()[module]
	if !ok {
		return "", false
	}
	return read(), true
}

// Modules returns the names of the public modules, sorted.
func Modules() []string {
	return slices.DeleteFunc(AllModules(), func(module string) bool { return !IsPublic(module) })
}

// AllModules is Modules with the private ones.
func AllModules() []string { return slices.Sorted(maps.Keys(modules())) }

// IsPublic reports whether programs may import a module.
func IsPublic(module string) bool {
	return modules()[module] != nil && !IsPrivate(module)
}

// IsPrivate reports whether a module is one that only the library may import.
func IsPrivate(module string) bool {
	return modules()[module] != nil && strings.HasPrefix(module, privatePrefix)
}

// modules maps the name of each module to a function that reads it once.
var modules = sync.OnceValue(func() map[string]func() string {
	readers := map[string]func() string{}
	mustSucceed(fs.WalkDir(embedded, "src", func(path string, entry fs.DirEntry, err error) error {
		name, isSource := strings.CutSuffix(strings.TrimPrefix(path, "src/"), extension)
		switch module := strings.ReplaceAll(name, "/", "."); {
		case isSource:
			readers[module] = sync.OnceValue(func() string { return readFile(path) })
		case module == baseModule && entry.IsDir():
			readers[module] = sync.OnceValue(func() string { return joinBase(path) })
			return fs.SkipDir
		}
		return err
	}))
	addStrictMonads(readers)
	return readers
})

func joinBase(folder string) string {
	entries, err := embedded.ReadDir(folder)
	mustSucceed(err)
	parts := []string{baseHeader}
	for _, entry := range entries {
		parts = append(parts, readFile(folder+"/"+entry.Name()))
	}
	return strings.Join(parts, "\n")
}

func readFile(path string) string {
	text, err := embedded.ReadFile(path)
	mustSucceed(err)
	return string(text)
}

// mustSucceed guards reads of files that were listed from the binary itself, which cannot fail.
func mustSucceed(err error) {
	if err != nil {
		panic(err)
	}
}
