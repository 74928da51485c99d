package analysis_test

// This file measures how often an error is reported where a program was changed, beside GHC.

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"sorrel/analysis/ide"
	"sorrel/internal/testing/ghc"
	"sorrel/internal/testing/seeded"
	"sorrel/syntax"
)

var (
	blamedFolder = flag.String("blame", "../testdata/programs", "mutate the programs under this folder that are fully checked by themselves")
	mutantCount  = flag.Int("mutants", 40, "how many mutants of each program to make")
	listMisses   = flag.Bool("misses", false, "log each mutant whose first error is on another line, or that has several")
	askGHC       = flag.Bool("ghc", true, "let GHC say which mutants are ill typed, and compare with it")
)

// typeSlips keep a program's syntax and its scopes, most of the time.
var typeSlips = map[string]func(tree) string{
	"a name swapped": changing(func(t tree, p placed[*syntax.Reference]) string {
		return t.replace(p.span(p.node.Name), nameNear(t, p))
	}),
	"arguments swapped": changing(func(t tree, p placed[*syntax.Application]) string {
		return t.swap(p.span(seeded.Pick(t.random, p.node.Arguments)), p.span(seeded.Pick(t.random, p.node.Arguments)))
	}),
	"an argument dropped": changing(func(t tree, p placed[*syntax.Application]) string {
		return t.replace(p.span(seeded.Pick(t.random, p.node.Arguments)), "")
	}),
	"an argument added": changing(func(t tree, p placed[*syntax.Application]) string {
		argument := p.span(seeded.Pick(t.random, p.node.Arguments))
		return t.replace(argument, t.at(argument)+" "+seeded.Pick(t.random, []string{t.at(argument), seeded.Pick(t.random, literals[:5])}))
	}),
	"a type changed": changing(func(t tree, p placed[*syntax.Signature]) string {
		var names []*syntax.Name
		syntax.Inspect(p.node.Type.Type, func(node syntax.Node) bool {
			if named, ok := node.(*syntax.NamedType); ok && named.Name.IsConstructor() {
				names = append(names, named.Name)
			}
			return true
		})
		if names == nil {
			return t.Text()
		}
		return t.replace(p.span(seeded.Pick(t.random, names)), seeded.Pick(t.random, []string{"Int", "Bool", "String", "Char", "Double"}))
	}),
}

// nameNear returns a name from anywhere in the file, or as often from the same declaration.
func nameNear(t tree, p placed[*syntax.Reference]) string {
	var near []string
	for _, decl := range t.Piece(t.PieceAt(p.offset)).Decls {
		syntax.Inspect(decl, func(node syntax.Node) bool {
			if other, ok := node.(*syntax.Reference); ok && other.Name.IsOperator() == p.node.Name.IsOperator() {
				near = append(near, other.Name.String())
			}
			return true
		})
	}
	if t.random.IntN(2) == 0 {
		return seeded.Pick(t.random, near)
	}
	return likeName(t, p.node.Name, func(r *syntax.Reference) *syntax.Name { return r.Name })
}

// A typeMutant knows the lines that were changed, from 1.
type typeMutant struct {
	mutant
	kind        string
	first, last int
}

func (m typeMutant) changes(line int) bool { return m.first <= line && line <= m.last }

func typeMutantsOf(t *testing.T, s sample) (mutants []typeMutant) {
	random := seeded.Random(t)
	parsed, before := parseTree(random, s.Root, s.text()), strings.Split(s.text(), "\n")
	kinds, seen := slices.Sorted(maps.Keys(typeSlips)), map[string]bool{s.text(): true}
	for i := range *mutantCount {
		kind := kinds[i%len(kinds)]
		text := typeSlips[kind](parsed)
		after := strings.Split(text, "\n")
		if seen[text] || len(after) != len(before) {
			continue
		}
		seen[text] = true
		m := typeMutant{mutant: s.mutant(text), kind: kind, first: len(before)}
		for line := range before {
			if before[line] != after[line] {
				m.first, m.last = min(m.first, line+1), line+1
			}
		}
		mutants = append(mutants, m)
	}
	return mutants
}

var (
	ghcErrorLine = regexp.MustCompile(`(?m)^\S+\.l?hs:(\d+):\d+: error:`)
	// ghcTypeError matches what its type checker says, and not its parser or renamer.
	ghcTypeError  = regexp.MustCompile(`Couldn't match|No instance for|Could not deduce|Occurs check|Ambiguous type|Non type-variable`)
	ghcOtherError = regexp.MustCompile(`(?i)not in scope|parse error|Expected a type|Expected kind|Expecting one|Precedence parsing`)
)

