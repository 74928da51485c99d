package analysis_test

// This file tests incremental against fresh on programs with very few names. Nearly every
// edit then joins or splits a group, gives a name twice, or changes what an import means.

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/internal/infer"
	"sorrel/internal/testing/seeded"
)

// In a tangled line, v stands for a variable, T for a type, C for a constructor and K for a class.
var tangledLines = strings.Split(`v x = v x
v x = [v x]
v x = v (v x)
v x = (v, v x)
v x = v + x
v x = x == C
v x = show (C x)
v x = sqrt (length [v x])
v x = [C, x]
v C = C
v _ = v
v = 1
v = v / 2
v = take v ""
v = C
(v, v) = (v, 'c')
v x = x `+"`v`"+` x `+"`v`"+` x
v :: Int
v :: T -> T
v :: K a => a -> a
v, v :: a -> a
infixr 3 `+"`v`"+`
data T = C | C deriving Eq
data T = C T deriving (Eq, Show)
data T a = C { v :: a }
newtype T = C Int deriving Show
type T = [T]
type T = Int
syntax T ::= C | C
syntax T ::= C T | C
class K a where v :: a -> a
class K a => K a
sort K
sort K < K
instance K T
instance K Int where v = v
instance K a
instance K a => K [a]
instance Show T
instance Num T
overload v :: a -> a
instance v :: Int -> Int = v
coercion v :: T -> T
coercion v :: T -> Int
default (Int)
law l x: v x = v x
rules T where { x |- x }
v x = [y | T {x |- y}]
v x = (
data T =
instance K
v ::`, "\n")

var tangledHeads = strings.Split(`import M
import M (v, T (..))
import M hiding (v)
import qualified M
import M ()
import Nowhere
import Data.List
import`, "\n")

func withNames(random *rand.Rand, line string) string {
	choices := map[string][]string{
		"v": {"f", "g", "h", "i", "j"}, "T": {"A", "B", "D"}, "C": {"X", "Y", "Z"}, "K": {"P", "Q"}, "M": {"Low", "Middle"},
	}
	return word.ReplaceAllStringFunc(line, func(placeholder string) string {
		if names := choices[placeholder]; names != nil {
			return seeded.Pick(random, names)
		}
		return placeholder
	})
}

// A tangledFile has a header, some imports and some declarations.
type tangledFile struct {
	name, exports  string
	imports, lines []string
}

func (f *tangledFile) text() string {
	return fmt.Sprintf("module %s %s where\n%s\n", f.name, f.exports, strings.Join(slices.Concat(f.imports, f.lines), "\n"))
}

func (f *tangledFile) change(random *rand.Rand, size int) {
	revise := func(lines *[]string, choices []string, size int) {
		at, action := random.IntN(len(*lines)+1), random.IntN(2*size)
		if action < len(*lines) && at < len(*lines) {
			*lines = slices.Delete(*lines, at, at+1)
		}
		if action%2 == 0 || action >= size {
			*lines = slices.Insert(*lines, min(at, len(*lines)), withNames(random, seeded.Pick(random, choices)))
		}
		*lines = (*lines)[:min(len(*lines), size)]
	}
	switch random.IntN(12) {
	case 0:
		f.exports = withNames(random, seeded.Pick(random, []string{"", "", "(v, T (..))", "(module M)", "(module " + f.name + ", module M)"}))
	case 1:
		revise(&f.imports, tangledHeads, 2)
	case 2, 3, 4:
		revise(&f.lines, tangledLines[:5], size)
	default:
		revise(&f.lines, tangledLines, size)
	}
}

func TestTangledEditsEqualFresh(t *testing.T) {
	for _, size := range []int{3, 6, 12} {
		t.Run(fmt.Sprint(size, " lines"), func(t *testing.T) {
			t.Parallel()
			random, texts := seeded.Random(t), map[string]string{}
			files := []*tangledFile{{name: "Low"}, {name: "Middle", imports: []string{"import Low"}}, {name: "Top", imports: []string{"import Middle"}}}
			for _, file := range files {
				texts[file.name+".srl"] = file.text()
			}
			y := newTypist(random, texts)
			for range seeded.Trials(300) {
				file := seeded.Pick(random, files)
				file.change(random, size)
				y.texts[file.name+".srl"] = file.text()
				y.edit(file.name+".srl", file.text())
				y.interrupt(t, file.name+".srl")
				y.wantAsFresh(t, y.texts, file.name+".srl", "Top.srl")
			}
		})
	}
}

