package library

import (
	_ "embed" // for the index
	"iter"
	"strings"
)

// exports has a line for each name that a public module exports: "value" or "type",
// the name, and the modules. It spares loading the whole library to suggest an
// import. A test of package analysis keeps it true.
//
//go:embed exports.txt
var exports string

// An Export is a name that some public modules export.
type Export struct {
	Name    string
	IsType  bool
	modules string
}

// Modules returns those modules, the likeliest first.
func (e Export) Modules() []string { return strings.Fields(e.modules) }

// Exports yields every name that a public module exports.
func Exports() iter.Seq[Export] {
	return func(yield func(Export) bool) {
		for line := range strings.Lines(exports) {
			namespace, rest, _ := strings.Cut(line, " ")
			name, modules, _ := strings.Cut(rest, " ")
			if namespace != "#" && !yield(Export{name, namespace == "type", modules}) {
				return
			}
		}
	}
}

// Exporters returns the public modules that export a name, the likeliest first.
func Exporters(name string, isType bool) []string {
	namespace := "value"
	if isType {
		namespace = "type"
	}
	_, rest, found := strings.Cut(exports, "\n"+namespace+" "+name+" ")
	if !found {
		return nil
	}
	modules, _, _ := strings.Cut(rest, "\n")
	return strings.Fields(modules)
}
