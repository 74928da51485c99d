package analysis_test

// This file tests what a change costs among many modules, and who waits for whom.

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"

	"sorrel/analysis"
	"sorrel/analysis/ide"
	"sorrel/internal/testing/seeded"
	"sorrel/internal/testing/synth"
	"sorrel/syntax"
)

// chain returns modules M0 to Mn, each of which imports the one before.
func chain(last int) map[string]string {
	files := map[string]string{"M0.hs": "module M0 where\nv0 = 'a'\n"}
	for i := 1; i <= last; i++ {
		files[fmt.Sprintf("M%d.hs", i)] = fmt.Sprintf("module M%d where\nimport M%d\nv%d = const () v%d\n", i, i-1, i, i-1)
	}
	return files
}

// withImports returns the diagnostics of a file as if no other were reported on.
func (c checked) withImports() (lines []string) {
	for _, d := range c.DiagnosticsWithImports(func(path string) bool { return path == pathOf(c.name) }, filepath.Base) {
		lines = append(lines, fmt.Sprint(d.Span, d.Code, d.Message))
	}
	return lines
}

// Allocations stand for time: a visit to a module makes some.
func TestAChangeAtTheBaseCostsNoMoreAmongManyModules(t *testing.T) {
	for name, change := range map[string]func(p *project, turn int){
		"a body": func(p *project, turn int) { p.edit("M0.hs", fmt.Sprintf("module M0 where\nv0 = '%d'\n", turn%2)) },
		"a type": func(p *project, turn int) { p.edit("M0.hs", "module M0 where\nv0 = "+[]string{"'a'", "()"}[turn%2]) },
		"opening and closing": func(p *project, _ int) {
			p.edit("M0.hs", "module M0 where\nv0 = 'b'\n")
			p.Close(pathOf("M0.hs"))
		},
	} {
		cost := func(last int) float64 {
			p, turn := newProject(chain(last)), 0
			return testing.AllocsPerRun(4, func() {
				turn++
				change(p, turn)
				if got := p.check(t, fmt.Sprintf("M%d.hs", last)).withImports(); len(got) > 0 {
					t.Errorf("%s: got %q", name, got)
				}
			})
		}
		if few, many := cost(5), cost(400); many > few+200 {
			t.Errorf("%s: %v allocations among 400 modules, and %v among 5", name, many, few)
		}
	}
}

func TestAPreparedFileHasACheapFirstEdit(t *testing.T) {
	text := synth.Module(1, 3000)
	firstEdit := func(prepare func(*analysis.Snapshot)) uint64 {
		p := newProject(nil)
		p.edit("Generated.hs", text)
		p.check(t, "Generated.hs")
		prepare(p.Snapshot())
		p.edit("Generated.hs", text+"\nadded = ()\n")
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		p.check(t, "Generated.hs")
		runtime.ReadMemStats(&after)
		return after.Mallocs - before.Mallocs
	}
	prepared := firstEdit(func(s *analysis.Snapshot) { s.Prepare(pathOf("Generated.hs")) })
	if unprepared := firstEdit(func(*analysis.Snapshot) {}); 2*prepared > unprepared {
		t.Errorf("%d allocations, and %d without preparing", prepared, unprepared)
	}
}

func TestChangesAreListedAsFarAsTheyReach(t *testing.T) {
	p := newProject(chain(5))
	p.edit("M0.hs", "module M0 where\nv0 = 'a'\n")
	p.check(t, "M5.hs")
	for _, c := range []struct{ value, want string }{{"'b'", "M0.hs"}, {"()", "M0.hs M1.hs"}} {
		mark := p.Snapshot().Mark()
		p.edit("M0.hs", "module M0 where\nv0 = "+c.value+"\n")
		p.check(t, "M5.hs")
		paths, _ := p.Snapshot().ChangedSince(mark)
		if got := strings.ReplaceAll(strings.Join(paths, " "), projectRoot+string(filepath.Separator), ""); got != c.want {
			t.Errorf("%s changed %s, want %s", c.value, got, c.want)
		}
	}
}

// Cycles, missing files and errors come and go, while several files are asked for at once.
func TestAnyImportGraphIsCheckedAsIfAfresh(t *testing.T) {
	const modules = 7
	random := seeded.Random(t)
	y := newTypist(random, map[string]string{})
	for range seeded.Trials(300) {
		number := random.IntN(modules)
		name := fmt.Sprintf("%sM%d.hs", seeded.Pick(random, []string{"", "", "", "src/"}), number)
		text := fmt.Sprintf("module M%d where\n", number)
		for range random.IntN(3) {
			text += fmt.Sprintf("import M%d\n", random.IntN(min(number+2, modules)))
		}
		if random.IntN(8) == 0 {
			delete(y.texts, name)
			y.remove(name)
			y.Close(pathOf(name))
		} else {
			y.set(name, fmt.Sprintf("%sv%d = %s\n", text, number, seeded.Pick(random, []string{"True", "'c'", fmt.Sprint("v", random.IntN(modules))})))
		}
		fresh := newProject(y.texts)
		names := seeded.Shuffled(random, slices.Sorted(maps.Keys(y.texts)))
		var asking sync.WaitGroup
		for _, name := range names[:min(len(names), random.IntN(4))] {
			asking.Go(func() {
				got, want := y.check(t, name), fresh.check(t, name)
				if !slices.Equal(got.withImports(), want.withImports()) || !slices.Equal(got.Typings(), want.Typings()) {
					t.Errorf("%s has %q and %q, but afresh %q and %q, in %q", name, got.withImports(), got.Typings(), want.withImports(), want.Typings(), y.texts)
				}
			})
		}
		asking.Wait()
	}
}

