package eval_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"sorrel/analysis"
	"sorrel/internal/eval"
	"sorrel/internal/prompt"
	"sorrel/internal/testing/synth"
	"sorrel/syntax"
)

// open returns the scope of a text, whose output goes to out.
func open(t testing.TB, text string, out io.Writer, memory uint64) *prompt.Scope {
	t.Helper()
	workspace := analysis.NewWorkspace(func(string) ([]byte, error) { return nil, fs.ErrNotExist })
	workspace.Open("Main.srl", text, syntax.Sorrel)
	system := eval.System{Stdin: strings.NewReader(""), Stdout: out, Stderr: out, Memory: memory}
	scope, err := prompt.Open(t.Context(), workspace.Snapshot(), "Main.srl", system, filepath.Base)
	if err != nil {
		t.Fatal(err)
	}
	return scope
}

func wantValue(t *testing.T, text, expression, want string) {
	t.Helper()
	var out strings.Builder
	if err := open(t, text, &out, 0).Evaluate(t.Context(), expression); err != nil || out.String() != want+"\n" {
		t.Errorf("%s gives %q, %v; want %s", expression, &out, err, want)
	}
}

// Each of these would keep well over the limit alive if it held on to its list or its stack.
func TestConstantSpace(t *testing.T) {
	const text = `import Control.Monad
import Control.Monad.State
import Data.List
size :: Int
size = 3000000
loop :: Monad m => m ()
loop = mapM_ (\n -> n ` + "`seq`" + ` return ()) [1 .. size]
count :: Int -> [Int] -> Int
count n xs = case foldl' (+) 0 xs of { 0 -> n; total -> total + n }
rules Ends where
  () |- _ : xs where
    () |- xs
  () |- []
`
	run := func(expression string) error {
		return open(t, text, io.Discard, 64<<20).Evaluate(t.Context(), expression)
	}
	for _, expression := range []string{
		"foldl' (+) 0 [1 .. toInteger size]",
		"mapM_ putStrLn (replicate size \"\") >> print ()",
		"loop >> print ()",
		"any (< 0) [1 .. size]",
		"count 1 [1 .. size] + 1",
		"replicate size 'x'",
		"[() | let xs = replicate (div size 6) 'x', Ends {() |- xs}]",
		"length (lines (take size (cycle \"abc\\n\")))",
	} {
		if err := run(expression); err != nil {
			t.Errorf("%s: %v", expression, err)
		}
	}
	// It is kept for as long as the watchdog takes to notice.
	if err := run("let xs = [1 .. size] in sum xs + sum (cycle xs)"); err == nil || !strings.Contains(err.Error(), "out of memory") {
		t.Errorf("a list that is kept gives %v", err)
	}
}

func TestDeepRecursion(t *testing.T) {
	wantValue(t, "", "foldr (+) 0 [1 .. 10 ^ 6]", "500000500000")
	const text = "import Control.Applicative\ndown :: Int -> IO Int\ndown n = if n == 0 then fail \"\" else fmap (+ 1) (down (n - 1))"
	wantValue(t, text, "down 300000 <|> return 7", "7")
}

// A function with many guards uses much of Go's stack for each slot of the machine's.
func TestDeepRecursionThroughManyGuards(t *testing.T) {
	text := "f :: Int -> Int\nf n\n"
	for i := range 300 {
		text += fmt.Sprintf("  | n == %d = 0\n", -i-1)
	}
	err := open(t, text+"  | otherwise = 1 + f (n + 1)", io.Discard, 400<<20).Evaluate(t.Context(), "f 0")
	if err == nil || !strings.Contains(err.Error(), "stack overflow") {
		t.Errorf("got %v", err)
	}
}

// The comparison with GHC meets these only under some seeds.
func TestStrictnessOfTheLibrary(t *testing.T) {
	const text = "import Data.Char\nimport Data.List.NonEmpty (NonEmpty)\nimport Numeric\nimport qualified Data.Map as M\nimport qualified Data.Set as S"
	wantValue(t, text, "S.split undefined (S.empty :: S.Set Int)", "(fromList [],fromList [])")
	scope := open(t, text, io.Discard, 0)
	for _, expression := range []string{
		"elem undefined (M.empty :: M.Map Int Int)",
		"properFraction (undefined :: Double) :: (Int, Double)",
		"M.alterF pure 'k' undefined :: NonEmpty (M.Map Char Int)",
		"readDec ('1' : undefined) :: [(Int, String)]",
		"readFloat ('x' : undefined) :: [(Double, String)]",
		"lexDigits ('1' : undefined)",
		"lexLitChar ('x' : undefined)",
		"readLitChar ('x' : undefined)",
	} {
		if err := scope.Evaluate(t.Context(), "seq ("+expression+") ()"); !errors.As(err, new(prompt.Failure)) {
			t.Errorf("%s gives %v", expression, err)
		}
	}
}