// A declaration that is put between two others again and again uses up the room between their labels.
func TestManyInsertionsAtOnePlaceKeepTheOrder(t *testing.T) {
	p, middle := newProject(map[string]string{}), ""
	var text string
	for i := range 200 {
		if line := fmt.Sprintf("x%d = ()\n", i); i < 100 {
			middle += line
		} else {
			middle = line + middle
		}
		text = "first = ()\n" + middle + "last = not 'c'\n"
		p.edit("A.hs", text)
		p.check(t, "A.hs")
	}
	p.wantAsFresh(t, map[string]string{"A.hs": text}, "A.hs")
}

// These lines hang types on the numbers and on each other, and put them in classes that decide where coercions go.
var coercingLines = strings.Split(`coercion a :: A -> Int
coercion b :: B -> Int
coercion ab :: A -> B
coercion ad :: A -> Double
coercion af :: A -> Float
coercion da :: Double -> A
coercion ib :: Int -> B
coercion bd :: B -> Double
instance Num T
instance Fractional T
instance P T
instance P Int
instance P Double
instance Q a => P a
instance Q T`, "\n")

const coercingTypes = `module Low where
data A = A
data B = B
class P a where p :: a
class Q a
a :: A -> Int; b :: B -> Int; ab :: A -> B; ad :: A -> Double; af :: A -> Float; da :: Double -> A; ib :: Int -> B; bd :: B -> Double
(a, b, ab, ad, af, da, ib, bd) = undefined
`

const coercingUses = `half :: Int -> Double
half n = n * 0.5
mean xs = show (sum xs / length xs)
scaled :: Int -> Double
scaled n = n + p
both x = (take x "", sqrt x :: Float)
total :: [Double] -> Int -> Double
total xs n = sum xs + n
`

const coercingUser = "import Low hiding (half, mean, scaled, both, total)\n" + coercingUses

func TestEditsOfCoercionsAndInstancesEqualFresh(t *testing.T) {
	random, texts := seeded.Random(t), map[string]string{}
	fixed := map[string]string{"Low.srl": coercingTypes + coercingUses, "Top.srl": coercingUser}
	lines := map[string][]string{}
	maps.Copy(texts, fixed)
	p := newProject(fixed)
	for range seeded.Trials(150) {
		name := seeded.Pick(random, []string{"Low.srl", "Top.srl"})
		if at := random.IntN(5); at < len(lines[name]) {
			lines[name] = slices.Delete(lines[name], at, at+1)
		} else {
			lines[name] = append(lines[name], strings.Replace(seeded.Pick(random, coercingLines), "T", seeded.Pick(random, []string{"A", "B"}), 1))
		}
		texts[name] = fixed[name] + strings.Join(lines[name], "\n")
		p.edit(name, texts[name])
		p.wantAsFresh(t, texts, "Low.srl", "Top.srl")
	}
}

func TestACoercionAndAnInstanceMatterOnlyTogether(t *testing.T) {
	const coercion, instances = "coercion a :: A -> Int\n", "instance Num A\ninstance Fractional A\n"
	p := newProject(map[string]string{"Top.srl": coercingUser})
	for _, more := range []string{"", coercion, coercion + instances, instances, "", instances, coercion + instances, coercion} {
		p.edit("Low.srl", coercingTypes+coercingUses+more)
		for _, name := range []string{"Low.srl", "Top.srl"} {
			coercions := p.check(t, name).module(t).Coercions()
			isUsed := slices.ContainsFunc(coercions, func(coercion infer.Coercion) bool { return coercion.Term.Mentions("a") })
			if isUsed != (more == coercion+instances) {
				t.Errorf("with %q, whether %s uses the coercion is %t", more, name, isUsed)
			}
		}
	}
}
