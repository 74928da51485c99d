package project

// This file chooses the component of a source file, and finds what that can import.

import (
	"path/filepath"
	"slices"
	"strings"

	"sorrel/analysis"
	"sorrel/internal/links"
)

// ComponentOf implements analysis.Projects.
func (f *Finder) ComponentOf(path string) *analysis.Component {
	if !filepath.IsAbs(path) {
		return nil
	}
	at := f.placeOf(filepath.Dir(path))
	chosen := choose(at.packages, path)
	if chosen == nil {
		chosen = choose(f.sharersAt(at), path)
	}
	if chosen == nil && len(at.packages) > 0 {
		chosen = f.strays.Get(at.packages[0], at.packages[0].stray)
	}
	if chosen == nil {
		return nil
	}
	return f.resolved.Get(chosen, func() *analysis.Component { return f.resolve(chosen) })
}

// sharersAt returns the packages that may have source folders at a place, though they lie elsewhere.
func (f *Finder) sharersAt(at place) []*pkg {
	if len(at.packages) > 0 {
		return nil
	}
	return f.membersAt(at)
}

// choose returns the first component that lists a file, or else the first with the innermost source folder around it, or nil.
func choose(packages []*pkg, path string) (chosen *component) {
	innermost := ""
	for _, p := range packages {
		if filepath.Dir(path) == p.folder() && strings.HasPrefix(filepath.Base(path), "Setup.") {
			return nil
		}
		for _, c := range p.components {
			for _, folder := range c.folders {
				if c.lists(folder, path) {
					return c
				}
				if len(folder) > len(innermost) && links.Within(path, folder) {
					chosen, innermost = c, folder
				}
			}
		}
	}
	return chosen
}

func (c *component) lists(folder, path string) bool {
	relative, err := filepath.Rel(folder, path)
	module := strings.Join(splitPath(strings.TrimSuffix(relative, filepath.Ext(relative))), ".")
	return err == nil && slices.ContainsFunc(c.modules, func(listed string) bool {
		return listed == module || filepath.Clean(listed) == relative
	})
}

func splitPath(path string) []string {
	return strings.FieldsFunc(path, func(r rune) bool { return r == '/' || r == filepath.Separator })
}

// stray returns a component for the files that are in no source folder. They can import all that the package can.
func (p *pkg) stray() *component {
	stray := &component{owner: p, settings: settings{dependencies: []dependency{{pkg: p.name}}}}
	for _, c := range p.components {
		stray.merge(settings{dependencies: c.dependencies})
	}
	return stray
}

func (f *Finder) resolve(c *component) *analysis.Component {
	members := f.membersAt(f.placeOf(c.owner.folder()))
	resolved := &analysis.Component{Folder: c.owner.folder(), Edition: c.edition, Extensions: c.extensions, Generated: map[string]string{}}
	for _, used := range c.closure(members) {
		resolved.Roots = union(resolved.Roots, used.folders)
		name, text := used.owner.pathsModule()
		resolved.Generated[name] = text
	}
	for _, d := range c.dependencies {
		if c.libraryFor(d, members) == nil {
			resolved.Dependencies = appendNew(resolved.Dependencies, d.pkg)
		}
	}
	for _, member := range members {
		for _, other := range member.components {
			if slices.Contains(other.closure(members), c) || other.sharesFolderWith(c) {
				resolved.Importers = union(resolved.Importers, other.folders)
			}
		}
	}
	return resolved
}

func (c *component) sharesFolderWith(other *component) bool {
	return slices.ContainsFunc(c.folders, func(folder string) bool { return slices.Contains(other.folders, folder) })
}

// closure returns the component and the project's libraries that it uses, the nearest first.
// The indirect ones count since a library may export their modules again.
func (c *component) closure(members []*pkg) []*component {
	all := []*component{c}
	for next := 0; next < len(all); next++ { // The list grows.
		for _, d := range all[next].dependencies {
			if library := all[next].libraryFor(d, members); library != nil {
				all = appendNew(all, library)
			}
		}
	}
	return all
}

// libraryFor returns the library that a dependency means, if that is the project's own.
func (c *component) libraryFor(d dependency, members []*pkg) *component {
	if internal := c.owner.library(d.pkg); internal != nil && d.library == "" {
		return internal
	}
	if d.library == d.pkg {
		d.library = ""
	}
	if i := slices.IndexFunc(members, func(p *pkg) bool { return p.name == d.pkg }); i >= 0 {
		return members[i].library(d.library)
	}
	return nil
}

func (p *pkg) library(name string) *component {
	for _, c := range p.components {
		if c.isLibrary && c.name == name {
			return c
		}
	}
	return nil
}
