package ide

// This file describes turnstiles, laws and the labels of records.

import (
	"strings"

	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// hoverOnSequent shows the relation that a turnstile names.
func (d *Document) hoverOnSequent(c cursor, sequent *syntax.Sequent) *Hover {
	h := d.newHovering(c)
	fact, known := factAbout(h.facts, c.decl.Source.At(sequent))
	name := sequent.Label
	if set, ok := c.decl.Node.(*syntax.RuleSet); ok && name == nil {
		name = set.Name
	}
	if !known || name == nil {
		return nil
	}
	set := realEntity(d.module.Scope.Lookup(scope.Types, name))
	if set == nil || fact.Relation >= len(d.relations(set)) {
		return nil
	}
	h.Signature, h.Doc, h.Origin = d.relations(set)[fact.Relation], d.docOf(set), d.originOf(set)
	if here := h.printer.Type(fact.Type); !strings.HasSuffix(h.Signature, " "+here) {
		h.detail("Here", here)
	}
	if sequent.Turnstile.Covers(c.span) {
		h.Span = c.inText(sequent.Turnstile)
	}
	return &h.Hover
}

// hoverOnLaw shows the types of the parameters and of the sides.
func (d *Document) hoverOnLaw(c cursor) *Hover {
	node, _ := enclosing[*syntax.Law](c)
	for _, law := range d.module.Laws() {
		if law.Decl.Node != node {
			continue
		}
		printer, t := d.printer(), law.Scheme.Body
		printer.Type(t)
		hover := &Hover{Span: c.inText(node.Name), Signature: oneLine(c.decl.Source.At(node).Text())}
		for _, name := range node.Parameters {
			var parameter *types.Type
			parameter, t, _ = t.Arrow()
			hover.Details = append(hover.Details, Detail{"For every", typing(name, printer.Type(parameter))})
		}
		hover.Details = append(hover.Details, Detail{"Each side", printer.Type(t)})
		if len(law.Scheme.Context) > 0 {
			hover.Details = append(hover.Details, Detail{"Given", printer.Context(law.Scheme.Context)})
		}
		hover.Doc = d.module.File.Doc(d.module.File.PieceAt(c.offset), node.Span)
		return hover
	}
	return nil
}

// hoverOnLabel shows the type of a selector, or of the field that a label names.
func (d *Document) hoverOnLabel(c cursor, label *syntax.Name) *Hover {
	h := d.newHovering(c)
	var subject syntax.Node
	if selector, ok := enclosing[*syntax.Selector](c); ok {
		subject, h.Span = selector, c.inText(selector)
	}
	switch field := c.outward(1).(type) {
	case *syntax.FieldValue:
		subject = field.Value
	case *syntax.FieldPattern:
		subject = field.Pattern
	case *syntax.LabelledType:
		h.Signature = oneLine(c.decl.Source.At(field).Text())
		return &h.Hover
	}
	if subject == nil {
		return nil
	}
	fact, ok := factAbout(h.facts, c.decl.Source.At(subject))
	if !ok {
		return nil
	}
	if h.Signature = typing(label, h.printer.Type(fact.Type)); is[*syntax.Selector](subject) {
		h.Signature = "#" + h.Signature
	}
	return &h.Hover
}
