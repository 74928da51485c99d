package bench

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"sorrel/analysis"
	"sorrel/internal/testing/golden"
	"sorrel/internal/testing/synth"
	"sorrel/internal/testing/testenv"
	"sorrel/syntax"
)

// BenchmarkTargets prints the table in docs/performance.md.
func BenchmarkTargets(b *testing.B) {
	t := &table{B: b, sorrel: build(b), folder: b.TempDir()}
	for b.Loop() {
		t.rows = []string{"| Measure | Sorrel | Beside | Ratio | Target |", "| --- | --- | --- | --- | --- |"}
		t.coldChecks()
		t.edits()
		t.shapes()
		t.coercions()
		fmt.Println(strings.Join(t.rows, "\n"))
	}
}

type table struct {
	*testing.B
	sorrel, folder string
	rows           []string
}

type quantity interface {
	~int64
	fmt.Stringer
}

type kibibytes int64

func (k kibibytes) String() string { return fmt.Sprintf("%d MB", k*1024/1e6) }

type elapsed time.Duration

func (e elapsed) String() string { return figure(time.Duration(e).Seconds()*1000) + " ms" }

func figure(number float64) string {
	if number < 10 {
		return fmt.Sprintf("%.2f", number)
	}
	return fmt.Sprintf("%.0f", number)
}

// atLeast adds a row in which the other side should take at least so many times as much.
func atLeast[Q quantity](t *table, measure string, ours Q, other string, theirs Q, target float64) {
	ratio := float64(theirs) / float64(ours)
	t.add(measure, ours, other, theirs, figure(ratio)+" times less", fmt.Sprint("at least ", target), ratio >= target)
}

// atMost adds a row in which Sorrel should take at most so many times what it takes on the other input.
func atMost[Q quantity](t *table, measure string, ours Q, other string, theirs Q, target float64) {
	ratio := float64(ours) / float64(theirs)
	t.add(measure, ours, other, theirs, figure(ratio)+" times as much", fmt.Sprint("at most ", target), ratio <= target)
}

func (t *table) add(measure string, ours fmt.Stringer, other string, theirs fmt.Stringer, ratio, target string, met bool) {
	if !met {
		target += ": **missed**"
	}
	t.rows = append(t.rows, fmt.Sprintf("| %s | %s | %s: %s | %s | %s |", measure, ours, other, theirs, ratio, target))
}

func (t *table) write(name, text string) string {
	path := filepath.Join(t.folder, name)
	golden.WriteFile(t, path, text)
	return path
}

func percentile[T ~int64](values []T, percent int) T {
	slices.Sort(values)
	return values[len(values)*percent/100]
}

// A usage is what a process takes.
type usage struct {
	time elapsed
	peak kibibytes
}

// cold returns the median usage of each of some commands, which take turns and must accept their input.
// A child's peak starts at the size of its parent, so these rows come first.
func (t *table) cold(runs int, commands ...[]string) []usage {
	times, peaks := make([][]elapsed, len(commands)), make([][]kibibytes, len(commands))
	for range runs {
		for i, command := range commands {
			process := exec.CommandContext(t.Context(), command[0], command[1:]...)
			times[i] = append(times[i], elapsed(timed(func() {
				if output, err := process.CombinedOutput(); err != nil || strings.Contains(string(output), "ERROR") {
					t.Fatalf("%s: %v\n%.2000s", command, err, output)
				}
			})))
			peaks[i] = append(peaks[i], kibibytes(process.ProcessState.SysUsage().(*syscall.Rusage).Maxrss))
		}
	}
	medians := make([]usage, len(commands))
	for i := range medians {
		medians[i] = usage{percentile(times[i], 50), percentile(peaks[i], 50)}
	}
	return medians
}

func (t *table) module(lines int) (path string) {
	return t.write(fmt.Sprint(lines, "/Generated.hs"), synth.Module(1, lines))
}

func (t *table) coldChecks() {
	ghc, hugs := testenv.Need(t, "ghc"), testenv.Need(t, "hugs")
	small, large, huge := t.module(60), t.module(lines), t.module(10*lines)
	check := func(path string) []string { return []string{t.sorrel, "check", path} }

	all := t.cold(7, check(large), append([]string{ghc, large}, ghcFlags...), []string{hugs, large}, check(huge))
	ours := all[0]
	atLeast(t, "Cold `check`, 10,000 lines", ours.time, "GHC", all[1].time, 12)
	atLeast(t, "The same", ours.time, "Hugs", all[2].time, 1)
	atLeast(t, "Its peak memory", ours.peak, "GHC", all[1].peak, 4)
	atMost(t, "Cold `check`, 100,000 lines", all[3].time, "10,000 lines", ours.time, 12)
	atMost(t, "Its peak memory", all[3].peak, "10,000 lines", ours.peak, 12)

	all = t.cold(101, check(small), []string{hugs, small})
	atLeast(t, "Cold `check`, 60 lines", all[0].time, "Hugs", all[1].time, 1)
}

