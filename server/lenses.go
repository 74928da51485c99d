package server

// This file offers to run code, and runs it when asked: in a child process, with no I/O.

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"sync"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/analysis/ide"
	"sorrel/internal/sandbox"
	"sorrel/syntax"
)

// lensPatience is how long the code of a lens may run. Tests lengthen it.
var lensPatience = sandbox.DefaultTimeout

// lensCommands is indexed by ide.LensKind.
var lensCommands = []protocol.Command{
	ide.ExampleLens:  {Title: "Evaluate", Command: evaluateCommand},
	ide.LawLens:      {Title: "Test", Command: testLawCommand},
	ide.PropertyLens: {Title: "Test", Command: testLawCommand},
	ide.MainLens:     {Title: "Run", Command: runCommand},
}

// A lensKey is the argument of a lens's command. It holds for as long as the lens stays on its line.
type lensKey struct {
	URI  uri.URI `json:"uri"`
	Line uint32  `json:"line"`
	Code string  `json:"code"`
}

func (f file) keyOf(lens ide.Lens) lensKey {
	return lensKey{f.uri, f.Position(lens.Span.Start).Line, lens.Code}
}

func codeLenses(_ context.Context, f file, _ syntax.Span) ([]protocol.CodeLens, error) {
	lenses := []protocol.CodeLens{}
	for _, lens := range f.Lenses() {
		if lens.Kind == ide.MainLens && !filepath.IsAbs(f.path) {
			continue // a terminal can only run a file
		}
		argument, err := protocol.Marshal(f.keyOf(lens))
		if err != nil {
			return nil, err
		}
		command := lensCommands[lens.Kind]
		command.Arguments = []protocol.LSPAny{argument}
		lenses = append(lenses, protocol.CodeLens{Range: f.Range(lens.Span), Command: command})
	}
	return lenses, nil
}

// findLens keeps a command from running anything that the document does not have.
func (v *view) findLens(ctx context.Context, key *lensKey, kind ide.LensKind) (file, ide.Lens, error) {
	f, err := v.query(ctx, key.URI)
	if err != nil {
		return f, ide.Lens{}, err
	}
	for _, lens := range f.Lenses() {
		if found := f.keyOf(lens); lensCommands[lens.Kind].Command == lensCommands[kind].Command && found.Line == key.Line && found.Code == key.Code {
			return f, lens, nil
		}
	}
	return f, ide.Lens{}, errors.New("the text has changed; please try again")
}

func (v *view) runLens(ctx context.Context, key *lensKey, kind ide.LensKind, request sandbox.Request) (sandbox.Result, error) {
	f, _, err := v.findLens(ctx, key, kind)
	if err != nil {
		return sandbox.Result{}, err
	}
	request.Path, request.Timeout, request.Unsaved = f.name, lensPatience, map[string]sandbox.Text{}
	for _, d := range f.view.documents {
		if !d.closed && f.view.documentAt(d.path) == d {
			request.Unsaved[d.name] = sandbox.Text{Text: d.Lines().Text(), Dialect: d.dialect}
		}
	}
	request.ProjectFiles, request.GHC = f.view.projects.unsaved(), v.server.ghcSetting()
	return sandbox.Run(ctx, request)
}

// evaluate writes the value of an example below it. A failure is shown, and changes no text.
func evaluate(ctx context.Context, v *view, key *lensKey) (string, error) {
	result, err := v.runLens(ctx, key, ide.ExampleLens, sandbox.Request{Expression: key.Code})
	if err != nil {
		return "", err
	}
	if result.Failed || !v.client.appliesEdits {
		v.server.showResult(result)
		return result.Output, nil
	}
	f, lens, err := v.server.currentView().findLens(ctx, key, ide.ExampleLens) // the user may have typed meanwhile
	if err != nil {
		return "", err
	}
	edit := f.RecordOver(v.server.results.add(f.path, result.Output), lens, result.Output)
	return result.Output, v.applyEdit(ctx, v.client.workspaceEdit(textChange{f.document, []syntax.Edit{edit}}))
}

// results are the outputs that Evaluate has written, by which it knows them again whatever they look like.
type results struct {
	mu     sync.Mutex
	byPath map[string][]string // the latest first
}

// mostResults bounds those that are remembered for one file.
const mostResults = 200

// add returns the outputs of a file, with a new one.
func (r *results) add(path, output string) []string {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.byPath == nil {
		r.byPath = map[string][]string{}
	}
	others := slices.DeleteFunc(slices.Clone(r.byPath[path]), func(other string) bool { return other == output })
	r.byPath[path] = slices.Insert(others[:min(len(others), mostResults-1)], 0, output)
	return r.byPath[path]
}

func testLaw(ctx context.Context, v *view, key *lensKey) (string, error) {
	result, err := v.runLens(ctx, key, ide.LawLens, sandbox.Request{Law: key.Code})
	if err != nil {
		return "", err
	}
	v.server.showResult(result)
	return result.Output, nil
}

func (s *server) showResult(result sandbox.Result) {
	if result.Failed {
		s.warn(result.Output)
	} else {
		s.tell(protocol.MessageTypeInfo, result.Output)
	}
}
