package reading

import (
	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/lang"
	"sorrel/syntax"
)

// hoverOnExtension describes a name in a LANGUAGE pragma.
func hoverOnExtension(d *document.Document, span syntax.Span) *answer.Hover {
	name := d.TextOf(span)
	description := lang.Describe(name)
	if description == "" {
		return nil
	}
	return &answer.Hover{Span: span, Signature: "{-# LANGUAGE " + name + " #-}", Doc: description}
}
