package analysis_test

// This file tests the promises that hold for every program.

import (
	"fmt"
	"go/build"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/internal/scope"
	"sorrel/internal/testing/seeded"
	"sorrel/syntax"
)

// soundParts returns each case without its faulty paragraphs, if that leaves no error.
func soundParts(t *testing.T) (samples []sample) {
	for _, s := range allSamples(t) {
		if s = s.keeping(-1); len(s.check(t).errors()) == 0 {
			samples = append(samples, s)
		}
	}
	return samples
}

func TestPrintedTypesAreAcceptedAsSignatures(t *testing.T) {
	for _, s := range soundParts(t) {
		c := s.check(t)
		module, text := c.module(t), s.text()
		track := map[bool]string{true: "> "}[strings.Contains(text, "\n> ")]
		if strings.Contains(text, `\begin{code}`) {
			continue
		}
		for _, entity := range module.Scope.Entities() {
			if entity.Kind != scope.Variable || entity.Signature != nil {
				continue
			}
			printer, name := module.Printer(), entity.Name.Text
			if entity.Binder.IsOperator() {
				name = "(" + name + ")"
			}
			if printed := printer.Scheme(entity.Meaning.Scheme); !printer.Lossy {
				text += fmt.Sprintf("\n%s%s :: %s\n", track, name, printed)
			}
		}
		signed := s.with(text).check(t)
		if errors := signed.errors(); len(errors) > 0 {
			t.Errorf("%s with signatures: %q", s.name, errors)
		} else if before, after := normalTypings(c), normalTypings(signed); !slices.Equal(before, after) {
			t.Errorf("%s: signatures changed\n%q to\n%q", s.name, before, after)
		}
	}
}

func normalTypings(c checked) (typings []string) {
	for _, typing := range c.Typings() {
		typings = append(typings, normalTyping(typing))
	}
	slices.Sort(typings)
	return typings
}

func TestOrderOfDeclarationsChangesNoType(t *testing.T) {
	random := seeded.Random(t)
	for _, s := range soundParts(t) {
		c := s.check(t)
		if c.module(t).File.Dialect == syntax.LiterateHaskell {
			continue
		}
		head, units := movableUnits(c.module(t).File)
		for range seeded.Trials(3) {
			shuffled := s.with(head + strings.Join(seeded.Shuffled(random, units), "")).check(t)
			if errors := shuffled.errors(); len(errors) > 0 {
				t.Fatalf("%s: %q in\n%s", s.name, errors, shuffled.Text())
			}
			for _, typing := range c.Typings() {
				if !slices.ContainsFunc(shuffled.Typings(), s.sameTyping(typing)) {
					t.Fatalf("%s: lost %s in\n%s", s.name, typing, shuffled.Text())
				}
			}
		}
	}
}

// sameTyping allows for synonyms, since the use that comes first decides which of them is kept.
func (s sample) sameTyping(typing string) func(string) bool {
	name, typ, _ := strings.Cut(typing, " :: ")
	return func(other string) bool {
		otherType, ok := strings.CutPrefix(other, name+" :: ")
		return ok && (normalTyping(other) == normalTyping(typing) || s.Synonyms().Canonical(typ) == s.Synonyms().Canonical(otherType))
	}
}

// movableUnits cuts a file into what must come first, and runs of pieces that can go in any order.
func movableUnits(file *syntax.File) (head string, units []string) {
	var last string
	for i, piece := range file.Pieces() {
		if i == 0 {
			head = file.Text()[:file.Offset(0)] // with its pragmas
		}
		name := ""
		switch decl := piece.Decls[0].(type) {
		case *syntax.Header, *syntax.Import:
			head = file.Text()[:file.Offset(i)+len(piece.Text)] + "\n"
			continue
		case *syntax.Clause:
			name = decl.Name.Text
		}
		if name == "" || name != last {
			units = append(units, "")
		}
		units[len(units)-1], last = units[len(units)-1]+piece.Text+"\n", name
	}
	return head, units
}

func TestMistakeStaysInItsDeclaration(t *testing.T) {
	random := seeded.Random(t)
	// None has a type of its own, which could rightly clash with a use elsewhere.
	mistakes := []string{"(", ")", "[1,", "(let in)", "(\\ -> 1)", "(if True)", "nowhere", "(seq (not 'c') …)", "_", "(seq (\\x -> x x) …)", "(Nowhere :: Absent)"}
	for _, s := range samplesIn(t, "programs") {
		parsed := parseTree(random, s.Root, s.text())
		for range seeded.Trials(40) {
			p, _ := someNode[*syntax.Application](parsed)
			span := p.span(seeded.Pick(random, p.node.Arguments))
			mistake := strings.Replace(seeded.Pick(random, mistakes), "…", parsed.at(span), 1)
			piece := parsed.PieceAt(span.Start)
			c := s.with(parsed.replace(span, mistake)).check(t)
			within := syntax.Span{Start: p.offset, End: p.offset + len(parsed.Piece(piece).Text) + len(mistake) - span.Len()}
			if len(c.errors()) == 0 {
				t.Errorf("%s: no error in\n%s", s.name, c.Text()[within.Start:within.End])
			}
			for _, d := range c.Diagnostics() {
				if d.Severity.String() == "error" && !within.Covers(d.Span) {
					t.Errorf("%s:%d: %s, after a mistake in\n%s", s.name, c.lineOf(d), d.Message, c.Text()[within.Start:within.End])
				}
			}
		}
	}
}

