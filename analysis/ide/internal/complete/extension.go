package complete

import (
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/lang"
	"sorrel/syntax"
)

// extensions completes the name at a span of a LANGUAGE pragma. Negations are offered once `No` is typed.
func extensions(d *document.Document, name syntax.Span, offset int) answer.Completions {
	c := &completer{Document: d, typed: typed{text: d.TextOf(syntax.Span{Start: name.Start, End: offset})}}
	for _, known := range lang.Known() {
		_, on, isExtension := lang.Lookup(known)
		if on || !isExtension || strings.HasPrefix(strings.ToLower(c.typed.text), "no") {
			c.add(known, answer.Keyword, inLanguage)
		}
	}
	for _, found := range c.candidates {
		found.order = int(max(found.closeness, document.PrefixMatch))
	}
	slices.SortFunc(c.candidates, compareCandidates)
	completions := answer.Completions{Span: name}
	for _, found := range c.candidates {
		completions.Items = append(completions.Items, answer.Completion{Text: found.text, Kind: found.kind, Doc: lang.Describe(found.text)})
	}
	return completions
}
