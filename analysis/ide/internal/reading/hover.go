package reading

import (
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Hover implements ide.Document.Hover.
func Hover(d *document.Document, offset int) *answer.Hover {
	if name, ok := d.ExtensionAt(offset); ok {
		return hoverOnExtension(d, name)
	}
	c, ok := d.CursorAt(syntax.Span{Start: offset, End: offset + 1})
	if !ok || !document.IsToken(c.Innermost()) {
		// A cursor at the end of a word is still on it.
		if before, ok := d.CursorAt(syntax.Span{Start: offset - 1, End: offset}); ok && document.IsToken(before.Innermost()) && isBlank(d, offset) {
			return hoverAt(d, before)
		}
	}
	if !ok || isBlank(d, offset) && !document.IsToken(c.Innermost()) {
		return nil
	}
	return hoverAt(d, c)
}

func isBlank(d *document.Document, offset int) bool {
	return offset >= d.Whole().End || strings.ContainsAny(d.TextOf(syntax.Span{Start: offset, End: offset + 1}), " \t\r\n")
}

func hoverAt(d *document.Document, c document.Cursor) *answer.Hover {
	if reference, ok := c.Innermost().(*syntax.Reference); ok { // on its parentheses or backquotes
		c.Path = append(c.Path, reference.Name)
	}
	if sequent, ok := c.Innermost().(*syntax.Sequent); ok {
		return hoverOnSequent(d, c, sequent)
	}
	if wildcard, ok := c.Innermost().(*syntax.RecordWildcard); ok {
		return hoverOnWildcard(d, c, wildcard)
	}
	o, isName := naming.OccurrenceAt(d, c)
	if o.Role == naming.LabelRole {
		return hoverOnLabel(d, c, o.Name)
	}
	if o.Role != naming.ValueRole {
		return hoverOnType(d, c, o)
	}
	h := newHovering(d, c)
	fact, known := document.FactAt(h.facts, h.cursor)
	switch {
	case isName:
		h.describeName(o)
	case known:
		h.Signature = h.typingOf(fact.At, fact.Type)
	}
	if h.Signature == "" {
		return nil
	}
	if known {
		h.describeUse(fact, o)
	}
	return &h.Hover
}

// A hovering builds the Hover of an expression or pattern.
type hovering struct {
	answer.Hover
	*document.Document
	cursor  document.Cursor
	facts   *infer.Facts
	printer *types.Printer // names variables as the declaration does
	general string         // the type in Signature
}

func newHovering(d *document.Document, c document.Cursor) *hovering {
	facts := d.Facts(c.Decl)
	h := &hovering{Document: d, cursor: c, facts: facts, printer: d.PrinterFor(facts)}
	h.Span = c.InText(c.Innermost())
	if document.Is[*syntax.Hole](c.Innermost()) {
		h.printer.Blanks = false
	}
	return h
}

func (h *hovering) typingOf(at syntax.Location, t *types.Type) string {
	return document.Abridged(at.Text()) + " :: " + h.printer.Qualified(h.assumedOf(t), t)
}

func (h *hovering) describeName(o naming.Occurrence) {
	switch {
	case o.Entity != nil:
		h.general = h.Document.Printer().Scheme(document.SchemeOf(o.Entity))
		h.Doc, h.Origin = h.DocOf(o.Entity), h.OriginOf(o.Entity)
	case o.Local != nil && h.facts.Binders[o.Local.Binder] != nil:
		h.general = h.printer.Scheme(h.facts.Binders[o.Local.Binder])
		h.Doc = h.LocalDoc(h.cursor, o.Local)
	default:
		fact, ok := document.FactAt(h.facts, h.cursor)
		if !ok {
			return
		}
		h.printer.Blanks = false // what its place needs is the best that is known of an unbound name
		h.general = h.printer.Type(fact.Type)
	}
	h.Signature = document.Keyworded(o.Entity, document.Typing(o.Name, h.general))
	if o.Entity != nil && o.Entity.Kind == scope.Overload {
		overload, _ := h.Declared(o.Entity)
		h.Signature = document.OneLine(overload.Decl.At().Text()) // its scheme would say the type twice
	}
}

func (h *hovering) describeUse(fact infer.Fact, o naming.Occurrence) {
	assumed := h.assumedOf(fact.Type)
	here := h.printer.Type(fact.Type)
	if o.Name != nil && here != h.general && h.printer.Qualified(assumed, fact.Type) != h.general && !h.renames(o, fact.Type) {
		h.detail("Here", here)
	}
	if o.Name != nil && len(assumed) > 0 && !strings.Contains(h.general, "=>") {
		h.detail("Given", h.printer.Context(assumed))
	}
	for _, predicate := range fact.Context {
		h.describeInstances(predicate)
	}
	for _, conversion := range h.facts.Conversions {
		if conversion.At.Piece == fact.At.Piece && h.heads(conversion.At.Span) {
			h.describeConversion(conversion)
		}
	}
}

// renames reports whether a type is that of a local binding where it is defined.
func (h *hovering) renames(o naming.Occurrence, t *types.Type) bool {
	return o.Local != nil && slices.ContainsFunc(h.facts.Abstractions, func(a infer.Abstraction) bool {
		return a.Node == o.Local.Binder && types.Same(a.Type, t)
	})
}

// assumedOf returns what may be assumed of the variables of a type.
func (h *hovering) assumedOf(t *types.Type) []types.Predicate {
	leaves := types.Leaves(t)
	return overload.Minimize(slices.DeleteFunc(h.facts.Assumed(), func(predicate types.Predicate) bool {
		return slices.ContainsFunc(types.Leaves(predicate.Type), func(leaf *types.Type) bool {
			return leaf.Form() != types.Constant && !slices.Contains(leaves, leaf)
		})
	}))
}

const (
	// mostDetails keeps the chain of instances for a large type readable.
	mostDetails = 12
	// mostSteps ends that chain for a type whose parts are shared, where it is exponentially long and repeats itself.
	mostSteps = 1000
)

// describeInstances shows the chain of instances that discharges a predicate.
func (h *hovering) describeInstances(predicate types.Predicate) {
	predicate.Type = h.Module.Decisions().Settle(predicate.Type)
	pending := []types.Predicate{predicate}
	for steps := 0; len(pending) > 0 && len(h.Details) < mostDetails && steps < mostSteps; pending, steps = pending[1:], steps+1 {
		if instance, context := overload.Select(h.Module.Instances, pending[0]); instance != nil && !types.Doubtful(pending[0].Type) {
			h.detail("Instance", h.Module.InstanceHead(instance))
			pending = append(pending, context...)
		}
	}
}

func (h *hovering) detail(label, code string) {
	if detail := (answer.Detail{Label: label, Code: code}); !slices.Contains(h.Details, detail) {
		h.Details = append(h.Details, detail)
	}
}