// editTimes times from sending each edit to a `sorrel lsp` process until its diagnostics have arrived.
func (t *table) editTimes(path string, edit func(text string, revision int) syntax.Edit) []elapsed {
	text, err := os.ReadFile(path)
	must(t.B, err)
	buffer, times := openInServer(t.B, path, string(text)), make([]elapsed, 400)
	for i := range times {
		send := buffer.Prepare(edit(buffer.Text(), i+1))
		times[i] = elapsed(timed(func() {
			must(t.B, send(t.Context()))
			awaitClean(t.B, buffer)
		}))
	}
	return times
}

func (t *table) edits() {
	inBody := func(text string, revision int) syntax.Edit { return synth.Edit(text, revision, revision%2 == 0) }
	declaration := func(text string, revision int) syntax.Edit {
		return syntax.Edit{Span: syntax.Span{Start: len(text), End: len(text)}, Text: fmt.Sprintf("added%d = ()\n", revision)}
	}

	reload := elapsed(percentile(timeReload(t.B, t.module(lines), synth.Module(1, lines)), 50))
	atLeast(t, "Edit in a body to diagnostics, 10,000 lines, 95th percentile", percentile(t.editTimes(t.module(lines), inBody), 95), "`:reload`", reload, 500)
	added := percentile(t.editTimes(t.module(lines), declaration), 95)
	t.add("A new declaration instead, 95th percentile", added, "`:reload`", reload, figure(float64(reload)/float64(added))+" times less", "none", true)

	base := percentile(t.editTimes(t.module(1000), inBody), 50)
	atMost(t, "Edit in a body, 100,000 lines", percentile(t.editTimes(t.module(10*lines), inBody), 50), "1,000 lines", base, 5)
	for name, text := range synth.Project(1000, 100) {
		t.write("project/"+name, text)
	}
	atMost(t, "Edit in a body, 1,000 modules", percentile(t.editTimes(filepath.Join(t.folder, "project/Main.hs"), inBody), 50), "1,000 lines", base, 5)
}

// warm times a check of a text in this process, which has the library loaded.
func (t *table) warm(text string) elapsed {
	workspace := analysis.NewWorkspace(os.ReadFile)
	workspace.Open("warm.srl", text, syntax.Sorrel)
	return elapsed(timed(func() {
		module, err := workspace.Snapshot().Module(t.Context(), "warm.srl")
		if must(t.B, err); len(module.Diagnostics()) > 0 {
			t.Fatal(module.Diagnostics()[0].Text)
		}
	}))
}

// medianRound checks two texts in turn, and returns the round whose ratio is the median.
// A machine's speed drifts between rounds by more than some of the differences measured.
func (t *table) medianRound(count int, text, baseline string) (ours, theirs elapsed) {
	type round struct{ ours, theirs elapsed }
	rounds := make([]round, count)
	for i := range rounds {
		rounds[i] = round{t.warm(text), t.warm(baseline)}
	}
	ratio := func(r round) float64 { return float64(r.ours) / float64(r.theirs) }
	slices.SortFunc(rounds, func(a, b round) int { return cmp.Compare(ratio(a), ratio(b)) })
	return rounds[count/2].ours, rounds[count/2].theirs
}

func (t *table) shapes() {
	for _, shape := range synth.Shapes {
		ours, theirs := t.medianRound(21, shape.Text(shape.Size), shape.Text(shape.Size/10))
		atMost(t, shape.Name, ours, "a tenth", theirs, 15)
	}
}

func (t *table) coercions() {
	explicit, implicit := synth.WithConversions(synth.Module(1, lines))
	ours, theirs := t.medianRound(41, explicit+synth.AddedForms, explicit)
	atMost(t, "10,000 lines that use none of the added forms in scope", ours, "none in scope", theirs, 1.05)
	ours, theirs = t.medianRound(41, implicit, explicit)
	atMost(t, "10,000 lines, one binding in ten needing coercions", ours, "written out", theirs, 1.1)
}
