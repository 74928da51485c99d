package reading

// This file describes turnstiles, laws and the labels of records.

import (
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// hoverOnSequent shows the relation that a turnstile names.
func hoverOnSequent(d *document.Document, c document.Cursor, sequent *syntax.Sequent) *answer.Hover {
	h := newHovering(d, c)
	fact, known := document.FactAbout(h.facts, c.Decl.Source.At(sequent))
	name := sequent.Label
	if set, ok := c.Decl.Node.(*syntax.RuleSet); ok && name == nil {
		name = set.Name
	}
	if !known || name == nil {
		return nil
	}
	set := document.RealEntity(d.Module.Scope.Lookup(scope.Types, name))
	if set == nil || fact.Relation >= len(d.Relations(set)) {
		return nil
	}
	h.Signature, h.Doc, h.Origin = d.Relations(set)[fact.Relation], d.DocOf(set), d.OriginOf(set)
	if here := h.printer.Type(fact.Type); !strings.HasSuffix(h.Signature, " "+here) {
		h.detail("Here", here)
	}
	if sequent.Turnstile.Covers(c.Span) {
		h.Span = c.InText(sequent.Turnstile)
	}
	return &h.Hover
}

// hoverOnLaw shows the types of the parameters and of the sides.
func hoverOnLaw(d *document.Document, c document.Cursor) *answer.Hover {
	node, _ := document.Enclosing[*syntax.Law](c)
	for _, law := range d.Module.Laws() {
		if law.Decl.Node != node {
			continue
		}
		printer, t := d.Printer(), law.Scheme.Body
		printer.Type(t)
		hover := &answer.Hover{Span: c.InText(node.Name), Signature: document.OneLine(c.Decl.Source.At(node).Text())}
		for _, name := range node.Parameters {
			var parameter *types.Type
			parameter, t, _ = t.Arrow()
			hover.Details = append(hover.Details, answer.Detail{Label: "For every", Code: document.Typing(name, printer.Type(parameter))})
		}
		hover.Details = append(hover.Details, answer.Detail{Label: "Each side", Code: printer.Type(t)})
		if len(law.Scheme.Context) > 0 {
			hover.Details = append(hover.Details, answer.Detail{Label: "Given", Code: printer.Context(law.Scheme.Context)})
		}
		hover.Doc = d.Module.File.Doc(d.Module.File.PieceAt(c.Offset), node.Span)
		return hover
	}
	return nil
}

// hoverOnLabel shows the type of a selector, or of the field that a label names.
func hoverOnLabel(d *document.Document, c document.Cursor, label *syntax.Name) *answer.Hover {
	h := newHovering(d, c)
	var subject syntax.Node
	if selector, ok := document.Enclosing[*syntax.Selector](c); ok {
		subject, h.Span = selector, c.InText(selector)
	}
	switch field := c.Outward(1).(type) {
	case *syntax.FieldValue:
		subject = field.Value
	case *syntax.FieldPattern:
		subject = field.Pattern
	case *syntax.LabelledType:
		h.Signature = document.OneLine(c.Decl.Source.At(field).Text())
		return &h.Hover
	}
	if subject == nil {
		return nil
	}
	fact, ok := document.FactAbout(h.facts, c.Decl.Source.At(subject))
	if !ok {
		return nil
	}
	if h.Signature = document.Typing(label, h.printer.Type(fact.Type)); document.Is[*syntax.Selector](subject) {
		h.Signature = "#" + h.Signature
	}
	return &h.Hover
}

// hoverOnWildcard shows the variables that it binds or uses.
func hoverOnWildcard(d *document.Document, c document.Cursor, wildcard *syntax.RecordWildcard) *answer.Hover {
	h := newHovering(d, c)
	var typings []string
	for _, variable := range c.Decl.Source.Expansion(wildcard).Variables {
		binder := variable
		if local := c.Decl.Source.Local(variable); local != nil {
			binder = local.Binder
		}
		if scheme := h.facts.Binders[binder]; scheme != nil {
			typings = append(typings, document.Typing(variable, h.printer.Scheme(scheme)))
		}
	}
	if typings == nil {
		return nil
	}
	h.Signature = strings.Join(typings, "\n")
	return &h.Hover
}
