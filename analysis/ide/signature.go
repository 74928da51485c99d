package ide

// This file offers signatures for the bindings that lack one.

import (
	"cmp"
	"context"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An unsigned is a variable with no signature.
type unsigned struct {
	name       *syntax.Name
	start, end int // of its first clause, in the text
	scheme     *types.Scheme
	printer    *types.Printer // names variables as the code around it does
}

// unsignedGlobals returns the top-level ones whose first clauses touch a span.
func (d *Document) unsignedGlobals(span syntax.Span) (found []unsigned) {
	for decl, offset := range d.decls(span) {
		at := decl.Node.Range().Shift(offset)
		for _, name := range binders(decl.Node) {
			entity := d.module.Scope.Own(scope.Values, name.Text)
			if entity != nil && entity.Binder == name && entity.Signature == nil && at.Touches(span) {
				found = append(found, unsigned{name, at.Start, at.End, schemeOf(entity), d.printer()})
			}
		}
	}
	return found
}

// unsignedLocals does the same for each `let` and `where`, but for the variables of patterns.
func (d *Document) unsignedLocals(span syntax.Span) (found []unsigned) {
	facts := &infer.Facts{}
	var printer *types.Printer
	for decl, offset := range d.decls(span) {
		var bindings []*scope.Binding
		for node, block := range decl.Source.Blocks {
			if decl.Node.Range().Covers(node.Span) {
				bindings = append(bindings, block.Bindings...)
			}
		}
		slices.SortFunc(bindings, func(a, b *scope.Binding) int {
			return cmp.Compare(a.Decls[0].Node.Range().Start, b.Decls[0].Node.Range().Start)
		})
		explained := false
		for _, binding := range bindings {
			clause, ok := binding.Decls[0].Node.(*syntax.Clause)
			if !ok || binding.Signature(0) != nil || decl.Source.Local(clause.Name) == nil || !clause.Shift(offset).Touches(span) {
				continue
			}
			if !explained && facts.Binders[clause.Name] == nil { // the clauses of one function share their facts
				facts, explained = d.facts(decl), true
				printer = d.printerFor(facts)
			}
			if scheme := facts.Binders[clause.Name]; scheme != nil {
				found = append(found, unsigned{clause.Name, clause.Start + offset, clause.End + offset, scheme, printer})
			}
		}
	}
	return found
}

func (d *Document) signatureActions(ctx context.Context, span syntax.Span) (actions []Action) {
	lines := d.layout().LineAround(span.Start).To(span)
	bindings := slices.Concat(d.unsignedGlobals(lines), d.unsignedLocals(lines))
	for _, binding := range firstTouching(span, bindings, func(binding unsigned) syntax.Span { return d.layout().LineAround(binding.start) }) {
		actions = d.sign(ctx, actions, binding)
	}
	return actions
}

func (d *Document) sign(ctx context.Context, actions []Action, binding unsigned) []Action {
	action, ok := d.signing(binding)
	if !ok {
		return actions
	}
	return d.offer(ctx, actions, action)
}

// signing returns the action that adds a signature, not yet tried. A local has none if its
// type has a variable of the code around it, which no signature can name.
func (d *Document) signing(binding unsigned) (Action, bool) {
	speller := d.newSpeller()
	printer := speller.Printer()
	signature := typing(binding.name, printer.Scheme(binding.scheme))
	outer := slices.ContainsFunc(types.Leaves(d.module.Decisions().Settle(binding.scheme.Body)), func(leaf *types.Type) bool {
		return leaf.Form() == types.Variable || leaf.Form() == types.Rigid
	})
	return Action{
		Title: "Add the signature " + abridged(signature), Kind: Rewrite,
		Edits: append(speller.Imports(), d.layout().InsertItemBefore(binding.start, signature)),
	}, !printer.Lossy && !binding.scheme.Guessed && !outer && d.allows(signature)
}

// allows reports whether the document's dialect has all the forms in a declaration.
func (d *Document) allows(declaration string) bool {
	return d.module.File.Dialect == syntax.Sorrel || len(syntax.Parse(declaration, syntax.Haskell).Piece(0).Additions) == 0
}
