package ide_test

// This file renames the names of our programs, to a fresh name and to each name used nearby. A result
// that is not refused must mean the same to Sorrel and to GHC. To be quick it takes a sample:
//
//	go test ./analysis/ide -run RenameSweep -v -timeout 0 -every-rename [-programs FOLDER] [-ghc-renames N]

import (
	"flag"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/ide"
	"sorrel/internal/testing/ghc"
	"sorrel/internal/testing/seeded"
	"sorrel/syntax"
)

var (
	everyRename = flag.Bool("every-rename", false, "have the sweep of renames try all of them, not a sample")
	ghcRenames  = flag.Int("ghc-renames", 0, "have GHC judge a sample of so many results of -every-rename, not all")
)

// The sizes of the usual samples.
const (
	namesOfEachFile = 1
	rivalsOfAName   = 3
	resultsForGHC   = 40
)

// A renameSweep keeps the counts, and the results that wait for GHC.
type renameSweep struct {
	names, refused, accepted, withCore int
	haskell                            []renameResult
}

// A renameResult is a file that a renaming affects, with those that it imports.
type renameResult struct {
	title         string
	swap          swap
	before, after ghc.Program
}

func TestRenameSweep(t *testing.T) {
	t.Parallel()
	all := programs(t)
	for _, name := range slices.Collect(maps.Keys(all)) {
		if mended := all[name].withoutMarkedErrors(); !maps.Equal(mended, all[name]) {
			all[name+" without errors"] = mended
		}
	}
	var s renameSweep
	for _, name := range slices.Sorted(maps.Keys(all)) {
		t.Run(name, func(t *testing.T) { s.sweep(t, all[name]) })
		t.Logf("so far %d names: %d renames refused and %d accepted, %d of them compared as core", s.names, s.refused, s.accepted, s.withCore)
	}
	if s.refused == 0 || s.withCore == 0 {
		t.Error("the sweep has not seen both outcomes")
	}
	t.Run("GHC", s.askGHC)
}

// withoutMarkedErrors drops the paragraphs that a case of the checker marks as wrong, so that the rest has core.
func (p program) withoutMarkedErrors() program {
	mended := program{}
	for path, text := range p {
		paragraphs := slices.DeleteFunc(strings.SplitAfter(text, "\n\n"), func(paragraph string) bool { return strings.Contains(paragraph, "-- error:") })
		mended[path] = strings.Join(paragraphs, "")
	}
	return mended
}

func (s *renameSweep) sweep(t *testing.T, p program) {
	project, random := p.project(), seeded.Random(t)
	before := map[string]*sense{}
	for _, path := range p.paths() {
		before[path] = senseOf(t, project, path)
	}
	done := map[ide.Location]bool{}
	for _, path := range p.paths() {
		d, err := project.Open(t.Context(), path)
		if err != nil {
			t.Fatal(err)
		}
		names := nameTokens(path, p[path])
		if !*everyRename {
			names = seeded.Shuffled(random, names)
		}
		tried := 0
		for _, token := range names {
			span, err := d.Renamable(token.Start)
			if err != nil || done[ide.Location{Path: path, Span: span}] || !*everyRename && tried == seeded.Trials(namesOfEachFile) {
				continue
			}
			s.names, tried = s.names+1, tried+1
			old, references := p[path][span.Start:span.End], d.References(t.Context(), token.Start)
			for _, reference := range references {
				done[reference.Location] = true
			}
			rivals := p.namesNear(references, old)
			if !*everyRename {
				rivals = seeded.Shuffled(random, rivals)[:min(len(rivals), rivalsOfAName)]
			}
			for _, to := range append(rivals, freshName(old)) {
				title := fmt.Sprintf("renaming %s to %s at %s:%d", old, to, filepath.Base(path), strings.Count(p[path][:span.Start], "\n")+1)
				changes, err := d.Rename(t.Context(), token.Start, to)
				if err == nil {
					s.judge(t, title, swap{old, to}, p, project, before, changes)
					continue
				}
				s.refused++
				hasUnwrittenUses := old == "main" || strings.HasSuffix(err.Error(), "because of RebindableSyntax")
				if to == freshName(old) && isAllSound(before) && !hasUnwrittenUses {
					t.Errorf("%s is refused: %v", title, err)
				}
			}
		}
	}
}

func isAllSound(senses map[string]*sense) bool {
	return !slices.ContainsFunc(slices.Collect(maps.Values(senses)), func(s *sense) bool { return s.core == nil })
}

// freshName returns a name that no program has. It is longer, so that it moves what follows.
func freshName(old string) string {
	if syntax.IsOperator(old) {
		return old + "!?!"
	}
	return strings.ReplaceAll(old, ".", "") + "'fresh"
}

// nameTokens returns the words and operators of a file.
func nameTokens(path, text string) (names []syntax.Token) {
	dialect, _ := syntax.DialectOf(path)
	for token := range syntax.Parse(text, dialect).Tokens(syntax.Span{End: len(text)}) {
		if token.Kind == syntax.WordToken || token.Kind == syntax.SymbolToken {
			names = append(names, token)
		}
	}
	return names
}

