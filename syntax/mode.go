package syntax

// This file knows the extensions that change how text is read.

import "strings"

// A mode is the set of those that are on.
type mode uint64

const (
	patternSynonyms mode = 1 << iota
	typeOperators        // named, and not merely part of an edition
	unicodeSyntax
	negativeLiterals
	nPlusKPatterns
	splices
	firstUnsupported // then there is a bit for each of unsupportedForms
)

// modes has what the name of each extension turns on.
var modes = func() map[string]mode {
	all := map[string]mode{
		"PatternSynonyms": patternSynonyms, "TypeOperators": typeOperators, "UnicodeSyntax": unicodeSyntax, "NegativeLiterals": negativeLiterals,
		"NPlusKPatterns": nPlusKPatterns,
	}
	for i, form := range unsupportedForms {
		all[form.extension] |= firstUnsupported << i
	}
	all["TemplateHaskellQuotes"] = all["TemplateHaskell"]
	all["TemplateHaskell"] |= splices
	all["ParallelArrays"] |= all["ParallelListComp"]
	all["MonadComprehensions"] |= all["ParallelListComp"]
	all["DoRec"], all["TypeInType"] = all["RecursiveDo"], all["DataKinds"]
	all["Haskell98"], all["GHC2024"] = all["NPlusKPatterns"], all["DataKinds"]|all["LambdaCase"]
	return all
}()

var (
	preprocessor     = modes["CPP"]
	quasiQuotes      = modes["QuasiQuotes"]
	multilineStrings = modes["MultilineStrings"]
	dataKinds        = modes["DataKinds"]
	verbatimModes    = preprocessor | quasiQuotes | multilineStrings
)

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

// WithDefaults returns the file as it is read when an edition and some extensions precede those of its pragmas,
// which is f itself if they make no difference. Later versions keep them.
func (f *File) WithDefaults(edition string, extensions []string) *File {
	defaults := modes[edition]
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

// masked returns the text of a piece as the parser is to see it, at the same offsets.
func (p *Piece) masked() string {
	text := withForeignAsSignature(plain(p.Text))
	if p.mode&verbatimModes != 0 {
		text = withoutVerbatim(text, p.mode)
	}
	if p.mode&patternSynonyms == 0 {
		text = withoutPatternKeyword(text)
	}
	if p.plainSigns {
		text = withoutUnicodeSigns.Replace(text)
	}
	return text
}

// withoutPatternKeyword hides the word from the parser where it starts what may be a clause of a function.
func withoutPatternKeyword(text string) string {
	if !strings.HasPrefix(text, "pattern") || tokenAfter(text, 0).text != "pattern" {
		return text
	}
	all := wordsIn(text, Span{0, len(text)})
	if sign := all.at(all.index("=", "|", "<-", "::", "←", "∷")); sign != "=" && sign != "|" {
		return text
	}
	return "_" + text[1:]
}

// withoutUnicodeSigns makes them ordinary operators to the parser.
var withoutUnicodeSigns = strings.NewReplacer("→", "⊕", "←", "⊕", "⇒", "⊕", "∷", "⊕", "∀", "⊕", "★", "⊕")
