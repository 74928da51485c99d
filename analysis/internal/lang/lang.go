// Package lang says which language a module is written in: the extensions that it turns on, and what Sorrel makes of each.
package lang

import (
	_ "embed" // for the names of the extensions
	"slices"
	"strings"
	"sync"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// A Language is Haskell 2010 with some extensions.
type Language struct {
	ImplicitPrelude         bool
	MonomorphismRestriction bool
	// Unsupported has the extensions of GHC that Sorrel lacks, and Unknown the names that GHC lacks too.
	Unsupported, Unknown []syntax.Extension
}

// Of returns the language of a file. Of two pragmas that contradict each other, the later one counts.
func Of(file *syntax.File) Language {
	l := Language{ImplicitPrelude: true, MonomorphismRestriction: true}
	for _, extension := range file.Extensions {
		switch name, isOff := strings.CutPrefix(extension.Name, "No"); {
		case name == "ImplicitPrelude":
			l.ImplicitPrelude = !isOff
		case name == "MonomorphismRestriction":
			l.MonomorphismRestriction = !isOff
		case slices.Contains(alwaysOn, extension.Name):
		case slices.Contains(Known(), extension.Name):
			l.Unsupported = append(l.Unsupported, extension)
		default:
			l.Unknown = append(l.Unknown, extension)
		}
	}
	return l
}

// alwaysOn has the extensions that need no pragma here, and those that Haskell 2010 includes.
var alwaysOn = []string{
	"BangPatterns", "FlexibleInstances", "ImportQualifiedPost", "InstanceSigs", "LambdaCase",
	"NumericUnderscores", "TupleSections", "TypeSynonymInstances",
	"Haskell2010", "DatatypeContexts", "DoAndIfThenElse", "EmptyDataDecls", "PatternGuards", "RelaxedPolyRec", "TraditionalRecordSyntax",
}

// ghcExtensions has the extensions and editions of GHC up to 9.14, without their negations.
//
//go:embed extensions.txt
var ghcExtensions string

// switchless are the names that have no negation.
var switchless = []string{"GHC2021", "GHC2024", "Haskell2010", "Haskell98", "Safe", "Trustworthy", "Unsafe"}

// Known returns every name that may stand in a LANGUAGE pragma.
var Known = sync.OnceValue(func() []string {
	names := strings.Fields(ghcExtensions)
	for _, name := range names {
		if !slices.Contains(switchless, name) {
			names = append(names, "No"+name)
		}
	}
	return names
})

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

// Has reports whether an unsupported extension is on.
func (l Language) Has(name string) bool {
	return slices.ContainsFunc(l.Unsupported, func(e syntax.Extension) bool { return e.Name == name })
}

// IsLenient reports whether an extension may give the module names and instances that Sorrel cannot see.
func (l Language) IsLenient() bool {
	return slices.ContainsFunc(l.Unsupported, func(e syntax.Extension) bool {
		_, isNarrow := narrow[e.Name]
		return !isNarrow
	})
}

// Excuses returns the codes that the narrow extensions can explain, and whether all the others are visible.
func (l Language) Excuses() (codes []report.Code, allVisible bool) {
	allVisible = true
	for _, extension := range l.Unsupported {
		explained, isNarrow := narrow[extension.Name]
		codes = append(codes, explained...)
		allVisible = allVisible && (isNarrow || slices.Contains(visible, extension.Name))
	}
	return codes, allVisible
}
