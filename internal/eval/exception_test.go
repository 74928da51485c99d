package eval_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"sorrel/internal/eval"
)

const handlers = `import Control.Exception
import Debug.Trace
import System.Exit
import System.IO.Unsafe
data Trouble = Trouble Int deriving Show
instance Exception Trouble
data Mute = Mute
instance Show Mute where show _ = error "no words"
instance Exception Mute
stubborn :: IO () -> IO ()
stubborn action = (action ` + "`finally`" + ` throwIO (Trouble 0)) ` + "`catch`" + ` \(SomeException _) -> putStrLn "swallowed"
deep :: Int -> Int
deep n = 1 + deep (n + 1)
`

func TestAnUncaughtExceptionEndsTheRun(t *testing.T) {
	scope := open(t, handlers, io.Discard, 0)
	for expression, want := range map[string]string{
		"throwIO (Trouble 1) :: IO ()":                    "<input>:1:1: error: Trouble 1",
		"handle (\\(Trouble _) -> return ()) undefined":   "<input>:1:36: error: Prelude.undefined",
		"finally (throwIO (userError \"u\")) (return ())": "<input>:1:10: error: user error (u)",
		"throw Mute :: Int":                               "Main.srl:8:35: error: no words",
	} {
		if err := scope.Evaluate(t.Context(), expression); err == nil || err.Error() != want {
			t.Errorf("%s gives %v; want %s", expression, err, want)
		}
	}
	if err := scope.Evaluate(t.Context(), "throw (ExitFailure 7) :: Int"); !errors.Is(err, eval.Exit(7)) {
		t.Errorf("a status that is thrown gives %v", err)
	}
}

func TestNoHandlerSeesALimit(t *testing.T) {
	for expression, want := range map[string]string{
		"stubborn (print (deep 0))": "stack overflow",
		"stubborn (let xs = [1 .. 3000000] in print (sum xs + sum (cycle xs)))": "out of memory",
	} {
		var out strings.Builder
		err := open(t, handlers, &out, 64<<20).Evaluate(t.Context(), expression)
		if err == nil || !strings.Contains(err.Error(), want) || out.Len() > 0 {
			t.Errorf("%s prints %q, and gives %v", expression, &out, err)
		}
	}
}

func TestNoHandlerSeesAnInterrupt(t *testing.T) {
	var out interrupter
	scope := open(t, handlers, &out, 0)
	out.interrupt(t, scope, `stubborn (print (trace "started" (length (repeat 'a'))))`)
	out.interrupt(t, scope, `let again = stubborn (traceIO "started") >> again in again`)
}

func TestAValueThatDependsOnItselfCanBeCaught(t *testing.T) {
	wantValue(t, handlers, "try (evaluate (let n = n + 1 in n)) :: IO (Either NonTermination Int)", "Left <<loop>>")
}

// The value is being evaluated while a handler within it runs, and only what lies within that handler may be marked as failed.
func TestAHandlerWithinAValueLeavesItWhole(t *testing.T) {
	const expression = `let inner = div 1 0; outer = unsafePerformIO (handle (\DivideByZero -> return 5) (evaluate inner)) in outer + outer :: Int`
	wantValue(t, handlers, expression, "10")
}
