package concrete_test

import (
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"sorrel/internal/testing/seeded"
	"sorrel/syntax"
	"sorrel/syntax/internal/concrete"
)

// wantAsRuntime reports whether the text is sound.
func wantAsRuntime(t *testing.T, text string) bool {
	t.Helper()
	var direct, usual concrete.Flat
	tree := concrete.Parse(text, nil)
	defer tree.Close()
	tree.Flatten(&usual)
	if concrete.ParseDirectly(text, &direct) && !reflect.DeepEqual(direct, usual) {
		t.Fatalf("%q is read as\n%v, but by the runtime as\n%v", text, direct, usual)
	}
	return !usual.Broken
}

// pieces returns the top-level declarations of all the programs in the repository's tests.
func pieces(t *testing.T) (texts []string) {
	t.Helper()
	err := filepath.WalkDir("../../../testdata", func(path string, _ fs.DirEntry, err error) error {
		dialect, isSource := syntax.DialectOf(path)
		if err != nil || !isSource {
			return err
		}
		text, err := os.ReadFile(path)
		for _, piece := range syntax.Parse(string(text), dialect).Pieces() {
			texts = append(texts, piece.Text)
		}
		return err
	})
	if err != nil || len(texts) == 0 {
		t.Fatal("no programs: ", err)
	}
	return texts
}

var fragments = []string{" ", "\n", "\n  ", "\t", "{- é -}", " -- c\n", "{", "}", ";", "(", ")", "λ", "→", "𝑥", "\ufeff", " where ", " do ", " as ", "!", "#", "\""}

func mutant(random *rand.Rand, text string) string {
	at := random.IntN(len(text) + 1)
	return text[:at] + seeded.Pick(random, fragments) + text[min(at+random.IntN(3), len(text)):]
}

func TestDirectParserAgreesWithTheRuntime(t *testing.T) {
	texts, random := pieces(t), seeded.Random(t)
	sound, refused := 0, 0
	for _, text := range texts {
		if wantAsRuntime(t, text) {
			sound++
			if !concrete.ParseDirectly(text, new(concrete.Flat)) {
				refused++
			}
		}
	}
	if refused > sound/100 {
		t.Errorf("%d of %d sound declarations are left to the runtime", refused, sound)
	}
	for range seeded.Trials(10_000) {
		wantAsRuntime(t, mutant(random, seeded.Pick(random, texts)))
	}
}
