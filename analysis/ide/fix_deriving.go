package ide

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// derivingFixes derives a missing class for one of the document's own types, with the superclasses that the type lacks.
func (d *Document) derivingFixes(ctx context.Context, diagnostic Diagnostic, missing report.NoInstance) []Action {
	con := missing.Types.Types()[0].Con()
	if con == nil || con.Name.Module != d.module.Scope.Name || !declare.Derivable(missing.Missing) {
		return nil
	}
	entity := d.module.Scope.Own(scope.Types, con.Name.Text)
	if entity == nil || !is[*syntax.Data](entity.Node) {
		return nil
	}
	speller := d.newSpeller()
	var classes []string
	for _, class := range slices.Backward(missing.Missing.Ancestors()) {
		if len(d.module.Instances.Instances(class, con)) == 0 {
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
	return d.fix(ctx, nil, diagnostic, "Derive "+added+" for "+con.Name.Text, append(speller.Imports(), d.importer().InPiece(entity.Decl, change))...)
}
