package syntax

import "testing"

const dialects = uint8(LiterateHaskell) + 1

// eachSeed gives each declaration of the tours, and the forms of extensions. Small seeds make the fuzzer quick.
func eachSeed(f *testing.F, add func(text string, dialect uint8)) {
	for _, name := range []string{"tour.hs", "tour.srl"} {
		dialect, _ := DialectOf(name)
		for _, piece := range Parse(readTour(f, name), dialect).Pieces() {
			add(piece.Text, uint8(dialect))
		}
	}
	for _, test := range extensionTests {
		add(test.text, uint8(Haskell))
	}
	for _, test := range unsupportedTests {
		add(withExtension(test.extension, unmark.Replace(test.text)), uint8(Haskell))
	}
	add("Prose.\n> f = do\n>   a\n\\begin{code}\n  g = 1\n\\end{code}\n", uint8(LiterateHaskell))
}

func FuzzParse(f *testing.F) {
	eachSeed(f, func(text string, dialect uint8) { f.Add(text, dialect) })
	f.Fuzz(func(t *testing.T, text string, dialect uint8) {
		file := parseChecked(t, text, Dialect(dialect%dialects))
		for i, piece := range file.Pieces() {
			for _, decl := range piece.Decls {
				file.Doc(i, decl.Range())
			}
		}
		formatChecked(t, file)
	})
}

func FuzzUpdate(f *testing.F) {
	eachSeed(f, func(text string, dialect uint8) { f.Add(text+"\nz = 1", dialect, uint16(len(text)/2), uint8(1), " ") })
	f.Fuzz(func(t *testing.T, text string, dialect uint8, at uint16, removed uint8, inserted string) {
		start := int(at) % (len(text) + 1)
		edit := Edit{Span{start, min(start+int(removed), len(text))}, inserted}
		file := Parse("x", Dialect(dialect%dialects)).Update(text) // only an edited file keeps its trees
		file.KeepLayout([]Edit{edit})
		updateChecked(t, updateChecked(t, file, Apply(text, []Edit{edit})), text)
	})
}
