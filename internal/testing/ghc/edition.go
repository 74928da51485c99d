package ghc

// This file stands in for the editions that GHC 9.0 predates.

import (
	"regexp"
	"strings"
)

// What each edition adds to the one before.
var (
	ghc2021 = strings.Fields(`BangPatterns BinaryLiterals ConstrainedClassMethods ConstraintKinds DeriveDataTypeable
		DeriveFoldable DeriveFunctor DeriveGeneric DeriveLift DeriveTraversable EmptyCase EmptyDataDeriving
		ExistentialQuantification ExplicitForAll ExplicitNamespaces FlexibleContexts FlexibleInstances GADTSyntax
		GeneralizedNewtypeDeriving HexFloatLiterals ImportQualifiedPost InstanceSigs KindSignatures MultiParamTypeClasses
		NamedFieldPuns NamedWildCards NumericUnderscores PolyKinds PostfixOperators RankNTypes ScopedTypeVariables
		StandaloneDeriving StandaloneKindSignatures TupleSections TypeApplications TypeOperators TypeSynonymInstances`)
	ghc2024 = strings.Fields(`DataKinds DerivingStrategies DisambiguateRecordFields GADTs LambdaCase MonoLocalBinds RoleAnnotations`)
)

// LanguageFlags select GHC2021. They also allow `\case` and contexts on data types, of which Sorrel only warns.
var LanguageFlags = strings.Fields("-XHaskell2010 -XLambdaCase -X" + strings.Join(ghc2021, " -X"))

var editionPragma = regexp.MustCompile(`\{-# LANGUAGE (Haskell98|Haskell2010|GHC2021|GHC2024)\b`)

// WithoutEditions spells out an edition that is the first name of a file's first pragma, as a change to LanguageFlags.
func WithoutEditions(text string) string {
	return editionPragma.ReplaceAllStringFunc(text, func(pragma string) string {
		switch {
		case strings.HasSuffix(pragma, "GHC2021"):
			return "{-# LANGUAGE NoLambdaCase, NoDatatypeContexts"
		case strings.HasSuffix(pragma, "GHC2024"):
			return "{-# LANGUAGE NoDatatypeContexts, " + strings.Join(ghc2024, ", ")
		}
		return pragma + ", NoLambdaCase, CUSKs, No" + strings.Join(ghc2021, ", No")
	})
}
