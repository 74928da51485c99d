package library

import (
	_ "embed"
	"strings"
)

// exports has a line for each name that a public module exports: "value" or "type",
// the name, and the modules. It spares loading the whole library to suggest an
// import. A test of package analysis keeps it true.
//
//go:embed exports.txt
var exports string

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
