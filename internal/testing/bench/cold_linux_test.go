package bench

// This file has the rows that time whole processes.

import (
	"fmt"
	"os/exec"
	"strings"
	"syscall"

	"sorrel/internal/testing/synth"
	"sorrel/internal/testing/testenv"
)

// A usage is what a process takes.
type usage struct {
	time elapsed
	peak kibibytes
}

// A call is a command, and the exit status that it should have.
type call struct {
	arguments []string
	status    int
}

func calling(arguments ...string) call { return call{arguments: arguments} }

// once runs a command, and fails if it ends otherwise than it should. Hugs tells of an error only in words.
func (t *table) once(c call) (usage, error) {
	process := exec.CommandContext(t.Context(), c.arguments[0], c.arguments[1:]...)
	var output []byte
	var err error
	time := elapsed(timed(func() { output, err = process.CombinedOutput() }))
	if process.ProcessState.ExitCode() != c.status || strings.Contains(string(output), "ERROR") {
		return usage{}, fmt.Errorf("%s: %w\n%.500s", c.arguments, err, output)
	}
	return usage{time, kibibytes(process.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)}, nil
}

// cold returns the median usage of each of some commands, which take turns.
func (t *table) cold(runs int, calls ...call) []usage {
	times, peaks := make([][]elapsed, len(calls)), make([][]kibibytes, len(calls))
	for range runs {
		for i, c := range calls {
			used, err := t.once(c)
			must(t.B, err)
			times[i], peaks[i] = append(times[i], used.time), append(peaks[i], used.peak)
		}
	}
	medians := make([]usage, len(calls))
	for i := range medians {
		medians[i] = usage{percentile(times[i], 50), percentile(peaks[i], 50)}
	}
	return medians
}

func (t *table) check(path string) call { return calling(t.sorrel, "check", path) }

func (t *table) coldChecks() {
	ghc, hugs := testenv.Need(t, "ghc"), testenv.Need(t, "hugs")
	small, large, huge := t.module(60), t.module(lines), t.module(10*lines)

	all := t.cold(7, t.check(large), calling(append([]string{ghc, large}, ghcFlags...)...), calling(hugs, large), t.check(huge))
	ours := all[0]
	atLeast(t, "Cold `check`, 10,000 lines", ours.time, "GHC", all[1].time, 25)
	atLeast(t, "The same", ours.time, "Hugs", all[2].time, 1)
	atLeast(t, "Its peak memory", ours.peak, "GHC", all[1].peak, 4)
	atMost(t, "Cold `check`, 100,000 lines", all[3].time, "10,000 lines", ours.time, 12)
	atMost(t, "Its peak memory", all[3].peak, "10,000 lines", ours.peak, 12)

	all = t.cold(101, t.check(small), calling(hugs, small))
	atLeast(t, "Cold `check`, 60 lines", all[0].time, "Hugs", all[1].time, 2)
}

func (t *table) growth() {
	run := func(count int) call {
		return calling(t.sorrel, "run", t.write(fmt.Sprint(count, "/Main.hs"), synth.Ring(count)))
	}
	all := t.cold(3, run(1200), run(120))
	atMost(t, "`run`, 1,200 mutually recursive functions with no signatures", all[0].time, "a tenth", all[1].time, 15)

	match := func(count int) call { return t.check(t.write(fmt.Sprint(count, "/Cases.srl"), synth.Cases(count))) }
	all = t.cold(3, match(3000), match(300))
	atMost(t, "Cold `check`, matches on 3,000 constructors", all[0].time, "a tenth", all[1].time, 15)
	atMost(t, "Its peak memory", all[0].peak, "a tenth", all[1].peak, 10)

	const failed = 1
	holes := t.write("holes/Generated.hs", synth.Module(1, 1000)+synth.Repeat(100, "gap# :: Int -> Int\ngap# x = _ x\n"))
	all = t.cold(11, call{[]string{t.sorrel, "check", holes}, failed}, call{[]string{t.sorrel, "check", "--json", holes}, failed})
	atMost(t, "`check` as text, 100 holes", all[0].time, "`--json`", all[1].time, 2)
}

// nearLimits has one row for the input that takes the most memory, and one for each that is not accepted.
func (t *table) nearLimits() {
	const target = "fits in 2 GB"
	var most usage
	var largest string
	for _, shape := range synth.NearLimits {
		path := t.write("Near.srl", shape.Text(shape.Size))
		used, err := t.once(calling("sh", "-c", cappedCheck, t.sorrel, path))
		if err != nil {
			t.Log(err)
			uncapped := t.cold(1, t.check(path))[0]
			t.addCells("Just inside a limit: "+shape.Name, "out of memory", fmt.Sprint("with no cap: ", uncapped.peak, " resident"), "", target, false)
		} else if used.peak > most.peak {
			most, largest = used, shape.Name
		}
	}
	measure := fmt.Sprintf("The largest of %d inputs just inside a limit: %s", len(synth.NearLimits), largest)
	t.addCells(measure, fmt.Sprint(most.peak, ", ", most.time), "", "", target, true)
}
