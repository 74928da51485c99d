package project

// This file reads a *.cabal file.

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"sorrel/internal/lazy"
	"sorrel/syntax"
)

var cabalFields = []string{
	"name", "version", "cabal-version", "import", "build-depends", "hs-source-dirs", "default-language",
	"default-extensions", "ghc-options", "main-is", "exposed-modules", "other-modules",
}

type cabalReader struct {
	*pkg
	flags   flagValues
	commons map[string]settings
}

// readCabal takes the group that may set the package's flags, or nil.
func readCabal(file *File, g *group) *pkg {
	r := cabalReader{pkg: &pkg{file: file}, flags: flagValues{}, commons: map[string]settings{}}
	entries := parseFields(file, cabalFields)
	for _, e := range entries {
		switch {
		case e.isSection && e.name.text == "flag":
			r.flags[strings.ToLower(e.value.text)] = !slices.ContainsFunc(e.entries, func(field entry) bool {
				return field.name.text == "default" && strings.EqualFold(field.value.text, "false")
			})
		case e.name.text == "name":
			r.name = e.value.text
		case e.name.text == "version":
			r.version = e.value.text
		case e.name.text == "data-dir":
			r.dataFolder = e.value.text
		}
	}
	maps.Copy(r.flags, g.flagsOf(r.name))
	for _, e := range entries {
		if e.isSection {
			r.section(e)
		}
	}
	if r.name == "" {
		file.fail(syntax.Span{}, "the package needs a `name` field")
		r.name = strings.TrimSuffix(filepath.Base(file.Path), cabalSuffix)
	}
	if r.components == nil { // before cabal 1.2, the fields of the library stood at the top
		r.add(true, "", r.settingsIn(slices.DeleteFunc(entries, func(e entry) bool { return e.isSection })))
	}
	return r.pkg
}

func (r cabalReader) section(e entry) {
	name := strings.Trim(e.value.text, `"`)
	switch kind := e.name.text; kind {
	case "common":
		r.commons[name] = r.settingsIn(e.entries)
	case "library", "executable", "test-suite", "benchmark", "foreign-library":
		if name == "" && kind != "library" {
			r.file.fail(e.name.span(), "this `%s` needs a name", kind)
		}
		r.add(kind == "library", name, r.settingsIn(e.entries))
	case "flag", "source-repository", "custom-setup":
	default:
		r.file.fail(e.name.span(), "`%s` is not a section of a cabal file, and has no colon to make it a field", e.name)
	}
}

// settingsIn also looks for mistakes in the branches that do not apply.
func (r cabalReader) settingsIn(entries []entry) (all settings) {
	walk(r.file, entries, r.flags, func(e entry, applies bool) {
		if found := r.field(e); applies {
			all.merge(found)
		}
	})
	return all
}

func (r cabalReader) field(e entry) (s settings) {
	if e.isSection {
		r.file.fail(e.name.span(), "expected a colon after `%s`", e.name)
		return s
	}
	switch e.name.text {
	case "import":
		for _, name := range e.value.items() {
			common, ok := r.commons[name.text]
			if !ok {
				r.file.fail(name.span(), "no `common` stanza called `%s` comes before this", name)
			}
			s.merge(common)
		}
	case "build-depends":
		for _, dependency := range e.value.split(",") {
			s.dependencies = append(s.dependencies, readDependency(r.file, dependency)...)
		}
	default:
		s.set(r.file, e.name.text, e.value.items())
	}
	return s
}

// dependencyStart matches a package, and the libraries of it that are meant, as in `p:{a, b}`.
var dependencyStart = lazy.Regexp(`^([\pL\d]+(?:-[\pL\d]+)*)(?::(?:([\pL\d-]+)|\s*\{([^}]*)\}))?`)

// readDependency reads `name range`, and several of them if a comma is missing.
func readDependency(file *File, text word) (all []dependency) {
	for text.text != "" {
		found, rest := cutDependency(text)
		if found == nil {
			file.fail(text.span(), "expected the name of a package, but found `%s`", text)
			break
		}
		all = append(all, found...)
		p := &conditionParser{rest: rest}
		if rest.text != "" && !dependencyStart().MatchString(rest.text) {
			p.disjunction(p.bound)
		}
		if next := p.peek(); p.expected == "" && strings.ContainsAny(next.text, letters) {
			file.fail(next.span(), "expected a comma before `%s`", next)
		} else if !p.finish(file, "dependency") {
			break
		}
		text = p.rest
	}
	return all
}

// cutDependency returns the libraries that a text starts by naming, or nil, and the rest of the text.
func cutDependency(text word) (found []dependency, rest word) {
	match := dependencyStart().FindStringSubmatch(text.text)
	if match == nil || !strings.ContainsAny(match[1], letters) {
		return nil, text
	}
	for _, library := range (word{text: match[2] + match[3]}).items() {
		found = append(found, dependency{match[1], library.text})
	}
	if found == nil {
		found = []dependency{{pkg: match[1]}}
	}
	return found, text.from(len(match[0])).trimmed()
}
