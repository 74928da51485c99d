package ide

// This file says which top-level functions and methods use which.

import (
	"context"
	"slices"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A Call is a caller or a callee, with the places in the caller that name the callee.
type Call struct {
	Symbol
	Sites []syntax.Span
}

// Callable returns the symbol of the top-level variable or method whose name is at an offset.
func (d *Document) Callable(ctx context.Context, offset int) (Symbol, bool) {
	r, _ := d.referentAt(offset)
	return d.callable(ctx, r.entity)
}

func (d *Document) callable(ctx context.Context, entity *scope.Entity) (Symbol, bool) {
	if entity == nil || !slices.Contains([]Kind{Variable, Function, Method, RuleSet}, kindOf(entity)) {
		return Symbol{}, false
	}
	home, own := d.goHome(ctx, entity)
	if own == nil {
		return Symbol{}, false
	}
	symbol, ok := home.callerAt(home.module.Span(own.Location()))
	if ok {
		home.addType(&symbol)
	}
	return symbol, ok
}

// callerAt returns the top-level symbol or the method that holds a span.
func (d *Document) callerAt(span syntax.Span) (caller Symbol, ok bool) {
	for _, symbol := range d.outline(d.bindingAround(span)) {
		candidates := []Symbol{symbol}
		if symbol.Kind == Class || symbol.Kind == Instance {
			candidates = append(candidates, symbol.Children...)
		}
		for _, candidate := range candidates {
			// Of the names that share a declaration, prefer the one that is asked for.
			if candidate.Span.Covers(span) && (!ok || d.textOf(caller.NameSpan) != d.textOf(span) || caller.Kind == Instance) {
				caller, ok = candidate, true
			}
		}
	}
	caller.Children = nil
	return caller, ok
}

// bindingAround widens a span to the signature and the clauses beside it that belong to the same function.
func (d *Document) bindingAround(span syntax.Span) syntax.Span {
	file := d.module.File
	subject := func(piece int) string {
		if piece < 0 || piece >= file.PieceCount() || len(file.Piece(piece).Decls) != 1 {
			return ""
		}
		decl := file.Piece(piece).Decls[0]
		if names := binders(decl); len(names) == 1 && !is[*syntax.Fixity](decl) {
			return names[0].Text
		}
		return ""
	}
	first := file.PieceAt(span.Start)
	if first < 0 {
		return span
	}
	last, name := first, subject(first)
	for name != "" && subject(first-1) == name {
		first--
	}
	for name != "" && subject(last+1) == name {
		last++
	}
	return syntax.Span{Start: file.Offset(first), End: file.Offset(last) + len(file.Piece(last).Text)}
}

// isCall reports whether a name is an expression, or the rule set of a sequent.
func (o occurrence) isCall() bool {
	return is[*syntax.Reference](o.parent) || is[*syntax.Sequent](o.parent)
}

// Callers returns the symbols of the project that use the callable whose name is at an offset.
func (d *Document) Callers(ctx context.Context, offset int) (calls []Call) {
	r, ok := d.referentAt(offset)
	if !ok || r.entity == nil {
		return nil
	}
	for other := range d.filesFor(ctx, r) {
		for _, use := range other.usesOf(r) {
			if !use.isCall() {
				continue
			}
			if last := len(calls) - 1; last >= 0 && calls[last].Path == other.module.Path && calls[last].Span.Covers(use.span) {
				calls[last].Sites = append(calls[last].Sites, use.span)
			} else if caller, ok := other.callerAt(use.span); ok {
				calls = append(calls, Call{caller, []syntax.Span{use.span}})
			}
		}
	}
	return calls
}

// Callees returns the callables that the symbol whose name is at an offset uses.
func (d *Document) Callees(ctx context.Context, offset int) (calls []Call) {
	r, ok := d.referentAt(offset)
	if !ok {
		return nil
	}
	caller, ok := d.callerAt(r.cursor.inText(r.name))
	if !ok {
		return nil
	}
	indexes := map[scope.ID]int{} // into calls, or -1 for what is not callable
	for decl, offset := range d.decls(caller.Span) {
		for _, o := range d.occurrences(decl) {
			site := unqualified(o.name).Shift(offset)
			if o.entity == nil || !o.isCall() || !caller.Span.Covers(site) {
				continue
			}
			if _, seen := indexes[o.entity.ID()]; !seen {
				indexes[o.entity.ID()] = -1
				if callee, ok := d.callable(ctx, o.entity); ok {
					indexes[o.entity.ID()], calls = len(calls), append(calls, Call{Symbol: callee})
				}
			}
			if i := indexes[o.entity.ID()]; i >= 0 {
				calls[i].Sites = append(calls[i].Sites, site)
			}
		}
	}
	return calls
}
