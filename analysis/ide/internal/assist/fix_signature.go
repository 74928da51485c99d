package assist

// This file mends a signature that has a class for a type, or a name that its definition spells otherwise.

import (
	"context"
	"slices"
	"strings"

	"github.com/hbollon/go-edlib"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/mend"
	"sorrel/analysis/internal/edit"
	"sorrel/syntax"
)

// classFixes turns `Num -> Num` into `Num a => a -> a`.
func classFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) []answer.Action {
	c, _ := d.CursorAt(diagnostic.Span)
	signature, ok := document.Enclosing[*syntax.Signature](c)
	if !ok || len(signature.Type.Context) > 0 || signature.Type.Forall != nil {
		return nil
	}
	class, unused := d.TextOf(diagnostic.Span), strings.Fields("a b c t")
	var uses []syntax.Span
	syntax.Inspect(signature.Type, func(node syntax.Node) bool {
		if named, ok := node.(*syntax.NamedType); ok {
			unused = slices.DeleteFunc(unused, func(name string) bool { return name == named.Name.Text })
			if named.Name.String() == class {
				uses = append(uses, c.InText(named))
			}
		}
		return true
	})
	if len(unused) == 0 {
		return nil
	}
	proposal := mend.Proposal{Title: "Use a variable in the class " + class}
	proposal.Edits = append(proposal.Edits, edit.Insertion(c.InText(signature.Type).Start, class+" "+unused[0]+" => "))
	for _, use := range uses {
		proposal.Edits = append(proposal.Edits, syntax.Edit{Span: use, Text: unused[0]})
	}
	return soundMends(ctx, d, diagnostic, proposal)
}

// namesakeFixes gives one name to a signature and the definition below it, if theirs are nearly the same.
func namesakeFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) []answer.Action {
	const mostSlips = 2
	file, signed := d.Module.File, d.TextOf(diagnostic.Span)
	next := file.PieceAt(diagnostic.Span.Start) + 1
	if next == file.PieceCount() || len(file.Piece(next).Decls) != 1 {
		return nil
	}
	clause, ok := file.Piece(next).Decls[0].(*syntax.Clause)
	if !ok || edlib.OSADamerauLevenshteinDistance(strings.ToLower(signed), strings.ToLower(clause.Name.Text)) > mostSlips {
		return nil
	}
	defined := clause.Name.Text
	definition := mend.Proposal{Title: "Change " + defined + " to " + signed}
	extent := d.BindingAround(clause.Name.Shift(file.Offset(next)))
	for token := range file.Tokens(extent) {
		if extent.Covers(token.Span) && d.TextOf(token.Span) == defined {
			definition.Edits = append(definition.Edits, syntax.Edit{Span: token.Span, Text: signed})
		}
	}
	signature := mend.Proposal{Title: "Change " + signed + " to " + defined, Edits: []syntax.Edit{{Span: diagnostic.Span, Text: defined}}}
	return soundMends(ctx, d, diagnostic, definition, signature)
}

// soundMends returns the actions of those proposals that bring no error.
func soundMends(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, proposals ...mend.Proposal) (fixes []answer.Action) {
	for _, proposal := range proposals {
		if action, ok := tryMend(ctx, d, diagnostic, proposal); ok {
			fixes = append(fixes, action)
		}
	}
	return flawless(fixes)
}