// A score counts mutants.
type score struct{ all, first, amongThree, single, firstOfGHC, singleOfGHC int }

func (s score) share(count int) float64 { return 100 * float64(count) / float64(max(s.all, 1)) }

func (s score) String() string {
	return fmt.Sprintf("%5d ill typed; first error on the line %.1f%% (GHC %.1f%%), among three places %.1f%%, one error %.1f%% (GHC %.1f%%)",
		s.all, s.share(s.first), s.share(s.firstOfGHC), s.share(s.amongThree), s.share(s.single), s.share(s.singleOfGHC))
}

func count(counter *int, holds bool) {
	if holds {
		*counter++
	}
}

// placesNamed returns the lines of each error and of its related places, in the order in which they are told.
func placesNamed(c checked, errors []ide.Diagnostic) (lines []int) {
	index := syntax.NewLines(c.Text())
	for _, d := range errors {
		lines = append(lines, index.Line(d.Span.Start)+1)
		for _, related := range d.Related {
			lines = append(lines, index.Line(related.Span.Start)+1)
		}
	}
	return lines
}

func TestBlameOnMutants(t *testing.T) {
	t.Parallel()
	var mutants []typeMutant
	var programs []ghc.Program
	for _, path := range sourcesUnder(t, *blamedFolder) {
		text, err := os.ReadFile(path)
		s := sample{path, ghc.File(filepath.Base(path), string(text))}
		if err != nil || len(text) > largestRetyped || !s.isHaskell() || slices.ContainsFunc(s.check(t).Diagnostics(), limitsTheCheck) {
			continue
		}
		for _, m := range typeMutantsOf(t, s) {
			mutants, programs = append(mutants, m), append(programs, m.Program)
		}
	}
	verdicts := make([]ghc.Verdict, len(mutants))
	if *askGHC {
		verdicts = ghc.Check(t, programs)
	}
	scores := map[string]*score{"all": {}}
	for i, m := range mutants {
		c, output := m.check(t), verdicts[i].Output
		errors := slices.DeleteFunc(c.Diagnostics(), func(d ide.Diagnostic) bool { return d.Severity != ide.Error })
		isIllTyped := ghcTypeError.MatchString(output) && !ghcOtherError.MatchString(output)
		if !*askGHC {
			isIllTyped = len(errors) > 0 && !slices.ContainsFunc(errors, func(d ide.Diagnostic) bool {
				return slices.Contains([]string{"unbound", "syntax", "kind", "fixity"}, d.Code)
			})
		}
		if !isIllTyped {
			continue
		}
		var linesOfGHC []int
		for _, match := range ghcErrorLine.FindAllStringSubmatch(output, -1) {
			line, _ := strconv.Atoi(match[1])
			linesOfGHC = append(linesOfGHC, line)
		}
		lines := placesNamed(c, errors)
		if scores[m.kind] == nil {
			scores[m.kind] = &score{}
		}
		isFirst := len(lines) > 0 && m.changes(lines[0])
		for _, s := range []*score{scores["all"], scores[m.kind]} {
			s.all++
			count(&s.first, isFirst)
			count(&s.amongThree, slices.ContainsFunc(lines[:min(len(lines), 3)], m.changes))
			count(&s.single, len(errors) == 1)
			count(&s.firstOfGHC, len(linesOfGHC) > 0 && m.changes(linesOfGHC[0]))
			count(&s.singleOfGHC, len(linesOfGHC) == 1)
		}
		if *listMisses && (!isFirst || len(errors) != 1) {
			t.Logf("%s:%d, %s, places %v\n%s\n%s", m.name, m.first, m.kind, lines, m.changed, strings.Join(c.errors(), "\n"))
		}
	}
	for _, kind := range slices.Sorted(maps.Keys(scores)) {
		t.Logf("%-20s%s", kind, scores[kind])
	}
	if s := scores["all"]; s.share(s.first) < s.share(s.firstOfGHC)+5 || s.share(s.amongThree) < 95 || s.share(s.single) < 90 {
		t.Error("want the first error on the line 5 in 100 more often than GHC's, the line among three places 95% of the time, and one error 90%")
	}
}

func limitsTheCheck(d ide.Diagnostic) bool {
	return d.Severity == ide.Error || d.Code == "unsupported" || d.Code == "unknown-module"
}
