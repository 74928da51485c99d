package analysis_test

import (
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Programs see only the library's signatures, so this is what holds its bodies to them.
func TestLibraryIsWellTyped(t *testing.T) {
	snapshot := analysis.NewWorkspace(os.ReadFile).Snapshot()
	for _, name := range libraryModules(t) {
		module, err := snapshot.Module(t.Context(), analysis.LibraryPath(name))
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		lines := syntax.NewLines(module.File.Text())
		for _, d := range module.Diagnostics() {
			t.Errorf("%s: %s\n\t%s", name, d.Text, lineAt(lines, d.Span.Start))
		}
		for _, coercion := range module.Coercions {
			t.Errorf("%s: an implicit coercion\n\t%s", name, lineAt(lines, module.Span(coercion.At).Start))
		}
	}
}

// libraryModules returns the private modules too.
func libraryModules(t *testing.T) []string {
	t.Helper()
	names := []string{"Sorrel.Base"}
	err := fs.WalkDir(os.DirFS("internal/library/src"), ".", func(path string, _ fs.DirEntry, err error) error {
		if stem, ok := strings.CutSuffix(path, ".srl"); ok && !strings.HasPrefix(path, "Sorrel/Base/") {
			names = append(names, strings.ReplaceAll(stem, "/", "."))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

func lineAt(lines *syntax.Lines, offset int) string {
	span := lines.Span(lines.Line(offset))
	return lines.Text()[span.Start:span.End]
}

func TestLibraryIsDocumented(t *testing.T) {
	for _, name := range library.Modules() {
		module := libraryModule(t, name)
		if module.File.Doc(0, module.Scope.Header.Node.Range()) == "" {
			t.Errorf("%s has no doc comment", name)
		}
		for _, entity := range libraryExports(t, name) {
			at := entity.Decl.Source.At(entity.Node)
			if entity.Signature != nil {
				at = entity.Signature.At()
			}
			home := module.Home(at.Piece)
			if piece, _ := home.PieceIndex(at.Piece); home.File.Doc(piece, at.Span) == "" {
				t.Errorf("%s exports %s, which has no doc comment in %s", name, entity.Name.Text, entity.Name.Module)
			}
		}
	}
}

// libraryModule returns a public module as the programs that import it see it.
func libraryModule(t *testing.T, name string) *check.Module {
	t.Helper()
	imports := checkText(t, "Main.hs", "import "+name).module(t).Imports
	return imports[len(imports)-1].Module
}

func libraryExports(t *testing.T, name string) []*scope.Entity {
	t.Helper()
	return libraryModule(t, name).Scope.Exports.Entities()
}

// Programs are checked against an outline of each module, which is cut from its text by its style alone.
func TestOutlineDeclaresWhatTheFullTextDoes(t *testing.T) {
	snapshot := newProject(nil).Snapshot()
	for _, name := range libraryModules(t) {
		full, err := snapshot.Module(t.Context(), analysis.LibraryPath(name))
		if err != nil {
			t.Fatal(err)
		}
		input := full.Input
		text, _ := library.Outline(name)
		input.Mode, input.File = check.LibraryInterface, syntax.Parse(text, syntax.Sorrel)
		outline := check.Check(t.Context(), input, check.Cache{}).Module
		if len(input.File.Text()) != len(full.File.Text()) || hasSyntaxError(input.File) {
			t.Errorf("the outline of %s is shorter than its text, or does not parse", name)
		}
		if inOutline, inFull := firstDifference(declarationsOf(outline), declarationsOf(full)); inOutline != inFull {
			t.Errorf("%s has %s, but its outline has %s", name, inFull, inOutline)
		}
		for _, entity := range full.Scope.Entities() {
			other := outline.Scope.Own(entity.Kind.Namespace(), entity.Name.Text)
			if other == nil && !isPrivate(entity) || other != nil && !other.Meaning.Equal(entity.Meaning) {
				t.Errorf("the outline of %s changes the meaning of %s", name, entity.Name.Text)
			}
		}
	}
}

// isPrivate reports whether an entity is a variable of the base module that only the library can use.
func isPrivate(entity *scope.Entity) bool {
	return entity.Kind == scope.Variable && entity.Name.Module == types.BaseModule && library.Exporters(entity.Name.Text, false) == nil
}

// declarationsOf lists the exports of a module, and the instances and coercions that it sees.
func declarationsOf(module *check.Module) (lines []string) {
	for _, entity := range module.Scope.Exports.Entities() {
		if !isPrivate(entity) {
			lines = append(lines, fmt.Sprint(entity.Name, entity.Kind, entity.Fixity))
		}
	}
	for _, entity := range module.Scope.Visible("") {
		if entity.Kind == scope.Class {
			for _, instance := range module.Instances.All(entity.Meaning.Class) {
				lines = append(lines, entity.Name.Text+": "+module.Printer().Scheme(instance.Scheme))
			}
		}
	}
	for _, rule := range module.Order.Rules() {
		lines = append(lines, fmt.Sprint(rule.Function))
	}
	slices.Sort(lines)
	return lines
}

func hasSyntaxError(file *syntax.File) bool {
	for _, piece := range file.Pieces() {
		if len(piece.Errors) > 0 {
			return true
		}
	}
	return false
}
