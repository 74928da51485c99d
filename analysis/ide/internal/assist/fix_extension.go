package assist

import (
	"context"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// pragmaFixes turns an extension on.
func pragmaFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, name string) []answer.Action {
	return offerFix(ctx, d, nil, diagnostic, "Turn on "+name, d.Layout().AddExtension(name))
}

// extensionFixes corrects the name of an extension. The right name may bring a warning
// at a form that Sorrel lacks, so there is nothing to learn from trying the edit.
func extensionFixes(diagnostic answer.Diagnostic, unknown report.UnknownExtension) (fixes []answer.Action) {
	for _, name := range unknown.Similar {
		fixes = append(fixes, answer.Action{
			Title: "Change to " + name, Kind: answer.QuickFix, Preferred: len(unknown.Similar) == 1,
			Fixes: []answer.Diagnostic{diagnostic}, Edits: []syntax.Edit{{Span: diagnostic.Span, Text: name}},
		})
	}
	return fixes
}
