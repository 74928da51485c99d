package ide

import (
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// extensionFixes corrects the name of an extension. The right name may bring a warning
// that Sorrel lacks it, so there is nothing to learn from trying the edit.
func extensionFixes(diagnostic Diagnostic, unknown report.UnknownExtension) (fixes []Action) {
	for _, name := range unknown.Similar {
		fixes = append(fixes, Action{
			Title: "Change to " + name, Kind: QuickFix, Preferred: len(unknown.Similar) == 1,
			Fixes: []Diagnostic{diagnostic}, Edits: []syntax.Edit{{Span: diagnostic.Span, Text: name}},
		})
	}
	return fixes
}
