package ide

import (
	"context"

	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// constraintFixes adds a predicate to the signature or instance whose context lacks it.
func (d *Document) constraintFixes(ctx context.Context, diagnostic Diagnostic, missing report.NoInstance) []Action {
	if missing.Signature.Piece == nil {
		return nil
	}
	c, _ := d.cursorAt(d.module.Span(missing.Signature))
	signed, ok := enclosing[*syntax.QualifiedType](c)
	if !ok {
		return nil
	}
	speller := d.newSpeller()
	predicate := speller.Printer().Predicate(types.Predicate{Class: missing.Missing, Type: missing.Types.Types()[0]})
	whole, edits := c.inText(signed), speller.Imports()
	switch context := signed.Context; {
	case len(context) == 0:
		edits = append(edits, edit.Insertion(whole.Start, predicate+" => "))
	case d.Text()[whole.Start] == '(':
		edits = append(edits, edit.Insertion(c.inText(context[len(context)-1]).End, ", "+predicate))
	default:
		edits = append(edits, edit.Insertion(whole.Start, "("), edit.Insertion(c.inText(context[0]).End, ", "+predicate+")"))
	}
	return d.fix(ctx, nil, diagnostic, "Add "+predicate+" to the context", edits...)
}
