package check

// An extension that Sorrel lacks must cause no diagnostics but its own warning.
// This file decides which ones it might have caused.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// plainFaults are the codes that a visible extension can cause only by way of some other problem.
var plainFaults = []report.Code{report.CodeMismatch, report.CodeInfiniteType, report.CodeNeedsCoercion, report.CodeHole}

// withoutExcused drops the diagnostics that an extension of the module may explain.
func (m *Module) withoutExcused(diagnostics []Diagnostic) []Diagnostic {
	codes, allVisible := m.Language.Excuses()
	if !m.Language.IsLenient() {
		return slices.DeleteFunc(diagnostics, func(d Diagnostic) bool { return slices.Contains(codes, d.Code) })
	}
	// Only what could not be read can have declared a name.
	allRead := !m.Scope.HasSyntaxError()
	isPlain := func(d Diagnostic) bool {
		unbound, ok := d.Detail.(report.Unbound)
		return allVisible && (slices.Contains(plainFaults, d.Code) || ok && allRead && !unbound.IsType)
	}
	var affected map[*syntax.Piece]bool
	if slices.ContainsFunc(diagnostics, isPlain) {
		affected = m.affectedPieces(slices.DeleteFunc(slices.Clone(diagnostics), func(d Diagnostic) bool { return d.Warning || isPlain(d) }))
	}
	return slices.DeleteFunc(diagnostics, func(d Diagnostic) bool {
		aboutFiles := d.Code == report.CodeUnknownModule || d.Code == report.CodeImportCycle || d.Code == report.CodeEncoding
		return !aboutFiles && (!isPlain(d) || affected[d.At.Piece])
	})
}

// affectedPieces returns those that were refused or may use an extension, and those that depend on them.
func (m *Module) affectedPieces(refusals []Diagnostic) map[*syntax.Piece]bool {
	var pending []*syntax.Piece
	for _, d := range refusals {
		pending = append(pending, d.At.Piece)
	}
	users := map[*syntax.Piece][]*syntax.Piece{}
	depend := func(user *syntax.Piece, used *scope.Decl) {
		if used != nil {
			users[used.Source.Piece] = append(users[used.Source.Piece], user)
		}
	}
	for _, source := range m.Sources() {
		for _, decl := range source.Decls {
			suspect := m.mayUse(decl)
			for _, mention := range decl.Mentions {
				entity := m.Scope.Lookup(mention.Namespace, mention.Name)
				if entity == nil {
					suspect = suspect || m.Scope.HasSyntaxError()
					continue
				}
				suspect = suspect || entity == scope.Hidden
				depend(source.Piece, entity.Decl)
				depend(source.Piece, entity.Signature)
			}
			if suspect {
				pending = append(pending, source.Piece)
			}
		}
	}
	for _, j := range m.jobs.byKey.All() { // a signature and the clauses stand or fall together
		for _, decl := range j.decls {
			if j.stage == inferring {
				depend(j.decls[0].Source.Piece, decl)
				depend(decl.Source.Piece, j.decls[0])
			}
		}
	}
	affected := map[*syntax.Piece]bool{}
	for ; len(pending) > 0; pending = pending[1:] {
		if piece := pending[0]; !affected[piece] {
			affected[piece], pending = true, append(pending, users[piece]...)
		}
	}
	return affected
}

// mayUse reports whether an extension may change the meaning of a declaration that Sorrel can read.
func (m *Module) mayUse(decl *scope.Decl) bool {
	return m.Language.Has(lang.OverloadedStrings) && strings.Contains(decl.At().Text(), `"`) ||
		slices.ContainsFunc(m.Language.Unsupported, func(e syntax.Extension) bool { return e.Name == "ScopedTypeVariables" }) && len(decl.Members().Bindings) > 0
}
