package index

import (
	"context"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
)

// References implements ide.Document.References.
func References(ctx context.Context, d *document.Document, offset int) (references []answer.Reference) {
	if r, ok := naming.ReferentAt(d, offset); ok {
		for other := range naming.FilesFor(ctx, d, r) {
			references = append(references, referencesTo(ctx, other, r)...)
		}
	}
	return references
}

// Highlights implements ide.Document.Highlights.
func Highlights(d *document.Document, offset int) []answer.Reference {
	if r, ok := naming.ReferentAt(d, offset); ok {
		return referencesTo(context.Background(), d, r)
	}
	return nil
}

func referencesTo(ctx context.Context, d *document.Document, r naming.Referent) (references []answer.Reference) {
	for _, use := range naming.AllUsesOf(ctx, d, r) {
		references = append(references, answer.Reference{Location: d.Locate(use.Span), Declares: use.Declares})
	}
	return references
}
