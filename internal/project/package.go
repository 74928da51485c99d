package project

// This file has what cabal files and package.yaml both describe.

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"
)

type pkg struct {
	file          *File
	name, version string
	dataFolder    string
	components    []*component
}

// A component is a library, a program, a test suite or a benchmark.
type component struct {
	owner     *pkg
	isLibrary bool
	name      string // empty for the main library
	settings         // its folders are absolute
}

// settings are those of a component, or of a part of its description.
type settings struct {
	folders      []string
	edition      string
	extensions   []string
	dependencies []dependency
	modules      []string // the names of modules, and the paths of main files
}

// A dependency names a library of a package. The main one has no name, or that of the package.
type dependency struct{ pkg, library string }

func (p *pkg) folder() string { return filepath.Dir(p.file.Path) }

func (p *pkg) add(isLibrary bool, name string, s settings) {
	folders := []string{p.folder()}
	if len(s.folders) > 0 {
		folders = nil
	}
	for _, folder := range s.folders {
		if !filepath.IsAbs(folder) {
			folder = filepath.Join(p.folder(), folder)
		}
		folders = append(folders, filepath.Clean(folder))
	}
	s.folders = folders
	p.components = append(p.components, &component{p, isLibrary, name, s})
}

// merge adds later settings. It keeps each item once, so that stanzas which import each other stay small.
func (s *settings) merge(later settings) {
	s.edition = cmp.Or(later.edition, s.edition)
	s.folders = union(s.folders, later.folders)
	s.dependencies = union(s.dependencies, later.dependencies)
	s.modules = union(s.modules, later.modules)
	if len(later.extensions) > 0 { // of two that contradict each other, the last counts
		reversed := slices.Concat(s.extensions, later.extensions)
		slices.Reverse(reversed)
		s.extensions = union(nil, reversed)
		slices.Reverse(s.extensions)
	}
}

// union changes neither list, and keeps the first of equal items.
func union[T comparable](first, second []T) []T {
	if len(second) == 0 {
		return first
	}
	seen := map[T]bool{}
	return slices.DeleteFunc(slices.Concat(first, second), func(item T) bool {
		isRepeat := seen[item]
		seen[item] = true
		return isRepeat
	})
}

var editions = []string{"Haskell98", "Haskell2010", "GHC2021", "GHC2024"}

// set takes in a field by its name in a cabal file. It passes over those that have no bearing on checking.
func (s *settings) set(file *File, field string, items []word) {
	for _, item := range items {
		switch field {
		case "hs-source-dirs", "hs-source-dir":
			s.folders = append(s.folders, item.text)
		case "exposed-modules", "other-modules", "main-is", "test-module":
			s.modules = append(s.modules, item.text)
		case "default-language":
			if !slices.Contains(editions, item.text) {
				file.fail(item.span(), "`%s` is not a language; those are %s", item, strings.Join(editions, ", "))
			}
			s.turnOn(file, item)
		case "default-extensions", "extensions":
			s.turnOn(file, item)
		case "ghc-options":
			if strings.HasPrefix(item.text, "-X") {
				s.turnOn(file, item.from(len("-X")))
			}
		}
	}
}

func (s *settings) turnOn(file *File, name word) {
	if slices.Contains(editions, name.text) {
		s.edition = name.text
	} else if file.isExtension(name) {
		s.extensions = append(s.extensions, name.text)
	}
}