// inBubble runs a test that fails, and does not hang, if all its goroutines wait.
func inBubble(t *testing.T, test func(*testing.T)) {
	checkText(t, "Warm.hs", "x = 'x'") // the library is shared with other tests, so it is loaded outside
	synctest.Test(t, test)
}

func TestNoCheckWaitsForTheReadingOfAnotherFile(t *testing.T) {
	reading, release := make(chan struct{}), make(chan struct{})
	workspace := analysis.NewWorkspace(func(path string) ([]byte, error) {
		switch filepath.Base(path) {
		case "Slow.hs":
			close(reading)
			<-release
			return []byte("module Slow where\nslow = ()\n"), nil
		case "Lib.hs":
			return []byte(libraryWith("'c'")), nil
		}
		return nil, fs.ErrNotExist
	})
	workspace.Open(pathOf("Stuck.hs"), "import Slow\nimport Lib\nx = (slow, value)", syntax.Haskell)
	var stuck sync.WaitGroup
	stuck.Go(func() { checkIn(t, workspace.Snapshot(), "Stuck.hs").wantTyping(t, "x :: ((), Char)") })
	<-reading
	checkIn(t, workspace.Snapshot(), "Lib.hs").wantTyping(t, "value :: Char")
	workspace.Forget(pathOf("Lib.hs"))
	workspace.Open(pathOf("Main.hs"), importer, syntax.Haskell)
	checkIn(t, workspace.Snapshot(), "Main.hs").wantTyping(t, "x :: Char")
	close(release)
	stuck.Wait()
}

// A stall is a context that holds up whoever asks about it for the nth time, until it is released.
type stall struct {
	context.Context
	left    atomic.Int64
	release chan struct{}
}

func (s *stall) Err() error {
	if s.left.Add(-1) == 0 {
		<-s.release
	}
	return s.Context.Err()
}

// atEachStall holds up the check of Main.hs at each of its steps in turn, and runs meanwhile.
func atEachStall(t *testing.T, meanwhile func(t *testing.T, p *project, release func())) {
	inBubble(t, func(t *testing.T) {
		for step := int64(1); ; step++ {
			p := newProject(map[string]string{"Main.hs": importer + "\ny = x", "Lib.hs": libraryWith("'c'"), "Other.hs": importer})
			p.check(t, "Lib.hs")
			ctx := &stall{Context: t.Context(), release: make(chan struct{})}
			ctx.left.Store(step)
			var stalled sync.WaitGroup
			stalled.Go(func() { _ = p.Snapshot().Check(ctx, pathOf("Main.hs")) })
			synctest.Wait()
			if ctx.left.Load() > 0 {
				return
			}
			meanwhile(t, p, func() { close(ctx.release) })
			stalled.Wait()
		}
	})
}

func TestNoCheckWaitsForThatOfAnImporterOrOfAnUnrelatedFile(t *testing.T) {
	atEachStall(t, func(t *testing.T, p *project, release func()) {
		p.check(t, "Other.hs").wantTyping(t, "x :: Char")
		p.edit("Lib.hs", libraryWith("True"))
		p.check(t, "Lib.hs").wantTyping(t, "value :: Bool")
		p.check(t, "Other.hs").wantTyping(t, "x :: Bool")
		release()
		p.check(t, "Main.hs").wantTyping(t, "y :: Bool")
	})
}

func TestAskersOfOneFileShareTheWorkAndCanStopWaiting(t *testing.T) {
	waited := false
	atEachStall(t, func(t *testing.T, p *project, release func()) {
		ctx, cancel := context.WithCancel(t.Context())
		var patient, impatient sync.WaitGroup
		patient.Go(func() { p.check(t, "Main.hs").wantTyping(t, "y :: Char") })
		impatient.Go(func() {
			_, err := ide.Open(ctx, p.Snapshot(), pathOf("Main.hs"))
			waited = waited || errors.Is(err, context.Canceled)
		})
		synctest.Wait()
		cancel()
		impatient.Wait()
		release()
		patient.Wait()
		synctest.Wait()
		if got := p.Stats(); got.DeclarationsParsed != 5 || got.GroupsInferred != 3 {
			t.Errorf("the work was %+v, want 5 declarations and 3 groups", got)
		}
	})
	if !waited {
		t.Error("nobody had to wait")
	}
}
