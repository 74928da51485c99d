package scope

import "sorrel/analysis/internal/report"

// missingExtensions warns of the forms in a source whose extensions are off. Neither the library nor a prompt is GHC's to read.
func (m *Module) missingExtensions(source *Source) (warnings []report.Problem) {
	if m.Primitives || m.Outer != nil || len(source.Piece.Errors) > 0 {
		return nil
	}
	for _, use := range m.Extensions.Missing(source.Piece.Uses) {
		warnings = append(warnings, report.NeedsExtension.At(source.At(use.Span), use.Form, use.Extension))
	}
	return warnings
}

// FirstSplice returns the first source with an unsupported form that may declare any name, or nil.
func (m *Module) FirstSplice() *Source {
	for _, decl := range m.Decls(brokenImports) {
		if errors := decl.Source.Piece.Errors; len(errors) > 0 && errors[0].IsUnsupported() {
			return decl.Source
		}
	}
	return nil
}
