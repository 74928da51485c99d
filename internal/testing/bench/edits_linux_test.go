package bench

// This file has the rows that time a `sorrel lsp` process.

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/internal/client"
	"sorrel/internal/testing/synth"
	"sorrel/syntax"
)

// mostGrowth is how many times longer an edit may take in a hundred times as much code.
const mostGrowth = 3

func (t *table) open(path string) *client.Buffer { return open(t.B, serve(t.B, t.sorrel), path) }

// timeEdit times from sending an edit until its diagnostics have arrived.
func (t *table) timeEdit(buffer *client.Buffer, edit syntax.Edit) elapsed {
	send := buffer.Prepare(edit)
	return elapsed(timed(func() {
		must(t.B, send(t.Context()))
		_, err := buffer.Diagnostics(t.Context())
		must(t.B, err)
	}))
}

func (t *table) againstReload() {
	reload := elapsed(percentile(timeReload(t.B, t.module(lines), synth.Module(1, lines)), 50))
	slow := func(edit func(text string, revision int) syntax.Edit) elapsed {
		buffer, times := t.open(t.module(lines)), make([]elapsed, 400)
		for i := range times {
			times[i] = t.timeEdit(buffer, edit(buffer.Text(), i+1))
			awaitClean(t.B, buffer)
		}
		return percentile(times, 95)
	}
	inBody := func(text string, revision int) syntax.Edit { return synth.Edit(text, revision, revision%2 == 0) }
	declaration := func(text string, revision int) syntax.Edit {
		return insertion(len(text), fmt.Sprintf("added%d = ()\n", revision))
	}
	atLeast(t, "Edit in a body to diagnostics, 10,000 lines, 95th percentile", slow(inBody), "`:reload`", reload, 500)
	atLeast(t, "A new declaration instead, 95th percentile", slow(declaration), "`:reload`", reload, 500)
}

func insertion(offset int, text string) syntax.Edit {
	return syntax.Edit{Span: syntax.Span{Start: offset, End: offset}, Text: text}
}

// A pair is one thing for a large input and for a small one.
type pair[T any] [2]T

// byTurns measures the steps of a round on each side in turn, and returns the median of each step.
// It makes fewer rounds if they are slow, so that a miss does not take hours to show.
func byTurns(rounds int, round func(side, number int) []elapsed) (medians []pair[elapsed]) {
	const patience = 3 * time.Second
	var steps []pair[[]elapsed]
	for number, start := 0, time.Now(); number < rounds && (number < 3 || time.Since(start) < patience); number++ {
		for side := range 2 {
			for i, time := range round(side, number) {
				if i == len(steps) {
					steps = append(steps, pair[[]elapsed]{})
				}
				steps[i][side] = append(steps[i][side], time)
			}
		}
	}
	for _, times := range steps {
		medians = append(medians, pair[elapsed]{percentile(times[0], 50), percentile(times[1], 50)})
	}
	return medians
}

// An editing is the same kind of file at 100,000 lines and at 1,000, each open in a server of its own.
type editing struct {
	*table
	style   synth.Style
	buffers pair[*client.Buffer]
	texts   pair[string] // as they are between rounds
}

func (t *table) editing(style synth.Style, module func(lines int) string) editing {
	e := editing{table: t, style: style}
	for side, size := range []int{100_000, 1000} {
		e.texts[side] = style.File(module(size))
		e.buffers[side] = t.open(t.write(fmt.Sprint("edited", size, "/", synth.ModuleName, style.Extension), e.texts[side]))
	}
	return e
}

// An outcome is the times of one edit.
type outcome struct {
	name  string
	times pair[elapsed]
}

func (o outcome) ratio() float64 { return float64(o.times[0]) / float64(o.times[1]) }

