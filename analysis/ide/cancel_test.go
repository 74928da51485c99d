package ide_test

// This file tests that a cancelled request stops.

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"

	"sorrel/analysis/ide"
	"sorrel/internal/testing/synth"
	"sorrel/syntax"
)

// A fuse is a context that is cancelled once it has been asked a number of times.
type fuse struct {
	context.Context
	cancel func()
	left   atomic.Int64
}

func newFuse(t *testing.T, questions int) *fuse {
	f := &fuse{}
	f.Context, f.cancel = context.WithCancel(t.Context())
	t.Cleanup(f.cancel)
	f.left.Store(int64(questions))
	return f
}

func (f *fuse) Err() error {
	if f.left.Add(-1) < 0 {
		f.cancel()
	}
	return f.Context.Err()
}

// withUsers opens a module with so many uses of `shared`, among a tenth as many modules that import it.
func withUsers(t *testing.T, uses int) (ide.Project, *ide.Document) {
	t.Helper()
	folder := t.TempDir()
	path := filepath.Join(folder, "Base.hs")
	p := program{path: "module Base where\nshared :: Int\nshared = 1\nwrong :: Bool -> Double\nwrong b = shared + shared + shared + length b\n" +
		synth.Repeat(uses, "use# = shared + #\n")}
	for i := range uses / 10 {
		p[filepath.Join(folder, fmt.Sprintf("User%d.hs", i))] = fmt.Sprintf("module User%d where\nimport Base\nx = shared\n", i)
	}
	project := p.project()
	d, err := project.Open(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	return project, d
}

func bytesAllocatedBy(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestCancelledRequestsStop(t *testing.T) {
	project, d := withUsers(t, 1000)
	name, call := strings.Index(d.Text(), "shared"), strings.Index(d.Text(), "shared +")
	line := syntax.Span{Start: call, End: strings.Index(d.Text(), "use0") - 1}
	for request, ask := range map[string]func(context.Context){
		"actions":    func(ctx context.Context) { d.Actions(ctx, line) },
		"callers":    func(ctx context.Context) { d.Callers(ctx, name) },
		"completion": func(ctx context.Context) { d.Complete(ctx, call) },
		"references": func(ctx context.Context) { d.References(ctx, name) },
		"rename":     func(ctx context.Context) { _, _ = d.Rename(ctx, name, "common") },
		"symbols":    func(ctx context.Context) { project.Symbols(ctx, "x") },
	} {
		ask(t.Context()) // checks the other modules
		whole := bytesAllocatedBy(func() { ask(t.Context()) })
		// Completion and symbols ask less often: before each stage, and before each file.
		questions := 3
		if request == "completion" || request == "symbols" {
			questions = 0
		}
		if part := bytesAllocatedBy(func() { ask(newFuse(t, questions)) }); part > whole/4 {
			t.Errorf("%s allocates %d bytes when it is cancelled early, and %d when it is not", request, part, whole)
		}
	}
}

func TestCancelledRenameGivesAllOrNothing(t *testing.T) {
	_, d := withUsers(t, 10)
	name := strings.Index(d.Text(), "shared")
	want, err := d.Rename(t.Context(), name, "common")
	if err != nil || len(want) != 2 {
		t.Fatal(want, err)
	}
	for questions := 0; ; questions++ {
		got, err := d.Rename(newFuse(t, questions), name, "common")
		if errors.Is(err, context.Canceled) && got == nil {
			continue
		}
		if questions == 0 || err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("cancelled after %d questions, it gives %v, %v", questions, got, err)
		}
		return
	}
}
