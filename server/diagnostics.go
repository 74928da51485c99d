package server

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
)

const diagnosticSource = "sorrel"

// diagnose returns the diagnostics of the file that check gives. If that fails, the one
// diagnostic says so, lest the file look correct or keep those of an older text.
func (v *view) diagnose(check func() (*ide.Document, error)) (diagnostics []ide.Diagnostic) {
	err := survive(v.server.log, func() error {
		checked, err := check()
		if err == nil {
			diagnostics = checked.DiagnosticsWithImports(v.isReported, v.shortName)
		}
		return err
	})
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return []ide.Diagnostic{{Severity: ide.Error, Code: "internal", Message: "this file could not be checked: " + err.Error()}}
	}
	return diagnostics
}

func diagnoseOpen(ctx context.Context, v *view, d *document) []protocol.Diagnostic {
	if ctx.Err() != nil {
		return nil
	}
	if isOnlyToRead(d.path) {
		return []protocol.Diagnostic{}
	}
	return v.client.diagnostics(d, v.diagnose(func() (*ide.Document, error) {
		f, err := v.checkDocument(ctx, d)
		return f.Document, err
	}))
}

// diagnoseClosed returns false if a saved file has no diagnostics, or is gone.
func diagnoseClosed(ctx context.Context, v *view, path string) (publication, bool) {
	diagnostics := v.diagnose(func() (*ide.Document, error) { return v.project.Open(ctx, path) })
	if len(diagnostics) == 0 {
		return publication{}, false
	}
	d := v.saved(path, v.nameOf(path))
	return publication{d, v.client.diagnostics(d, diagnostics)}, true
}

// isReported reports whether a file gets diagnostics of its own.
func (v *view) isReported(path string) bool { return v.covers(path) || v.documentAt(path) != nil }

// shortName returns the name of a file for a message: from its folder of the workspace, if it is in one.
func (v *view) shortName(path string) string {
	name := v.nameOf(path)
	for _, root := range v.listing.roots {
		if relative, err := filepath.Rel(root.name, name); err == nil && filepath.IsLocal(relative) {
			return relative
		}
	}
	return name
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