// insert returns the times of putting a text in by some steps, and last of taking it out again.
func (e editing) insert(kind synth.Insertion, rounds int, steps func(text string) []string) []pair[elapsed] {
	return byTurns(rounds, func(side, number int) (times []elapsed) {
		buffer, start := e.buffers[side], strings.Index(e.texts[side], kind.After)+len(kind.After)
		end := start
		for _, step := range steps(e.style.Code(strings.ReplaceAll(kind.Text, "#", fmt.Sprint(100+number)))) {
			times = append(times, e.timeEdit(buffer, insertion(end, step)))
			end += len(step)
		}
		e.expectNoError(buffer)
		defer awaitClean(e.B, buffer)
		return append(times, e.timeEdit(buffer, syntax.Edit{Span: syntax.Span{Start: start, End: end}}))
	})
}

func (t *table) expectNoError(buffer *client.Buffer) {
	diagnostics, err := buffer.Diagnostics(t.Context())
	must(t.B, err)
	for _, d := range diagnostics {
		if d.Severity == protocol.DiagnosticSeverityError {
			t.Fatalf("line %d: %v", d.Range.Start.Line+1, d.Message)
		}
	}
}

// outcomes returns, for each kind, the slower of making the edit at once and undoing it, and the slowest key of typing it.
func (e editing) outcomes(kinds []synth.Insertion) (all []outcome) {
	slowest := func(times []pair[elapsed]) pair[elapsed] {
		return slices.MaxFunc(times, func(a, b pair[elapsed]) int { return cmp.Compare(a[0], b[0]) })
	}
	for _, kind := range kinds {
		whole := e.insert(kind, 101, func(text string) []string { return []string{text} })
		keys := e.insert(kind, 15, func(text string) []string { return strings.Split(text, "") })
		all = append(all, outcome{kind.Name, slowest(whole)}, outcome{kind.Name + ", half typed", slowest(keys[:len(keys)-1])})
	}
	return all
}

func (t *table) addEdit(o outcome) {
	atMost(t, o.name+", 100,000 lines", o.times[0], "1,000 lines", o.times[1], mostGrowth)
}

func (t *table) edits() {
	withCoercions := func(lines int) string {
		_, implicit := synth.WithConversions(synth.Editable(lines))
		return implicit
	}
	haskell := t.editing(synth.Haskell, synth.Editable).outcomes(synth.Insertions)
	sorrel := t.editing(synth.Sorrel, withCoercions).outcomes(synth.Coercions)
	for _, o := range slices.Concat(haskell, sorrel) {
		t.addEdit(o)
	}
}

// mistakes has a row for each edit that makes a type error, whose cause is then searched for.
func (t *table) mistakes() {
	text := synth.Editable(lines)
	buffer := t.open(t.write("mistaken/"+synth.ModuleName+".hs", text))
	for _, kind := range synth.Mistakes {
		start := strings.Index(text, kind.After) + len(kind.After)
		times := byTurns(101, func(side, number int) []elapsed {
			inserted := strings.ReplaceAll([]string{kind.Wrong, kind.Right}[side], "#", fmt.Sprint(100+number))
			defer awaitClean(t.B, buffer)
			defer t.timeEdit(buffer, syntax.Edit{Span: syntax.Span{Start: start, End: start + len(inserted)}})
			return []elapsed{t.timeEdit(buffer, insertion(start, inserted))}
		})[0]
		atMost(t, kind.Name+", 10,000 lines", times[0], "no error", times[1], 10)
	}
}

// literateEdits has a row for the edit with the worst ratio in each style.
func (t *table) literateEdits() {
	for _, style := range []synth.Style{synth.BirdTracks, synth.CodeBlocks} {
		all := t.editing(style, synth.Editable).outcomes(synth.Insertions)
		worst := slices.MaxFunc(all, func(a, b outcome) int { return cmp.Compare(a.ratio(), b.ratio()) })
		worst.name = fmt.Sprintf("The worst of these with %s (%s)", style.Name, strings.ToLower(worst.name))
		t.addEdit(worst)
	}
}

