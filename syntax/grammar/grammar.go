// Package grammar compiles Sorrel's tree-sitter grammar.
package grammar

// #cgo CFLAGS: -std=c11
// #include "src/parser.c"
// #include "src/scanner.c"
import "C"

import (
	"embed"
	"unsafe"
)

// Go's build cache does not follow includes into other folders, but it does
// follow embedded files. The linker drops them.
//
//go:embed src/*.c src/*.h
var _ embed.FS

// Language returns the grammar as a pointer to a TSLanguage.
func Language() unsafe.Pointer { return unsafe.Pointer(C.tree_sitter_sorrel()) }
