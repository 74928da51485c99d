package analysis_test

// This file tests that local groups are inferred apart, with the outcome that they would have in place.

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/types"
	"sorrel/internal/testing/synth"
)

// A textMemo keeps local groups for environments that give the same answers.
type textMemo struct {
	env     infer.Environment
	inputs  map[string][]infer.Input
	results map[string]*infer.LocalResult
	// inferred counts the groups that were not recalled, or that are left to be inferred in place.
	inferred int
}

func newTextMemo() *textMemo {
	return &textMemo{inputs: map[string][]infer.Input{}, results: map[string]*infer.LocalResult{}}
}

func (m *textMemo) Recall(text string, inputs []infer.Input, work func(infer.Environment) *infer.LocalResult) *infer.LocalResult {
	if m.results[text] == nil || !slices.EqualFunc(m.inputs[text], inputs, infer.Input.Equal) {
		m.inferred++
		m.inputs[text], m.results[text] = inputs, work(m.env)
	}
	return m.results[text]
}

// inferLast infers the last group of a text with a memo, and compares the outcome with that of no memo.
func (m *textMemo) inferLast(t *testing.T, text string) {
	t.Helper()
	module := checkText(t, "A.srl", text).module(t)
	entities := module.Scope.Entities()
	m.env, m.inferred = module.Environment(), 0
	task := infer.Task{Env: m.env, Work: infer.Bindings(module.Group(entities[len(entities)-1].Binding))}
	want := outcomeOf(infer.Infer(task))
	task.Memo = m
	if got := outcomeOf(infer.Infer(task)); got != want {
		t.Errorf("apart:\n%s\nin place:\n%s", got, want)
	}
}

func outcomeOf(result *infer.Result) string {
	var lines []string
	for _, binder := range result.Schemes {
		lines = append(lines, new(types.Printer).Scheme(binder.Scheme))
	}
	for _, problem := range result.Problems {
		lines = append(lines, fmt.Sprintf("%v %T", problem.At.Span, problem.Detail))
	}
	for _, chosen := range result.Defaults {
		lines = append(lines, fmt.Sprint(chosen.At.Span, " defaults ", new(types.Printer).Type(chosen.Type.Types()[0])))
	}
	for _, sort := range result.Sorts {
		lines = append(lines, fmt.Sprint(sort.At.Span, " has classes ", len(sort.Classes)))
	}
	slices.Sort(lines)
	return fmt.Sprint(strings.Join(lines, "\n"), "\nshares: ", result.Open != nil)
}

const manyLocals = 40

func TestAnEditInfersOneLocalGroup(t *testing.T) {
	where := func(head, first, each string) string {
		return head + "\n  where\n    " + first + "\n" + synth.Repeat(manyLocals, "    "+each+"\n")
	}
	for name, text := range map[string]string{
		"a parameter":             where("f :: Int -> Int\nf n = x40", "x0 = n", "x@ = x# + n * @"),
		"a polymorphic parameter": where("f :: Num a => [a] -> a\nf (n : _) = x40", "x0 = n", "x@ = x# + n * @"),
		"a given of a superclass": where("f :: (Integral a, Show b) => a -> b -> String\nf n s = g40 'a'", "g0 _ = show s", "g@ y = if n > @ then g# y else show s"),
		"restricted numbers":      where("f :: Int -> Int\nf n = n + x40", "x0 = 0", "x@ = x# + @"),
		"defaulted numbers":       where("f :: Int -> String\nf n = show x40", "x0 = 0", "x@ = x# + 2 ^ @"),
		"no signature":            where("f n = if n > 0 then x40 else f n", "x0 = n", "x@ = f x# + @"),
		"a shared variable":       where("limit = 10\nf :: Int -> Int\nf n = x40", "x0 = n", "x@ = x# + limit * @"),
		"patterns":                where("f :: a -> (a, Int)\nf a = (a40, b40)", "(a0, b0) = (a, 0)", "(a@, b@) = (a#, b# + @)"),
		"mutual recursion":        where("f :: Int -> Int\nf n = g40 n", "g0 = id", "g@ y = h@ (y + @)\n    h@ y = g@ (g# y) + n"),
		"signatures":              where("f :: Int -> Int\nf n = g40 n", "g0 = id", "g@ :: Int -> Int\n    g@ y = g# y + n * @"),
		"incomplete matches":      where("f :: Int -> Int\nf n = g40 [n]", "g0 = sum", "g@ [y] = g# [y] + @"),
		"a let":                   "f :: Num a => a -> a\nf x0 =\n  let\n" + synth.Repeat(manyLocals, "    x@ = x# + @\n") + "  in x40",
		"a do":                    "f :: Monad m => m Int -> m Int\nf m = do\n  x0 <- m\n" + synth.Repeat(manyLocals, "  let y@ = fmap (+ @) m\n  x@ <- y@\n") + "  return x40",
		"within a local":          "f :: Int -> Int\nf n = go n\n  where\n    go x0 = x40\n      where\n" + synth.Repeat(manyLocals, "        x@ = x# * n + @\n"),
	} {
		t.Run(name, func(t *testing.T) {
			checkText(t, "A.srl", text).wantSoundCore(t)
			memo := newTextMemo()
			memo.inferLast(t, text)
			if memo.inferred < manyLocals {
				t.Errorf("only %d local groups were inferred apart", memo.inferred)
			}
			memo.inferLast(t, strings.Replace(text, " 20", " 2000", 1))
			if memo.inferred != 1 {
				t.Errorf("the edit inferred %d local groups", memo.inferred)
			}
		})
	}
}

func TestLocalGroupsApartKeepTheirErrors(t *testing.T) {
	padding := synth.Repeat(manyLocals, "    _x# = ()\n")
	for name, c := range map[string]struct{ text, codes string }{
		"a missing given":     {"f :: a -> a\nf n = x\n  where\n    x = n + n\n", "no-instance"},
		"an escape":           {"f n = g\n  where\n    g :: a -> a\n    g y = z\n      where z = head [y, n]\n", "mismatch"},
		"two uses of one":     {"f n = (x, y)\n  where\n    x = not n\n    y = n ++ \"\"\n", "mismatch"},
		"a restricted local":  {"f = (not x, x ++ \"\")\n  where\n    x = read \"\"\n", "mismatch"},
		"an ambiguous local":  {"f :: String\nf = show x\n  where\n    x = read \"\"\n", "ambiguous"},
		"rigid variables mix": {"f :: a -> b -> [a]\nf a b = x\n  where\n    x = [a, b]\n", "mismatch"},
	} {
		t.Run(name, func(t *testing.T) {
			checkText(t, "A.srl", c.text+padding).wantErrorCodes(t, c.codes)
			newTextMemo().inferLast(t, c.text+padding)
		})
	}
}
