package syntax

import (
	"maps"
	"slices"
	"strings"
	"testing"
)

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const clean = "module M where\n\nf = do a\n       b\n  where a = \"x\\\n     \\y\" -- c\n\ng = 1\n"
	want := strings.Fields(show(Parse(clean, Haskell)))
	bird := "> " + strings.ReplaceAll(clean, "\n", "\n> ")
	for _, test := range []struct {
		name, text string
		dialect    Dialect
	}{
		{"byte-order mark", "\uFEFF" + clean, Haskell},
		{"CRLF", strings.ReplaceAll(clean, "\n", "\r\n"), Haskell},
		{"CR", strings.ReplaceAll(clean, "\n", "\r"), Haskell},
		{"no final line end", strings.TrimSpace(clean), Haskell},
		{"form feeds", strings.NewReplacer("\n\nf", "\n\f\nf", "\ng", "\n\fg", "\n       b", "\n\f       b").Replace(clean), Haskell},
		{"interpreter line", "#!/usr/bin/env runghc\n" + clean, Haskell},
		{"interpreter line after a mark", "\uFEFF#!/usr/bin/env sorrel\n" + clean, Sorrel},
		{"several interpreter lines", "#!/usr/bin/env nix-shell\n#! nix-shell -i runghc\n" + strings.Replace(clean, "  where", "#!\n  where", 1), Haskell},
		{"no-break space", strings.ReplaceAll(clean, " =", "\u00A0="), Haskell},
		{"Latin-1 in comments", "-- \xe9\n" + strings.Replace(clean, "       b", "{- \xe9 -}b -- \xff", 1), Haskell},
		{"bird tracks", "Prose \"with {- \xe9.\n\n" + bird + "\n\nMore.", LiterateHaskell},
		{"bird tracks with a mark and CRLF", "\uFEFF" + strings.ReplaceAll(bird, "\n", "\r\n"), LiterateHaskell},
		{"code blocks", "x = 1\n\\begin{code}\n" + strings.Replace(clean, "\ng", "\\end{code}\nh = 2\n\\begin{code}\ng", 1) + "\\end{code}\n", LiterateHaskell},
	} {
		f := parseChecked(t, test.text, test.dialect)
		if got := strings.Fields(show(f)); !slices.Equal(got, want) || errorsOf(f) != nil {
			t.Errorf("%s: got %s with the errors %+v", test.name, got, errorsOf(f))
		}
	}
}

func TestNamesBeyondASCII(t *testing.T) {
	checkTrees(t, Haskell, []treeTest{
		{"größe α₁ 𐀀 = Ärger Ω.名前 ⊕ α₁", "(Clause größe [α₁ 𐀀] [(Infix [(Application Ärger [Ω.名前]) α₁] [⊕])])"},
		{"a --→ b = a", "(Clause --→ [a b] [a])"},
	})
}

func TestToursHaveNoErrors(t *testing.T) {
	for _, f := range tours(t) {
		checkFile(t, f)
		if all := errorsOf(f); all != nil {
			t.Errorf("got the errors %+v", all)
		}
	}
}

func TestExtensions(t *testing.T) {
	f := Parse("{-# language A, B #-}\n-- c\n{-# OPTIONS_GHC -Wall -XC #-}\nf = 1\n{-# LANGUAGE Late #-}", Haskell)
	var got []string
	for _, extension := range f.Extensions {
		got = append(got, extension.Name, f.Text()[extension.Start:extension.End])
	}
	if want := []string{"A", "A", "B", "B", "C", "C"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestDoc(t *testing.T) {
	const text = `-- Not this.
-- | One,
--     indented
-- and back.
one = inner
  where
    -- | Local.
    inner = 1

{- | Two
     lines. -}
two = 2

three = 3
-- ^ After.

-- Plain.
four = 4

-- | A type.
data T
  = A -- ^ First.
  -- | Second.
  | B { x :: Int, -- ^ A field.
        y :: Int }

data U = C -- ^ Of the constructor.

class K a where
  -- | A method.
  method :: a
  bare :: a

-- | A sort.
sort S
`
	want := map[string]string{
		"one": "One,\n    indented\nand back.", "inner": "Local.", "two": "Two\nlines.", "three": "After.", "four": "",
		"T": "A type.", "A": "First.", "B": "Second.", "x": "A field.", "y": "", "U": "", "C": "Of the constructor.",
		"K": "", "method": "A method.", "bare": "", "S": "A sort.",
	}
	for _, f := range []*File{
		Parse(text, Sorrel),
		Parse(strings.ReplaceAll(text, "\n", "\r\n"), Sorrel),
		Parse("> "+strings.ReplaceAll(text, "\n", "\n> "), LiterateHaskell),
	} {
		if got := docsOf(f); !maps.Equal(got, want) {
			t.Errorf(" got %q\nwant %q", got, want)
		}
	}
}

// docsOf returns the documentation of every declaration, constructor and field, by its first name.
func docsOf(f *File) map[string]string {
	docs := map[string]string{}
	for i, piece := range f.Pieces() {
		var unnamed Node
		Inspect(piece.Decls[0], func(node Node) bool {
			switch node := node.(type) {
			case Decl, *Constructor, *Field:
				unnamed = node
			case *Name:
				if unnamed != nil {
					docs[node.Text], unnamed = f.Doc(i, unnamed.Range()), nil
				}
			}
			return true
		})
	}
	return docs
}
