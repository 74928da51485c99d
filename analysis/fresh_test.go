package analysis_test

// This file tests that after any edits, every answer is that of a new workspace.

import (
	"context"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"sorrel/analysis/ide"
	"sorrel/internal/testing/ghc"
	"sorrel/internal/testing/seeded"
	"sorrel/internal/testing/synth"
	"sorrel/syntax"
)

// answers returns what an editor would show, with hovers at some offsets that the text decides.
func (c checked) answers() []string {
	lines := c.Typings()
	for _, d := range c.Diagnostics() {
		lines = append(lines, fmt.Sprint(d.Span, d.Severity, d.Code, d.Message, d.Notes, d.Related))
	}
	length := len(c.Text())
	for _, hint := range c.Hints(syntax.Span{End: length}) {
		lines = append(lines, fmt.Sprint(hint))
	}
	for offset := length % 31; offset < length; offset += length/12 + 1 {
		lines = append(lines, fmt.Sprint(offset, c.Hover(offset)))
	}
	return lines
}

// wantAsFresh compares the answers for some files with those of a new project that has these texts.
func (p *project) wantAsFresh(t *testing.T, texts map[string]string, names ...string) {
	t.Helper()
	fresh := newProject(texts)
	for _, name := range names {
		if got, want := firstDifference(p.check(t, name).answers(), fresh.check(t, name).answers()); got != want {
			t.Fatalf("%s is answered differently\n  after edits: %s\n  afresh:      %s\nin %q", name, got, want, texts)
		}
	}
}

// firstDifference returns the first lines that differ, or two equal strings.
func firstDifference(a, b []string) (inA, inB string) {
	i := 0
	for i < min(len(a), len(b)) && a[i] == b[i] {
		i++
	}
	return append(a, "the end")[i], append(b, "the end")[i]
}

// A patience is a context that is cancelled once it has been asked about often enough.
type patience struct {
	context.Context
	cancel context.CancelFunc
	left   atomic.Int64
}

func (p *patience) Err() error {
	if p.left.Add(-1) < 0 {
		p.cancel()
	}
	return p.Context.Err()
}

// A typist changes a project at random, and knows what its files hold.
type typist struct {
	*project
	random   *rand.Rand
	original map[string]string
	texts    map[string]string
	undo     []func()
}

func newTypist(random *rand.Rand, files map[string]string) *typist {
	return &typist{project: newProject(files), random: random, original: files, texts: maps.Clone(files)}
}

func (y *typist) set(name, text string) {
	if y.texts[name] = text; y.random.IntN(4) > 0 {
		y.edit(name, text)
		return
	}
	y.save(name, text)
	y.Close(pathOf(name))
}

// change edits or deletes a file, or takes that back, so that the program stays near a correct one.
func (y *typist) change() {
	if n := len(y.undo); y.random.IntN(6) < n {
		y.undo[n-1]()
		y.undo = y.undo[:n-1]
		return
	}
	names := slices.Sorted(maps.Keys(y.texts))
	name := seeded.Pick(y.random, names)
	text := y.texts[name]
	y.undo = append(y.undo, func() { y.set(name, text) })
	if len(names) > 1 && y.random.IntN(15) == 0 {
		delete(y.texts, name)
		y.remove(name)
		y.Close(pathOf(name))
		return
	}
	y.set(name, randomEdit(y.random, name, text))
}

// disturb does what must leave no trace: a check that is cancelled, a trial, or one of an outdated snapshot.
func (y *typist) disturb(t *testing.T) {
	name := seeded.Pick(y.random, slices.Sorted(maps.Keys(y.texts)))
	switch snapshot := y.Snapshot(); y.random.IntN(6) {
	case 0, 1:
		y.interrupt(t, name)
	case 2:
		checkIn(t, snapshot.With(pathOf(name), randomEdit(y.random, name, y.texts[name])), name)
	case 3:
		y.edit(name, y.texts[name])
		outdated := y.Snapshot()
		y.set(name, y.original[name])
		y.check(t, name)
		checkIn(t, outdated, name)
	}
}

// interrupt starts a check, and may cancel it.
func (y *typist) interrupt(t *testing.T, name string) {
	ctx := &patience{}
	ctx.Context, ctx.cancel = context.WithCancel(t.Context())
	defer ctx.cancel()
	ctx.left.Store(y.random.Int64N(12))
	if _, err := ide.Open(ctx, y.Snapshot(), pathOf(name)); err != nil && ctx.Context.Err() == nil {
		t.Fatal(err)
	}
}

func (y *typist) step(t *testing.T) {
	defer failOnPanic(t, func() string { return fmt.Sprintf("%q", y.texts) })
	y.change()
	y.disturb(t)
	if y.random.IntN(4) == 0 {
		y.change()
	}
	names := seeded.Shuffled(y.random, slices.Sorted(maps.Keys(y.texts)))
	y.wantAsFresh(t, y.texts, names[:min(len(names), 3)]...)
}

func TestIncrementalEqualsFresh(t *testing.T) {
	samples := append(allSamples(t), sample{"generated", ghc.File("Generated.hs", synth.Module(seeded.Random(t).Uint64(), 120))})
	seen := map[string]bool{}
	for _, s := range samples {
		name, _, _ := strings.Cut(s.name, ".txtar/")
		if seen[name] {
			continue
		}
		seen[name] = true
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			y := newTypist(seeded.Random(t), s.Files)
			for range seeded.Trials(20 + 3*len(s.Files)) {
				y.step(t)
			}
		})
	}
}
