package reading

// This file explains the coercion of the expression under the pointer.

import (
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// heads reports whether the cursor is on the expression at a span, or on the function or operator that makes its value.
func (h *hovering) heads(span syntax.Span) bool {
	for _, fact := range h.facts.All {
		if fact.At.Span != span || fact.At.Piece != h.cursor.Decl.Source.Piece {
			continue
		}
		switch node := fact.Node.(type) {
		case *syntax.Paren:
			return h.heads(node.Inner.Range()) || h.cursor.Innermost() == node
		case *syntax.Application:
			return node.Function.Range().Covers(h.cursor.Span)
		}
		return span.Covers(h.cursor.Span) && (document.IsToken(fact.Node) || fact.Node == h.cursor.Innermost() || document.Is[*syntax.Reference](fact.Node))
	}
	return false
}

// describeConversion shows a coercion, and the bounds that forced its two types.
func (h *hovering) describeConversion(conversion infer.Conversion) {
	if conversion.Term == nil {
		return
	}
	function := h.NewSpeller().Function(conversion.Term, h.Module.Span(conversion.At).Start)
	h.detail("Coercion", function.Text+" :: "+h.printer.Type(types.Function(conversion.From, conversion.To)))
	bounds := conversion.Bounds
	if len(bounds) == 0 {
		bounds = []infer.Bound{{At: conversion.At, Type: conversion.From}, {Type: conversion.To, IsUpper: true, Reason: conversion.Reason}}
	}
	for _, bound := range bounds[:min(len(bounds), mostDetails)] {
		if bound.IsUpper {
			h.detail("Upper bound, from "+demander(bound.Reason), h.printer.Type(bound.Type))
		} else {
			h.detail("Lower bound, from `"+document.Abridged(bound.At.Text())+"`", h.printer.Type(bound.Type))
		}
	}
}

// demander says what expects a type.
func demander(reason report.Reason) string {
	switch reason.Kind {
	case report.Argument, report.Field:
		return "`" + document.Abridged(reason.At.Text()) + "`"
	case report.Signature:
		return "the signature"
	case report.Annotation:
		return "the annotation"
	case report.Method:
		return "the class"
	case report.Branch:
		return "the other results"
	case report.Element:
		return "the other elements"
	}
	return "its place"
}
