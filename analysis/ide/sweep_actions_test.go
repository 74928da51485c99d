package ide_test

// This file applies the actions that are offered in whole programs, and has Sorrel and GHC judge the results.
// To be quick it takes a sample, unless it is given -stride=1 -judged=0.

import (
	"flag"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/ide"
	"sorrel/internal/testing/ghc"
	"sorrel/internal/testing/seeded"
	"sorrel/syntax"
)

var judged = flag.Int("judged", 40, "how many results of actions GHC judges, or 0 for all")

// An outcome is a Haskell program that Sorrel accepts after an action.
type outcome struct {
	name, title   string
	before, after ghc.Program
	typings       []string // Sorrel's, after it
	harmless      bool
}

func TestActionsKeepTheMeaning(t *testing.T) {
	t.Parallel()
	all := programs(t)
	var outcomes []outcome
	files, applied := 0, map[string]int{} // by the first word of the title
	for _, folder := range slices.Sorted(maps.Keys(all)) {
		for _, path := range all[folder].paths() {
			files++
			name := filepath.Join(folder, filepath.Base(path))
			t.Run(name, func(t *testing.T) {
				for _, text := range variantsOf(all[folder][path]) {
					outcomes = append(outcomes, applyActions(t, name, all[folder].with(path, text), path, applied)...)
				}
			})
		}
	}
	t.Logf("in %d files, Sorrel judged %v; %d of the results are Haskell without errors", files, applied, len(outcomes))
	if len(outcomes) == 0 {
		t.Fatal("no action was offered")
	}
	if *judged > 0 {
		outcomes = seeded.Shuffled(seeded.Random(t), outcomes)[:min(len(outcomes), *judged)]
	}
	wantGHCToAgree(t, outcomes)
}

// applyActions has Sorrel judge the actions of one file, counts them, and returns the outcomes that GHC can judge.
func applyActions(t *testing.T, name string, p program, path string, applied map[string]int) (outcomes []outcome) {
	s, before := newSweep(t, p, path), p.forGHC(path)
	for _, action := range s.actions(seeded.Random(t)) {
		applied[strings.Fields(action.Title)[0]]++
		result := s.checkAction(action)
		after := p.with(path, result.Text()).forGHC(path)
		if suitsGHC(result, after) {
			outcomes = append(outcomes, outcome{
				name: name, title: action.Title, harmless: isHarmless(action), before: before, after: after, typings: result.Typings(),
			})
		}
	}
	return outcomes
}

var oneLineSignature = regexp.MustCompile(`(?m)^[a-z][\w']* :: .*\n([a-z])`)

// variantsOf returns a text, and two that have other actions: it without the paragraphs that are marked as faulty, and that without signatures.
func variantsOf(text string) []string {
	sound := strings.Join(slices.DeleteFunc(strings.SplitAfter(text, "\n\n"), func(paragraph string) bool {
		return strings.Contains(paragraph, "-- error: ") || strings.Contains(paragraph, "-- ghc: rejects")
	}), "")
	return slices.Compact([]string{text, sound, oneLineSignature.ReplaceAllString(sound, "$1")})
}

// widestLine is how far along a line tokens are asked about. The rest of so long a line is data, with no actions but those of the line.
const widestLine = 200

// actions returns those at some of the tokens, diagnostics and hints, each once.
func (s *sweep) actions(random *rand.Rand) (actions []ide.Action) {
	ctx, whole := s.t.Context(), syntax.Span{End: len(s.Text())}
	for token := range s.file.Tokens(whole) {
		if random.IntN(*stride**stride) == 0 && s.file.Lines().Position(token.Start, syntax.Bytes).Column < widestLine {
			actions = append(actions, s.Actions(ctx, token.Span)...)
		}
	}
	for _, diagnostic := range s.Diagnostics() {
		if random.IntN(*stride) == 0 {
			actions = append(actions, s.Actions(ctx, diagnostic.Span)...)
		}
	}
	for _, hint := range s.Hints(whole, ide.CoercionHint, ide.DefaultHint, ide.SignatureHint, ide.LocalHint) {
		if random.IntN(*stride**stride) == 0 {
			actions = append(actions, ide.Action{Title: "Accept " + hint.Label, Edits: hint.Edits(ctx)})
		}
	}
	return slices.DeleteFunc(actions, func(action ide.Action) bool { return action.Edits == nil || !s.isNew(action.Edits) })
}

// suitsGHC is false for a program with errors or a Sorrel file, and for one with a type so large that GHC would not finish.
func suitsGHC(d *ide.Document, p ghc.Program) bool {
	const longestType = 2000
	for name := range p.Files {
		if filepath.Ext(name) == ".srl" {
			return false
		}
	}
	return len(errorsOf(d))+codes(d.Diagnostics())["unsupported"] == 0 &&
		!slices.ContainsFunc(d.Typings(), func(typing string) bool { return len(typing) > longestType })
}

// forGHC returns a file with those beside it that it may import, directly or not.
// It drops -Werror, since a split names fields that are not used yet.
func (p program) forGHC(path string) ghc.Program {
	result := ghc.File(filepath.Base(path), strings.ReplaceAll(p[path], "-Werror", ""))
	for pending := []string{path}; len(pending) > 0; pending = pending[1:] {
		for other, text := range p {
			_, taken := result.Files[filepath.Base(other)]
			if !taken && filepath.Dir(other) == filepath.Dir(path) && mayImport(p[pending[0]], other) {
				result.Files[filepath.Base(other)] = text
				pending = append(pending, other)
			}
		}
	}
	return result
}

// wantGHCToAgree passes over a harmless action in a program that GHC rejected before it.
func wantGHCToAgree(t *testing.T, outcomes []outcome) {
	var questions []ghc.Program
	indexes := map[[2]string]int{}
	key := func(o outcome, p ghc.Program) [2]string { return [2]string{o.name, p.Files[p.Root]} }
	ask := func(o outcome, p ghc.Program) {
		if _, asked := indexes[key(o, p)]; !asked {
			indexes[key(o, p)] = len(questions)
			questions = append(questions, p)
		}
	}
	for _, o := range outcomes {
		ask(o, o.after)
		if o.harmless {
			ask(o, o.before)
		}
	}
	const batch = 400 // programs; GHCi grows slower with each
	var verdicts []ghc.Verdict
	for some := range slices.Chunk(questions, batch) {
		verdicts = append(verdicts, ghc.Check(t, some)...)
	}
	passedOver := 0
	for _, o := range outcomes {
		switch before, after := verdicts[indexes[key(o, o.before)]], verdicts[indexes[key(o, o.after)]]; {
		case o.harmless && !before.Accepted:
			passedOver++
		case !after.Accepted:
			t.Errorf("%s: GHC rejects the result of %q:\n%s", o.name, o.title, after.Output)
		case o.harmless:
			o.compareTypes(t, before, after)
		}
	}
	t.Logf("GHC judged %d results; it rejects the programs of %d more as they were", len(outcomes)-passedOver, passedOver)
}

// compareTypes lets a type change only to Sorrel's new one, which is known to be no less general.
func (o outcome) compareTypes(t *testing.T, before, after ghc.Verdict) {
	synonyms := o.after.Synonyms()
	for _, typing := range o.typings {
		name, ours, _ := strings.Cut(typing, " :: ")
		if now := synonyms.Canonical(after.Types[name]); now != synonyms.Canonical(before.Types[name]) && now != synonyms.Canonical(ours) {
			t.Errorf("%s: to GHC, %q changes the type of %s from %s to %s", o.name, o.title, name, before.Types[name], after.Types[name])
		}
	}
}
