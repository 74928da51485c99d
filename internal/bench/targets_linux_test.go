package bench

import (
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
	"sorrel/internal/golden"
	"sorrel/internal/synth"
	"sorrel/internal/testenv"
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

func (e elapsed) String() string {
	milliseconds := time.Duration(e).Seconds() * 1000
	if milliseconds < 10 {
		return fmt.Sprintf("%.2f ms", milliseconds)
	}
	return fmt.Sprintf("%.0f ms", milliseconds)
}

// atLeast adds a row in which the other side should take at least so many times as much.
func atLeast[Q quantity](t *table, measure string, ours Q, other string, theirs Q, target float64) {
	ratio := float64(theirs) / float64(ours)
	t.add(measure, ours, other, theirs, fmt.Sprintf("%.1f times less", ratio), fmt.Sprint("at least ", target), ratio >= target)
}

// atMost adds a row in which Sorrel should take at most so many times what it takes on the other input.
func atMost[Q quantity](t *table, measure string, ours Q, other string, theirs Q, target float64) {
	ratio := float64(ours) / float64(theirs)
	t.add(measure, ours, other, theirs, fmt.Sprintf("%.2f times as much", ratio), fmt.Sprint("at most ", target), ratio <= target)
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

// cold returns the median time and peak memory of a process that must accept its input.
// A child's peak starts at the size of its parent, so these rows come first.
func (t *table) cold(runs int, program string, arguments ...string) (elapsed, kibibytes) {
	times, peaks := make([]elapsed, runs), make([]kibibytes, runs)
	for i := range runs {
		process := exec.CommandContext(t.Context(), program, arguments...)
		times[i] = elapsed(timed(func() {
			if output, err := process.CombinedOutput(); err != nil || strings.Contains(string(output), "ERROR") {
				t.Fatalf("%s: %v\n%.2000s", program, err, output)
			}
		}))
		peaks[i] = kibibytes(process.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)
	}
	return percentile(times, 50), percentile(peaks, 50)
}

func (t *table) coldChecks() {
	ghc, hugs := testenv.Need(t, "ghc"), testenv.Need(t, "hugs")
	module := func(lines int) string { return t.write(fmt.Sprint(lines, "/Generated.hs"), synth.Module(1, lines)) }
	small, large := module(60), module(lines)

	ours, ourPeak := t.cold(11, t.sorrel, "check", large)
	ghcTime, ghcPeak := t.cold(ghcRuns, ghc, append([]string{large}, ghcFlags...)...)
	hugsTime, _ := t.cold(11, hugs, large)
	atLeast(t, "Cold `check`, 10,000 lines", ours, "GHC", ghcTime, 12)
	atLeast(t, "The same", ours, "Hugs", hugsTime, 1)
	atLeast(t, "Its peak memory", ourPeak, "GHC", ghcPeak, 4)

	quick, _ := t.cold(41, t.sorrel, "check", small)
	hugsTime, _ = t.cold(41, hugs, small)
	atLeast(t, "Cold `check`, 60 lines", quick, "Hugs", hugsTime, 1)

	huge, hugePeak := t.cold(5, t.sorrel, "check", module(10*lines))
	atMost(t, "Cold `check`, 100,000 lines", huge, "10,000 lines", ours, 12)
	atMost(t, "Its peak memory", hugePeak, "10,000 lines", ourPeak, 12)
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
	path := func(lines int) string { return t.write(fmt.Sprint(lines, "/Generated.hs"), synth.Module(1, lines)) }

	reload := elapsed(percentile(timeReload(t.B, path(lines), synth.Module(1, lines)), 50))
	atLeast(t, "Edit in a body to diagnostics, 10,000 lines, 95th percentile", percentile(t.editTimes(path(lines), inBody), 95), "`:reload`", reload, 500)
	atLeast(t, "A new declaration instead, 95th percentile", percentile(t.editTimes(path(lines), declaration), 95), "`:reload`", reload, 100)

	base := percentile(t.editTimes(path(1000), inBody), 50)
	atMost(t, "Edit in a body, 100,000 lines", percentile(t.editTimes(path(10*lines), inBody), 50), "1,000 lines", base, 5)
	for name, text := range synth.Project(1000, 100) {
		t.write("project/"+name, text)
	}
	atMost(t, "Edit in a body, 1,000 modules", percentile(t.editTimes(filepath.Join(t.folder, "project/Main.hs"), inBody), 50), "1,000 lines", base, 5)
}

// warm returns the median time to check each text in this process, which has the library loaded. They take turns.
func (t *table) warm(runs int, texts ...string) []elapsed {
	times := make([][]elapsed, len(texts))
	for range runs {
		for i, text := range texts {
			workspace := analysis.NewWorkspace(os.ReadFile)
			workspace.Open("warm.srl", text, syntax.Sorrel)
			times[i] = append(times[i], elapsed(timed(func() {
				module, err := workspace.Snapshot().Module(t.Context(), "warm.srl")
				if must(t.B, err); len(module.Diagnostics()) > 0 {
					t.Fatal(module.Diagnostics()[0].Text)
				}
			})))
		}
	}
	medians := make([]elapsed, len(texts))
	for i := range times {
		medians[i] = percentile(times[i], 50)
	}
	return medians
}

func (t *table) shapes() {
	for _, shape := range synth.Shapes {
		times := t.warm(9, shape.Text(shape.Size), shape.Text(shape.Size/10))
		atMost(t, shape.Name, times[0], "a tenth", times[1], 15)
	}
}

func (t *table) coercions() {
	explicit, implicit := synth.WithConversions(synth.Module(1, lines))
	times := t.warm(41, implicit, explicit)
	atMost(t, "10,000 lines, one binding in ten needing coercions", times[0], "written out", times[1], 1.1)
}
