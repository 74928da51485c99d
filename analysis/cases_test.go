package analysis_test

// This file runs the cases in testdata/check, and the programs in testdata/programs.

import (
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"sorrel/internal/testing/ghc"
	"sorrel/syntax"
)

// A sample is one source file of a case, among the others.
type sample struct {
	name string
	ghc.Program
}

func (s sample) text() string { return s.Files[s.Root] }

func (s sample) isHaskell() bool { return path.Ext(s.Root) != ".srl" }

func (s sample) check(t testing.TB) checked {
	t.Helper()
	return newProject(s.Files).check(t, s.Root)
}

// with returns the sample with another text in its own file.
func (s sample) with(text string) sample {
	s.Files = maps.Clone(s.Files)
	s.Files[s.Root] = text
	return s
}

// samplesIn returns each source file below some folders of testdata, and each one in an archive there.
func samplesIn(t testing.TB, folders ...string) (samples []sample) {
	t.Helper()
	testdata := os.DirFS("../testdata")
	for _, folder := range folders {
		err := fs.WalkDir(testdata, folder, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := fs.ReadFile(testdata, name)
			samples = append(samples, samplesOf(name, data)...)
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return samples
}

func samplesOf(name string, data []byte) (samples []sample) {
	if _, isSource := syntax.DialectOf(name); isSource {
		return []sample{{name, ghc.File(path.Base(name), string(data))}}
	}
	if path.Ext(name) != ".txtar" {
		return nil
	}
	files := map[string]string{}
	for _, file := range txtar.Parse(data).Files {
		files[file.Name] = string(file.Data)
		samples = append(samples, sample{name + "/" + file.Name, ghc.Program{Root: file.Name, Files: files}})
	}
	return samples
}

func allSamples(t testing.TB) []sample { return samplesIn(t, "check", "programs") }

func TestCases(t *testing.T) {
	for _, s := range allSamples(t) {
		t.Run(s.name, s.wantAsMarked)
	}
}

func (s sample) paragraphs() []string { return strings.SplitAfter(s.text(), "\n\n") }

func isFaulty(paragraph string) bool {
	return strings.Contains(paragraph, "-- error: ") || strings.Contains(paragraph, "-- ghc: rejects")
}

// keeping blanks all the faulty paragraphs but one.
func (s sample) keeping(kept int) sample {
	var text strings.Builder
	for i, paragraph := range s.paragraphs() {
		if i != kept && isFaulty(paragraph) {
			paragraph = strings.Repeat("\n", strings.Count(paragraph, "\n"))
		}
		text.WriteString(paragraph)
	}
	return s.with(text.String())
}

// A question is a version of a case, and the answer that GHC should give.
type question struct {
	sample
	about    string
	accepted bool
	typed    bool // Sorrel accepts it too, so the types must agree
}

// questionsAbout has GHC judge each faulty paragraph by itself, since one error is enough for it to reject a file.
func questionsAbout(s sample) []question {
	if strings.Contains(s.text(), "-- ghc: accepts the file") || strings.Contains(s.text(), "-- ghc: rejects the file") {
		return []question{{s, "the file", strings.Contains(s.text(), "-- ghc: accepts the file"), false}}
	}
	questions := []question{{s.keeping(-1), "the paragraphs without errors", true, true}}
	for i, paragraph := range s.paragraphs() {
		if isFaulty(paragraph) {
			questions = append(questions, question{s.keeping(i), paragraph, strings.Contains(paragraph, "-- ghc: accepts"), false})
		}
	}
	return questions
}

func TestGHCAgreesWithCases(t *testing.T) { wantGHCToAgree(t, allSamples(t)) }

func wantGHCToAgree(t *testing.T, samples []sample) {
	t.Parallel()
	var questions []question
	var programs []ghc.Program
	for _, s := range samples {
		if s.isHaskell() {
			questions = append(questions, questionsAbout(s)...)
		}
	}
	for _, q := range questions {
		programs = append(programs, q.Program)
	}
	for i, verdict := range ghc.Check(t, programs) {
		switch q := questions[i]; {
		case verdict.Accepted && !q.accepted:
			t.Errorf("%s: GHC accepts %s", q.name, q.about)
		case !verdict.Accepted && q.accepted:
			t.Errorf("%s: GHC rejects %s\n%s", q.name, q.about, verdict.Output)
		case q.typed:
			for _, disagreement := range verdict.Disagreements(q.Program, typingsForGHC(t, q.sample)) {
				t.Errorf("%s: %s", q.name, disagreement)
			}
		}
	}
}

// typingsForGHC returns Sorrel's types, with GHC's in place of those that are marked as differing.
func typingsForGHC(t *testing.T, s sample) []string {
	typings := s.check(t).Typings()
	for _, m := range marked(marksIn(s.text()), "ghc") {
		name, _, _ := strings.Cut(m.text, " :: ")
		if i := slices.IndexFunc(typings, func(typing string) bool { return strings.HasPrefix(typing, name+" :: ") }); i >= 0 {
			typings[i] = m.text
		}
	}
	return typings
}
