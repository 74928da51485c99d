package ide

// This file splits a variable of a pattern into a case for each constructor of its type.

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// mostSplit is the most constructors for which the action is of use.
const mostSplit = 64

func (d *Document) splitActions(ctx context.Context, span syntax.Span) []Action {
	c, ok := d.cursorNear(span.Start)
	if !ok || !c.inText(c.innermost()).Covers(span) {
		return nil
	}
	variable, isVariable := c.outward(1).(*syntax.VariablePattern)
	row, inPattern := rowAround(c)
	if isVariable = isVariable && variable.Inner == nil; !inPattern || !isVariable && !is[*syntax.Wildcard](c.innermost()) {
		return nil
	}
	fact, ok := factAt(d.facts(c.decl), c)
	if !ok {
		return nil
	}
	t := d.module.Decisions().Settle(fact.Type)
	constructors := d.constructorsOf(t)
	if len(constructors) == 0 || len(constructors) > mostSplit {
		return nil
	}
	var replacements []syntax.Edit
	for _, constructor := range constructors {
		pattern, ok := d.patternFor(c, constructor, t)
		if !ok {
			return nil
		}
		replacements = append(replacements, syntax.Edit{Span: c.inText(c.innermost()), Text: pattern})
	}
	split := func() []Action {
		return d.offer(ctx, nil, Action{
			Title: "Split " + d.textOf(c.inText(c.innermost())) + " into cases", Kind: Rewrite, Edits: []syntax.Edit{d.copies(row, replacements)},
		})
	}
	if actions := split(); actions != nil {
		return actions
	}
	if replacements = slices.DeleteFunc(replacements, func(edit syntax.Edit) bool { return d.makesRedundant(ctx, edit) }); len(replacements) == 0 {
		return nil
	}
	return split()
}

// rowAround returns the span in the text of the clause or alternative whose patterns have the cursor.
func rowAround(c cursor) (syntax.Span, bool) {
	for _, node := range slices.Backward(c.path) {
		switch node.(type) {
		case *syntax.Clause, *syntax.Alternative:
			return c.inText(node), true
		case *syntax.LazyPattern:
			return syntax.Span{}, false
		case syntax.Pattern, *syntax.Name, *syntax.FieldPattern:
		default:
			return syntax.Span{}, false
		}
	}
	return syntax.Span{}, false
}

func (d *Document) constructorsOf(t *types.Type) []*types.Constructor {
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
	if entity := d.entityNamed(scope.Types, con.Name); entity != nil && entity.Meaning != nil && entity.Meaning.Data != nil {
		return entity.Meaning.Data.Constructors
	}
	return nil
}

// patternFor returns what takes the place of the variable under a cursor. It fails if the constructor is not in scope.
func (d *Document) patternFor(c cursor, constructor *types.Constructor, t *types.Type) (string, bool) {
	names := d.newNames()
	used := false
	for _, o := range d.occurrences(c.decl) {
		names.taken[o.name.Text] = true
		used = used || o.binder == c.innermost() && !o.declares
	}
	_, arguments := t.Spine()
	fields, _ := constructor.Scheme.Substitute(arguments).Parameters()
	parts := names.forTypes(fields[:len(constructor.Fields)])

	var pattern string
	name := d.module.Scope.Spell(scope.Values, constructor.Name)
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
	parent := c.outward(2) // past the variable that holds the name
	if is[*syntax.Wildcard](c.innermost()) {
		parent = c.outward(1)
	}
	tight := is[*syntax.Clause](parent) || is[*syntax.ConstructorPattern](parent) || is[*syntax.InfixPattern](parent) ||
		is[*syntax.BangPattern](parent) || is[*syntax.VariablePattern](parent)
	if len(parts) > 0 && !isTuple && (used || tight) {
		pattern = "(" + pattern + ")"
	}
	if used {
		pattern = d.textOf(c.inText(c.innermost())) + "@" + pattern
	}
	return pattern, true
}

// copies returns the edit that replaces a clause or alternative by a copy for each of some edits within it.
func (d *Document) copies(row syntax.Span, edits []syntax.Edit) syntax.Edit {
	texts := make([]string, len(edits))
	for i, edit := range edits {
		var within []syntax.Edit
		for _, aligned := range d.module.File.KeepLayout([]syntax.Edit{edit}) {
			if row.Covers(aligned.Span) {
				within = append(within, syntax.Edit{Span: aligned.Shift(-row.Start), Text: aligned.Text})
			}
		}
		texts[i] = syntax.Apply(d.textOf(row), within)
	}
	return syntax.Edit{Span: row, Text: strings.Join(texts, d.layout().SeparatorAfter(row))}
}

func (d *Document) makesRedundant(ctx context.Context, edit syntax.Edit) bool {
	redundant := func(d *Document) int {
		return len(slices.DeleteFunc(d.Diagnostics(), func(diagnostic Diagnostic) bool { return ruleOf(diagnostic) != report.Redundant }))
	}
	t, ok := d.try(ctx, []syntax.Edit{edit})
	return !ok || redundant(t.after) > redundant(d)
}
