package analysis_test

// This file asserts which work runs after an edit.

import (
	"strings"
	"testing"

	"sorrel/analysis"
	"sorrel/internal/testing/synth"
	"sorrel/syntax"
)

// workOf returns the work that checking a file takes after a change.
func (p *project) workOf(t *testing.T, name string, change func()) analysis.Stats {
	t.Helper()
	p.check(t, name)
	before := p.Stats()
	change()
	p.check(t, name)
	after := p.Stats()
	return analysis.Stats{
		DeclarationsParsed: after.DeclarationsParsed - before.DeclarationsParsed,
		GroupsInferred:     after.GroupsInferred - before.GroupsInferred,
	}
}

func wantWork(t *testing.T, got analysis.Stats, parsed, inferred int64) {
	t.Helper()
	if got.DeclarationsParsed != parsed || got.GroupsInferred != inferred {
		t.Errorf("parsed %d and inferred %d, want %d and %d", got.DeclarationsParsed, got.GroupsInferred, parsed, inferred)
	}
}

func replaced(t *testing.T, text, old, replacement string) string {
	t.Helper()
	if strings.Count(text, old) != 1 {
		t.Fatalf("%q is not there exactly once", old)
	}
	return strings.Replace(text, old, replacement, 1)
}

const editedLibrary = `module Lib where

infixl 6 <+>
a <+> b = (a, b)

data Color = Red | Green deriving Eq
type Name = String

class Sized a where
  size :: a -> Int

instance Sized Color where
  size _ = 1

leaf x = [x]
middle x = leaf x
top x = length (middle x)

signed :: Name -> Int
signed name = length name
usesSigned s = signed s + 1

ping n = n == 'a' || pong n
pong n = n /= 'b' && ping n

isRed c = c == Red
measure c = size (c :: Color)
triple x = x <+> x <+> x

limit = 10
few xs = take limit xs

alone = 'z'
`

const editedUser = `module User where

import Lib

viaLeaf x = leaf (not x)
viaSigned = signed "name"
viaColor = Green
viaLimit x = x + limit
unrelated x = [x, x]
`

func TestWorkAfterAnEdit(t *testing.T) {
	for _, c := range []struct {
		name, old, replacement string
		parsed                 int64
		inferred, inUser       int64 // in the edited module, and in the one that imports it
	}{
		{"a comment between declarations", "alone =", "-- note\nalone =", 0, 0, 0},
		{"blank lines move everything down", "module Lib", "\n\n\nmodule Lib", 0, 0, 0},
		{"a body keeps its type", "leaf x = [x]", "leaf x = [x, x]", 1, 1, 0},
		{"a body gains a line", "leaf x = [x]", "leaf x =\n  [x]", 1, 1, 0},
		{"a parameter is renamed", "leaf x = [x]", "leaf y = [y]", 1, 1, 0},
		{"a new type stops where it changes nothing", "leaf x = [x]", "leaf x = Just x", 1, 3, 1},
		{"a signature hides its body", "= length name", "= 0", 1, 1, 0},
		{"a signature hides a type error", "= length name", "= name", 1, 1, 0},
		{"a signature changes", "Name -> Int", "[a] -> Int", 1, 2, 1},
		{"one member of a group", "n /= 'b'", "n /= 'c'", 1, 1, 0},
		{"a new binding", "alone =", "other = 'y'\nalone =", 1, 1, 0},
		{"an unused binding goes", "alone = 'z'\n", "", 0, 0, 0},
		{"a new type", "alone =", "data Other = Other deriving Show\nalone =", 1, 0, 0},
		{"the body of a method", "size _ = 1", "size _ = 2", 1, 1, 0},
		{"an instance for another type", "alone =", "instance Sized Bool where size _ = 0\nalone =", 1, 1, 0},
		{"a synonym changes", "Name = String", "Name = [Bool]", 1, 2, 1},
		{"a constructor is added", "Red | Green", "Red | Green | Blue", 1, 3, 1},
		{"a fixity changes", "infixl 6", "infixr 6", 1, 1, 0},
		{"a user decides a restricted binding anew", "take limit xs", "limit / 2 : xs :: [Double]", 1, 1, 1},
		{"an import that brings nothing new into use", "\ninfixl", "\nimport Data.Char\ninfixl", 1, 0, 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := newProject(map[string]string{"Lib.hs": editedLibrary, "User.hs": editedUser})
			p.check(t, "User.hs").wantNoErrors(t)
			text := replaced(t, editedLibrary, c.old, c.replacement)
			before := p.Stats().GroupsInferred
			wantWork(t, p.workOf(t, "Lib.hs", func() { p.edit("Lib.hs", text) }), c.parsed, c.inferred)
			p.check(t, "User.hs")
			if inUser := p.Stats().GroupsInferred - before - c.inferred; inUser != c.inUser {
				t.Errorf("inferred %d groups of the importer, want %d", inUser, c.inUser)
			}
			p.wantAsFresh(t, map[string]string{"Lib.hs": text, "User.hs": editedUser}, "Lib.hs", "User.hs")
		})
	}
}

func TestEditInALargeFile(t *testing.T) {
	text := synth.Module(1, 10_000)
	p := newProject(map[string]string{"Generated.hs": text})
	for revision, addLine := range []bool{false, true, false} {
		text = syntax.Apply(text, []syntax.Edit{synth.Edit(text, revision+1, addLine)})
		wantWork(t, p.workOf(t, "Generated.hs", func() { p.edit("Generated.hs", text) }), 1, 1)
		p.check(t, "Generated.hs").wantNoErrors(t)
	}
}

