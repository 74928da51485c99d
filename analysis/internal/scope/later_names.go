package scope

import (
	"slices"
	"strings"
)

// Programs are written against many versions of base. One that defines its own `unsnoc` is as right
// as one that uses the library's, so the names that base has gained since 4.15 yield to any other.

// laterNames has those names, by the module of the library that exports them.
var laterNames = map[string]string{
	Prelude:              "foldl' liftA2",
	"Data.Bits":          "oneBits .^. .<<. .>>. !<<. !>>.",
	"Data.Function":      "applyWhen",
	"Data.Functor":       "unzip",
	"Data.List":          "unsnoc !?",
	"Data.List.NonEmpty": "append appendList prependList inits1 tails1 sortOn permutations permutations1",
	"Data.Ord":           "clamp",
	"Data.Traversable":   "mapAccumM forAccumM",
	"Text.Read":          "lift", // which GHC has long had, but earlier versions of Sorrel did not
	"Numeric":            "readBin showBin",
}

// offered returns an entity as a module of the library exports it by name.
func (m *Module) offered(entity *Entity) *Entity {
	isLater := slices.Contains(strings.Fields(laterNames[m.Name]), entity.Name.Text)
	if isLater == entity.Yields {
		return entity
	}
	marked := *entity
	marked.Yields = isLater
	return &marked
}

// prevailing returns which of two entities a name that has both means, or Clashing.
func prevailing(a, b *Entity) *Entity {
	switch {
	case a.Yields && !b.Yields:
		return b
	case a.Is(b), b.Yields && !a.Yields:
		return a
	}
	return Clashing
}
