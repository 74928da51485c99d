package concrete

// #include "runtime.h"
import "C"

import (
	"math"

	sitter "github.com/smacker/go-tree-sitter"

	"sorrel/syntax/grammar"
)

// A Symbol is a token or a rule of the grammar.
type Symbol uint16

// The symbols that every grammar has.
const (
	End     Symbol = 0              // the end of the text
	Invalid Symbol = math.MaxUint16 // what the parser could not read
)

var (
	language       = sitter.NewLanguage(grammar.Language())
	names, isNamed = readSymbols()
	comment        = Lookup("comment")
)

// generated is the language as C sees it.
var generated = (*C.TSLanguage)(grammar.Language())

func readSymbols() (names []string, isNamed []bool) {
	for symbol := range sitter.Symbol(language.SymbolCount()) {
		names = append(names, language.SymbolName(symbol))
		isNamed = append(isNamed, language.SymbolType(symbol) == sitter.SymbolTypeRegular)
	}
	return names, isNamed
}

// SymbolCount returns a number above every symbol but Invalid.
func SymbolCount() int { return len(names) }

// Lookup returns the first symbol with a name, or Invalid. Tokens come before rules.
func Lookup(name string) Symbol {
	for symbol := 1; symbol < len(names); symbol++ {
		if names[symbol] == name {
			return Symbol(symbol)
		}
	}
	return Invalid
}

// Name returns the name of a rule in grammar.js, or the text of a literal token.
func (s Symbol) Name() string {
	if s == Invalid {
		return "ERROR"
	}
	return names[s]
}

// Named reports whether s is a rule, and not a keyword, punctuation or layout.
func (s Symbol) Named() bool { return s == Invalid || isNamed[s] }
