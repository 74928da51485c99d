package analysis_test

// This file retypes correct programs key by key, and counts the errors that show meanwhile.

import (
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis"
	"sorrel/analysis/ide"
	"sorrel/syntax"
)

var (
	keyStride     = flag.Int("keystride", 11, "check one in so many of the keystrokes that retype a program")
	retypedFolder = flag.String("retype", "../testdata/programs", "retype the programs under this folder that have no error")
	listNoisyKeys = flag.Bool("noisy", false, "log each keystroke that shows a distant error, or many errors")
)

// The most that may show an error over a line from the cursor, and a flood of errors, in percent of the keystrokes.
const (
	maxDistantShare = 5
	maxFloodShare   = 0.3
	floodSize       = 10
)

// largestRetyped, in bytes, keeps a table of data from outweighing the programs.
const largestRetyped = 32 << 10

// A division returns the stretches of a declaration that are retyped, one at a time.
// While one is, the part of it after the cursor is missing, and the rest of the file is there.
type division func(file *syntax.File, piece int) []syntax.Span

func wholeDeclaration(file *syntax.File, piece int) []syntax.Span {
	return []syntax.Span{syntax.Span{End: len(file.Piece(piece).Text)}.Shift(file.Offset(piece))}
}

func eachLine(file *syntax.File, piece int) (lines []syntax.Span) {
	start := file.Offset(piece)
	for line := range strings.Lines(file.Piece(piece).Text) {
		if code := strings.TrimSpace(line); code != "" {
			lines = append(lines, syntax.Span{End: len(code)}.Shift(start+strings.Index(line, code)))
		}
		start += len(line)
	}
	return lines
}

// A tally counts keystrokes.
type tally struct {
	made, checked int
	distant       int // an error lies more than a line away from the cursor
	outside       int // an error lies more than a line away from all that has been retyped
	flooded       int
}

func (y tally) share(count int) float64 { return 100 * float64(count) / float64(y.checked) }

func TestRetypingShowsFewErrors(t *testing.T) {
	for name, stretches := range map[string]division{"declarations": wholeDeclaration, "lines": eachLine} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var y tally
			programs := 0
			for _, path := range sourcesUnder(t, *retypedFolder) {
				if y.retype(t, path, stretches) {
					programs++
				}
			}
			t.Logf("%d keystrokes in %d programs: %.2f%% show an error over a line from the cursor, %.2f%% over a line from the retyped text, %.2f%% ten or more",
				y.checked, programs, y.share(y.distant), y.share(y.outside), y.share(y.flooded))
			if y.checked == 0 || y.share(y.distant) > maxDistantShare || y.share(y.flooded) > maxFloodShare {
				t.Errorf("want at most %v%% with a distant error, and %v%% with ten or more", maxDistantShare, maxFloodShare)
			}
		})
	}
}

func sourcesUnder(t *testing.T, folder string) (paths []string) {
	folder, err := filepath.Abs(folder)
	if err != nil {
		t.Fatal(err)
	}
	err = filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if _, isSource := syntax.DialectOf(path); isSource && err == nil && !entry.IsDir() {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return paths
}

// retype reports whether a file was retyped, which takes that it has no error, and no unsupported extension to excuse one.
func (y *tally) retype(t *testing.T, path string, stretches division) bool {
	workspace := analysis.NewWorkspace(os.ReadFile)
	module, err := workspace.Snapshot().Module(t.Context(), path)
	if err != nil {
		t.Log(err)
		return false
	}
	if module.File.Lines().Len() > largestRetyped {
		return false
	}
	for _, d := range module.Diagnostics() {
		if d.IsError() || d.Code == "unsupported" {
			return false
		}
	}
	file, text := module.File, module.File.Text()
	for piece := range file.PieceCount() {
		for _, stretch := range stretches(file, piece) {
			for i, key := range text[stretch.Start:stretch.End] {
				if y.made++; y.made%*keyStride != 0 {
					continue
				}
				typed := syntax.Span{Start: stretch.Start, End: min(stretch.Start+i+len(string(key)), stretch.End)}
				workspace.Open(path, text[:typed.End]+text[stretch.End:], file.Dialect)
				y.count(t, workspace.Snapshot(), path, typed)
			}
		}
	}
	return true
}

func (y *tally) count(t *testing.T, snapshot *analysis.Snapshot, path string, typed syntax.Span) {
	document, err := ide.Open(t.Context(), snapshot, path)
	if err != nil {
		t.Fatal(err)
	}
	errors := slices.DeleteFunc(document.Diagnostics(), func(d ide.Diagnostic) bool { return d.Severity != ide.Error })
	lines := syntax.NewLines(document.Text())
	firstFarFrom := func(span syntax.Span) int {
		return slices.IndexFunc(errors, func(d ide.Diagnostic) bool {
			return lines.Line(d.Span.End) < lines.Line(span.Start)-1 || lines.Line(d.Span.Start) > lines.Line(span.End)+1
		})
	}
	distant := firstFarFrom(syntax.Span{Start: typed.End, End: typed.End})
	outside := firstFarFrom(typed)
	flooded := len(errors) >= floodSize
	y.checked++
	if distant >= 0 {
		y.distant++
	}
	if outside >= 0 {
		y.outside++
	}
	if flooded {
		y.flooded++
	}
	if *listNoisyKeys && (distant >= 0 || flooded) {
		shown := errors[max(distant, outside, 0)]
		t.Logf("%s: %q shows %d errors, such as in line %d: %s", path, lines.Slice(typed), len(errors), lines.Line(shown.Span.Start)+1, shown.Message)
	}
}

func TestRepeatedErrorsAreFolded(t *testing.T) {
	for declaration, use := range map[string]string{
		"":                "nowhere",
		"data T = T":      "show T",
		"data P = P Int":  "\\(P a b) -> a + b",
		"import Data.Map": "M.name%d",
	} {
		text := declaration + "\n"
		for uses := 1; uses <= 6; uses++ {
			text += strings.ReplaceAll("x%d = "+use+"\n", "%d", fmt.Sprint(uses))
			c := checkText(t, "A.hs", text)
			errors := slices.DeleteFunc(c.Diagnostics(), func(d ide.Diagnostic) bool { return d.Severity != ide.Error })
			isFolded := len(errors) == 1 && len(errors[0].Related) >= uses-1
			if uses <= 4 && len(errors) != uses || uses > 4 && !isFolded {
				t.Errorf("%q has the errors %q", text, c.errors())
			}
		}
	}
}

func TestFixesAreJudgedByWithheldErrorsToo(t *testing.T) {
	for text, title := range map[string]string{
		"xs = [" + strings.Repeat("lenght [], ", 5) + "0]\n": "Change to length",
		"data T = A | B Doubl\n\nv = Nowhere\n":              "Change to Double",
	} {
		c := checkText(t, "A.hs", text)
		actions := c.Actions(t.Context(), c.Diagnostics()[0].Span)
		if !slices.ContainsFunc(actions, func(action ide.Action) bool { return action.Title == title }) {
			t.Errorf("%q has no action %q", text, title)
		}
	}
}

func TestRenameCapturesNoFoldedName(t *testing.T) {
	text := "xs = [" + strings.Repeat("os, ", 6) + "0]\nf name = name + os\n"
	if _, err := checkText(t, "A.hs", text).Rename(t.Context(), strings.Index(text, "name"), "os"); err == nil {
		t.Error("the rename was not refused")
	}
}
