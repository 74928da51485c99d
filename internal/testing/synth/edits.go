package synth

// This file makes modules to be edited, and the kinds of edit whose cost must not grow with them.

import (
	"fmt"
	"strings"
)

// An Insertion is an edit that few declarations of an Editable module depend on, and that causes no error.
type Insertion struct {
	Name  string
	After string // the first place that has this text
	Text  string // with # for a number that makes it differ from the last
}

// Insertions are the kinds that Haskell has.
var Insertions = []Insertion{
	{"A body", "offset = 0", " + length (show #)"},
	{"A new declaration", markerUse, "\nadded# x = weight Bold + x"},
	{"A signature", markerUse, "\nheavier :: Marker -> Int -> Int"},
	{"A constructor", markerType, " | Italic# Int"},
	{"An import", ModuleName + " where", "\nimport Data.List (sortBy)"},
	{"An instance", markerUse, "\ninstance Show Marker where\n  show _ = \"#\""},
}

// Coercions are the kinds that only Sorrel has.
var Coercions = []Insertion{
	{"A coercion between two types of the module", markerUse, "\ncoercion ink :: Marker -> Ink"},
	{"A coercion to `Int`", markerUse, "\ncoercion weight :: Marker -> Int"},
}

// A Mistake is an edit that makes a type error, with one at the same place that does not.
type Mistake struct{ Name, After, Wrong, Right string }

// Mistakes have their causes in a body, and in a helper that the body uses.
var Mistakes = []Mistake{
	{"An edit that makes an error in a body", "offset = 0", " + length (show # 'c')", " + length (show #)"},
	{"An edit of a helper that makes an error in its user", "heavier m n = weight m + n", " 'c' #", " + 2 * #"},
}

const (
	markerType = "data Marker = Plain | Bold"
	markerUse  = "heaviest = heavier Bold 1"
	marker     = "data Ink = Ink\n\nink :: Marker -> Ink\nink _ = Ink\n\n" +
		markerType + "\n\nweight :: Marker -> Int\nweight Plain = 0\nweight _ = 1\n\nheavier m n = weight m + n\n\n" + markerUse + "\n\n"
)

// Editable returns a Module with the places of the Insertions in it.
func Editable(lines int) string {
	return strings.Replace(Module(1, lines), probeStart, marker+probeStart, 1)
}

// A Style is a way to write code in a file.
type Style struct {
	Name, Extension string
	// Newline starts the next line of code.
	Newline string
	// Open and Close surround each paragraph of code.
	Open, Close string
}

// The styles.
var (
	Haskell    = Style{Name: "Haskell", Extension: ".hs", Newline: "\n", Close: "\n\n"}
	Sorrel     = Style{Name: "Sorrel", Extension: ".srl", Newline: "\n", Close: "\n\n"}
	BirdTracks = Style{Name: "bird tracks", Extension: ".lhs", Newline: "\n> ", Open: "Some prose.\n\n> ", Close: "\n\n"}
	CodeBlocks = Style{Name: "code blocks", Extension: ".lhs", Newline: "\n", Open: "Some prose.\n\\begin{code}\n", Close: "\n\\end{code}\n"}
)

// File writes a module in the style.
func (s Style) File(module string) string {
	var text strings.Builder
	for paragraph := range strings.SplitSeq(strings.TrimSpace(module), "\n\n") {
		text.WriteString(s.Open + s.Code(paragraph) + s.Close)
	}
	return text.String()
}

// Code writes some lines within a paragraph.
func (s Style) Code(lines string) string { return strings.ReplaceAll(lines, "\n", s.Newline) }

// Locals returns a function with a signature and so many locals, each of which uses the one before.
func Locals(count int) string {
	return fmt.Sprintf("f :: Int -> Int\nf x = g%d x\n  where\n    g0 y = y\n", count-1) + Repeat(count-1, "    g@ y = g# y + 1\n")
}
