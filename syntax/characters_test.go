package syntax

import (
	"testing"
	"unicode"
	"unicode/utf8"
)

// Otherwise a stray character becomes part of the name that a broken declaration is taken to declare.
func TestSkimmerEndsNamesWhereTheGrammarDoes(t *testing.T) {
	for category, table := range unicode.Categories {
		if len(category) != 2 || category == "Cn" || category == "Cs" {
			continue
		}
		r := rune(utf8.RuneSelf)
		for !unicode.Is(table, r) {
			r++
		}
		word := "a" + string(r) + "b"
		isName := len(errorsOf(Parse("import M ("+word+")", Haskell))) == 0
		if isWord := tokenAfter(word, 0).text == word; isWord != isName {
			t.Errorf("%U, of %s: the skimmer reads one word: %t; the grammar reads one name: %t", r, category, isWord, isName)
		}
	}
}
