package project

// This file reads cabal.project and stack.yaml, which say what packages are built together, and with which flags.

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"
)

// A group is what the cabal.project and the stack.yaml of one folder say together.
type group struct {
	folder  string
	files   []*File
	folders []string              // of its packages
	flags   map[string]flagValues // by package
}

const everyPackage = "*"

// flagsOf returns the flags that are set for a package. The group may be nil.
func (g *group) flagsOf(name string) flagValues {
	flags := flagValues{}
	if g != nil {
		maps.Copy(flags, g.flags[everyPackage])
		maps.Copy(flags, g.flags[name])
	}
	return flags
}

func (g *group) setFlag(name, flag string, isOn bool) {
	if g.flags[name] == nil {
		g.flags[name] = flagValues{}
	}
	g.flags[name][strings.ToLower(flag)] = isOn
}

// groupIn returns that of a folder itself, or nil.
func (f *Finder) groupIn(folder string) *group {
	return f.groups.Get(folder, func() *group {
		r := groupReader{&group{folder: folder, flags: map[string]flagValues{}}, f.disk.glob}
		for _, name := range []string{stackFile, projectFile, localFile} {
			if slices.Contains(f.disk.projectFilesIn(folder), name) {
				r.read(f.disk.open(filepath.Join(folder, name)))
			}
		}
		if r.files == nil {
			return nil
		}
		return r.group
	})
}

type groupReader struct {
	*group
	glob func(folder, pattern string) []string
}

func (r groupReader) read(file *File) {
	r.files = append(r.files, file)
	if filepath.Base(file.Path) == stackFile {
		r.readStack(file)
	} else {
		r.readProject(file)
	}
}

func (r groupReader) readProject(file *File) {
	walk(file, parseFields(file, []string{"packages", "optional-packages", "flags"}), nil, func(e entry, applies bool) {
		switch name := e.name.text; {
		case e.isSection && !slices.Contains([]string{"package", "source-repository-package", "repository", "program-options", "program-locations"}, name):
			file.fail(e.name.span(), "`%s` is not a section of a cabal.project, and has no colon to make it a field", e.name)
		case !applies:
		case name == "packages" || name == "optional-packages":
			for _, location := range e.value.items() {
				r.addPackages(file, location, name == "packages")
			}
		case name == "flags":
			r.setFlags(everyPackage, e.value.items())
		case name == "constraints":
			for _, constraint := range e.value.split(",") {
				if words := constraint.items(); len(words) > 0 {
					r.setFlags(words[0].text, words[1:])
				}
			}
		case name == "package":
			for _, field := range e.entries {
				if field.name.text == "flags" {
					r.setFlags(e.value.text, field.value.items())
				}
			}
		}
	})
}

// setFlags takes words such as `+fast`, `fast` and `-fast`.
func (r groupReader) setFlags(name string, flags []word) {
	for _, flag := range flags {
		r.setFlag(name, strings.TrimLeft(flag.text, "+-"), !strings.HasPrefix(flag.text, "-"))
	}
}

func (r groupReader) readStack(file *File) {
	document, root := parseYAML(file)
	for key, value := range document.pairs(root) {
		switch key {
		case "packages", "extra-deps":
			for _, item := range document.list(value) {
				if item.Kind == yaml.ScalarNode { // the others are fetched from elsewhere
					r.addPackages(file, document.text(item), key == "packages")
				}
			}
		case "flags":
			for name, flags := range document.pairs(value) {
				for flag, isOn := range document.pairs(flags) {
					r.setFlag(name, flag, document.isTrue(isOn))
				}
			}
		}
	}
}

// addPackages takes a pattern for folders or cabal files. It passes over addresses and archives.
func (r groupReader) addPackages(file *File, location word, isRequired bool) {
	if strings.Contains(location.text, "://") || strings.HasSuffix(location.text, ".tar.gz") {
		return
	}
	var paths []string
	for _, pattern := range alternatives(location.text) {
		paths = append(paths, r.glob(r.folder, pattern)...)
	}
	if paths == nil && isRequired && !strings.Contains(location.text, cabalSuffix) { // hpack may have yet to write one
		file.fail(location.span(), "there is no package at `%s`", location)
	}
	for _, path := range paths {
		if isCabalFile(filepath.Base(path)) {
			path = filepath.Dir(path)
		}
		r.folders = appendNew(r.folders, path)
	}
}

// alternatives spells out the first `{a,b}` of a pattern.
func alternatives(pattern string) (patterns []string) {
	before, rest, _ := strings.Cut(pattern, "{")
	choices, after, isClosed := strings.Cut(rest, "}")
	if !isClosed {
		return []string{pattern}
	}
	for choice := range strings.SplitSeq(choices, ",") {
		patterns = append(patterns, before+strings.TrimSpace(choice)+after)
	}
	return patterns
}
