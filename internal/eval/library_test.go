package eval_test

// This file compares the library with GHC's, on arguments that are generated from
// each function's type. Some hold `undefined`, and what is compared is all that is
// printed before an error, so a function that is lazier or stricter differs too.

import (
	"context"
	"errors"
	"fmt"
	"hash/crc32"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"sorrel/internal/prompt"
	"sorrel/internal/testing/golden"
	"sorrel/internal/testing/seeded"
	"sorrel/internal/testing/testenv"
)

var comparedModules = strings.Fields(`Prelude Numeric Data.Array Data.Bifunctor Data.Bits Data.Char Data.Either Data.Foldable
	Data.Function Data.Functor Data.Ix Data.List Data.List.NonEmpty Data.Map Data.Map.Strict Data.Maybe Data.Ord Data.Ratio
	Data.Set Data.Traversable Data.Tuple Control.Applicative Control.Monad Text.Read
	Control.DeepSeq Data.Bool Data.Fixed Data.Graph Data.IntMap Data.IntMap.Strict Data.IntSet Data.List.Split Data.Sequence
	Data.Text Data.Text.Read Data.Tree System.Random`)

// unfit functions may never return on arguments that are picked at random, or promise nothing for them.
var unfit = strings.Fields(`until fix forever some many some1 floatToDigits popCountDefault unsafeShiftL unsafeShiftR
	mergeWithKey splitRoot showTree showTreeWith takeWhileAntitone dropWhileAntitone spanAntitone
	unstableSortBy unstableSortOn unfoldTreeM unfoldForestM unfoldTreeM_BF unfoldForestM_BF`)

// unfitPrefixes start the full names of further such functions, and of those that docs/library.md lists as different.
var unfitPrefixes = regexp.MustCompile(`^Data\.(Sequence\.unfold[lr]|Text\.unfoldr$|Graph\.bcc|Int(Set|Map|Map\.Strict)\.(from(Distinct)?Asc|update(Min|Max)))`)

// later functions came to base after GHC 9.0.
var later = strings.Fields(`Prelude.foldl' Prelude.liftA2 Data.Bits.oneBits Data.Bits..^. Data.Bits..<<. Data.Bits..>>. Data.Bits.!<<.
	Data.Bits.!>>. Data.Function.applyWhen Data.Functor.unzip Data.List.unsnoc Data.List.!? Data.Ord.clamp Numeric.readBin Numeric.showBin
	Data.Traversable.mapAccumM Data.Traversable.forAccumM Data.List.NonEmpty.append Data.List.NonEmpty.appendList
	Data.List.NonEmpty.prependList Data.List.NonEmpty.inits1 Data.List.NonEmpty.tails1 Data.List.NonEmpty.sortOn
	Data.List.NonEmpty.permutations Data.List.NonEmpty.permutations1`)

// shapeBound starts the names of functions that get no `undefined`: how strict GHC's are depends on the shape of its tree.
var shapeBound = regexp.MustCompile(`^Data\.(Int)?Map\.Strict\.mapAccum`)

const typeImports = `import Prelude
import Data.Array (Array)
import Data.Complex (Complex (..))
import Data.Fixed (Centi)
import Data.Graph (Graph, SCC (..))
import Data.Int
import Data.IntMap (IntMap)
import Data.IntSet (IntSet)
import Data.List.NonEmpty (NonEmpty (..))
import Data.List.Split (Splitter)
import Data.Map (Map)
import Data.Ratio (Ratio)
import Data.Sequence (Seq, ViewL (..), ViewR (..))
import Data.Set (Set)
import Data.Text (Text)
import Data.Tree (Tree (..))
import Data.Word
import Numeric.Natural (Natural)
import System.Random (StdGen)
`

