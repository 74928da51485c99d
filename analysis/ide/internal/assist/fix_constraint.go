package assist

import (
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// constraintFixes adds a predicate to the signature or instance whose context lacks it.
func constraintFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, missing report.NoInstance) []answer.Action {
	if missing.Signature.Piece == nil {
		return nil
	}
	c, _ := d.CursorAt(d.Module.Span(missing.Signature))
	signed, ok := document.Enclosing[*syntax.QualifiedType](c)
	if !ok {
		return nil
	}
	speller := d.NewSpeller()
	predicate := speller.Printer().Predicate(types.Predicate{Class: missing.Missing, Type: missing.Types.Types()[0]})
	whole, edits := c.InText(signed), speller.Imports()
	for _, super := range missing.Missing.Ancestors()[1:] {
		implied := speller.Printer().Predicate(types.Predicate{Class: super, Type: missing.Types.Types()[0]})
		if i := slices.IndexFunc(signed.Context, func(t syntax.Type) bool { return d.TextOf(c.InText(t)) == implied }); i >= 0 {
			edits = append(edits, syntax.Edit{Span: c.InText(signed.Context[i]), Text: predicate})
			return offerFix(ctx, d, nil, diagnostic, "Change "+implied+" to "+predicate, edits...)
		}
	}
	switch context := signed.Context; {
	case len(context) == 0:
		edits = append(edits, edit.Insertion(whole.Start, predicate+" => "))
	case d.Text()[whole.Start] == '(':
		edits = append(edits, edit.Insertion(c.InText(context[len(context)-1]).End, ", "+predicate))
	default:
		edits = append(edits, edit.Insertion(whole.Start, "("), edit.Insertion(c.InText(context[0]).End, ", "+predicate+")"))
	}
	return offerFix(ctx, d, nil, diagnostic, "Add "+predicate+" to the context", edits...)
}