// namesNear returns the other names of old's case on the lines of its references, and on the lines around the first.
func (p program) namesNear(references []ide.Reference, old string) []string {
	near := map[string]bool{}
	for i, reference := range references {
		lines := syntax.NewLines(p[reference.Path])
		line := lines.Position(reference.Span.Start, syntax.Bytes).Line
		stretch := lines.Span(line)
		if i == 0 {
			stretch = lines.Span(max(line-1, 0)).To(lines.Span(min(line+1, lines.Count()-1)))
		}
		text := lines.Slice(stretch)
		for _, token := range nameTokens("", text) {
			name := &syntax.Name{Text: text[token.Start:token.End]}
			near[name.Text] = name.Text != old && name.IsConstructor() == (&syntax.Name{Text: old}).IsConstructor() && isName(name.Text)
		}
	}
	maps.DeleteFunc(near, func(_ string, suits bool) bool { return !suits })
	return slices.Sorted(maps.Keys(near))
}

// isName is false of numbers and of what is reserved, which would only swell the count of refusals.
func isName(text string) bool {
	file := syntax.Parse("infix "+syntax.InfixForm(text), syntax.Haskell)
	return file.PieceCount() == 1 && len(file.Piece(0).Errors) == 0
}

// judge compares each file that is edited, or imports one that is, with what it was.
func (s *renameSweep) judge(t *testing.T, title string, names swap, p program, project ide.Project, before map[string]*sense, changes []ide.Change) {
	t.Helper()
	renamed := maps.Clone(p)
	for _, change := range changes {
		renamed[change.Path] = syntax.Apply(p[change.Path], change.Edits)
		project.Snapshot = project.Snapshot.With(change.Path, renamed[change.Path])
	}
	if maps.Equal(p, renamed) {
		t.Errorf("%s changes nothing", title)
	}
	hasCore := false
	for _, path := range p.paths() {
		was := before[path]
		if !slices.ContainsFunc(was.paths, func(path string) bool { return p[path] != renamed[path] }) {
			continue
		}
		if difference := was.differenceFrom(senseOf(t, project, path), names); difference != "" {
			t.Errorf("%s changes %s: %s", title, filepath.Base(path), difference)
		}
		hasCore = hasCore || was.core != nil
		if filepath.Ext(path) != ".srl" && !was.isHuge {
			s.haskell = append(s.haskell, renameResult{t.Name() + ": " + title, names, p.amongImports(was.paths), renamed.amongImports(was.paths)})
		}
	}
	s.accepted++
	if hasCore {
		s.withCore++
	}
}

// amongImports returns some of the files, named from the folder that holds them all. The last is the root.
func (p program) amongImports(paths []string) ghc.Program {
	folder := filepath.Dir(paths[0])
	for slices.ContainsFunc(paths, func(path string) bool { return !strings.HasPrefix(path, folder+string(filepath.Separator)) }) {
		folder = filepath.Dir(folder)
	}
	result := ghc.Program{Files: map[string]string{}}
	for _, path := range paths {
		result.Root = filepath.ToSlash(path[len(folder)+1:])
		result.Files[result.Root] = p[path]
	}
	return result
}

// askGHC has it judge the results whose originals it accepts.
func (s *renameSweep) askGHC(t *testing.T) {
	results := seeded.Shuffled(seeded.Random(t), s.haskell)
	if !*everyRename {
		results = results[:min(len(results), seeded.Trials(resultsForGHC))]
	}
	originals := map[string]ghc.Program{}
	for _, result := range results {
		originals[fmt.Sprint(result.before)] = result.before
	}
	verdicts := map[string]ghc.Verdict{}
	keys := slices.Sorted(maps.Keys(originals))
	for i, verdict := range ghc.Check(t, mapped(keys, func(key string) ghc.Program { return originals[key] })) {
		verdicts[keys[i]] = verdict
	}
	results = slices.DeleteFunc(results, func(result renameResult) bool { return !verdicts[fmt.Sprint(result.before)].Accepted })
	eligible := len(results)
	if *ghcRenames > 0 {
		results = results[:min(eligible, *ghcRenames)]
	}
	const batch = 500 // GHCi grows with each file that it loads
	judged := 0
	for some := range slices.Chunk(results, batch) {
		for i, now := range ghc.Check(t, mapped(some, func(result renameResult) ghc.Program { return result.after })) {
			result := some[i]
			was := verdicts[fmt.Sprint(result.before)]
			if !now.Accepted {
				t.Errorf("%s: GHC rejects %s\n%s", result.title, result.after.Root, now.Output)
			} else if !slices.Equal(result.swap.outlinesOf(was.Types), result.swap.outlinesOf(now.Types)) {
				t.Errorf("%s: GHC's types change from %v to %v", result.title, was.Types, now.Types)
			}
		}
		judged += len(some)
		t.Logf("so far GHC has judged %d of the %d renamed files whose originals it accepts", judged, eligible)
	}
	if judged == 0 {
		t.Error("GHC accepts none of the originals")
	}
}

func mapped[A, B any](all []A, f func(A) B) (results []B) {
	for _, each := range all {
		results = append(results, f(each))
	}
	return results
}
