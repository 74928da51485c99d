package assist

// This file offers signatures for the bindings that lack one.

import (
	"cmp"
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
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
func unsignedGlobals(d *document.Document, span syntax.Span) (found []unsigned) {
	for decl, offset := range d.Decls(span) {
		at := decl.Node.Range().Shift(offset)
		for _, name := range document.Binders(decl.Node) {
			entity := d.Module.Scope.Own(scope.Values, name.Text)
			if entity != nil && entity.Binder == name && entity.Signature == nil && !isFieldOfSynonym(entity) && at.Touches(span) {
				found = append(found, unsigned{name, at.Start, at.End, document.SchemeOf(entity), d.Printer()})
			}
		}
	}
	return found
}

func isFieldOfSynonym(entity *scope.Entity) bool {
	return entity.Shape != nil && entity.Kind != scope.PatternSynonym
}

// typing returns the signature of a binding. The only one with the name of a constructor is a pattern synonym.
func (u unsigned) typing(printer *types.Printer) string {
	signature := document.Typing(u.name, printer.Scheme(u.scheme))
	if u.name.IsConstructor() {
		return "pattern " + signature
	}
	return signature
}

// unsignedLocals does the same for each `let` and `where`, but for the variables of patterns.
func unsignedLocals(d *document.Document, span syntax.Span) (found []unsigned) {
	facts := &infer.Facts{}
	var printer *types.Printer
	for decl, offset := range d.Decls(span) {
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
				facts, explained = d.Facts(decl), true
				printer = d.PrinterFor(facts)
			}
			if scheme := facts.Binders[clause.Name]; scheme != nil {
				found = append(found, unsigned{clause.Name, clause.Start + offset, clause.End + offset, scheme, printer})
			}
		}
	}
	return found
}

func signatureActions(ctx context.Context, d *document.Document, span syntax.Span) (actions []answer.Action) {
	lines := d.Layout().LineAround(span.Start).To(span)
	bindings := slices.Concat(unsignedGlobals(d, lines), unsignedLocals(d, lines))
	for _, binding := range firstTouching(span, bindings, func(binding unsigned) syntax.Span { return d.Layout().LineAround(binding.start) }) {
		actions = sign(ctx, d, actions, binding)
	}
	return actions
}

func sign(ctx context.Context, d *document.Document, actions []answer.Action, binding unsigned) []answer.Action {
	action, ok := signing(d, binding)
	if !ok {
		return actions
	}
	return offerAction(ctx, d, actions, action)
}

// signing returns the action that adds a signature, not yet tried. A local has none if its
// type has a variable of the code around it, which no signature can name.
func signing(d *document.Document, binding unsigned) (answer.Action, bool) {
	speller := d.NewSpeller()
	printer := speller.Printer()
	signature := binding.typing(printer)
	outer := slices.ContainsFunc(types.Leaves(d.Module.Decisions().Settle(binding.scheme.Body)), func(leaf *types.Type) bool {
		return leaf.Form() == types.Variable || leaf.Form() == types.Rigid
	})
	return answer.Action{
		Title: "Add the signature " + document.Abridged(signature), Kind: answer.Rewrite,
		Edits: append(speller.Imports(), d.Layout().InsertItemBefore(binding.start, signature)),
	}, !printer.Lossy && !binding.scheme.Guessed && !outer && allows(d, signature)
}

// allows reports whether the document's dialect has all the forms in a declaration.
func allows(d *document.Document, declaration string) bool {
	return d.Module.File.Dialect == syntax.Sorrel || len(syntax.Parse(declaration, syntax.Haskell).Piece(0).Additions) == 0
}
