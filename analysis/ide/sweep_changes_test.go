package ide_test

// This file has the part of the sweep that makes each change on offer, and checks the result.

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"sorrel/analysis/ide"
	"sorrel/syntax"
)

func (s *sweep) askForChanges(token syntax.Span) {
	for _, action := range s.Actions(s.t.Context(), token) {
		if s.isNew(action.Edits) {
			s.checkAction(action)
		}
	}
}

func (s *sweep) changed(changes ...ide.Change) ide.Project {
	project := s.project
	for _, change := range changes {
		for _, edit := range change.Edits {
			s.validIn("an edit", ide.Location{Path: change.Path, Span: edit.Span})
		}
		text, _ := project.Snapshot.Text(change.Path)
		project.Snapshot = project.Snapshot.With(change.Path, syntax.Apply(text, change.Edits))
	}
	return project
}

func codes(diagnostics []ide.Diagnostic) map[string]int {
	counts := map[string]int{}
	for _, diagnostic := range diagnostics {
		counts[diagnostic.Code]++
	}
	return counts
}

// allCodes also counts the diagnostics that are withheld or folded, which a fix may bring to light.
func (s *sweep) allCodes(project ide.Project) map[string]int {
	module, err := project.Snapshot.Module(s.t.Context(), s.path)
	if err != nil {
		s.t.Fatal(err)
	}
	counts := map[string]int{}
	for _, diagnostic := range module.AllDiagnostics() {
		counts[string(diagnostic.Code)]++
	}
	return counts
}

// isHarmless reports whether an action must keep the meaning of a program: any but the fix of an error.
func isHarmless(action ide.Action) bool {
	return !slices.ContainsFunc(action.Fixes, func(d ide.Diagnostic) bool { return d.Severity == ide.Error || d.Code == "maybe-unbound" })
}

// checkAction has Sorrel judge the result of an action, and returns that.
func (s *sweep) checkAction(action ide.Action) *ide.Document {
	s.offset = action.Edits[len(action.Edits)-1].Start
	project := s.changed(ide.Change{Path: s.path, Edits: action.Edits})
	after := s.open(project, s.path)
	was, now := s.allCodes(s.project), s.allCodes(project)
	if after.Text() == s.Text() {
		s.failf("%q changes nothing", action.Title)
	}
	if now["syntax"] > was["syntax"] && !isSplit(action) {
		s.failf("%q adds a syntax error", action.Title)
	}
	for code, count := range codes(action.Fixes) {
		if now[code] > was[code]-count && (isHarmless(action) && code != "unused" || code == "unbound") {
			s.failf("%q leaves %d of %s", action.Title, now[code], code)
		}
	}
	if isHarmless(action) {
		s.checkMeaning(action, project)
	}
	return after
}

func isSplit(action ide.Action) bool { return strings.HasPrefix(action.Title, "Split ") }

// checkMeaning wants no new error and no less general type, in the file and in those that may import it.
func (s *sweep) checkMeaning(action ide.Action, changed ide.Project) {
	// A signature that fixes something takes a larger phylum, which is its purpose.
	widens := action.Kind == ide.QuickFix && strings.HasPrefix(action.Title, "Add the signature")
	for _, path := range s.project.Files() {
		if text, _ := s.project.Snapshot.Text(path); path != s.path && !mayImport(text, s.path) {
			continue
		}
		before, after := s.open(s.project, path), s.open(changed, path)
		was := errorsOf(before)
		for code, count := range errorsOf(after) {
			if copied := isSplit(action) && was[code] > 0; count > was[code] && !copied {
				s.failf("%q gives %s the error %s", action.Title, filepath.Base(path), code)
			}
		}
		if !widens && !ide.KeepsTypes(before, after) {
			s.failf("%q changes the types of %s: %q", action.Title, filepath.Base(path),
				slices.DeleteFunc(after.Typings(), func(typing string) bool { return slices.Contains(before.Typings(), typing) }))
		}
	}
}

func mayImport(text, path string) bool {
	name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	for line := range strings.Lines(text) {
		if strings.Contains(line, "import") && strings.Contains(line, name) {
			return true
		}
	}
	return false
}

// suffix makes a name that no program has.
const suffix = "'renamed"

// checkRename gives a name a longer one, and makes a variable an operator or the reverse.
func (s *sweep) checkRename(at int, old string) {
	name := &syntax.Name{Text: old}
	names := []string{old + suffix, "!?!"}
	if name.IsOperator() {
		names = []string{old + "!?!", "word" + suffix}
	}
	if name.IsConstructor() {
		names = names[:1]
	}
	broken := slices.ContainsFunc(s.project.Files(), func(path string) bool {
		d := s.open(s.project, path)
		return len(errorsOf(d))+codes(d.Diagnostics())["unsupported"] > 0 // an extension excuses syntax errors
	})
	for i, to := range names {
		changes, err := s.Rename(s.t.Context(), at, to)
		if err == nil {
			s.checkSameTypes("renaming to "+to, changes...)
		} else if i == 0 && !broken && old != "main" { // its name decides its monad
			s.failf("renaming to %s is refused: %v", to, err)
		}
	}
}

var (
	// A variable, a label, or the name of an overload, which may be an operator and have a qualifier.
	smallName = regexp.MustCompile(`\((\pL+\.)?[-!#$%&*+./<=>?@\\^|~]+\) ::|(\pL+\.)?\b[a-z_][\w']*( ::)?`)
	word      = regexp.MustCompile(`[\w?]+|->`)
)

// shapes returns the types of a document without what a renaming may change: small names are numbered, and a context is sorted words.
func shapes(d *ide.Document) (shapes []string) {
	for _, typing := range d.Typings() {
		_, body, _ := strings.Cut(strings.ReplaceAll(typing, suffix, ""), " :: ")
		context := ""
		if i := strings.LastIndex(body, " => "); i >= 0 {
			context, body = body[:i], body[i+len(" => "):]
		}
		numbers := map[string]string{}
		body = smallName.ReplaceAllStringFunc(body, func(name string) string {
			numbers[name] = cmp.Or(numbers[name], fmt.Sprint(len(numbers)))
			return numbers[name]
		})
		context = smallName.ReplaceAllStringFunc(context, func(name string) string { return cmp.Or(numbers[name], "?") })
		shapes = append(shapes, fmt.Sprint(slices.Sorted(slices.Values(word.FindAllString(context, -1))), body))
	}
	return shapes
}

func errorsOf(d *ide.Document) map[string]int {
	return codes(slices.DeleteFunc(d.Diagnostics(), func(d ide.Diagnostic) bool { return d.Severity != ide.Error }))
}

func (s *sweep) checkSameTypes(what string, changes ...ide.Change) {
	project := s.changed(changes...)
	for _, change := range changes {
		before, after := s.open(s.project, change.Path), s.open(project, change.Path)
		was, now := errorsOf(before), errorsOf(after)
		if strings.HasPrefix(what, "renaming") && now["duplicate"]+now["ambiguous-name"] < was["duplicate"]+was["ambiguous-name"] {
			continue // it has parted two names that clashed
		}
		if !maps.Equal(was, now) {
			s.failf("%s changes the errors of %s from %v to %v", what, change.Path, was, now)
		}
		if was, now := shapes(before), shapes(after); !slices.Equal(was, now) {
			s.failf("%s changes the types of %s from %q to %q", what, change.Path, was, now)
		}
	}
}
