// Package lang says which language a module is written in: the extensions that it turns on, and what Sorrel makes of each.
package lang

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// Defaults are what a project file says of its modules. The zero value is GHC2021.
type Defaults struct {
	Edition    string
	Extensions []string
}

// Equal reports whether two defaults say the same.
func (d Defaults) Equal(other Defaults) bool {
	return d.Edition == other.Edition && slices.Equal(d.Extensions, other.Extensions)
}

// A Language is the extensions of one module.
type Language struct {
	Set
	// IsUnstated is set if neither an edition nor ScopedTypeVariables is named.
	IsUnstated bool
	// Unsupported has the extensions of GHC that Sorrel lacks, and Unknown the names that GHC lacks too.
	Unsupported, Unknown []syntax.Extension
}

// Of returns the language of a file. The last edition that is named comes first, wherever
// it stands. Of two other names that contradict each other, the later one counts.
func Of(file *syntax.File, defaults Defaults) Language {
	names := slices.Clip(defaults.Extensions)
	l := Language{Set: ghc2021}
	for _, extension := range file.Extensions {
		names = append(names, extension.Name)
		switch name := strings.TrimPrefix(extension.Name, "No"); {
		case name == "ImplicitPrelude" || name == "MonomorphismRestriction" || slices.Contains(alwaysOn, extension.Name):
		case IsEdition(extension.Name):
		case IsKnown(extension.Name):
			l.Unsupported = append(l.Unsupported, extension)
		default:
			l.Unknown = append(l.Unknown, extension)
		}
	}
	if edition, found := editions[defaults.Edition]; found {
		l.Set = edition
	}
	for _, name := range names {
		if edition, found := editions[name]; found {
			l.Set = edition
		}
	}
	l.IsUnstated = defaults.Edition == "" && !slices.ContainsFunc(names, IsEdition) && !slices.Contains(names, "ScopedTypeVariables")
	for _, name := range names {
		l.Set = l.switching(name)
	}
	return l
}

// alwaysOn has the extensions that need no pragma here, and those that Haskell 2010 includes.
var alwaysOn = []string{
	"BangPatterns", "FlexibleInstances", "ImportQualifiedPost", "InstanceSigs", "LambdaCase",
	"NumericUnderscores", "TupleSections", "TypeSynonymInstances",
	"Haskell2010", "DatatypeContexts", "DoAndIfThenElse", "EmptyDataDecls", "PatternGuards", "RelaxedPolyRec", "TraditionalRecordSyntax",
}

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
