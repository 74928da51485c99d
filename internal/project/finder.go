// Package project reads the files that describe Haskell packages: *.cabal, package.yaml,
// cabal.project and stack.yaml. It tells analysis which component each source file is in.
// It runs nothing, and fetches nothing.
package project

import (
	"path/filepath"
	"slices"
	"strings"

	"sorrel/analysis"
	"sorrel/internal/parallel"
)

const (
	cabalSuffix = ".cabal"
	hpackFile   = "package.yaml"
	stackFile   = "stack.yaml"
	projectFile = "cabal.project"
	localFile   = "cabal.project.local"
)

// Pattern is the glob of the names that IsFile accepts.
const Pattern = "{*" + cabalSuffix + "," + hpackFile + "," + stackFile + "," + projectFile + "," + localFile + "}"

// IsFile reports whether a path has the name of a project file.
func IsFile(path string) bool {
	name := filepath.Base(path)
	return isCabalFile(name) || name == hpackFile || name == stackFile || name == projectFile || name == localFile
}

func isCabalFile(name string) bool {
	return strings.HasSuffix(name, cabalSuffix) && !strings.HasPrefix(name, ".")
}

// A Finder is an analysis.Projects. It reads each file when it is first needed,
// and only once, so its answers never change. It is safe for concurrent use.
type Finder struct {
	disk     disk
	groups   parallel.Memo[string, *group] // by folder
	packages parallel.Memo[string, []*pkg] // by folder
	places   parallel.Memo[string, place]  // by folder
	strays   parallel.Memo[*pkg, *component]
	resolved parallel.Memo[*component, *analysis.Component]
}

// NewFinder takes the texts that win over the disk, by path.
func NewFinder(unsaved map[string]string) *Finder { return &Finder{disk: disk{unsaved: unsaved}} }

// IsStale reports whether a new Finder could answer differently.
func (f *Finder) IsStale() bool { return f.disk.hasChanged() }

// A place is what governs the files of a folder.
type place struct {
	packages []*pkg // those of the nearest folder that has any, unless the group is nearer
	group    *group // the nearest, or nil
}

func (f *Finder) placeOf(folder string) place {
	return f.places.Get(folder, func() (here place) {
		if parent := filepath.Dir(folder); parent != folder {
			here = f.placeOf(parent)
		}
		if g := f.groupIn(folder); g != nil {
			here = place{group: g}
		}
		if packages := f.packagesIn(folder); packages != nil {
			here.packages = packages
		}
		return here
	})
}

// groupAbove returns the nearest group in or above a folder, or nil.
func (f *Finder) groupAbove(folder string) *group {
	for {
		if g := f.groupIn(folder); g != nil || filepath.Dir(folder) == folder {
			return g
		}
		folder = filepath.Dir(folder)
	}
}

// packagesIn returns those that a folder itself describes. A cabal file wins over the package.yaml that it may come from.
func (f *Finder) packagesIn(folder string) []*pkg {
	return f.packages.Get(folder, func() (packages []*pkg) {
		names := f.disk.projectFilesIn(folder)
		for _, name := range names {
			if isCabalFile(name) {
				packages = append(packages, readCabal(f.disk.open(filepath.Join(folder, name)), f.groupAbove(folder)))
			}
		}
		if packages == nil && slices.Contains(names, hpackFile) {
			packages = append(packages, readHpack(f.disk.open(filepath.Join(folder, hpackFile)), f.groupAbove(folder)))
		}
		return packages
	})
}

// membersAt returns the packages that can depend on each other at a place, its own first.
func (f *Finder) membersAt(at place) []*pkg {
	members := slices.Clone(at.packages)
	if at.group != nil {
		for _, folder := range at.group.folders {
			members = appendNew(members, f.packagesIn(folder)...)
		}
	}
	return members
}

// FilesFor returns the project files that bear on a source file, or on another project file.
func (f *Finder) FilesFor(path string) (files []*File) {
	if !filepath.IsAbs(path) {
		return nil
	}
	at := f.placeOf(filepath.Dir(path))
	for _, member := range f.membersAt(at) {
		files = append(files, member.file)
	}
	if at.group != nil {
		files = append(files, at.group.files...)
	}
	return files
}

func appendNew[T comparable](list []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}
