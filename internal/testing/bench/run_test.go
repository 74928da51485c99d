package bench

import (
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"sorrel/internal/testing/golden"
	"sorrel/internal/testing/testenv"
)

// A cost is what one run of a program took, with the processes that it waited for.
type cost struct {
	wall, cpu time.Duration
	output    string
}

func measure(b *testing.B, program string, arguments ...string) (c cost) {
	process := exec.CommandContext(b.Context(), program, arguments...)
	c.wall = timed(func() {
		output, err := process.CombinedOutput()
		if c.output = string(output); err != nil {
			b.Fatalf("%s %v: %v\n%s", program, arguments, err, output)
		}
	})
	c.cpu = process.ProcessState.UserTime() + process.ProcessState.SystemTime()
	return c
}

// BenchmarkRun reports the geometric mean of how many times longer runghc and runhugs take than `sorrel run`.
func BenchmarkRun(b *testing.B) {
	paths, err := filepath.Glob("../../../testdata/run/bench/*.hs")
	must(b, err)
	sorrel := build(b)
	rivals := map[string][]string{"runghc": {testenv.Need(b, "runghc")}, "runhugs": {testenv.Need(b, "runhugs"), "-98", "-h20M"}}
	logarithms, runs := map[string]float64{}, map[string]float64{}
	for b.Loop() {
		for _, path := range paths {
			own := measure(b, sorrel, "run", path)
			line := fmt.Sprintf("%-11s sorrel %5.2f s wall, %5.2f s CPU", filepath.Base(path), own.wall.Seconds(), own.cpu.Seconds())
			for _, name := range rivalsFor(path) {
				other := measure(b, rivals[name][0], append(rivals[name][1:], path)...)
				if other.output != own.output {
					b.Fatalf("%s: sorrel prints %q, and %s %q", path, own.output, name, other.output)
				}
				logarithms[name+"/sorrel-wall"] += math.Log(other.wall.Seconds() / own.wall.Seconds())
				logarithms[name+"/sorrel-cpu"] += math.Log(other.cpu.Seconds() / own.cpu.Seconds())
				runs[name]++
				line += fmt.Sprintf("; %s %5.2f, %5.2f", name, other.wall.Seconds(), other.cpu.Seconds())
			}
			b.Log(line)
		}
	}
	for unit, sum := range logarithms {
		name, _, _ := strings.Cut(unit, "/")
		b.ReportMetric(math.Exp(sum/runs[name]), unit)
	}
}

// rivalsFor leaves Hugs out for the programs whose libraries it lacks.
func rivalsFor(path string) []string {
	switch filepath.Base(path) {
	case "Json.hs", "Queue.hs", "Stack.hs", "Unboxed.hs", "Words.hs":
		return []string{"runghc"}
	}
	return []string{"runghc", "runhugs"}
}

const derivation = `
syntax Expr  ::= Lit Int | Var String | Add Expr Expr
syntax Value ::= Lit

rules Eval where
  env |- Lit n, Lit n
  (x, v) : _ |- Var x, v
  env |- Add a b, Lit z where
    env |- a, Lit x
    env |- b, Lit y
    let z = x + y

-- Each sum takes two steps.
sums :: Int -> Expr
sums n = foldr Add (Lit 0) (replicate n (Var "x"))

derive steps = sum [n | let e = sums (div steps 2), x <- [1 .. 10], Eval {[("x", Lit x)] |- e, Lit n}]
`

// BenchmarkDerivation reports how many times longer derivations of 100,000 steps take than those of 10,000, without start-up.
func BenchmarkDerivation(b *testing.B) {
	sorrel, path := build(b), filepath.Join(b.TempDir(), "Main.srl")
	golden.WriteFile(b, path, derivation)
	var totals [3]time.Duration
	for b.Loop() {
		for i, steps := range []int{0, 10_000, 100_000} {
			c := measure(b, sorrel, "eval", path, fmt.Sprint("derive ", steps))
			if totals[i] += c.cpu; strings.TrimSpace(c.output) != fmt.Sprint(55*steps/2) {
				b.Fatalf("%d steps give %q", steps, c.output)
			}
		}
	}
	b.ReportMetric(totals[0].Seconds()*1000/float64(b.N), "start-up-cpu-ms")
	b.ReportMetric((totals[1]-totals[0]).Seconds()*100/float64(b.N), "10000-steps-cpu-ms")
	b.ReportMetric(float64(totals[2]-totals[0])/float64(totals[1]-totals[0]), "100000/10000-steps")
}
