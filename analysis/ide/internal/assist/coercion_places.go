package assist

// This file moves a coercion to the leaves of its expression, and makes a conversion implicit.

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/ide/internal/trial"
	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// leafActions offers `fromIntegral n + fromIntegral m` for a coercion of `n + m`. The sum is then computed at the wider type.
func leafActions(ctx context.Context, d *document.Document, span syntax.Span) (actions []answer.Action) {
	for _, coercion := range coercionsAt(d, span) {
		c, ok := d.CursorAt(d.Module.Span(coercion.At))
		if !ok || coercion.Term.Map != nil || ctx.Err() != nil {
			continue
		}
		leaves := leavesOf(d, c, d.Facts(c.Decl), c.Span)
		if len(leaves) == 0 || leaves[0] == c.Span {
			continue
		}
		moved := slices.Repeat([]infer.Coercion{coercion}, len(leaves))
		for i, leaf := range leaves {
			moved[i].At.Span = leaf
		}
		if w, ok := writeInstead(ctx, d, moved, 1); ok {
			fixes := slices.DeleteFunc(d.Diagnostics(), func(diagnostic answer.Diagnostic) bool {
				return !document.Is[report.NeedsCoercion](answer.ProblemOf(diagnostic).Detail) || answer.ProblemOf(diagnostic).At != coercion.At
			})
			actions = append(actions, answer.Action{Title: "Convert the operands instead", Kind: answer.QuickFix, Fixes: fixes, Edits: w.edits})
		}
	}
	return actions
}

// leavesOf returns the parts of an expression that give it its type: it looks through
// the functions whose result has the type of some of their arguments. A literal needs no coercion.
func leavesOf(d *document.Document, c document.Cursor, facts *infer.Facts, span syntax.Span) (leaves []syntax.Span) {
	fact, _ := document.FactAbout(facts, c.Decl.Source.At(span))
	var parts []syntax.Expr
	switch node := fact.Node.(type) {
	case *syntax.Literal:
		return nil
	case *syntax.Paren:
		parts = []syntax.Expr{node.Inner}
	case *syntax.Negation:
		parts = []syntax.Expr{node.Operand}
	case *syntax.Application:
		parts = passedThrough(d, c, node)
	}
	if len(parts) == 0 {
		return []syntax.Span{span}
	}
	for _, part := range parts {
		leaves = append(leaves, leavesOf(d, c, facts, part.Range())...)
	}
	if document.Is[*syntax.Paren](fact.Node) && len(leaves) == 1 && leaves[0] == parts[0].Range() {
		return []syntax.Span{span}
	}
	return leaves
}

// passedThrough returns the arguments of a call whose type is the variable that is its result.
func passedThrough(d *document.Document, c document.Cursor, call *syntax.Application) (arguments []syntax.Expr) {
	function, ok := call.Function.(*syntax.Reference)
	if !ok || c.Decl.Source.Local(function.Name) != nil {
		return nil
	}
	entity := document.RealEntity(d.Module.Scope.Lookup(scope.Values, function.Name))
	if entity == nil {
		return nil
	}
	parameters, result := document.SchemeOf(entity).Body.Parameters()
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
func implicitActions(ctx context.Context, d *document.Document, span syntax.Span) []answer.Action {
	c, ok := d.CursorNear(span.Start)
	call, isCall := c.Outward(2).(*syntax.Application)
	if !ok || !isCall || d.Module.File.Dialect != syntax.Sorrel || call.Function != c.Outward(1) || len(call.Arguments) != 1 {
		return nil
	}
	o, _ := naming.OccurrenceAt(d, c)
	if o.Entity == nil || !slices.Contains(numericConversions, o.Entity.Name) &&
		!slices.ContainsFunc(d.Module.Order.Rules(), func(rule *coerce.Rule) bool { return rule.Function == o.Entity.Name }) {
		return nil
	}
	function, _ := document.FactAt(d.Facts(c.Decl), c)
	edits := unwrap(d, c, call)
	t, ok := trial.Try(ctx, d, edits)
	if !ok || function.Type == nil || !t.Fixes() || !t.KeepsTypes() || len(t.After.Module.Coercions()) != len(d.Module.Coercions())+1 {
		return nil
	}
	kept := syntax.Span{Start: edits[0].Start, End: edits[0].Start + edits[1].Start - edits[0].End}
	for _, coercion := range t.After.Module.Coercions() {
		ends, at := coercion.Types.Types(), t.After.Module.Span(coercion.At)
		same := slices.Contains(numericConversions, o.Entity.Name) || coercion.Term.Mentions(o.Entity.Name.Text)
		if same && strings.Trim(t.After.TextOf(at), "()") == strings.Trim(t.After.TextOf(kept), "()") && at.Touches(kept) &&
			types.Same(types.Function(ends[0], ends[1]), d.Module.Decisions().Settle(function.Type)) {
			return []answer.Action{{Title: "Leave " + o.Name.String() + " implicit", Kind: answer.Rewrite, Edits: t.Edits}}
		}
	}
	return nil
}

// unwrap returns the two deletions, before and after, that leave a call's argument, with only the parentheses that it needs.
func unwrap(d *document.Document, c document.Cursor, call *syntax.Application) []syntax.Edit {
	var whole syntax.Node = call
	parent := c.Outward(3)
	if document.Is[*syntax.Paren](parent) {
		whole, parent = parent, c.Outward(4)
	}
	kept := call.Arguments[0]
	if paren, ok := kept.(*syntax.Paren); ok {
		fixities := d.FixitiesIn(c.Decl)
		place, shape := fixities.PlaceWithin(parent, edit.AsChain, whole), fixities.ShapeOf(paren.Inner)
		if place.Admits(shape) && (!shape.Open || place == edit.Anywhere) {
			kept = paren.Inner
		}
	}
	outer, inner := c.InText(whole), c.InText(kept)
	return []syntax.Edit{{Span: syntax.Span{Start: outer.Start, End: inner.Start}}, {Span: syntax.Span{Start: inner.End, End: outer.End}}}
}
