package ide_test

// This file decides whether a renamed file means the same to Sorrel. It uses nothing of rename's own check.

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/core"
	"sorrel/analysis/ide"
	"sorrel/syntax"
)

// longestType keeps out the cases that test sharing, whose core is exponentially large as a tree, and on which GHC does not finish.
const longestType = 400

// A sense is what a file means.
type sense struct {
	document *ide.Document
	paths    []string // those that it imports, directly or not, and last its own
	errors   []string
	isHuge   bool
	core     *core.Module // nil if any of the paths has an error, or an extension that may hide one
}

func senseOf(t *testing.T, project ide.Project, path string) *sense {
	t.Helper()
	program, err := project.Snapshot.Program(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	s, sound := &sense{paths: program.Paths()}, true
	for _, path := range s.paths {
		d, err := ide.Open(t.Context(), program.Snapshot(), path)
		if err != nil {
			t.Fatal(err)
		}
		s.document = d
		for _, diagnostic := range d.Diagnostics() {
			if diagnostic.Severity == ide.Error {
				s.errors = append(s.errors, fmt.Sprint(diagnostic.Code, " on line ", strings.Count(d.Text()[:diagnostic.Span.Start], "\n")+1))
			}
			sound = sound && diagnostic.Severity != ide.Error && diagnostic.Code != "unsupported"
		}
	}
	s.isHuge = slices.ContainsFunc(s.document.Typings(), func(typing string) bool { return len(typing) > longestType })
	if sound && !s.isHuge {
		s.core = program.Core()
	}
	return s
}

// differenceFrom returns "" if the two have the same errors, types and core, up to a swap of names.
func (s *sense) differenceFrom(other *sense, names swap) string {
	if !slices.Equal(s.errors, other.errors) {
		return fmt.Sprintf("the errors %q become %q", s.errors, other.errors)
	}
	if s.core == nil { // which has the types
		was, now := s.typings(), other.typings()
		if !slices.EqualFunc(was, now, func(a, b string) bool { return names.outline(a) == names.outline(b) }) {
			return fmt.Sprintf("the types %q become %q", was, now)
		}
		return ""
	}
	m := matcher{names: names, module: s.core.Name, right: map[any]any{}, left: map[any]any{}}
	if other.core == nil || !m.alikeModules(s.core, other.core) {
		return "the core differs " + m.where
	}
	return ""
}

var phylumDeclaration = regexp.MustCompile(`(?m)^syntax +([\w']+)`)

// typings gives all phyla one name, since a set of constructors is printed by the first of its names in the alphabet.
func (s *sense) typings() []string {
	phyla := map[string]string{}
	for _, match := range phylumDeclaration.FindAllStringSubmatch(s.document.Text(), -1) {
		phyla[match[1]] = "Phylum"
	}
	return mapped(s.document.Typings(), func(typing string) string {
		return nameOrSign.ReplaceAllStringFunc(typing, func(word string) string { return cmp.Or(phyla[word], word) })
	})
}

// A swap is the old name and the new one.
type swap struct{ old, to string }

var (
	nameOrSign = regexp.MustCompile(`[\pL\pN_']+|[^\s()]`)
	labels     = regexp.MustCompile(`([\pL\pN_']+|\([^\s()]+\)) ::|\\ ?[\pL\pN_']+`) // and overloads
	qualifiers = regexp.MustCompile(`\b(\p{Lu}[\pL\pN_']*\.)+`)
)

// blur returns a text in which the two names look alike, even if only one is an operator.
func (s swap) blur(text string) string {
	longFirst := []string{s.old, "", s.to, ""}
	if len(s.to) > len(s.old) {
		longFirst = []string{s.to, "", s.old, ""}
	}
	return strings.NewReplacer(append(longFirst, "(", "", ")", "", "`", "", " ", "")...).Replace(text)
}

// outline returns what a renaming must leave of `name :: type`. The order of fields and constraints goes by
// their names, so the words are sorted, and a small name is known only by how often it occurs.
func (s swap) outline(typing string) string {
	_, printed, _ := strings.Cut(typing, " :: ")
	words := nameOrSign.FindAllString(labels.ReplaceAllString(qualifiers.ReplaceAllString(printed, ""), " Label "), -1)
	counts := map[string]int{}
	for _, word := range words {
		counts[word]++
	}
	for i, word := range words {
		if name := (&syntax.Name{Text: word}); name.IsConstructor() && (word == s.old || word == s.to) {
			words[i] = "Renamed"
		} else if !name.IsConstructor() {
			words[i] = fmt.Sprint(counts[word])
		}
	}
	slices.Sort(words)
	return strings.Join(words, " ")
}

func (s swap) outlinesOf(types map[string]string) (outlines []string) {
	for name, printed := range types {
		outlines = append(outlines, s.outline(name+" :: "+printed))
	}
	slices.Sort(outlines)
	return outlines
}

// A matcher walks two modules of core in step. Core tells variables apart by identity, so each
// variable must meet the same partner wherever it occurs: that is what a capture breaks.
type matcher struct {
	names       swap
	module      string
	right, left map[any]any // the partners of the two sides' variables
	where       string
}

// alikeModules finds a partner for each global. They come in order, but the instances of phyla go by the alphabet.
func (m *matcher) alikeModules(a, b *core.Module) bool {
	if len(a.Globals) != len(b.Globals) || !m.alikeValues(a.Data, b.Data) {
		return false
	}
	hasPhyla := slices.ContainsFunc(a.Globals, func(g *core.Global) bool { return isOfInstance(g) && mentionsPhylum(g.Type) })
	for i, global := range a.Globals {
		inOrder := !isOfInstance(global) || !hasPhyla
		if inOrder && !m.alikeValues(global, b.Globals[i]) {
			return false
		}
	}
	for _, global := range a.Globals {
		fits := func(other *core.Global) bool {
			if m.left[other] != nil {
				return false
			}
			trial := matcher{names: m.names, module: m.module, right: maps.Clone(m.right), left: maps.Clone(m.left)}
			found := trial.alikeValues(global, other)
			if found {
				*m = trial
			}
			return found
		}
		if m.right[global] == nil && !slices.ContainsFunc(b.Globals, fits) {
			m.where += "in " + global.Name
			return false
		}
	}
	return true
}

func mentionsPhylum(t core.Type) bool {
	_, arguments := core.Spine(t)
	return slices.ContainsFunc(arguments, func(argument core.Type) bool {
		con, ok := argument.(core.TypeCon)
		return ok && con.Name == "{syntax}"
	})
}

// isOfInstance is true of a dictionary and its methods, whose names are made from that of a type.
func isOfInstance(global *core.Global) bool { return strings.HasPrefix(global.Name, "{") }

func (m *matcher) alike(a, b reflect.Value) bool {
	if a.Type() != b.Type() {
		return false
	}
	switch a.Kind() {
	case reflect.Interface, reflect.Pointer:
		if a.IsNil() || b.IsNil() {
			return a.IsNil() == b.IsNil()
		}
		if a.Kind() == reflect.Pointer {
			return m.alikeNodes(a.Interface(), b.Interface())
		}
		return m.alike(a.Elem(), b.Elem())
	case reflect.Struct:
		switch left := a.Interface().(type) {
		case core.TypeCon: // the phyla of a module share the name of one of them
			right := b.Interface().(core.TypeCon)
			return left.Module == right.Module && m.pair(left, right)
		case core.Family:
			right := b.Interface().(core.Family)
			return m.alikeValues(left.Con, right.Con) && left.Arity == right.Arity
		case core.Field: // the label of a superclass is made from its name
			right := b.Interface().(core.Field)
			return left.Strict == right.Strict && m.alikeValues(left.Type, right.Type)
		}
		for i := range a.NumField() {
			if !m.alike(a.Field(i), b.Field(i)) {
				return false
			}
		}
		return true
	case reflect.Slice:
		if text, ok := a.Interface().([]rune); ok { // a derived `show` has the names, and so has the message of a failed match
			return m.alikeTexts(string(text), string(b.Interface().([]rune)))
		}
		for i := range min(a.Len(), b.Len()) {
			if !m.alike(a.Index(i), b.Index(i)) {
				return false
			}
		}
		return a.Len() == b.Len()
	case reflect.String:
		return m.alikeTexts(a.String(), b.String())
	}
	return a.Equal(b)
}

func (m *matcher) alikeTexts(a, b string) bool {
	if a != b && m.names.blur(a) != m.names.blur(b) {
		m.where += fmt.Sprintf("as %q and %q, ", a, b)
		return false
	}
	return true
}

func (m *matcher) alikeValues(a, b any) bool {
	return m.alike(reflect.ValueOf(a), reflect.ValueOf(b))
}

// pair makes two things partners, unless either has another.
func (m *matcher) pair(a, b any) bool {
	if m.right[a] == nil && m.left[b] == nil {
		m.right[a], m.left[b] = b, a
	}
	return m.right[a] == b
}

func (m *matcher) alikeNodes(a, b any) bool {
	switch a.(type) {
	case *core.Place:
		return true
	case *core.Local, *core.TypeVariable, *core.Global, *core.Constructor, *core.Data:
		if m.right[a] != nil || !m.pair(a, b) {
			return m.right[a] == b
		}
	case *core.TypeApply: // it may be shared
		if m.right[a] == b {
			return true
		}
		m.right[a] = b
	}
	switch a := a.(type) {
	case *core.TypeVariable:
		return true
	case *core.Local:
		return m.alikeValues(&a.Type, &b.(*core.Local).Type)
	case *core.Global:
		return m.alikeGlobals(a, b.(*core.Global))
	case fmt.Stringer: // a large number
		return a.String() == b.(fmt.Stringer).String()
	}
	return m.alike(reflect.ValueOf(a).Elem(), reflect.ValueOf(b).Elem())
}

func (m *matcher) alikeGlobals(a, b *core.Global) bool {
	same := a.Module == b.Module && (a.Body == nil) == (b.Body == nil) && (isOfInstance(a) || m.alikeTexts(a.Name, b.Name))
	if same && a.Module == m.module {
		same = m.alikeValues(a.Type, b.Type) && (a.Body == nil || m.alikeValues(a.Body(), b.Body()))
	}
	if !same {
		m.where += "in " + a.Name + ", "
	}
	return same
}

func TestRenameJudgeSeesCapture(t *testing.T) {
	const original = "f x = \\y -> x && y\ng = 'g'\nh z = [z, g]\n"
	for _, test := range []struct {
		text  string
		names swap
		same  bool
	}{
		{"f z = \\y -> z && y\ng = 'g'\nh z = [z, g]\n", swap{"x", "z"}, true},
		{"f y = \\y -> y && y\ng = 'g'\nh z = [z, g]\n", swap{"x", "y"}, false},
		{"f x = \\y -> y && x\ng = 'g'\nh z = [z, g]\n", swap{"x", "y"}, false},
		{"f x = \\y -> x && y\nz = 'g'\nh z = [z, z :: Char]\n", swap{"g", "z"}, false},
	} {
		path := t.TempDir() + "/A.hs"
		was, now := senseOf(t, program{path: original}.project(), path), senseOf(t, program{path: test.text}.project(), path)
		if difference := was.differenceFrom(now, test.names); (difference == "") != test.same {
			t.Errorf("%q is judged wrongly: %q", test.text, difference)
		}
	}
}
