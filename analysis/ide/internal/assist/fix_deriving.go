package assist

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// derivingFixes derives a missing class for one of the document's own types, with the superclasses that the type lacks.
func derivingFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, missing report.NoInstance) []answer.Action {
	con := missing.Types.Types()[0].Con()
	if con == nil || con.Name.Module != d.Module.Scope.Name || !declare.Derivable(missing.Missing) {
		return nil
	}
	entity := d.Module.Scope.Own(scope.Types, con.Name.Text)
	if entity == nil || !document.Is[*syntax.Data](entity.Node) {
		return nil
	}
	speller := d.NewSpeller()
	var classes []string
	for _, class := range slices.Backward(missing.Missing.Ancestors()) {
		if len(d.Module.Instances.Instances(class, con)) == 0 {
			classes = append(classes, speller.Name(scope.Types, class.Name, 0).String())
		}
	}
	data, added := entity.Node.(*syntax.Data), strings.Join(classes, ", ")
	change := edit.Insertion(data.End, " deriving ("+added+")")
	if count := len(data.Deriving); count > 0 && data.Deriving[count-1].End < data.End {
		change = edit.Insertion(data.Deriving[count-1].End, ", "+added)
	} else if count > 0 {
		change = syntax.Edit{Span: data.Deriving[0].Span, Text: "(" + data.Deriving[0].String() + ", " + added + ")"}
	}
	return offerFix(ctx, d, nil, diagnostic, "Derive "+added+" for "+con.Name.Text, append(speller.Imports(), d.Importer().InPiece(entity.Decl, change))...)
}
