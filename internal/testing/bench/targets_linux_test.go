package bench

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"sorrel/analysis"
	"sorrel/internal/testing/golden"
	"sorrel/internal/testing/synth"
	"sorrel/syntax"
)

// BenchmarkTargets prints the table in docs/performance.md. Each group of rows is a sub-benchmark.
func BenchmarkTargets(b *testing.B) {
	sorrel, folder := build(b), b.TempDir()
	rows := []string{"| Measure | Sorrel | Beside | Ratio | Target |", "| --- | --- | --- | --- | --- |"}
	for _, group := range []struct {
		name    string
		measure func(*table)
	}{
		// A child's peak memory starts at the size of its parent, so the groups that report one come first.
		{"Cold", (*table).coldChecks},
		{"Growth", (*table).growth},
		{"Limits", (*table).nearLimits},
		{"Reload", (*table).againstReload},
		{"Edits", (*table).edits},
		{"Mistakes", (*table).mistakes},
		{"Literate", (*table).literateEdits},
		{"Modules", (*table).modules},
		{"Locals", (*table).locals},
		{"Hints", (*table).hints},
		{"Shapes", (*table).shapes},
		{"Coercions", (*table).coercions},
	} {
		b.Run(group.name, func(b *testing.B) {
			var t *table
			for b.Loop() {
				t = &table{B: b, sorrel: sorrel, folder: folder}
				group.measure(t)
			}
			rows = append(rows, t.rows...)
		})
	}
	fmt.Println(strings.Join(rows, "\n"))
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
	t.addCells(measure, ours.String(), fmt.Sprint(other, ": ", theirs), ratio, target, met)
}

func (t *table) addCells(measure, ours, beside, ratio, target string, met bool) {
	if !met {
		target += ": **missed**"
	}
	t.rows = append(t.rows, fmt.Sprintf("| %s | %s | %s | %s | %s |", measure, ours, beside, ratio, target))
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

func (t *table) module(lines int) (path string) {
	return t.write(fmt.Sprint(lines, "/Generated.hs"), synth.Module(1, lines))
}

// project writes one with so many modules, and returns its folder.
func (t *table) project(modules int) string {
	for name, text := range synth.Project(modules, 30) {
		t.write(fmt.Sprint("project", modules, "/", name), text)
	}
	return filepath.Join(t.folder, fmt.Sprint("project", modules))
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