const driver = `
import qualified Control.Exception as E
import qualified System.IO
import qualified System.Timeout

main = System.IO.hSetBuffering System.IO.stdout System.IO.LineBuffering >> mapM_ one cases
  where
    one text = System.Timeout.timeout 3000000 (write text) >>= putStrLn . maybe "<endless>" (const "")
    write text = E.catchJust (\e -> maybe (Just e) (const Nothing) (E.fromException e :: Maybe System.Timeout.Timeout))
      (mapM_ (\c -> seq c (putChar c)) (take 150 text)) failed
    failed e = const (putStr "<error>") (e :: E.SomeException)
`

func TestLibraryAgreesWithGHC(t *testing.T) {
	runghc := testenv.Need(t, "runghc")
	imports := typeImports
	for _, module := range comparedModules {
		imports += "import qualified " + module + "\n"
	}
	var out strings.Builder
	scope := open(t, imports, &out, 0)
	expressions := generateCalls(t, scope)

	path := filepath.Join(t.TempDir(), "Main.hs")
	var cases strings.Builder
	for i, chunk := range slices.Collect(slices.Chunk(expressions, 20)) {
		fmt.Fprintf(&cases, "part%d = [show (%s)] ++ part%d\n", i, strings.Join(chunk, "),\n  show ("), i+1)
	}
	golden.WriteFile(t, path, fmt.Sprintf("%s%s%spart%d = []\ncases = part0\n", imports, driver, &cases, (len(expressions)+19)/20))
	ctx, cancel := context.WithTimeout(t.Context(), time.Duration(seeded.Trials(5))*time.Minute)
	defer cancel()
	output, err := exec.CommandContext(ctx, runghc, "-w", path).CombinedOutput()
	answers := strings.Split(string(output), "\n")
	if err != nil || len(answers) != len(expressions)+1 {
		t.Fatalf("runghc: %v, at %s\n%s", err, expressions[min(len(answers), len(expressions))-1], output[max(len(output)-500, 0):])
	}

	for i, expression := range expressions {
		if strings.HasSuffix(answers[i], "<endless>") {
			t.Log("GHC never ends on", expression)
			continue
		}
		out.Reset()
		err := scope.Evaluate(ctx, "putStr (take 150 (show ("+expression+")))")
		if _, failed := errors.AsType[prompt.Failure](err); failed {
			out.WriteString("<error>")
		} else if err != nil {
			t.Fatalf("%s: %v", expression, err)
		}
		if out.String() != answers[i] {
			t.Errorf("%s\n  gives %s\n  GHC's %s", expression, &out, answers[i])
		}
	}
	t.Log(len(expressions), "calls were compared")
}

func isUnfit(name, bare string) bool {
	return slices.Contains(unfit, bare) || unfitPrefixes.MatchString(name) || slices.Contains(later, name)
}

func generateCalls(t *testing.T, scope *prompt.Scope) (expressions []string) {
	t.Helper()
	seen, met, covered := map[string]bool{}, 0, 0
	for _, module := range comparedModules {
		for _, name := range scope.Names(module + ".") {
			bare := strings.TrimPrefix(name, module+".")
			typing, err := scope.Type(t.Context(), "("+name+")")
			_, written, _ := strings.Cut(typing, " :: ")
			if err != nil || isUnfit(name, bare) || seen[bare+written] && !strings.HasSuffix(module, ".Strict") {
				continue // it is a type, or has been met in another module
			}
			seen[bare+written], met = true, met+1
			// Each function has numbers of its own, so adding one changes no other call.
			g, before := &generator{Rand: rand.New(rand.NewPCG(seeded.Seed(), uint64(crc32.ChecksumIEEE([]byte(name)))))}, len(expressions)
			for i := range seeded.Trials(3) {
				if call, ok := g.call(name, written, i%3 == 2 && !shapeBound.MatchString(name)); ok {
					expressions = append(expressions, call)
				}
			}
			if len(expressions) > before {
				covered++
			}
		}
	}
	if t.Logf("%d of %d functions are called", covered, met); covered < met*9/10 {
		t.Fatal("too few functions have arguments that can be generated")
	}
	return expressions
}