// Written as a tree, the type of p5 has 2^32 leaves. A pass that lost sharing would not finish.
const sharedTypes = `
p0 x = (x, x)
p1 x = p0 (p0 x)
p2 x = p1 (p1 x)
p3 x = p2 (p2 x)
p4 x = p3 (p3 x)
p5 x = p4 (p4 x)
`

func TestSharedTypesStayShared(t *testing.T) {
	for name, c := range map[string]struct{ use, codes string }{
		"unification":       {"x a b = [p5 a, p5 b]", ""},
		"a local let":       {"x = let f y = p5 y in (f 'c', f True)", ""},
		"instances":         {"x a = p5 a == p5 a", ""},
		"defaulting":        {"x = show (p5 1)", ""},
		"a mismatch":        {"x = not (p5 'c')", "mismatch"},
		"a deep mismatch":   {"x = [p5 'c', p5 True]", "mismatch"},
		"the occurs check":  {"x a = a == p5 a", "infinite-type"},
		"ambiguity":         {"x = show (p5 [])", "ambiguous"},
		"the restriction":   {"x = p5 1\ny = x == p5 (length [])", ""},
		"no instance":       {"x = show (p5 not)", "no-instance"},
		"a coercion beside": {"x n = (p5 n, sqrt (length [n]))", ""},
		"a hole":            {"x = [p5 'c', _]", "hole"},
		"synonyms":          {"type A a = (a, a)\ntype B a = A (A (A (A a)))\ntype C a = B (B (B (B a)))\nx :: C (C Int)\nx = p5 1", ""},
	} {
		t.Run(name, func(t *testing.T) {
			p := newProject(map[string]string{"A.srl": sharedTypes + c.use})
			p.check(t, "A.srl").wantErrorCodes(t, c.codes)
			if answers := strings.Join(p.check(t, "A.srl").answers(), "\n"); !strings.Contains(answers, "...") || len(answers) > 1<<18 {
				t.Errorf("the answers take %d bytes, and should be cut", len(answers))
			}
			wantWork(t, p.workOf(t, "A.srl", func() { p.edit("A.srl", replaced(t, sharedTypes, "p4 (p4 x)", "p4 $ p4 x")+c.use) }), 1, 1)
		})
	}
}

func TestMismatchPointsAtWhatExpectedTheType(t *testing.T) {
	for text, cause := range map[string]string{
		"x :: Bool\nx = 'c'":                                "Bool",
		"x = ('c' :: Bool)":                                 "Bool",
		"x = not 'c'":                                       "not",
		"x = [True, 'c']":                                   "True",
		"x b = if b then True else 'c'":                     "True",
		"x b = case b of { [] -> True; _ -> 'c' }":          "True",
		"data T = T { flag :: Bool }\nx = T { flag = 'c' }": "flag",
	} {
		d := checkText(t, "A.hs", text).Diagnostics()[0]
		if blamed := text[d.Span.Start:d.Span.End]; blamed != "'c'" {
			t.Errorf("%q blames %s", text, blamed)
		}
		told := d.Message
		for _, related := range d.Related {
			told += " `" + text[related.Span.Start:related.Span.End] + "`"
		}
		if !strings.Contains(told, "`"+cause+"`") {
			t.Errorf("%q does not point at %s: %s", text, cause, told)
		}
	}
}

// pure has the packages outside analysis that it may import. They are held to the same rule.
var pure = []string{"sorrel/internal/digest", "sorrel/internal/lazy", "sorrel/internal/parallel"}

func TestAnalysisDoesNoIO(t *testing.T) {
	wantNoIO(t, "analysis")
	for _, path := range pure {
		wantNoIO(t, strings.TrimPrefix(path, "sorrel/"))
	}
}

func wantNoIO(t *testing.T, top string) {
	err := filepath.WalkDir(filepath.Join("..", top), func(folder string, entry fs.DirEntry, err error) error {
		if sources, _ := filepath.Glob(filepath.Join(folder, "*.go")); err != nil || !entry.IsDir() || len(sources) == 0 {
			return err
		}
		found, err := build.ImportDir(folder, 0)
		for _, imported := range found.Imports {
			for _, banned := range []string{"os", "net", "syscall", "log", "go.lsp.dev", "sorrel/server", "sorrel/internal"} {
				if strings.HasPrefix(imported+"/", banned+"/") && !slices.Contains(pure, imported) {
					t.Errorf("%s imports %s", folder, imported)
				}
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
