package syntax

// This file knows the extensions that change how text is read.

import "strings"

// A mode is the set of those that are on.
type mode uint32

const (
	patternSynonyms mode = 1 << iota
	typeOperators        // named, and not merely part of an edition
	unicodeSyntax
)

var modes = map[string]mode{"PatternSynonyms": patternSynonyms, "TypeOperators": typeOperators, "UnicodeSyntax": unicodeSyntax}

func (m mode) switching(extension string) mode {
	if name, off := strings.CutPrefix(extension, "No"); off {
		return m &^ modes[name]
	}
	return m | modes[extension]
}

func (f *File) modeOfExtensions() mode {
	m := f.defaults
	for _, extension := range f.Extensions {
		m = m.switching(extension.Name)
	}
	return m
}

// WithDefaults returns the file as it is read when some extensions precede those of its pragmas,
// which is f itself if they make no difference. Later versions keep them.
func (f *File) WithDefaults(extensions []string) *File {
	var defaults mode
	for _, extension := range extensions {
		defaults = defaults.switching(extension)
	}
	if defaults == f.defaults {
		return f
	}
	return emptyFile(f.Dialect, defaults, defaults).UpdateLines(f.text)
}

func emptyFile(dialect Dialect, defaults, m mode) *File {
	empty := NewLines("")
	return &File{Dialect: dialect, text: empty, code: empty, defaults: defaults, mode: m}
}

// withoutPatternKeyword hides the word from the parser where it starts what may be a clause of a function.
func withoutPatternKeyword(text string) string {
	first := tokenAfter(text, 0)
	if first.text != "pattern" {
		return text
	}
	all := wordsIn(text, Span{0, len(text)})
	if sign := all.at(all.index("=", "|", "<-", "::", "←", "∷")); sign != "=" && sign != "|" {
		return text
	}
	return text[:first.Start] + "_" + text[first.Start+1:]
}

// withoutUnicodeSigns makes them ordinary operators to the parser.
var withoutUnicodeSigns = strings.NewReplacer("→", "⊕", "←", "⊕", "⇒", "⊕", "∷", "⊕", "∀", "⊕", "★", "⊕")
