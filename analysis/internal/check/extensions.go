package check

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// supported lists the extensions that are always on or are honoured, and those that Haskell 2010 includes.
var supported = []string{
	"BangPatterns", "FlexibleInstances", "ImportQualifiedPost", "InstanceSigs", "LambdaCase",
	"NumericUnderscores", "TupleSections", "TypeSynonymInstances",
	"NoImplicitPrelude", "NoMonomorphismRestriction",
	"Haskell2010", "DatatypeContexts", "DoAndIfThenElse", "EmptyDataDecls", "ImplicitPrelude",
	"MonomorphismRestriction", "PatternGuards", "RelaxedPolyRec", "TraditionalRecordSyntax",
}

// narrow has the unsupported extensions that can explain only some errors. Any other may explain all.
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

func hasExtension(file *syntax.File, name string) bool {
	return slices.ContainsFunc(file.Extensions, func(e syntax.Extension) bool { return e.Name == name })
}

func (m *Module) unsupportedExtensions() []syntax.Extension {
	return slices.DeleteFunc(slices.Clone(m.File.Extensions), func(e syntax.Extension) bool { return slices.Contains(supported, e.Name) })
}

func (m *Module) excusesEverything() bool {
	return slices.ContainsFunc(m.unsupportedExtensions(), func(e syntax.Extension) bool {
		_, ok := narrow[e.Name]
		return !ok
	})
}

// excuses returns the test of whether an unsupported extension of the module may explain a diagnostic.
func (m *Module) excuses() func(report.Code) bool {
	if m.excusesEverything() {
		return func(code report.Code) bool {
			return !slices.Contains([]report.Code{report.CodeUnknownModule, report.CodeImportCycle, report.CodeEncoding}, code)
		}
	}
	var excused []report.Code
	for _, extension := range m.File.Extensions {
		excused = append(excused, narrow[extension.Name]...)
	}
	return func(code report.Code) bool { return slices.Contains(excused, code) }
}

func hasOverlapPragma(decl *scope.Decl) bool {
	instance, ok := decl.Node.(*syntax.Instance)
	return ok && instance.Overlaps
}

// absent has the names that a library module has in GHC, but not here.
var absent = map[string][]string{
	"Control.Monad.State": {"MonadState"},
	"Data.IORef":          {"mkWeakIORef"},
	"System.IO":           {"hGetBuf", "hGetBufNonBlocking", "hGetBufSome", "hPutBuf", "hPutBufNonBlocking"},
	"Text.Read":           {"lift", "readP_to_Prec", "readPrec_to_P"},
}

// excuseAbsent turns the problem of such a name not being there into one that blames Sorrel.
func (m *Module) excuseAbsent(problem report.Problem) report.Problem {
	violation, _ := problem.Detail.(report.Violation)
	if _, unbound := problem.Detail.(report.Unbound); !unbound && violation.Rule != report.NotExported {
		return problem
	}
	written := problem.At.Text()
	name := written[strings.LastIndex(written, ".")+1:]
	for _, imported := range m.Imports {
		if imported.Module != nil && imported.Module.Mode != Program && slices.Contains(absent[imported.Name], name) {
			return report.AbsentName.At(problem.At, imported.Name, name)
		}
	}
	return problem
}