func TestSharing(t *testing.T) {
	const text = `import Debug.Trace
table = trace "table" [1, 2 :: Int]
adder n = let m = trace "staged" (n * 2) in \x -> x + m :: Int
unused x y = if x then 0 else y :: Int
`
	wantValue(t, text, "sum table + sum table", "table\n6")
	wantValue(t, text, "let add = adder 1 in sum (map add [1, 2, 3]) + add 0", "staged\n14")
	wantValue(t, text, `let x = trace "once" 1 in sum (map (+ x) [1, 2])`, "once\n5")
	wantValue(t, text, `unused True (trace "never" 1)`, "0")
	wantValue(t, text, `(\x -> putStrLn "first" >> print (x + 1)) (trace "second" 1)`, "first\nsecond\n2")
}

// An interrupter calls cancel whenever it is written to.
type interrupter struct {
	strings.Builder
	cancel func()
}

func (w *interrupter) Write(data []byte) (int, error) {
	w.cancel()
	return w.Builder.Write(data)
}

// interrupt enters a text that prints something and never ends.
func (w *interrupter) interrupt(t *testing.T, scope *prompt.Scope, text string) {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	w.cancel = cancel
	if err := scope.Enter(ctx, text); !errors.Is(err, context.Canceled) {
		t.Errorf("%s gives %v", text, err)
	}
	w.Reset()
}

func TestAnInterruptedRunLeavesTheMachineWhole(t *testing.T) {
	const text = `import Debug.Trace
naturals = trace "started" [0 ..] :: [Integer]
slow = length (takeWhile (>= 0) (map (+ 1) naturals))
rules Endless where
  () |- x where
    () |- x
`
	for _, expression := range []string{"slow", "seq naturals [() | Endless {() |- ()}]", "let s = 'a' : s in putStr s"} {
		var out interrupter
		scope := open(t, text, &out, 0)
		out.interrupt(t, scope, expression)
		out.interrupt(t, scope, expression)
		if err := scope.Evaluate(t.Context(), "take 2 naturals"); err != nil || out.String() != "started\n[0,1]\n" {
			t.Errorf("after %s, got %q, %v", expression, out.String(), err)
		}
	}
}

func TestAKeptValueThatWasInterruptedSaysSo(t *testing.T) {
	var out interrupter
	scope := open(t, "import Debug.Trace", &out, 0)
	if err := scope.Enter(t.Context(), `xs <- return [trace "started" (length (repeat 'a'))]`); err != nil {
		t.Fatal(err)
	}
	out.interrupt(t, scope, "sum xs")
	if err := scope.Enter(t.Context(), "sum xs"); err == nil || !strings.Contains(err.Error(), "was interrupted") {
		t.Errorf("got %v", err)
	}
}

func TestLargeDefinitions(t *testing.T) {
	const size = 3000
	for name, text := range map[string]string{
		"list":       "result = length [" + synth.Repeat(size, "#, ") + "0] - 1",
		"operators":  "result = id 0" + synth.Repeat(size, " + 1"),
		"clauses":    synth.Repeat(size, "f # = @\n") + fmt.Sprint("result = f ", size-1),
		"globals":    synth.Repeat(size, "f# x = f@ (x + 1) `max` x\n") + fmt.Sprintf("f%d x = x\nresult = f0 0", size),
		"locals":     fmt.Sprintf("result = f 0\nf x0 = x%d where\n", size) + synth.Repeat(size, "  x@ = max x# (x# + 1)\n"),
		"statements": "result = do\n  let x0 = 0\n" + synth.Repeat(size, "  x@ <- return $! x# + 1\n") + fmt.Sprintf("  print x%d", size),
	} {
		t.Run(name, func(t *testing.T) { wantValue(t, text, "result", fmt.Sprint(size)) })
	}
}
