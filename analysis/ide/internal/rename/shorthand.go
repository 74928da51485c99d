package rename

// A pun or a wildcard gives a label and a variable one name. This file writes the field out when only one of them changes.

import (
	"sorrel/analysis/ide/internal/naming"
	"sorrel/syntax"
)

// expand returns the edits for the uses that shorthands stand for, and the other uses.
func expand(uses []naming.Use, to *syntax.Name) (edits []syntax.Edit, others []naming.Use) {
	renamed := map[*syntax.Name]bool{}
	for _, use := range uses {
		renamed[use.Name] = true
	}
	for _, use := range uses {
		s := use.Shorthand
		switch {
		case s == nil:
			others = append(others, use)
		case renamed[s.Label] && renamed[s.Variable]: // the field is given its own selector
			if use.Name == s.Label && !s.IsWildcard {
				others = append(others, use)
			}
		default:
			edits = append(edits, writeOut(use, to))
		}
	}
	return edits, others
}

func writeOut(use naming.Use, to *syntax.Name) syntax.Edit {
	s := use.Shorthand
	label, variable := *s.Label, s.Variable.Text
	if use.Name == s.Label {
		label.Text = to.Text
	} else {
		variable = to.Text
	}
	field, at := syntax.PrefixForm(label.String())+" = "+syntax.PrefixForm(variable), s.At.Shift(use.Offset)
	if s.IsWildcard {
		return syntax.Edit{Span: syntax.Span{Start: at.Start, End: at.Start}, Text: field + ", "}
	}
	return syntax.Edit{Span: at, Text: field}
}

// isExpansion reports whether a part of a node is a field that may have been written out of its wildcard.
func isExpansion(parent, part syntax.Node) bool {
	switch node := parent.(type) {
	case *syntax.Record:
		field, ok := part.(*syntax.FieldValue)
		return ok && node.Wildcard != nil && isName(field.Value)
	case *syntax.RecordPattern:
		field, ok := part.(*syntax.FieldPattern)
		return ok && node.Wildcard != nil && isName(field.Pattern)
	}
	return false
}

func isName(node syntax.Node) bool {
	_, isReference := node.(*syntax.Reference)
	variable, isVariable := node.(*syntax.VariablePattern)
	return isReference || isVariable && variable.Inner == nil
}

// asIfExpanded moves the field with a name to the front of each wildcard, which is where it would be written out.
func asIfExpanded(uses []naming.Use, text string) []naming.Use {
	start := 0
	for i, use := range uses {
		if !use.IsImplicit() || i == 0 || uses[i-1].Span != use.Span {
			start = i
		}
		if use.IsImplicit() && use.Name.Text == text {
			copy(uses[start+1:i+1], uses[start:i])
			uses[start] = use
			start++
		}
	}
	return uses
}
