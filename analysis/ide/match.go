package ide

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A closeness says how well a name matches what was typed. Less is better.
type closeness uint8

const (
	exactMatch closeness = iota
	prefixMatch
	wordMatch      // a prefix but for its case, or of a later word, as `by` in sortBy
	scatteredMatch // its letters come in order from the start of a word, as `sby` in sortBy
	noMatch
)

func match(typed, name string) closeness {
	switch {
	case typed == name:
		return exactMatch
	case strings.HasPrefix(name, typed):
		return prefixMatch
	}
	rest, afterBreak := typed, true
	closeness := noMatch
	for i, r := range name {
		startsWord := afterBreak || unicode.IsUpper(r)
		if startsWord && len(name)-i >= len(typed) && strings.EqualFold(name[i:i+len(typed)], typed) {
			return wordMatch
		}
		afterBreak = r == '_' || r == ' ' || r == '.'
		wanted, size := utf8.DecodeRuneInString(rest)
		if rest != "" && unicode.ToLower(wanted) == unicode.ToLower(r) && (startsWord || rest != typed) {
			if rest = rest[size:]; rest == "" {
				closeness = scatteredMatch
			}
		}
	}
	return closeness
}

// rank sorts what has a quality before what lacks it.
func rank(has bool) int {
	if has {
		return 0
	}
	return 1
}
