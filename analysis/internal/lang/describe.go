package lang

import "strings"

var editionSummaries = map[string]string{
	"Haskell98":   "The language of the Haskell 98 Report.",
	"Haskell2010": "The language of the Haskell 2010 Report.",
	"GHC2021":     "Haskell 2010 with the extensions that GHC turns on by default.",
	"GHC2024":     "GHC2021 with `DataKinds`, `DerivingStrategies`, `DisambiguateRecordFields`, `GADTs`, `LambdaCase`, `MonoLocalBinds` and `RoleAnnotations`.",
}

// Describe returns some sentences about a name in a LANGUAGE pragma, or "" if it means nothing.
func Describe(name string) string {
	e, on, found := Lookup(name)
	switch {
	case !found:
		return editionSummaries[name]
	case !on:
		return "Turns off `" + e.String() + "`, which " + strings.ToLower(e.summary()[:1]) + e.summary()[1:]
	case !descriptions[e].supported:
		return e.summary() + " Sorrel does not support it."
	case ghc2021.Has(e):
		return e.summary() + " It is part of GHC2021."
	}
	return e.summary()
}

func (e Extension) summary() string { return descriptions[e].summary }
