package prompt

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis"
	"sorrel/analysis/ide"
	"sorrel/syntax"
)

// unsupported is the code of the warning at a declaration that is not checked, and so cannot run.
const unsupported = "unsupported"

// withoutUnsupported returns those warnings, and a snapshot in which the pragmas behind them are turned off.
// A program that checks there can run, and one that does not has its errors shown.
func (s *Scope) withoutUnsupported(ctx context.Context, program *analysis.Program) (warnings Errors, plain *analysis.Snapshot) {
	plain = program.Snapshot()
	for _, path := range program.Paths() {
		document, err := ide.Open(ctx, program.Snapshot(), path)
		if err != nil {
			continue // errorsIn meets it too
		}
		text := document.Text()
		var edits []syntax.Edit
		for _, d := range document.Diagnostics() {
			if d.Code != unsupported || d.Severity != ide.Warning {
				continue
			}
			for _, edit := range turningOff(path, text, d) {
				if !slices.Contains(edits, edit) {
					source, _ := s.source(path, text)
					d.Notes = []string{"The program is run as if the pragma were not there."}
					warnings, edits = append(warnings, Report{source, d}), append(edits, edit)
				}
			}
		}
		if len(edits) > 0 {
			slices.SortFunc(edits, func(a, b syntax.Edit) int { return a.Start - b.Start })
			plain = plain.With(path, syntax.Apply(text, edits))
		}
	}
	return warnings, plain
}

// turningOff returns the edits that disable each pragma's name for the extension that a warning names.
func turningOff(path, text string, warning ide.Diagnostic) (edits []syntax.Edit) {
	const alwaysOn = "TraditionalRecordSyntax"
	dialect, _ := syntax.DialectOf(path)
	for _, extension := range syntax.Parse(text, dialect).Extensions {
		if strings.Contains(warning.Message, "`"+extension.Name+"`") {
			edits = append(edits, syntax.Edit{Span: extension.Span, Text: alwaysOn})
		}
	}
	return edits
}
