package assist

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// derivingFixes derives a missing class for one of the document's own types, with the superclasses that the type lacks.
func derivingFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, missing report.NoInstance) []answer.Action {
	con := missing.Types.Types()[0].Con()
	if con == nil || con.Name.Module != d.Module.Scope.Name {
		return nil
	}
	entity := d.Module.Scope.Own(scope.Types, con.Name.Text)
	if entity == nil || !document.Is[*syntax.Data](entity.Node) {
		return nil
	}
	data := entity.Node.(*syntax.Data)
	inherits := data.Newtype && d.Module.Language.Has(lang.GeneralizedNewtypeDeriving)
	if !declare.Derivable(missing.Missing) && !inherits {
		return nil
	}
	speller := d.NewSpeller()
	var classes []string
	for _, class := range slices.Backward(missing.Missing.Ancestors()) {
		if len(d.Module.Instances.Instances(class, con)) == 0 {
			classes = append(classes, speller.Name(scope.Types, class.Name, 0).String())
		}
	}
	added := strings.Join(classes, ", ")
	change := d.Importer().InPiece(entity.Decl, alsoDeriving(data, added))
	return offerFix(ctx, d, nil, diagnostic, "Derive "+added+" for "+con.Name.Text, append(speller.Imports(), change)...)
}

// alsoDeriving adds some classes to the first clause that names no strategy but `stock`, or else in a clause of their own.
func alsoDeriving(data *syntax.Data, classes string) syntax.Edit {
	for _, clause := range data.Derivings {
		if len(clause.Classes) == 0 || clause.Strategy != syntax.NoStrategy && clause.Strategy != syntax.StockStrategy {
			continue
		}
		last := clause.Classes[len(clause.Classes)-1]
		if alone, ok := last.(*syntax.NamedType); ok && alone.End == clause.End {
			return syntax.Edit{Span: alone.Span, Text: "(" + alone.Name.String() + ", " + classes + ")"}
		}
		return edit.Insertion(last.Range().End, ", "+classes)
	}
	return edit.Insertion(data.End, " deriving ("+classes+")")
}
