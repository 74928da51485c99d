package document

import (
	"cmp"
	"fmt"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// DiagnosticsWithImports is Diagnostics with an error at each import that leads, directly or not, to a file with errors.
// It leaves out the files that are reported on by themselves. Name gives the name by which the user knows a path.
func (d *Document) DiagnosticsWithImports(isReported func(path string) bool, name func(path string) string) []answer.Diagnostic {
	diagnostics := d.Diagnostics()
	own := len(diagnostics)
	for _, imported := range d.Module.Imports {
		if imported.Interface == nil || imported.Interface.IsLibrary || isReported(imported.Interface.Path) {
			continue
		}
		culprit, first := d.Project.Snapshot.FirstError(d.ModuleAt(imported.Interface.Path), isReported)
		if culprit == nil {
			continue
		}
		rule := report.BrokenImport
		if culprit.Path != imported.Interface.Path {
			rule = report.BrokenIndirectImport
		}
		start := culprit.File.Lines().Position(first.Span.Start, syntax.CodePoints)
		place := fmt.Sprintf("%s:%d:%d", name(culprit.Path), start.Line+1, start.Column+1)
		problem := rule.At(d.firstImportOf(imported.Name), imported.Name, place, first.Text)
		message := report.Word(problem, d.Module.Surroundings())
		diagnostic := answer.Diagnostic{Span: d.Module.Span(problem.At), Code: string(message.Code), Message: message.Text}
		diagnostics = append(diagnostics, answer.WithProblem(diagnostic, problem))
	}
	if len(diagnostics) > own {
		slices.SortStableFunc(diagnostics, func(a, b answer.Diagnostic) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	}
	return diagnostics
}

// firstImportOf returns where an import first names a module.
func (d *Document) firstImportOf(module string) syntax.Location {
	for i := range d.Module.File.PieceCount() {
		source := d.Module.Source(i)
		for _, decl := range source.Decls {
			if node, ok := decl.Node.(*syntax.Import); ok && node.Module.Text == module {
				return source.At(node.Module)
			}
		}
	}
	return syntax.Location{}
}
