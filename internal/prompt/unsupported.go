package prompt

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"sorrel/analysis"
	"sorrel/analysis/ide"
	"sorrel/syntax"
)

// unsupported is the code of the warning at a pragma that makes the checker excuse what it cannot follow.
const unsupported = "unsupported"

var overlapPragma = regexp.MustCompile(`(?i)\{-#\s*(OVERLAP[A-Z]*|INCOHERENT)\s*#-\}`)

// withoutUnsupported returns those warnings, and a snapshot without their pragmas.
// A program that checks there can run, and one that does not has its errors shown.
func (s *Scope) withoutUnsupported(ctx context.Context, program *analysis.Program) (warnings Errors, plain *analysis.Snapshot) {
	plain = program.Snapshot()
	for _, path := range program.Paths() {
		document, err := ide.Open(ctx, program.Snapshot(), path)
		if err != nil {
			continue // errorsIn meets it too
		}
		text, before := document.Text(), len(warnings)
		var edits []syntax.Edit
		for _, d := range document.Diagnostics() {
			if d.Code != unsupported || d.Severity != ide.Warning {
				continue
			}
			source, _ := s.source(path, text)
			d.Notes = []string{"The program is run as if the pragma were not there."}
			if warnings = append(warnings, Report{source, d}); !slices.Contains(strings.Fields(text[d.Span.Start:d.Span.End]), "instance") {
				edits = append(edits, syntax.Edit{Span: d.Span, Text: "Haskell2010"})
			}
		}
		if len(warnings) > before {
			plain = plain.With(path, overlapPragma.ReplaceAllStringFunc(syntax.Apply(text, edits), func(pragma string) string {
				return blankTo(pragma, len(pragma))
			}))
		}
	}
	return warnings, plain
}
