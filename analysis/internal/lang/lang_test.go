package lang_test

import (
	"strings"
	"testing"

	"sorrel/analysis/internal/lang"
	"sorrel/syntax"
)

func TestOf(t *testing.T) {
	for _, c := range []struct {
		defaults lang.Defaults
		pragma   string
		holds    string // names as in a pragma
	}{
		{lang.Defaults{}, "", "RankNTypes ImplicitPrelude NoLambdaCase NoDatatypeContexts"},
		{lang.Defaults{Edition: "Haskell2010"}, "", "NoRankNTypes DatatypeContexts NoNPlusKPatterns"},
		{lang.Defaults{Edition: "Haskell2010"}, "GHC2024", "RankNTypes LambdaCase"},
		{lang.Defaults{}, "TupleSections, Haskell98", "TupleSections NoBangPatterns NPlusKPatterns"},
		{lang.Defaults{Extensions: []string{"Strict", "MultiWayIf"}}, "NoMultiWayIf", "StrictData NoMultiWayIf"},
		{lang.Defaults{}, "NoImplicitPrelude, ImplicitPrelude, NondecreasingIndentation", "ImplicitPrelude NondecreasingIndentation"},
		{lang.Defaults{}, "RebindableSyntax", "NoImplicitPrelude"},
		{lang.Defaults{}, "Haskell2010, Rank2Types, TypeFamilyDependencies", "RankNTypes ExplicitForAll KindSignatures"},
	} {
		language := lang.Of(syntax.Parse("{-# LANGUAGE "+c.pragma+" #-}", syntax.Haskell), c.defaults)
		for name := range strings.FieldsSeq(c.holds) {
			if e, on, found := lang.Lookup(name); !found || language.Has(e) != on {
				t.Errorf("%s does not hold with %v and %q", name, c.defaults, c.pragma)
			}
		}
	}
}

func TestEveryNameIsDescribed(t *testing.T) {
	for _, name := range lang.Known() {
		if !lang.IsKnown(name) || !strings.HasSuffix(lang.Describe(name), ".") {
			t.Errorf("%s has the description %q", name, lang.Describe(name))
		}
	}
	for _, name := range []string{"NoSafe", "NoGHC2021", "No", "lambdacase"} {
		if lang.IsKnown(name) {
			t.Errorf("%s is known", name)
		}
	}
}
