package ide_test

// This file tests which actions are offered and preferred, and where their text goes.

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/ide"
	"sorrel/internal/testing/ghc"
	"sorrel/syntax"
)

// openAtCaret opens a text that has a `‸` for the cursor.
func openAtCaret(t *testing.T, name, text string) (*ide.Document, syntax.Span) {
	t.Helper()
	path, offset := filepath.Join(t.TempDir(), name), strings.Index(text, "‸")
	unsaved := program{path: ""}.project().Snapshot.With(path, strings.Replace(text, "‸", "", 1))
	d, err := ide.Open(t.Context(), unsaved, path)
	if err != nil {
		t.Fatal(err)
	}
	return d, syntax.Span{Start: offset, End: offset}
}

// wantTitles takes texts with the titles of their actions, but for those that define a name. A preferred one ends in a star.
func wantTitles(t *testing.T, name string, kind ide.ActionKind, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		d, at := openAtCaret(t, name, text)
		var titles []string
		for _, action := range d.Actions(t.Context(), at, kind) {
			if action.Preferred {
				action.Title += "*"
			}
			if !strings.HasPrefix(action.Title, "Define") {
				titles = append(titles, action.Title)
			}
		}
		if got := strings.Join(titles, "; "); got != want {
			t.Errorf("%q\n has %q\nwant %q", text, got, want)
		}
	}
}

func TestAFixMayUncoverWhatTheMistakeHid(t *testing.T) {
	wantTitles(t, "A.hs", ide.QuickFix, map[string]string{
		"f :: Maybe Int -> Int\nf (‸Jsut n) = n":                          "Change to Just*",
		"f :: Maybe Bool -> Int\nf Nothing = 0\nf (‸Jsut True) = 1":       "Change to Just*",
		"f :: Maybe Int -> Bool\nf (‸Jsut n) = not n":                     "Change to Just*",
		"f :: ‸Mabye Int -> Bool\nf (Just n) = n":                         "Change to Maybe*",
		"n = ‸lenght \"a\"\nb = not n":                                    "Change to length*",
		"f :: [Double] -> Double\nf xs = sum xs / ‸lenght xs":             "Change to length*",
		"f :: String -> IO ()\nf s = putStrLn (‸lenght s)":                "Change to length*",
		"f s = s ‸+ \"!\" ++ \"?\"\nb = not (f \"a\")":                    "Change + to ++",
		"f :: [Int] -> Int\nf [‸x:xs] = x":                                "Use parentheses: (x:xs)",
		"f :: a -> String\nf x = ‸show x\ng :: a -> String\ng x = f x":    "Add Show a to the context",
		"import ‸Data.Lsit\nv = 'a'":                                      "Change to Data.List",
		"import ‸Data.Lsit\nv = sort (nosuch 'a')":                        "Change to Data.List",
		"import Data.Map\nv :: [Int]\nv = ‸filter even [1]":               "Hide every filter but that of Prelude; Change to Prelude.filter",
		"import Data.Char\nf :: Char -> Int\nf _ = 0\n‸f 'a' = ord 'a'\n": "Remove this case",
	})
}

func TestAFixMayNotCauseAFault(t *testing.T) {
	wantTitles(t, "A.hs", ide.QuickFix, map[string]string{
		"b :: Bool\nb = ‸lenght \"a\"":                           "",
		"f :: Maybe Int -> Int\nf (‸Jsut a b) = a":               "",
		"import ‸Data.Mat\nv = transposed 'a'":                   "",
		"import ‸Data.Mat (matrix)\nv = matrix":                  "",
		"data A = A\ndata B = B A\ns = ‸show (B A)":              "",
		"f :: a -> String\nf x = ‸show x\ns = f not":             "",
		"v = let s = ‸sort in s \"a\" ++ \"b\"":                  "Import sort from Data.List*",
		"data Ratio = R\nv :: Ratio\nv = R\nw = ‸nosuchname R\n": "",
	})
	d, at := openAtCaret(t, "A.hs", "a = ‸helper 'x'\nb = helper True")
	if actions := d.Actions(t.Context(), at, ide.QuickFix); len(actions) > 0 {
		t.Errorf("%q suits only one use", actions[0].Title)
	}
}

func TestASplitMayCopyADiagnostic(t *testing.T) {
	const tree = "data Tree = Leaf | Node Tree Tree\nsize :: Tree -> Int\n"
	wantTitles(t, "A.hs", ide.Rewrite, map[string]string{
		tree + "size ‸t = _":                         "Split t into cases",
		tree + "size ‸t = nosuchname + _rest":        "Split t into cases",
		tree + "size ‸t = not True":                  "Split t into cases",
		tree + "size ‸t = case [t] of [_] -> 1":      "Split t into cases",
		tree + "size t = case t of { ‸u -> do _ }":   "Split u into cases",
		tree + "size Leaf = 0\nsize ‸t = _":          "Split t into cases",
		tree + "size _ = 0\nsize ‸t = 1\nother = _ ": "",
	})
}

