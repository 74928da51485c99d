package analysis_test

import (
	"os"
	"testing"

	"sorrel/analysis"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// Programs see only the library's signatures, so this is what holds its bodies to them.
func TestLibraryIsWellTyped(t *testing.T) {
	snapshot := analysis.NewWorkspace(os.ReadFile).Snapshot()
	for _, name := range library.AllModules() {
		module, err := snapshot.Module(t.Context(), analysis.LibraryPath(name))
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		lines := syntax.NewLines(module.File.Text())
		for _, d := range module.Diagnostics() {
			t.Errorf("%s: %s\n\t%s", name, d.Text, lineAt(lines, d.Span.Start))
		}
		for _, coercion := range module.Coercions() {
			t.Errorf("%s: an implicit coercion\n\t%s", name, lineAt(lines, module.Span(coercion.At).Start))
		}
	}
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
			home := newProject(nil).Snapshot().Imported(entity.Home)
			entity = home.Scope.Own(entity.Kind.Namespace(), entity.Name.Text)
			at := entity.Decl.Source.At(entity.Node)
			if entity.Signature != nil {
				at = entity.Signature.At()
			}
			if piece, _ := home.PieceIndex(at.Piece); home.File.Doc(piece, at.Span) == "" {
				t.Errorf("%s exports %s, which has no doc comment in %s", name, entity.Name.Text, entity.Name.Module)
			}
		}
	}
}

// libraryModule returns a public module with its text.
func libraryModule(t *testing.T, name string) *check.Module {
	t.Helper()
	return analysis.LibraryInterface(name)
}

func libraryExports(t *testing.T, name string) []*scope.Entity {
	t.Helper()
	return analysis.PublicInterface(name).Exports.Entities()
}
