package ide_test

// This file asks every question at every token of our programs, whole and cut off at random points.
// To be quick it takes a sample of the tokens, unless it is given -stride=1.

import (
	"flag"
	"fmt"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"sorrel/analysis/ide"
	"sorrel/internal/testing/seeded"
	"sorrel/syntax"
)

var stride = flag.Int("stride", 12, "have the sweep take one token in so many of a whole file")

// lastTokens is how many tokens before a cut are asked about. Those further back are in whole declarations.
const lastTokens = 12

func TestSweep(t *testing.T) {
	for name, p := range programs(t) {
		for _, path := range p.paths() {
			t.Run(name+"/"+filepath.Base(path), func(t *testing.T) {
				t.Parallel()
				random := seeded.Random(t)
				newSweep(t, p, path).run(func(int, int) bool { return random.IntN(*stride) == 0 })
				for range seeded.Trials(2) {
					cut := strings.ToValidUTF8(p[path][:random.IntN(len(p[path])+1)], "")
					newSweep(t, p.with(path, cut), path).run(func(i, count int) bool { return i >= count-lastTokens })
				}
			})
		}
	}
}

type sweep struct {
	*ide.Document
	t       *testing.T
	project ide.Project
	path    string
	file    *syntax.File
	offset  int             // where it is asking
	done    map[string]bool // the actions and renamings that it has checked
}

func newSweep(t *testing.T, p program, path string) *sweep {
	t.Helper()
	dialect, _ := syntax.DialectOf(path)
	s := &sweep{t: t, project: p.project(), path: path, file: syntax.Parse(p[path], dialect), done: map[string]bool{}}
	s.Document = s.open(s.project, path)
	return s
}

func (s *sweep) open(project ide.Project, path string) *ide.Document {
	d, err := project.Open(s.t.Context(), path)
	if err != nil {
		s.t.Fatal(err)
	}
	return d
}

func (s *sweep) failf(format string, arguments ...any) {
	s.t.Helper()
	text := s.Text()
	s.t.Errorf("in %d bytes, at %q‸%q: %s", len(text), text[max(s.offset-50, 0):s.offset], text[s.offset:min(s.offset+30, len(text))], fmt.Sprintf(format, arguments...))
}