func TestChangesThatCostNothing(t *testing.T) {
	p := newProject(map[string]string{"Lib.hs": editedLibrary, "User.hs": editedUser})
	for name, change := range map[string]func(){
		"opening a file":          func() { p.edit("Lib.hs", editedLibrary) },
		"closing it":              func() { p.Close(pathOf("Lib.hs")) },
		"saving the same text":    func() { p.save("Lib.hs", editedLibrary) },
		"creating another file":   func() { p.save("Other.hs", "x = 1") },
		"forgetting the folder":   func() { p.Forget(projectRoot) },
		"trying out another text": func() { checkIn(t, p.Snapshot().With(pathOf("Lib.hs"), "module Lib where"), "User.hs") },
	} {
		t.Run(name, func(t *testing.T) { wantWork(t, p.workOf(t, "User.hs", change), 0, 0) })
	}
}

const coercingModule = `module Units where

newtype Feet = Feet Double
newtype Meters = Meters Double
metric (Feet f) = Meters (f * 0.3048)
coercion metric :: Feet -> Meters

syntax Expr ::= Lit Int | Neg Expr
syntax Atom ::= Lit

heights = [Meters 2, Feet 10]
mean xs = sum xs / length xs
terms = [Neg (Lit 1), Lit 2]
shown = show 'c'

data Old = Old
data New = New
renew Old = New
`

func TestWorkAfterAnAddition(t *testing.T) {
	for _, c := range []struct {
		name, before, after string
		inferred            int64
	}{
		{"an unrelated coercion infers only itself", "", "coercion renew :: Old -> New", 1},
		{"one from a new type", "", "age Old = length []\ncoercion age :: Old -> Int", 2},
		{"one to a new type", "", "aged :: Double -> Old\naged _ = Old\ncoercion aged :: Double -> Old", 2},
		{"one from a type with a class that Int has too", "", "age Old = length []\ncoercion age :: Old -> Int\ninstance Num Old", 3},
		{"or that it lacks, which mean could use", "", "age Old = length []\ncoercion age :: Old -> Int\ninstance Num Old\ninstance Fractional Old", 5},
		{"one between types that have others infers their users", "", "scale (Meters m) = m\ncoercion scale :: Meters -> Double", 5},
		{"an unrelated phylum", "", "syntax Shape ::= Dot | Line", 0},
		{"one that only lies above another", "", "syntax Value ::= Lit | Nil", 0},
		{"two that make a diamond", "", "syntax Value ::= Lit | Nil\nsyntax Any ::= Lit | Neg | Nil", 1},
		{"a half-typed instance may be the one that mean lacks", "", "instance Show (", 1},
		{"so may a half-typed import", "import Data.List (", "", 1},
		{"an unknown import", "import Nowhere", "", 0},
		{"a default that nothing falls back on", "", "default (Int)", 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := newProject(map[string]string{"Units.srl": coercingModule})
			text := replaced(t, coercingModule, "where\n", "where\n"+c.before) + c.after
			if got := p.workOf(t, "Units.srl", func() { p.edit("Units.srl", text) }).GroupsInferred; got != c.inferred {
				t.Errorf("inferred %d groups, want %d", got, c.inferred)
			}
			p.wantAsFresh(t, map[string]string{"Units.srl": text}, "Units.srl")
		})
	}
}

func TestAnUnchangedInterfaceStopsTheRecheck(t *testing.T) {
	for _, c := range []struct {
		old, replacement string
		stops            bool
	}{
		{"leaf x = [x]", "leaf x = [x, x]", true},
		{"size _ = 1", "size _ = 2", true},
		{"data Color =", "data  Color  =", true},
		{"alone =", "-- | A comment.\nalone =", true},
		{"= length name", "= name", true},
		{"leaf x = [x]", "leaf x = Just x", false},
		{"alone =", "instance Sized Bool\nalone =", false},
		{"infixl 6", "infixl 7", false},
	} {
		p := newProject(map[string]string{"Lib.hs": editedLibrary, "User.hs": editedUser})
		before := p.check(t, "User.hs").module(t)
		text := replaced(t, editedLibrary, c.old, c.replacement)
		p.edit("Lib.hs", text)
		if stopped := p.check(t, "User.hs").module(t) == before; stopped != c.stops {
			t.Errorf("after %q, the importer is the same module: %v", c.replacement, stopped)
		}
		p.wantAsFresh(t, map[string]string{"Lib.hs": text, "User.hs": editedUser}, "User.hs")
	}
}

func TestEditOfOneLocalAmongMany(t *testing.T) {
	text := "f :: Int -> Int\nf n = g1000 n\n  where\n    g0 y = y\n" + synth.Repeat(1000, "    g@ y = g# y + n\n")
	p := newProject(map[string]string{"A.hs": text})
	before := p.check(t, "A.hs")
	before.wantNoErrors(t)
	inferred := p.Stats().LocalGroupsInferred
	p.edit("A.hs", replaced(t, text, "g499 y + n", "g499 y * n"))
	p.check(t, "A.hs").wantNoErrors(t)
	if again := p.Stats().LocalGroupsInferred - inferred; again != 1 {
		t.Errorf("inferred %d local groups again, want 1", again)
	}
}
