package analysis_test

import (
	"maps"
	"testing"
)

// What a wildcard binds, and what a synonym is, depend on declarations elsewhere.
func TestEditsBehindWildcardsAndSynonymsEqualFresh(t *testing.T) {
	original := map[string]string{
		"Lib.hs": `{-# LANGUAGE PatternSynonyms #-}
module Lib (Box (..), pattern Pair, first) where

data Box = Box {width :: Int, height :: Int}

pattern Pair {first, second} = (first, second)
{-# COMPLETE Pair #-}
`,
		"User.hs": `{-# LANGUAGE RecordWildCards #-}
module User where

import Lib
import qualified Lib as L

data Own = One {near :: Char} | Two {far :: Bool}

depth = "top-level"
area Box {..} = (width, height, depth)
nearest One {..} = (near, far)
built near far = One {..}
left Pair {..} = first
usesArea = area (Box 1 2)
pair = Pair 'a' 'b'
`,
	}
	edits := []struct{ file, old, replacement string }{
		{"Lib.hs", "height :: Int}", "height :: Int, depth :: Bool}"},
		{"Lib.hs", "height :: Int", "tall :: Int"},
		{"Lib.hs", "Box (..)", "Box (Box, width)"},
		{"Lib.hs", "Box (..)", "Box"},
		{"Lib.hs", "data Box =", "data Box = ="},
		{"Lib.hs", "{first, second} =", "{second, first} ="},
		{"Lib.hs", "second} =", "second} <-"},
		{"Lib.hs", "{-# COMPLETE Pair #-}\n", ""},
		{"Lib.hs", "pattern Pair {", "pattern Pair :: Int -> b -> (Int, b)\npattern Pair {"},
		{"User.hs", "import Lib\n", "import Lib hiding (height)\n"},
		{"User.hs", "import Lib\nimport qualified Lib as L", "import Lib hiding (height)"},
		{"User.hs", "import Lib\n", "import Lib hiding (width, height)\nL.Box {..} = Box 1 2\n"},
		{"User.hs", "{near :: Char} | Two {far :: Bool}", "{far :: Bool} | Two {near :: Char}"},
		{"User.hs", "data Own = One {near :: Char} | Two {far :: Bool}\n", ""},
	}
	p := newProject(maps.Clone(original))
	p.check(t, "User.hs").wantNoErrors(t)
	for _, edit := range edits {
		for _, text := range []string{replaced(t, original[edit.file], edit.old, edit.replacement), original[edit.file]} {
			texts := maps.Clone(original)
			texts[edit.file] = text
			p.edit(edit.file, text)
			p.wantAsFresh(t, texts, "Lib.hs", "User.hs")
		}
	}
}
