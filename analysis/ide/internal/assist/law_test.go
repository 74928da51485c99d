package assist

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/trial"
	"sorrel/analysis/internal/equation"
	"sorrel/syntax"
)

// openWithLaws checks a text that may import the module Laws.
func openWithLaws(t *testing.T, name, text string) *document.Document {
	t.Helper()
	dir := t.TempDir()
	workspace := analysis.NewWorkspace(func(string) ([]byte, error) { return nil, fs.ErrNotExist })
	dialect, _ := syntax.DialectOf(name)
	workspace.Open(filepath.Join(dir, "Laws.srl"), importedLaws, syntax.Sorrel)
	workspace.Open(filepath.Join(dir, name), text, dialect)
	d, err := document.Project{Snapshot: workspace.Snapshot()}.Open(t.Context(), filepath.Join(dir, name))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

const (
	importedLaws = `module Laws (Group (..), double) where
import Data.List (sort)
class Group a where
  unit :: a
  inverse :: a -> a
  mul :: a -> a -> a
  law leftInverse x: mul (inverse x) x = unit
  law associative x y z: mul (mul x y) z = mul x (mul y z)
double n = n + n
hidden n = n + n
law secret n: double n = hidden n
law least xs: minimum xs = head (sort xs)
law doubled n: 2 * n = double n
` + fusion
	fusion  = "law fusion f g xs: map (\\x -> f (g x)) xs = map f (map g xs)\n"
	swap    = "law swap x y: x + y = y + x\n"
	twice   = "law twice xs: reverse (reverse xs) = xs\n"
	byCases = "law byCases d f m: maybe d f m = case m of { Nothing -> d; Just y -> f y }\n"
)

var longSum = "x" + strings.Repeat(" + 2 * x", 20)

// Each case has some declarations, code with a cursor, and what each action makes of that code.
var lawCases = []struct {
	name, before, code string
	want               []string
}{
	{"fusion", fusion, `r ys = ‸map (\x -> negate (x + 1)) ys`, []string{`r ys = map negate (map (\x -> x + 1) ys)`}},
	{"backward", fusion, `r ys = ‸map negate (map (+ 1) ys)`, []string{`r ys = map (\x -> negate (x + 1)) ys`}},
	{"from inside", fusion, `r ys = map (\n -> abs $ n*‸2) $ tail  ys`, []string{`r ys = map abs (map (\n -> n*2) (tail  ys))`}},
	{"each split", fusion, `r = ‸map (\c -> not (null (show c))) "ab"`, []string{
		`r = map not (map (\c -> null (show c)) "ab")`, `r = map (\x -> not (null x)) (map show "ab")`,
	}},
	{"nothing contrived", fusion, `r ys = ‸map negate ys`, nil},
	{"a variable stays bound", fusion, `r ys = ‸map (\x -> max x (abs x)) ys`, nil},
	{"no capture of a local", fusion, `r x ys = ‸map (+ x) (map (* x) ys)`, []string{`r x ys = map (\x' -> x' * x + x) ys`}},
	{"no capture of a global", fusion + "x = 'a'\n", `r ys = ‸map (max x) (map succ ys)`, []string{`r ys = map (\x' -> max x (succ x')) ys`}},
	{"no capture by a local", "law total xs: sum xs = foldr (+) 0 xs\n", `r foldr = ‸sum [foldr]`, []string{`r foldr = Prelude.foldr (+) 0 [foldr]`}},
	{"eta in the expression", fusion, `r f = f (‸map (\x -> not (null (x :: String))))`, []string{`r f = f (\x -> map not (map null x))`}},
	{"eta in the law", "law same: map id = id\n", `r ys = ‸map id ys`, []string{`r ys = id ys`}},
	{"beta", twice, `r ys = ‸(\f -> f (f ys)) reverse`, []string{`r ys = ys`}},
	{"a bare variable", twice, `r ys = ‸reverse ys`, nil},
	{"the same text", swap, `r a = a ‸+ a`, nil},
	{"not by itself", "", `law swap x y: x ‸+ y = y + x`, nil},
	{"a smaller result", "law mapped f xs: foldr (\\x r -> f x : r) [] xs = map f xs\n", `r = ‸foldr (:) [] "ab"`, []string{`r = map (\x -> x) "ab"`}},
	{"a narrower type", "law joined xs: concat xs = concat (map id xs)\n", `r ys = ‸concat ys`, nil},
	{"a long function", fusion, `r ys = ‸map (\x -> abs (` + longSum + ` + 1)) ys`, []string{
		`r ys = map abs (map (\x -> ` + longSum + ` + 1) ys)`, `r ys = map (\x -> abs (x + 1)) (map (\x -> ` + longSum + `) ys)`,
	}},

	{"part of a chain", swap, `r a b c = a ‸+ b * c - 1`, []string{`r a b c = b * c + a - 1`}},
	{"parentheses come", swap, `r a b c = a - b ‸+ c`, []string{`r a b c = c + (a - b)`}},
	{"parentheses go", twice, `r ys = length(‸reverse (reverse ys))`, []string{`r ys = length ys`}},
	{"a sign", swap, `r a b = -a ‸+ b`, []string{`r a b = b + (-a)`}},
	{"a section", swap, `r ys = map (‸+ 1) ys`, []string{`r ys = map (1 +) ys`}},
	{"an open form", swap, `r p a = a ‸+ if p then 1 else 2`, []string{`r p a = (if p then 1 else 2) + a`}},
	{"a lambda at the end", "law binds m f g: (m >>= f) >>= g = m >>= \\x -> f x >>= g\n", `r = getLine >>= readFile ‸>>= putStr`,
		[]string{`r = getLine >>= \x -> readFile x >>= putStr`}},
	{"a lambda stays one", "law each f xs: mapM_ f xs = foldr (\\x r -> f x >> r) (return ()) xs\n", `r = ‸mapM_ print "ab"`,
		[]string{`r = foldr (\x r -> print x >> r) (return ()) "ab"`}},
	{"a list", "law zipped x y: zip [x] [y] = [(x, y)]\n", `r = ‸zip ['a'] (True : [])`, []string{`r = [('a', True)]`}},
	{"backquotes", "law halves n: n `div` 2 = n `quot` 2\n", `r n = ‸div (n + 1) 2`, []string{"r n = (n + 1) `quot` 2"}},
	{"a comment stays", swap, `r a b = a {- first -} ‸+ b`, nil},

	{"an opaque part", fusion, `r ys = ‸map (\m -> not (case m of Just b -> b; _ -> False)) ys`,
		[]string{`r ys = map not (map (\m -> case m of Just b -> b; _ -> False) ys)`}},
	{"a filled gap", fusion, `r ys = ‸map (\n -> [1 .. n]) (map abs ys)`, []string{`r ys = map (\x -> [1 .. abs x]) ys`}},
	{"an opaque side", byCases, `r k = ‸maybe 0 (+ 1) (lookup k [('a', 2)])`,
		[]string{`r k = case lookup k [('a', 2)] of { Nothing -> 0; Just y -> (+ 1) y }`}},
	{"an opaque match", byCases, `r a b c = ‸case c of {Nothing -> a; Just z -> b z}`, []string{`r a b c = maybe a b c`}},
	{"no capture in a gap", byCases, `r y = ‸maybe 0 (+ y) Nothing`,
		[]string{`r y = (\m d f -> case m of { Nothing -> d; Just y -> f y }) Nothing 0 (+ y)`}},
	{"layout", swap, "r m = 100 ‸+ case m of Just n -> n\n                      _ -> 0",
		[]string{"r m = (case m of Just n -> n\n                 _ -> 0) + 100"}},

	{"types", "law whole x y: (x :: Int) * y = y * x\n", `r = (1.5 :: Double) ‸* 2`, nil},
	{"an annotation stays", swap, `r = show ((1 :: Int) ‸+ 2)`, []string{`r = show (2 + (1 :: Int))`}},
	{"no new default", "law first x y: const x y = x\n", `r = show (let n = 1 in ‸const n (n :: Double))`, nil},
	{"an instance", "class C a where { law commutes x y: op x y = op y x; op :: a -> a -> a }\n", `r a b = ‸op a b`, []string{`r a b = op b a`}},
	{"no instance", "class Semigroup a => Abelian a where law commutes x y: x <> y = y <> x\n", `r = "a" ‸<> "b"`, nil},
	{"given", "class Semigroup a => Abelian a where law commutes x y: x <> y = y <> x\nr :: Abelian a => a -> a -> a\n", `r a b = a ‸<> b`, []string{`r a b = b <> a`}},
	{"not given", "class Semigroup a => Abelian a where law commutes x y: x <> y = y <> x\n", `r a b = a ‸<> b`, nil},
	{"phyla", "syntax E ::= Lit Int | Add E E\nsyntax V ::= Lit | Nil\nlaw turn a b: Add a b = Add b a\n", `r e = ‸Add (Lit 1) e`, []string{`r e = Add e (Lit 1)`}},
	{"a coercion", swap, `r xs = length xs ‸+ (1.5 :: Double)`, nil},
	{"an error", swap, `r a = a ‸+ missing`, nil},
	{"a broken law", "law broken x: not x = 'a'\n", `r = ‸not True`, nil},
	{"no normal form in reach", twice, `r = ‸(\f x -> f (f x)) (\f x -> f (f x)) (\f x -> f (f x)) (\f x -> f (f x)) (\f x -> f (f x)) reverse "a"`, nil},

	{"imported", "import Laws\n", `r a b = ‸mul (mul a b) a`, []string{`r a b = mul a (mul b a)`}},
	{"qualified", "import qualified Laws as L\n", `r a = ‸L.mul (L.inverse a) a`, []string{`r a = L.unit`}},
	{"an unknown is left", "import Laws\n", `r a = const (‸unit ` + "`asTypeOf`" + ` a) a`, nil},
	{"not exported", "import Laws\n", `r a = (‸double a, double)`, []string{`r a = (2 * a, double)`}},
	{"a library import", "", "import Laws ()\nr = ‸minimum \"ab\"", []string{"import Laws ()\nimport Data.List (sort)\nr = head (sort \"ab\")"}},
	{"a new import", "", "import Laws ()\nr a = 2 ‸* a", []string{"import Laws (double)\nr a = double a"}},
}

func rewritten(t *testing.T, name, before, code string) (results []string) {
	t.Helper()
	text := before + code + "\n"
	offset := strings.Index(text, "‸")
	d := openWithLaws(t, name, strings.Replace(text, "‸", "", 1))
	for _, action := range lawActions(t.Context(), d, syntax.Span{Start: offset, End: offset}) {
		results = append(results, strings.TrimSpace(strings.TrimPrefix(syntax.Apply(d.Text(), action.Edits), before)))
	}
	return results
}

func TestLawActions(t *testing.T) {
	for _, c := range lawCases {
		t.Run(c.name, func(t *testing.T) {
			if got := rewritten(t, "Main.srl", c.before, c.code); !slices.Equal(got, c.want) {
				t.Errorf("%s\n got %q\nwant %q", c.code, got, c.want)
			}
		})
	}
}

func TestLawActionsKeepBirdTracksAndLineEndings(t *testing.T) {
	got := rewritten(t, "Main.lhs", "> import Laws\r\n", "> r a b = ‸mul (mul a a) (case b of [] -> a\r\n>                                  _ -> a)")
	want := []string{"> r a b = mul a (mul a (case b of [] -> a\r\n>                                 _ -> a))"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

// The trial would hide a rewrite that is written wrongly, so this test goes around it.
func TestEveryRewriteOfOurProgramsChecks(t *testing.T) {
	const laws = fusion + swap + byCases + `
law cons x xs: x : xs = [x] ++ xs
law flipped c a b: (if c then a else b) = if not c then b else a
law composed f g: f . g = \x -> f (g x)
law drawn f xs: map f xs = [f x | x <- xs]
`
	paths, _ := filepath.Glob("../../../../testdata/programs/*.hs")
	likely, tried := regexp.MustCompile(`[+:\\]|\b(if|map|maybe) | \. `), map[syntax.Edit]bool{}
	for _, path := range paths {
		program, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		d := openWithLaws(t, "Main.srl", string(program)+laws)
		for _, found := range likely.FindAllIndex(program, -1) {
			for edit := range everyRewrite(d, document.Point(found[0]+1)) {
				if !tried[edit] {
					if tried, _ := trial.Try(t.Context(), d, []syntax.Edit{edit}); !tried.Fixes() {
						t.Errorf("%s: %s\nbecame %s", path, d.TextOf(edit.Span), edit.Text)
					}
				}
				tried[edit] = true
			}
		}
	}
	if t.Log(len(tried), "rewrites"); len(tried) < 100 {
		t.Error("too few laws applied")
	}
}

func everyRewrite(d *document.Document, span syntax.Span) map[syntax.Edit]bool {
	c, ok := d.CursorAt(span)
	if !ok {
		return nil
	}
	edits, rewriter := map[syntax.Edit]bool{}, equation.NewRewriter(d.Module, c.Decl, c.Span)
	for _, law := range equation.Laws(d.Module, d.ModuleAt) {
		for _, backward := range []bool{false, true} {
			for rewrite := range rewriter.Rewrites(law, backward) {
				if edit, ok := rewrite.Edit(document.SpellerAt(d.NewSpeller(), rewrite.Span.Start)); ok {
					edits[edit] = true
				}
			}
		}
	}
	return edits
}

func TestLawActionsCostNothingWithoutLaws(t *testing.T) {
	d, ctx := openWithLaws(t, "Main.srl", "import Data.List\nr ys = map negate (sort ys)\n"), t.Context()
	if allocations := testing.AllocsPerRun(10, func() { lawActions(ctx, d, syntax.Span{Start: 25, End: 25}) }); allocations > 0 {
		t.Errorf("%v allocations", allocations)
	}
}
