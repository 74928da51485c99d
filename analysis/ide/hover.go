package ide

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Hover describes the part of a document under the pointer.
type Hover struct {
	Span      syntax.Span
	Signature string // code: the most general type of a name, or a type's declaration
	Details   []Detail
	Doc       string
	Origin    string // the module that it is imported from, if any
}

// A Detail is a piece of code that holds for one use, such as the type or an instance there.
type Detail struct {
	Label, Code string
}

// Hover describes the name, literal, expression or pattern at an offset. It returns nil if none is there.
func (d *Document) Hover(offset int) *Hover {
	c, ok := d.cursorAt(syntax.Span{Start: offset, End: offset + 1})
	if !ok || !isToken(c.innermost()) {
		// A cursor at the end of a word is still on it.
		if before, ok := d.cursorAt(syntax.Span{Start: offset - 1, End: offset}); ok && isToken(before.innermost()) && d.isBlank(offset) {
			return d.hover(before)
		}
	}
	if !ok || d.isBlank(offset) && !isToken(c.innermost()) {
		return nil
	}
	return d.hover(c)
}

func (d *Document) isBlank(offset int) bool {
	return offset >= len(d.Text()) || strings.IndexByte(" \t\r\n", d.Text()[offset]) >= 0
}

func (d *Document) hover(c cursor) *Hover {
	if reference, ok := c.innermost().(*syntax.Reference); ok { // on its parentheses or backquotes
		c.path = append(c.path, reference.Name)
	}
	if sequent, ok := c.innermost().(*syntax.Sequent); ok {
		return d.hoverOnSequent(c, sequent)
	}
	o, isName := d.occurrenceAt(c)
	if o.role == labelRole {
		return d.hoverOnLabel(c, o.name)
	}
	if o.role != valueRole {
		return d.hoverOnType(c, o)
	}
	h := d.newHovering(c)
	fact, known := factAt(h.facts, h.cursor)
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
	Hover
	*Document
	cursor  cursor
	facts   *infer.Facts
	printer *types.Printer // names variables as the declaration does
	general string         // the type in Signature
}

func (d *Document) newHovering(c cursor) *hovering {
	facts := d.facts(c.decl)
	h := &hovering{Document: d, cursor: c, facts: facts, printer: d.printerFor(facts)}
	h.Span = c.inText(c.innermost())
	if is[*syntax.Hole](c.innermost()) {
		h.printer.Blanks = false
	}
	return h
}

func (h *hovering) typingOf(at syntax.Location, t *types.Type) string {
	return abridged(at.Text()) + " :: " + h.printer.Qualified(h.assumedOf(t), t)
}

func (h *hovering) describeName(o occurrence) {
	switch {
	case o.entity != nil:
		h.general = h.Document.printer().Scheme(schemeOf(o.entity))
		h.Doc, h.Origin = h.docOf(o.entity), h.originOf(o.entity)
	case o.local != nil && h.facts.Binders[o.local.Binder] != nil:
		h.general = h.printer.Scheme(h.facts.Binders[o.local.Binder])
		h.Doc = h.localDoc(h.cursor, o.local)
	default:
		fact, ok := factAt(h.facts, h.cursor)
		if !ok {
			return
		}
		h.printer.Blanks = false // what its place needs is the best that is known of an unbound name
		h.general = h.printer.Type(fact.Type)
	}
	h.Signature = typing(o.name, h.general)
	if o.entity != nil && o.entity.Kind == scope.Overload {
		overload, _ := h.declared(o.entity)
		h.Signature = oneLine(overload.Decl.At().Text()) // its scheme would say the type twice
	}
}

func (h *hovering) describeUse(fact infer.Fact, o occurrence) {
	assumed := h.assumedOf(fact.Type)
	here := h.printer.Type(fact.Type)
	if o.name != nil && here != h.general && h.printer.Qualified(assumed, fact.Type) != h.general && !h.renames(o, fact.Type) {
		h.detail("Here", here)
	}
	if o.name != nil && len(assumed) > 0 && !strings.Contains(h.general, "=>") {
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
func (h *hovering) renames(o occurrence, t *types.Type) bool {
	return o.local != nil && slices.ContainsFunc(h.facts.Abstractions, func(a infer.Abstraction) bool {
		return a.Node == o.local.Binder && types.Same(a.Type, t)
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
	predicate.Type = h.module.Decisions().Settle(predicate.Type)
	pending := []types.Predicate{predicate}
	for steps := 0; len(pending) > 0 && len(h.Details) < mostDetails && steps < mostSteps; pending, steps = pending[1:], steps+1 {
		if instance, context := overload.Select(h.module.Instances, pending[0]); instance != nil && !types.Doubtful(pending[0].Type) {
			h.detail("Instance", h.module.InstanceHead(instance))
			pending = append(pending, context...)
		}
	}
}

func (h *hovering) detail(label, code string) {
	if detail := (Detail{label, code}); !slices.Contains(h.Details, detail) {
		h.Details = append(h.Details, detail)
	}
}

// originOf returns the module that an entity is imported from, or "".
func (d *Document) originOf(entity *scope.Entity) string {
	if entity.Name.Module == d.module.Scope.Name {
		return ""
	}
	return d.module.Provider(entity)
}
