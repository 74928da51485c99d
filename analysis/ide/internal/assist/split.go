package assist

// This file splits a variable of a pattern into a case for each constructor of its type.

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/ide/internal/trial"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// mostSplit is the most constructors for which the action is of use.
const mostSplit = 64

func splitActions(ctx context.Context, d *document.Document, span syntax.Span) []answer.Action {
	c, ok := d.CursorNear(span.Start)
	if !ok || !c.InText(c.Innermost()).Covers(span) {
		return nil
	}
	variable, isVariable := c.Outward(1).(*syntax.VariablePattern)
	row, inPattern := rowAround(c)
	if isVariable = isVariable && variable.Inner == nil; !inPattern || !isVariable && !document.Is[*syntax.Wildcard](c.Innermost()) {
		return nil
	}
	fact, ok := document.FactAt(d.Facts(c.Decl), c)
	if !ok {
		return nil
	}
	t := d.Module.Decisions().Settle(fact.Type)
	constructors := constructorsOf(d, t)
	if len(constructors) == 0 || len(constructors) > mostSplit {
		return nil
	}
	var replacements []syntax.Edit
	for _, constructor := range constructors {
		pattern, ok := patternFor(d, c, constructor, t)
		if !ok {
			return nil
		}
		replacements = append(replacements, syntax.Edit{Span: c.InText(c.Innermost()), Text: pattern})
	}
	split := func() []answer.Action {
		return offerAction(ctx, d, nil, answer.Action{
			Title: "Split " + d.TextOf(c.InText(c.Innermost())) + " into cases", Kind: answer.Rewrite, Edits: []syntax.Edit{copyRow(d, row, replacements)},
		})
	}
	if actions := split(); actions != nil {
		return actions
	}
	if replacements = slices.DeleteFunc(replacements, func(edit syntax.Edit) bool { return makesRedundant(ctx, d, edit) }); len(replacements) == 0 {
		return nil
	}
	return split()
}

// rowAround returns the span in the text of the clause or alternative whose patterns have the cursor.
func rowAround(c document.Cursor) (syntax.Span, bool) {
	for _, node := range slices.Backward(c.Path) {
		switch node.(type) {
		case *syntax.Clause, *syntax.Alternative:
			return c.InText(node), true
		case *syntax.LazyPattern:
			return syntax.Span{}, false
		case syntax.Pattern, *syntax.Name, *syntax.FieldPattern:
		default:
			return syntax.Span{}, false
		}
	}
	return syntax.Span{}, false
}

func constructorsOf(d *document.Document, t *types.Type) []*types.Constructor {
	con := t.Con()
	switch {
	case t.Phylum() != nil:
		return t.Phylum().Data.Constructors
	case con == nil:
		return nil
	case con == types.ListCon:
		return types.ListData.Constructors
	}
	if arity, ok := types.TupleArity(con.Name.Text); ok {
		return []*types.Constructor{types.TupleConstructor(arity)}
	}
	if entity := d.EntityNamed(scope.Types, con.Name); entity != nil && entity.Meaning != nil && entity.Meaning.Data != nil {
		return entity.Meaning.Data.Constructors
	}
	return nil
}

// patternFor returns what takes the place of the variable under a cursor. It fails if the constructor is not in scope.
func patternFor(d *document.Document, c document.Cursor, constructor *types.Constructor, t *types.Type) (string, bool) {
	names := newNames(d)
	used := false
	for _, o := range naming.Occurrences(d, c.Decl) {
		names.taken[o.Name.Text] = true
		used = used || o.Binder == c.Innermost() && !o.Declares
	}
	_, arguments := t.Spine()
	fields, _ := constructor.Scheme.Substitute(arguments).Parameters()
	parts := names.forTypes(fields[:len(constructor.Fields)])

	var pattern string
	name := d.Module.Scope.Spell(scope.Values, constructor.Name)
	_, isTuple := types.TupleArity(constructor.Name.Text)
	switch {
	case name == nil:
		return "", false
	case isTuple:
		pattern = "(" + strings.Join(parts, ", ") + ")"
	case name.IsOperator() && len(parts) == 2:
		pattern = parts[0] + " " + name.String() + " " + parts[1]
	default:
		pattern = strings.Join(slices.Insert(parts, 0, syntax.PrefixForm(name.String())), " ")
	}
	parent := c.Outward(2) // past the variable that holds the name
	if document.Is[*syntax.Wildcard](c.Innermost()) {
		parent = c.Outward(1)
	}
	tight := document.Is[*syntax.Clause](parent) || document.Is[*syntax.ConstructorPattern](parent) || document.Is[*syntax.InfixPattern](parent) ||
		document.Is[*syntax.BangPattern](parent) || document.Is[*syntax.VariablePattern](parent)
	if len(parts) > 0 && !isTuple && (used || tight) {
		pattern = "(" + pattern + ")"
	}
	if used {
		pattern = d.TextOf(c.InText(c.Innermost())) + "@" + pattern
	}
	if field, ok := parent.(*syntax.FieldPattern); ok && field.Pun {
		pattern = syntax.PrefixForm(field.Label.String()) + " = " + pattern
	}
	return pattern, true
}

// copyRow returns the edit that replaces a clause or alternative by a copy for each of some edits within it.
func copyRow(d *document.Document, row syntax.Span, edits []syntax.Edit) syntax.Edit {
	texts := make([]string, len(edits))
	for i, edit := range edits {
		var within []syntax.Edit
		for _, aligned := range d.Module.File.KeepLayout([]syntax.Edit{edit}) {
			if row.Covers(aligned.Span) {
				within = append(within, syntax.Edit{Span: aligned.Shift(-row.Start), Text: aligned.Text})
			}
		}
		texts[i] = syntax.Apply(d.TextOf(row), within)
	}
	return syntax.Edit{Span: row, Text: strings.Join(texts, d.Layout().SeparatorAfter(row))}
}

func makesRedundant(ctx context.Context, d *document.Document, edit syntax.Edit) bool {
	redundant := func(d *document.Document) int {
		return len(slices.DeleteFunc(d.Diagnostics(), func(diagnostic answer.Diagnostic) bool { return document.RuleOf(diagnostic) != report.Redundant }))
	}
	t, ok := trial.Try(ctx, d, []syntax.Edit{edit})
	return !ok || redundant(t.After) > redundant(d)
}
