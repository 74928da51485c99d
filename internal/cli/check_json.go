package cli

import (
	"context"
	"encoding/json"
	"errors"
	"strings"

	"sorrel/analysis/ide"
	"sorrel/internal/terminal"
	"sorrel/syntax"
)

// A jsonDiagnostic counts lines and columns from 1, and columns in code points. So do its parts.
type jsonDiagnostic struct {
	jsonPlace
	Severity string        `json:"severity"`
	Code     string        `json:"code"`
	Message  string        `json:"message"` // its notes follow, one a line
	Related  []jsonRelated `json:"related"`
	Fixes    []jsonFix     `json:"fixes"`
}

type jsonPlace struct {
	File      string `json:"file"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	EndLine   int    `json:"endLine"`
	EndColumn int    `json:"endColumn"`
}

type jsonRelated struct {
	jsonPlace
	Message string `json:"message"`
}

type jsonFix struct {
	Title string     `json:"title"`
	Edits []jsonEdit `json:"edits"`
}

type jsonEdit struct {
	jsonPlace
	NewText string `json:"newText"`
}

func placeIn(source terminal.Source, span syntax.Span) jsonPlace {
	place := jsonPlace{File: source.Name}
	place.Line, place.Column = source.Place(span.Start)
	place.EndLine, place.EndColumn = source.Place(span.End)
	return place
}

func entryOf(source terminal.Source, d ide.Diagnostic, fixes []ide.Action) jsonDiagnostic {
	entry := jsonDiagnostic{
		jsonPlace: placeIn(source, d.Span), Severity: d.Severity.String(), Code: d.Code,
		Message: strings.Join(append([]string{d.Message}, d.Notes...), "\n"), Related: []jsonRelated{}, Fixes: []jsonFix{},
	}
	for _, related := range d.Related {
		entry.Related = append(entry.Related, jsonRelated{placeIn(source, related.Span), related.Message})
	}
	for _, action := range fixes {
		fix := jsonFix{Title: action.Title}
		for _, edit := range action.Edits {
			fix.Edits = append(fix.Edits, jsonEdit{placeIn(source, edit.Span), edit.Text})
		}
		entry.Fixes = append(entry.Fixes, fix)
	}
	return entry
}

func checkAsJSON(ctx context.Context, c *console, paths []string) error {
	entries := []jsonDiagnostic{}
	err := c.checkAll(ctx, paths, func(file findings) {
		for i, d := range file.diagnostics {
			var fixes []ide.Action
			if getsFixes(i, d) && file.fixes != nil {
				fixes = file.fixes(ctx, d)
			}
			entries = append(entries, entryOf(file.source, d, fixes))
		}
	})
	encoder := json.NewEncoder(c.stdout.Out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return errors.Join(err, encoder.Encode(entries))
}
