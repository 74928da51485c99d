package index

// This file says which top-level functions and methods use which.

import (
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// Callable implements ide.Document.Callable.
func Callable(ctx context.Context, d *document.Document, offset int) (answer.Symbol, bool) {
	r, _ := naming.ReferentAt(d, offset)
	return symbolOf(ctx, d, r.Entity)
}

func symbolOf(ctx context.Context, d *document.Document, entity *scope.Entity) (answer.Symbol, bool) {
	if entity == nil || !slices.Contains([]answer.Kind{answer.Variable, answer.Function, answer.Method, answer.RuleSet}, document.KindOf(entity)) {
		return answer.Symbol{}, false
	}
	home, own := goHome(ctx, d, entity)
	if own == nil {
		return answer.Symbol{}, false
	}
	symbol, ok := callerAt(home, home.Module.Span(own.Location()))
	if ok {
		addType(home, &symbol)
	}
	return symbol, ok
}

// callerAt returns the top-level symbol or the method that holds a span.
func callerAt(d *document.Document, span syntax.Span) (caller answer.Symbol, ok bool) {
	for _, symbol := range Outline(d, d.BindingAround(span)) {
		candidates := []answer.Symbol{symbol}
		if symbol.Kind == answer.Class || symbol.Kind == answer.Instance {
			candidates = append(candidates, symbol.Children...)
		}
		for _, candidate := range candidates {
			// Of the names that share a declaration, prefer the one that is asked for.
			if candidate.Span.Covers(span) && (!ok || d.TextOf(caller.NameSpan) != d.TextOf(span) || caller.Kind == answer.Instance) {
				caller, ok = candidate, true
			}
		}
	}
	caller.Children = nil
	return caller, ok
}

// isCall reports whether a name is an expression, or the rule set of a sequent.
func isCall(o naming.Occurrence) bool {
	return document.Is[*syntax.Reference](o.Parent) || document.Is[*syntax.Sequent](o.Parent)
}

// Callers implements ide.Document.Callers.
func Callers(ctx context.Context, d *document.Document, offset int) (calls []answer.Call) {
	r, ok := naming.ReferentAt(d, offset)
	if !ok || r.Entity == nil {
		return nil
	}
	for other := range naming.FilesFor(ctx, d, r) {
		for _, use := range naming.UsesOf(ctx, other, r) {
			if !isCall(use.Occurrence) || ctx.Err() != nil {
				continue
			}
			if last := len(calls) - 1; last >= 0 && calls[last].Path == other.Module.Path && calls[last].Span.Covers(use.Span) {
				calls[last].Sites = append(calls[last].Sites, use.Span)
			} else if caller, ok := callerAt(other, use.Span); ok {
				calls = append(calls, answer.Call{Symbol: caller, Sites: []syntax.Span{use.Span}})
			}
		}
	}
	return calls
}

// Callees implements ide.Document.Callees.
func Callees(ctx context.Context, d *document.Document, offset int) (calls []answer.Call) {
	r, ok := naming.ReferentAt(d, offset)
	if !ok {
		return nil
	}
	caller, ok := callerAt(d, r.Cursor.InText(r.Name))
	if !ok {
		return nil
	}
	indexes := map[scope.ID]int{} // into calls, or -1 for what is not callable
	for decl, offset := range d.Decls(caller.Span) {
		for _, o := range naming.Occurrences(d, decl) {
			site := naming.Unqualified(o.Name).Shift(offset)
			if o.Entity == nil || !isCall(o) || !caller.Span.Covers(site) {
				continue
			}
			if _, seen := indexes[o.Entity.ID()]; !seen {
				indexes[o.Entity.ID()] = -1
				if callee, ok := symbolOf(ctx, d, o.Entity); ok {
					indexes[o.Entity.ID()], calls = len(calls), append(calls, answer.Call{Symbol: callee})
				}
			}
			if i := indexes[o.Entity.ID()]; i >= 0 {
				calls[i].Sites = append(calls[i].Sites, site)
			}
		}
	}
	return calls
}
