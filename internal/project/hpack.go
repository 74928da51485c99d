package project

// This file reads hpack's package.yaml.

import (
	"cmp"
	"maps"
	"path/filepath"
	"strings"

	"go.yaml.in/yaml/v4"
)

// hpackFields has the names in a cabal file of hpack's fields.
var hpackFields = map[string]string{
	"source-dirs": "hs-source-dirs", "language": "default-language", "default-language": "default-language",
	"default-extensions": "default-extensions", "ghc-options": "ghc-options",
	"exposed-modules": "exposed-modules", "other-modules": "other-modules", "main": "main-is",
}

type hpackReader struct {
	*yamlReader
	flags flagValues
}

// readHpack takes the group that may set the package's flags, or nil.
func readHpack(file *File, g *group) *pkg {
	document, root := parseYAML(file)
	r := hpackReader{document, flagValues{}}
	fields := maps.Collect(r.pairs(root))
	p := &pkg{file: file, version: r.text(fields["version"]).text, dataFolder: r.text(fields["data-dir"]).text}
	p.name = cmp.Or(r.text(fields["name"]).text, filepath.Base(p.folder()))
	for name, flag := range r.pairs(fields["flags"]) {
		r.flags[strings.ToLower(name)] = r.isTrue(maps.Collect(r.pairs(flag))["default"])
	}
	maps.Copy(r.flags, g.flagsOf(p.name))

	shared := settings{edition: "Haskell2010"}
	shared.merge(r.settingsIn(root))
	add := func(isLibrary bool, name string, description *yaml.Node) {
		own := shared
		own.merge(r.settingsIn(description))
		p.add(isLibrary, name, own)
	}
	for key, value := range r.pairs(root) {
		switch key {
		case "library":
			add(true, "", value)
		case "executable":
			add(false, p.name, value)
		case "internal-libraries", "executables", "tests", "benchmarks":
			for name, description := range r.pairs(value) {
				add(key == "internal-libraries", name, description)
			}
		}
	}
	if p.components == nil {
		add(true, "", nil)
	}
	return p
}

func (r hpackReader) settingsIn(description *yaml.Node) (s settings) {
	var conditionals *yaml.Node
	for key, value := range r.pairs(description) {
		switch field := hpackFields[key]; {
		case key == "when":
			conditionals = value
		case key == "defaults":
			r.skip(value, "`defaults`")
		case key == "dependencies":
			s.dependencies = r.dependencies(value)
		case field == "hs-source-dirs":
			s.set(r.file, field, r.texts(value))
		case field != "":
			for _, text := range r.texts(value) {
				s.set(r.file, field, text.items())
			}
		}
	}
	for _, conditional := range r.list(conditionals) {
		s.merge(r.branchOf(conditional))
	}
	return s
}

// branchOf returns the settings of a `when` that apply.
func (r hpackReader) branchOf(conditional *yaml.Node) settings {
	fields := maps.Collect(r.pairs(conditional))
	if fields["condition"] == nil {
		r.file.fail(r.spanOf(conditional), "this `when` needs a `condition`")
		return settings{}
	}
	holds := evaluate(r.file, r.text(fields["condition"]), r.flags)
	then, otherwise := r.settingsIn(cmp.Or(fields["then"], conditional)), r.settingsIn(fields["else"])
	if holds {
		return then
	}
	return otherwise
}

// dependencies reads a list of `name range` or of `name: name`, or a mapping from names to ranges.
func (r hpackReader) dependencies(n *yaml.Node) (all []dependency) {
	var names []word
	if n = r.follow(n); n != nil && n.Kind == yaml.MappingNode {
		for name, value := range r.pairs(n) {
			names = append(names, word{name, r.spanOf(value).Start})
		}
	} else {
		for _, item := range r.list(n) {
			if item.Kind == yaml.MappingNode {
				item = cmp.Or(maps.Collect(r.pairs(item))["name"], item)
			}
			names = append(names, r.text(item).split(",")...)
		}
	}
	for _, name := range names {
		all = append(all, readDependency(r.file, name)...)
	}
	return all
}
