package ide

// This file moves a coercion to the leaves of its expression, and makes a conversion implicit.

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// leafActions offers `fromIntegral n + fromIntegral m` for a coercion of `n + m`. The sum is then computed at the wider type.
func (d *Document) leafActions(ctx context.Context, span syntax.Span) (actions []Action) {
	for _, coercion := range d.coercionsAt(span) {
		c, ok := d.cursorAt(d.module.Span(coercion.At))
		if !ok || coercion.Term.Map != nil || ctx.Err() != nil {
			continue
		}
		leaves := d.leavesOf(c, d.facts(c.decl), c.span)
		if len(leaves) == 0 || leaves[0] == c.span {
			continue
		}
		moved := slices.Repeat([]infer.Coercion{coercion}, len(leaves))
		for i, leaf := range leaves {
			moved[i].At.Span = leaf
		}
		if w, ok := d.writeInstead(ctx, moved, 1); ok {
			fixes := slices.DeleteFunc(d.Diagnostics(), func(diagnostic Diagnostic) bool {
				return !is[report.NeedsCoercion](diagnostic.problem.Detail) || diagnostic.problem.At != coercion.At
			})
			actions = append(actions, Action{Title: "Convert the operands instead", Kind: QuickFix, Fixes: fixes, Edits: w.edits})
		}
	}
	return actions
}

// leavesOf returns the parts of an expression that give it its type: it looks through
// the functions whose result has the type of some of their arguments. A literal needs no coercion.
func (d *Document) leavesOf(c cursor, facts *infer.Facts, span syntax.Span) (leaves []syntax.Span) {
	fact, _ := factAbout(facts, c.decl.Source.At(span))
	var parts []syntax.Expr
	switch node := fact.Node.(type) {
	case *syntax.Literal:
		return nil
	case *syntax.Paren:
		parts = []syntax.Expr{node.Inner}
	case *syntax.Negation:
		parts = []syntax.Expr{node.Operand}
	case *syntax.Application:
		parts = d.passedThrough(c, node)
	}
	if len(parts) == 0 {
		return []syntax.Span{span}
	}
	for _, part := range parts {
		leaves = append(leaves, d.leavesOf(c, facts, part.Range())...)
	}
	if is[*syntax.Paren](fact.Node) && len(leaves) == 1 && leaves[0] == parts[0].Range() {
		return []syntax.Span{span}
	}
	return leaves
}

// passedThrough returns the arguments of a call whose type is the variable that is its result.
func (d *Document) passedThrough(c cursor, call *syntax.Application) (arguments []syntax.Expr) {
	function, ok := call.Function.(*syntax.Reference)
	if !ok || c.decl.Source.Local(function.Name) != nil {
		return nil
	}
	entity := realEntity(d.module.Scope.Lookup(scope.Values, function.Name))
	if entity == nil {
		return nil
	}
	parameters, result := schemeOf(entity).Body.Parameters()
	if len(parameters) != len(call.Arguments) || result.Form() != types.Quantified {
		return nil
	}
	for i, parameter := range parameters {
		if parameter == result {
			arguments = append(arguments, call.Arguments[i])
		}
	}
	return arguments
}

// numericConversions convert as the Prelude's coercions do, whichever of them is declared for two types.
var numericConversions = []types.Name{types.Base("fromInteger"), types.Base("fromIntegral"), types.Base("realToFrac"), types.Base("toInteger")}

// implicitActions offers to remove a conversion if the very same one would then be inserted.
func (d *Document) implicitActions(ctx context.Context, span syntax.Span) []Action {
	c, ok := d.cursorNear(span.Start)
	call, isCall := c.outward(2).(*syntax.Application)
	if !ok || !isCall || d.module.File.Dialect != syntax.Sorrel || call.Function != c.outward(1) || len(call.Arguments) != 1 {
		return nil
	}
	o, _ := d.occurrenceAt(c)
	if o.entity == nil || !slices.Contains(numericConversions, o.entity.Name) &&
		!slices.ContainsFunc(d.module.Order.Rules(), func(rule *coerce.Rule) bool { return rule.Function == o.entity.Name }) {
		return nil
	}
	function, _ := factAt(d.facts(c.decl), c)
	edits := d.unwrap(c, call)
	t, ok := d.try(ctx, edits)
	if !ok || function.Type == nil || !t.fixes() || !t.keepsTypes() || len(t.after.module.Coercions()) != len(d.module.Coercions())+1 {
		return nil
	}
	kept := syntax.Span{Start: edits[0].Start, End: edits[0].Start + edits[1].Start - edits[0].End}
	for _, coercion := range t.after.module.Coercions() {
		ends, at := coercion.Types.Types(), t.after.module.Span(coercion.At)
		same := slices.Contains(numericConversions, o.entity.Name) || coercion.Term.Mentions(o.entity.Name.Text)
		if same && strings.Trim(t.after.textOf(at), "()") == strings.Trim(t.after.textOf(kept), "()") && at.Touches(kept) &&
			types.Same(types.Function(ends[0], ends[1]), d.module.Decisions().Settle(function.Type)) {
			return []Action{{Title: "Leave " + o.name.String() + " implicit", Kind: Rewrite, Edits: t.edits}}
		}
	}
	return nil
}

// unwrap returns the two deletions, before and after, that leave a call's argument, with only the parentheses that it needs.
func (d *Document) unwrap(c cursor, call *syntax.Application) []syntax.Edit {
	var whole syntax.Node = call
	parent := c.outward(3)
	if is[*syntax.Paren](parent) {
		whole, parent = parent, c.outward(4)
	}
	kept := call.Arguments[0]
	if paren, ok := kept.(*syntax.Paren); ok {
		fixities := d.fixitiesIn(c.decl)
		place, shape := fixities.PlaceWithin(parent, edit.AsChain, whole), fixities.ShapeOf(paren.Inner)
		if place.Admits(shape) && (!shape.Open || place == edit.Anywhere) {
			kept = paren.Inner
		}
	}
	outer, inner := c.inText(whole), c.inText(kept)
	return []syntax.Edit{{Span: syntax.Span{Start: outer.Start, End: inner.Start}}, {Span: syntax.Span{Start: inner.End, End: outer.End}}}
}
