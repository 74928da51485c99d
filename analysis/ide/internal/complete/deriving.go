package complete

import (
	"slices"

	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/scope"
)

// inDeriving offers the classes that can be derived where the cursor is, or else types.
func (c *completer) inDeriving() {
	before, language := c.typed.before, c.Module.Language
	start := len(before) - 1
	for before[start] != "deriving" {
		start--
	}
	clause := before[start+1:]
	if start == 0 && !slices.Contains(clause, "instance") {
		c.addKeywords("instance")
	}
	if len(clause) == 0 && language.Has(lang.DerivingStrategies) {
		c.addKeywords("stock", "newtype", "anyclass")
	}
	if start == 0 || slices.Contains(clause, "via") {
		c.addInScope(func(e *scope.Entity) bool { return e.Kind.Namespace() == scope.Types && e.Kind != scope.RuleSet })
		return
	}
	takesAny := before[0] == "newtype" && language.Has(lang.GeneralizedNewtypeDeriving) || language.Has(lang.DeriveAnyClass) || language.Has(lang.DerivingVia)
	takesAny = takesAny && !slices.Contains(clause, "stock")
	c.addInScope(func(e *scope.Entity) bool {
		return e.Kind == scope.Class && e.Meaning != nil && e.Meaning.Class != nil && (takesAny || declare.Derivable(e.Meaning.Class))
	})
}