func TestOnlyAFixWithoutRivalsIsPreferred(t *testing.T) {
	wantTitles(t, "A.hs", ide.QuickFix, map[string]string{
		"isEven x = x ‸% 2 == 0":                             "Change to `mod`*; Import % from Data.Ratio",
		"f = foldr (‸%) 2 . map fromEnum":                    "Change to mod*",
		"half :: Rational\nhalf = 1 ‸% 2":                    "Import % from Data.Ratio*",
		"import Data.Ratio (numerator)\nf x = x ‸% 2":        "Import % from Data.Ratio; Change to `mod`",
		"f chars = ‸chr (length chars)":                      "Import chr from Data.Char*",
		"f cur = ‸chr (length [cur])":                        "Import chr from Data.Char; Change to cur",
		"f x = ‸sqr x":                                       "Change to sqrt",
		"f n = ‸ord n":                                       "Import ord from Data.Char; Change to odd; Change to or",
		"step1 :: Int\nstep1 = 1\nv :: Int\nv = ‸step2 + 1 ": "Change to step1",
	})
}

func TestAFunctionOnPhylaIsWidened(t *testing.T) {
	const phyla = "syntax Expr ::= Number Int | Name String | Sum Expr Expr\nsyntax Atom ::= Number | Name\nsyntax Lit ::= Number\n" +
		"e = Sum (Number 1) (Name \"x\")\n"
	const sign = "Add the signature "
	wantTitles(t, "A.srl", ide.QuickFix, map[string]string{
		phyla + "f (Number _) = True\n‸f _ = False\nv = f e":                      sign + "f :: Expr -> Bool*",
		phyla + "f (Number _) = True\nf _ = False\nv = f ‸e":                      sign + "f :: Expr -> Bool*",
		phyla + "f (Number 0) = True\nf _ = False\ng x = f x\nv = map g [‸e]":     sign + "f :: Expr -> Bool*",
		phyla + "f (Number _) = True\nf _ = False\nv = f (‸Name \"x\")":           sign + "f :: Atom -> Bool*; " + sign + "f :: Expr -> Bool",
		phyla + "f (Number n) = Number (-n)\n‸f x = x\nv = f e":                   sign + "f :: Expr -> Expr*",
		phyla + "f (Name a) (Name b) = a == b\nf _ _ = False\nv = f ‸e e":         sign + "f :: Expr -> Expr -> Bool*",
		phyla + "f (Number _) (Name _) = 'a'\nf (Number _) _ = 'b'\nv = (`f` ‸e)": sign + "f :: Lit -> Expr -> Char*",
		phyla + "v = go ‸e where\n  go x = case x of { Name s -> s; _ -> [] }":    sign + "go :: Expr -> String*",
		phyla + "f (Number _) = True\nv = f ‸e":                                   "",
		phyla + "f (Number _) = True\nf (Name _) = True\n‸f _ = False":            sign + "f :: Expr -> Bool; Remove this case",
	})
}

// wantInsertions takes texts in which the first fix at the caret is to insert what is between « and ». GHC judges the results.
func wantInsertions(t *testing.T, cases map[string][]string) {
	t.Helper()
	var results []ghc.Program
	for name, texts := range cases {
		for _, text := range texts {
			before, rest, _ := strings.Cut(text, "«")
			inserted, after, _ := strings.Cut(rest, "»")
			d, at := openAtCaret(t, name, before+after)
			got, want := "no fix", strings.Replace(before+inserted+after, "‸", "", 1)
			if actions := d.Actions(t.Context(), at, ide.QuickFix); len(actions) > 0 {
				got = syntax.Apply(d.Text(), actions[0].Edits)
			}
			if got != want {
				t.Errorf(" got %q\nwant %q", got, want)
			}
			results = append(results, ghc.File(name, want))
		}
	}
	for i, verdict := range ghc.Check(t, results) {
		if !verdict.Accepted {
			t.Errorf("GHC rejects %q:\n%s", results[i].Files, verdict.Output)
		}
	}
}

