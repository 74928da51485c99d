package document

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Closeness says how well a name matches what was typed. Less is better.
type Closeness uint8

const (
	ExactMatch Closeness = iota
	PrefixMatch
	WordMatch      // a prefix but for its case, or of a later word, as `by` in sortBy
	ScatteredMatch // its letters come in order from the start of a word, as `sby` in sortBy
	NoMatch
)

func Match(typed, name string) Closeness {
	switch {
	case typed == name:
		return ExactMatch
	case strings.HasPrefix(name, typed):
		return PrefixMatch
	}
	rest, afterBreak := typed, true
	closeness := NoMatch
	for i, r := range name {
		startsWord := afterBreak || unicode.IsUpper(r)
		if startsWord && len(name)-i >= len(typed) && strings.EqualFold(name[i:i+len(typed)], typed) {
			return WordMatch
		}
		afterBreak = r == '_' || r == ' ' || r == '.'
		wanted, size := utf8.DecodeRuneInString(rest)
		if rest != "" && unicode.ToLower(wanted) == unicode.ToLower(r) && (startsWord || rest != typed) {
			if rest = rest[size:]; rest == "" {
				closeness = ScatteredMatch
			}
		}
	}
	return closeness
}

// Rank sorts what has a quality before what lacks it.
func Rank(has bool) int {
	if has {
		return 0
	}
	return 1
}
