package check

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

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

func hasExtension(file *syntax.File, name string) bool {
	return slices.ContainsFunc(file.Extensions, func(e syntax.Extension) bool { return e.Name == name })
}

// ghcExtensions has the extensions and editions of GHC up to 9.14, without their negations.
//
//go:embed extensions.txt
var ghcExtensions string

// switchless are the names that have no negation.
var switchless = []string{"GHC2021", "GHC2024", "Haskell2010", "Haskell98", "Safe", "Trustworthy", "Unsafe"}

var knownExtensions = sync.OnceValue(func() []string {
	names := strings.Fields(ghcExtensions)
	for _, name := range names {
		if !slices.Contains(switchless, name) {
			names = append(names, "No"+name)
		}
	}
	return names
})

func (m *Module) unsupportedExtensions() []syntax.Extension {
	return slices.DeleteFunc(slices.Clone(m.File.Extensions), func(e syntax.Extension) bool {
		return slices.Contains(supported, e.Name) || !slices.Contains(knownExtensions(), e.Name)
	})
}

// extensionProblems returns one for each name in a pragma that Sorrel does not honour.
func (m *Module) extensionProblems() (problems []report.Problem) {
	for _, extension := range m.File.Extensions {
		switch at := m.outsidePieces(extension.Span); {
		case slices.Contains(supported, extension.Name):
		case slices.Contains(knownExtensions(), extension.Name):
			problems = append(problems, report.UnsupportedExtension.At(at, extension.Name))
		default:
			detail := report.UnknownExtension{Name: extension.Name, Similar: closestTo(extension.Name, knownExtensions())}
			problems = append(problems, report.Problem{At: at, Detail: detail})
		}
	}
	return problems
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