func TestWhereAnImportGoes(t *testing.T) {
	t.Parallel()
	const added, use, other = "import Data.Char (ord)", "v = ‸ord 'a'", "import Data.List ()"
	const first = "«" + added + "\n\n»"
	wantInsertions(t, map[string][]string{
		"M.hs": {
			first + use,
			"\uFEFF" + first + use,
			"module M where\n" + first + "{-# INLINE v #-}\n" + use,
			"module M where\n\n" + first + "-- Fast.\n{-# INLINE v #-}\n\n-- Plain.\n" + use,
			"module M\n  ( v -- where\n  ) where -- all\n" + first + use,
			"-- | The module.\nmodule M where\n\n-- * Values\n\n" + first + "{- | The value,\n\n   at length. -}\n\n" + use,
			"{-# LANGUAGE LambdaCase #-}\n{-# options_ghc -w #-}\n" + first + "{-# INLINE v #-}\n" + use,
			"-- Licence.\n{-# HLINT ignore #-}\n{-# LANGUAGE LambdaCase #-}\n" + first + "-- | The value.\n" + use,
			"-- Licence.\n\n" + first + "{- About\nv -}\n" + use,
			"#!/usr/bin/env stack\n-- stack script\n" + first + use,
			"#!/usr/bin/env runghc\n" + first + "-- | The value.\n" + use,
			"module M where\n«\t" + added + "\n\n»-- The value.\n\t" + use,
			"module M where\r\n«  " + added + "\r\n\r\n»  {-# INLINE v #-}\r\n  " + use + "\r\n",
			"module M where «" + added + "\n               »" + use + "\n               w = v",
			"module M where {« " + added + ";» {-# INLINE v #-}; " + use + " }",
			"{« " + added + ";»\n" + use + "\n}",
			"module M where { " + other + "«; " + added + "»; " + use + " }",
			"module M where {\n  " + other + "«;\n  " + added + "»;\n  " + use + "\n}",
			"module M where\n{ " + other + "«; " + added + "»\n; " + use + "\n}",
			other + "«; " + added + "»; " + use,
			other + "; import Data.Maybe ();«\n" + added + "»\n" + use,
			other + " -- none«\n" + added + "»\n{-# INLINE v #-}\n" + use,
			other + " {- none,\nfor now -}«\n" + added + "»\n" + use,
			"import Data.List\n  (\n  )«\n" + added + "»\n" + use,
			"module M where " + other + "«\n               " + added + "»\n               " + use,
		},
		"M.lhs": {
			"Prose.\n\n«> " + added + "\n\n»> -- | The value.\n> {-# INLINE v #-}\n> " + use + "\n",
			"> module M where\n\n-- Prose.\n\n«>   " + added + "\n\n»>   " + use + "\n",
			"> " + other + "«\n> " + added + "»\n\nProse.\n\n> " + use + "\n",
			"\\begin{code}\nmodule M where\n\\end{code}\nProse.\n\\begin{code}\n" + first + use + "\n\\end{code}\n",
		},
	})
}

func TestWhereAPragmaGoes(t *testing.T) {
	t.Parallel()
	const added, use = "{-# LANGUAGE BlockArguments #-}", "v = id ‸do 'a'"
	wantInsertions(t, map[string][]string{
		"M.hs": {
			"«" + added + "\n\n»" + use,
			"\uFEFF«" + added + "\n\n»-- | The module.\nmodule M where\n" + use,
			"#!/usr/bin/env runghc«\n" + added + "»\n" + use,
			"-- Licence.\n{-# LANGUAGE NoBlockArguments #-} -- why«\n" + added + "»\n" + use,
		},
		"M.lhs": {"Prose.\n\n> «" + added + "\n> »" + use + "\n"},
	})
}

func TestWhereAMissingMethodOrCaseGoes(t *testing.T) {
	t.Parallel()
	const method = "x == y = undefined"
	wantInsertions(t, map[string][]string{"M.hs": {
		"data T = T\ninstance ‸Eq T where {« " + method + " »}",
		"data T = T\ninstance ‸Eq T where {« " + method + ";» -- none\n  }",
		"data T = T\ninstance ‸Eq T where -- none«\n  " + method + "»",
		"data T = T\ninstance ‸Eq T« where { " + method + " }»; v = T",
		"module M where { data T = T; instance ‸Eq T« where { " + method + " }» }",
		"data T = T\ninstance ‸Semigroup T where {« x <> y = undefined »}",
		"f b = ‸case b of { True -> do print 1«\n                  ; False -> undefined» }",
		"class C a where { p, q :: a }\ninstance ‸C Int where { -- one\n  p = 1«; q = undefined» }",
	}})
}

func TestCompletionPlacesImportsAsFixesDo(t *testing.T) {
	const conditional = "{-# LANGUAGE CPP #-}\n#if OLD\nimport Data.List\n#endif\n"
	for top, want := range map[string]string{
		"module M where\n{-# INLINE v #-}\n": "module M where\nimport Data.Char (toUpper)\n\n{-# INLINE v #-}\n",
		conditional:                          conditional + "import Data.Char (toUpper)\n",
	} {
		d, at := openAtCaret(t, "M.hs", top+"v = toUpp‸")
		if got := syntax.Apply(d.Text(), d.Complete(t.Context(), at.Start).Items[0].Import); got != want+"v = toUpp" {
			t.Errorf("%q became %q", top, got)
		}
	}
}

func TestCompletionClosesABackquote(t *testing.T) {
	for text, want := range map[string]string{
		"v = 4 `di‸":                      "div`",
		"v = 4 `di‸ 2":                    "div`",
		"v = map (`di‸) [1]":              "div`",
		"v = 4 `Prelude.di‸":              "div`",
		"v = 9 `mod` 4 `di‸":              "div`",
		"v divide = 4 `divi‸":             "divide`",
		"v = 4 `di‸` 2":                   "div",
		"v = 4 `mod` di‸":                 "div",
		"v = '`' : di‸":                   "div",
		"import Data.Set as Sets\nv=1`S‸": "Sets",
	} {
		d, at := openAtCaret(t, "A.hs", text)
		items := d.Complete(t.Context(), at.Start).Items
		if !slices.ContainsFunc(items, func(item ide.Completion) bool { return item.Text+item.Closer == want }) {
			t.Errorf("%q is not completed to %q", text, want)
		}
	}
}