func (t *table) modules() {
	many := t.project(2000)
	all := t.cold(3, t.check(many), t.check(t.project(200)))
	atMost(t, "Cold `check`, 2,000 modules", all[0].time, "200", all[1].time, 12)

	folders := pair[string]{many, t.project(20)}
	times := t.settling(folders, false)
	atMost(t, "A key in a body of a base module, with a dependent open, 2,000 modules", times[0], "20", times[1], mostGrowth)
	times = t.settling(folders, true)
	atMost(t, "The same, until the closed files of the workspace have settled too", times[0], "20", times[1], mostGrowth)
}

// settling times from an edit of the module that all others import until the server has nothing left to do.
func (t *table) settling(folders pair[string], asWorkspace bool) pair[elapsed] {
	var editors pair[*client.Client]
	var bases pair[*client.Buffer]
	for side, folder := range folders {
		editors[side] = serve(t.B, t.sorrel, func(params *protocol.InitializeParams) {
			if asWorkspace {
				params.WorkspaceFolders = protocol.NewNullable([]protocol.WorkspaceFolder{{URI: uri.File(folder), Name: "project"}})
			}
		})
		open(t.B, editors[side], filepath.Join(folder, "Main.hs"))
		bases[side] = open(t.B, editors[side], filepath.Join(folder, "Part0.hs"))
		t.settle(editors[side])
	}
	return byTurns(201, func(side, number int) []elapsed {
		send := bases[side].Prepare(synth.Edit(bases[side].Text(), number+1, false))
		defer awaitClean(t.B, bases[side])
		return []elapsed{elapsed(timed(func() {
			must(t.B, send(t.Context()))
			t.settle(editors[side])
		}))}
	})[0]
}

func (t *table) settle(editor *client.Client) client.Stats {
	stats, err := editor.Stats(t.Context())
	must(t.B, err)
	return stats
}

func (t *table) locals() {
	const before = "g500 y + "
	editor := serve(t.B, t.sorrel)
	buffer := open(t.B, editor, t.write("Locals.srl", synth.Locals(1000)))
	at, cold := strings.Index(buffer.Text(), before)+len(before), t.settle(editor)
	t.timeEdit(buffer, insertion(at, "2"))
	inferred := t.settle(editor).Since(cold).LocalGroupsInferred
	t.addCells("Local groups inferred after an edit of one of 1,000", fmt.Sprint(inferred),
		fmt.Sprint("on opening: ", cold.LocalGroupsInferred), "", "exactly 1", inferred == 1)
}

func (t *table) hints() {
	_, text := synth.WithConversions(synth.Module(1, lines))
	path := t.write("hinted/Generated.srl", text)
	eager := serve(t.B, t.sorrel, func(params *protocol.InitializeParams) { params.Capabilities.TextDocument.InlayHint = nil })
	editors := pair[*client.Client]{eager, serve(t.B, t.sorrel)}
	buffers := pair[*client.Buffer]{open(t.B, editors[0], path), open(t.B, editors[1], path)}
	ask := func(side, from, to int) []elapsed {
		span := buffers[side].Lines().Span(from).To(buffers[side].Lines().Span(to))
		params := &protocol.InlayHintParams{TextDocument: buffers[side].ID(), Range: buffers[side].Range(span)}
		return []elapsed{elapsed(timed(func() { must(t.B, editors[side].Call(t.Context(), protocol.MethodTextDocumentInlayHint, params, nil)) }))}
	}
	const screen = 60
	times := byTurns(201, func(side, number int) []elapsed {
		from := number * 7919 % (lines - screen)
		return ask(side, from, from+screen)
	})[0]
	atMost(t, "Hints for 60 of 10,000 lines, for a client that cannot resolve them", times[0], "one that can", times[1], 2)
	times = byTurns(11, func(side, _ int) []elapsed { return ask(side, 0, buffers[side].Lines().Count()-1) })[0]
	atMost(t, "The same for all the lines", times[0], "one that can", times[1], 2)
}
