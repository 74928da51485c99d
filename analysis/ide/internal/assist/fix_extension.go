package assist

import (
	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// extensionFixes corrects the name of an extension. The right name may bring a warning
// that Sorrel lacks it, so there is nothing to learn from trying the edit.
func extensionFixes(diagnostic answer.Diagnostic, unknown report.UnknownExtension) (fixes []answer.Action) {
	for _, name := range unknown.Similar {
		fixes = append(fixes, answer.Action{
			Title: "Change to " + name, Kind: answer.QuickFix, Preferred: len(unknown.Similar) == 1,
			Fixes: []answer.Diagnostic{diagnostic}, Edits: []syntax.Edit{{Span: diagnostic.Span, Text: name}},
		})
	}
	return fixes
}
