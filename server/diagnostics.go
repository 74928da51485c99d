package server

import (
	"context"
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
)

const diagnosticSource = "sorrel"

// diagnose returns the diagnostics of d. If checking fails, the one diagnostic
// says so, lest the file look correct or keep those of an older text.
func diagnose(ctx context.Context, v *view, d *document) (diagnostics []protocol.Diagnostic) {
	err := survive(v.server.log, func() error {
		f, err := v.check(ctx, d.uri)
		if err == nil {
			diagnostics = v.client.diagnostics(d, f.Diagnostics())
		}
		return err
	})
	if err != nil {
		failure := ide.Diagnostic{Severity: ide.Error, Code: "internal", Message: "this file could not be checked: " + err.Error()}
		return v.client.diagnostics(d, []ide.Diagnostic{failure})
	}
	return diagnostics
}

func (c *client) diagnostics(d *document, diagnostics []ide.Diagnostic) []protocol.Diagnostic {
	result := make([]protocol.Diagnostic, len(diagnostics))
	for i, diagnostic := range diagnostics {
		result[i] = c.diagnostic(d, diagnostic)
	}
	return result
}

func (c *client) diagnostic(d *document, diagnostic ide.Diagnostic) protocol.Diagnostic {
	result := protocol.Diagnostic{
		Range:    d.Range(diagnostic.Span),
		Severity: protocol.DiagnosticSeverityError,
		Code:     protocol.String(diagnostic.Code),
		Source:   protocol.NewOptional(diagnosticSource),
	}
	if diagnostic.Severity == ide.Warning {
		result.Severity = protocol.DiagnosticSeverityWarning
	}
	if diagnostic.Unused && c.fadedCode {
		result.Tags = protocol.NewDiagnosticTags(protocol.DiagnosticTagUnnecessary)
	}

	lines := append([]string{diagnostic.Message}, diagnostic.Notes...)
	for _, related := range diagnostic.Related {
		if c.relatedLocations {
			result.RelatedInformation = append(result.RelatedInformation, protocol.DiagnosticRelatedInformation{
				Location: protocol.Location{URI: d.uri, Range: d.Range(related.Span)},
				Message:  related.Message,
			})
		} else {
			lines = append(lines, fmt.Sprintf("Line %d: %s", d.Position(related.Span.Start).Line+1, related.Message))
		}
	}
	result.Message = protocol.String(strings.Join(lines, "\n"))
	return result
}
