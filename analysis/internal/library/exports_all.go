package library

import (
	"iter"
	"strings"
)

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