func (s *sweep) run(takes func(i, count int) bool) {
	defer func() {
		if cause := recover(); cause != nil {
			s.failf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	whole := syntax.Span{End: len(s.Text())}
	s.askOfWhole(whole)
	tokens := append(slices.Collect(s.file.Tokens(whole)), syntax.Token{Span: syntax.Span{Start: whole.End, End: whole.End}})
	for i, token := range tokens {
		if takes(i, len(tokens)) {
			s.offset = token.Start
			s.askAt(token.Span)
			s.askForChanges(token.Span)
		}
	}
}

// valid checks that spans of the document lie within it, and split no character.
func (s *sweep) valid(what string, spans ...syntax.Span) {
	s.t.Helper()
	for _, span := range spans {
		s.validIn(what, ide.Location{Path: s.path, Span: span})
	}
}

func (s *sweep) validIn(what string, locations ...ide.Location) {
	s.t.Helper()
	for _, at := range locations {
		text, ok := s.project.Snapshot.Text(at.Path)
		splits := func(offset int) bool {
			return offset < len(text) && !utf8.RuneStart(text[offset]) && utf8.ValidString(text)
		}
		if !ok || at.Span.Start < 0 || at.Span.Start > at.Span.End || at.Span.End > len(text) || splits(at.Span.Start) || splits(at.Span.End) {
			s.failf("%s has the bad location %v", what, at)
		}
	}
}

func (s *sweep) validSymbols(symbols ...ide.Symbol) {
	for _, symbol := range symbols {
		if s.validIn("a symbol", symbol.Location); !symbol.Span.Covers(symbol.NameSpan) || symbol.Name == "" {
			s.failf("the symbol %+v does not hold its name", symbol)
		}
		s.validSymbols(symbol.Children...)
	}
}

func (s *sweep) askOfWhole(whole syntax.Span) {
	for _, diagnostic := range s.Diagnostics() {
		s.valid("a diagnostic", diagnostic.Span)
	}
	s.validSymbols(s.Symbols()...)
	for _, fold := range s.Folds() {
		s.valid("a fold", fold.Span)
	}
	for _, lens := range s.Lenses() {
		if s.valid("a lens", lens.Span); lens.Kind == ide.ExampleLens {
			s.checkSameTypes("recording", ide.Change{Path: s.path, Edits: []syntax.Edit{s.Record(lens, "x = (\r\n{-")}})
		}
	}
	end := 0
	for _, token := range s.Tokens(whole) {
		if s.valid("a token", token.Span); token.Span.Start < end || strings.ContainsAny(s.Text()[token.Span.Start:token.Span.End], " \r\n") {
			s.failf("the token %+v overlaps another, or is not one word", token)
		}
		end = token.Span.End
	}
	for _, hint := range s.Hints(whole, ide.CoercionHint, ide.DefaultHint, ide.SignatureHint, ide.LocalHint) {
		s.valid("a hint", syntax.Span{Start: hint.Offset, End: hint.Offset})
		edits := hint.Edits(s.t.Context())
		if draft, ok := hint.Draft(); ok && !slices.Equal(draft, edits) {
			s.t.Errorf("the hint %q has the draft %v, but the edits %v", hint.Label, draft, edits)
		}
		if edits != nil {
			s.checkAction(ide.Action{Title: hint.Label, Edits: edits})
		}
	}
	s.checkSameTypes("formatting", ide.Change{Path: s.path, Edits: s.Format(whole)})
}

func (s *sweep) askAt(token syntax.Span) {
	ctx, at := s.t.Context(), token.Start
	for _, hover := range []*ide.Hover{s.Hover(at), s.HoverOver(syntax.Span{Start: max(at-3, 0), End: token.End})} {
		if hover != nil {
			s.valid("a hover", hover.Span)
		}
	}
	s.validIn("a definition", slices.Concat(s.Definition(ctx, at), s.TypeDefinition(ctx, at))...)
	for _, offset := range []int{at, token.End} {
		if help := s.CallHelp(offset); help != nil && (help.Active >= len(help.Parameters) || help.Parameters[help.Active].End > len(help.Signature)) {
			s.failf("the help %+v has no active parameter", help)
		}
	}
	selections := s.Selections(at)
	for i, span := range selections {
		if s.valid("a selection", span); !span.Touches(syntax.Span{Start: at, End: at}) || i > 0 && !span.Covers(selections[i-1]) {
			s.failf("the selections %v do not grow from the cursor", selections)
		}
	}
	completions := s.Complete(ctx, token.End)
	s.valid("a completion", completions.Span)
	for _, item := range completions.Items {
		for _, edit := range item.Import {
			s.valid("an import", edit.Span)
		}
	}
	if highlights := s.Highlights(at); len(highlights) > 0 && s.isNew("search", highlights[0]) {
		s.search(at, highlights)
	}
}

// search asks what has the same answer at every name for one thing.
func (s *sweep) search(at int, highlights []ide.Reference) {
	ctx := s.t.Context()
	references := s.References(ctx, at)
	for _, highlight := range highlights {
		if !slices.Contains(references, highlight) {
			s.failf("the highlight %v is no reference", highlight)
		}
	}
	for _, reference := range references {
		s.validIn("a reference", reference.Location)
	}
	s.validIn("an implementation", s.Implementations(ctx, at)...)
	if symbol, ok := s.Callable(ctx, at); ok {
		s.validSymbols(symbol)
		for _, call := range slices.Concat(s.Callers(ctx, at), s.Callees(ctx, at)) {
			s.validSymbols(call.Symbol)
		}
	}
	if span, err := s.Renamable(at); err == nil {
		s.checkRename(at, s.Text()[span.Start:span.End])
	}
}

func (s *sweep) isNew(key ...any) bool {
	text := fmt.Sprint(key...)
	defer func() { s.done[text] = true }()
	return !s.done[text]
}
