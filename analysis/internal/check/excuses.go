package check

// An extension that Sorrel lacks must cause no diagnostics but its own warning.
// This file decides which ones it might have caused.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// narrow has the extensions that can explain only some codes.
var narrow = map[string][]report.Code{
	"Safe": nil, "Trustworthy": nil, "Unsafe": nil, "Strict": nil, "StrictData": nil,
	"DeriveFunctor":              {report.CodeBadDeriving},
	"DeriveFoldable":             {report.CodeBadDeriving},
	"DeriveTraversable":          {report.CodeBadDeriving},
	"DeriveGeneric":              {report.CodeBadDeriving},
	"DeriveDataTypeable":         {report.CodeBadDeriving},
	"DeriveAnyClass":             {report.CodeBadDeriving},
	"EmptyDataDeriving":          {report.CodeBadDeriving},
	"GeneralizedNewtypeDeriving": {report.CodeBadDeriving},
	"GeneralisedNewtypeDeriving": {report.CodeBadDeriving},
}

// visible has those whose every use can be seen: Sorrel refuses it, or mayUse finds it.
// They can explain anything in the declarations that have one, and in those that depend
// on these. An extension that is neither narrow nor visible can explain anything at all.
var visible = strings.Fields(`BlockArguments ConstraintKinds DefaultSignatures DerivingStrategies DerivingVia EmptyCase
	ExistentialQuantification ExplicitForAll FlexibleContexts FunctionalDependencies GADTs GADTSyntax KindSignatures
	MultiParamTypeClasses MultiWayIf NamedFieldPuns OverloadedStrings ParallelListComp PatternSynonyms Rank2Types
	RankNTypes RecordWildCards ScopedTypeVariables StandaloneDeriving TypeApplications TypeFamilies TypeOperators
	UndecidableInstances ViewPatterns`)

// plainFaults are the codes that a visible extension can cause only by way of some other problem.
var plainFaults = []report.Code{report.CodeMismatch, report.CodeInfiniteType, report.CodeNeedsCoercion, report.CodeHole}

// isLenient reports whether an extension may give the module names and instances that Sorrel cannot see.
func (m *Module) isLenient() bool {
	return slices.ContainsFunc(m.unsupportedExtensions(), func(e syntax.Extension) bool {
		_, ok := narrow[e.Name]
		return !ok
	})
}

// withoutExcused drops the diagnostics that an extension of the module may explain.
func (m *Module) withoutExcused(diagnostics []Diagnostic) []Diagnostic {
	var codes []report.Code
	allVisible := true
	for _, extension := range m.unsupportedExtensions() {
		explained, isNarrow := narrow[extension.Name]
		codes, allVisible = append(codes, explained...), allVisible && (isNarrow || slices.Contains(visible, extension.Name))
	}
	if !m.isLenient() {
		return slices.DeleteFunc(diagnostics, func(d Diagnostic) bool { return slices.Contains(codes, d.Code) })
	}
	// Only what could not be read can have declared a name.
	allRead := !m.hasSyntaxError()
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
					suspect = suspect || m.hasSyntaxError()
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
	for _, job := range m.jobs.all() { // a signature and the clauses stand or fall together
		for _, decl := range job.decls {
			if decl != nil {
				depend(job.decls[0].Source.Piece, decl)
				depend(decl.Source.Piece, job.decls[0])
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
	return hasExtension(m.File, "OverloadedStrings") && strings.Contains(decl.At().Text(), `"`) ||
		hasExtension(m.File, "ScopedTypeVariables") && len(decl.Members().Bindings) > 0
}
