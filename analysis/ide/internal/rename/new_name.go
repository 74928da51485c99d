package rename

// This file says which names a referent may be given, whatever else is in scope.

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/internal/lang"
	"sorrel/syntax"
)

// typeKeywords may name a value, but GHC takes none for a type variable.
var typeKeywords = []string{"forall", "family", "role"}

// extensionWords has the names that mean something of their own under an extension.
var extensionWords = map[lang.Extension]string{
	lang.Arrows:              "proc rec -< >- -<< >>-",
	lang.LambdaCase:          "cases",
	lang.OverloadedRecordDot: ".",
	lang.PatternSynonyms:     "pattern",
	lang.RebindableSyntax:    rebindable,
	lang.RecursiveDo:         "mdo rec",
	lang.StaticPointers:      "static",
	lang.TransformListComp:   "by group using",
	lang.UnboxedSums:         "#",
	lang.UnboxedTuples:       "#",
	lang.UnicodeSyntax:       "∷ ⇒ → ← ∀ ★ ⊸ ⤙ ⤚ ⤛ ⤜",
}

// rebindable has the names that literals, `if`, `do` and the like then stand for.
const rebindable = `fromInteger fromRational fromString fromLabel fromListN toList negate ifThenElse == >= -
	>>= >> fail return mfix fmap <*> join guard mzip enumFrom enumFromTo enumFromThen enumFromThenTo arr >>> first app ||| loop`

// newName reads a name, which may have its parentheses or backquotes, and checks that it suits a referent.
func newName(r naming.Referent, text string) (*syntax.Name, error) {
	text = strings.Trim(text, " \t()`")
	var name *syntax.Name
	if file := syntax.Parse("x = ("+text+")", syntax.Sorrel); file.PieceCount() == 1 && len(file.Piece(0).Errors) == 0 {
		syntax.Inspect(file.Piece(0).Decls[0], func(node syntax.Node) bool {
			if reference, ok := node.(*syntax.Reference); ok && reference.Name.Text == text {
				name = reference.Name
			}
			return true
		})
	}
	switch {
	case name == nil || strings.ContainsAny(text, ",[") || text == ":":
		return nil, fmt.Errorf("`%s` is not a valid name", text)
	case name.IsOperator() && r.Role != naming.ValueRole:
		return nil, fmt.Errorf("`%s` cannot become an operator", r.Name.Text)
	case r.Role == naming.TypeVariableRole && slices.Contains(typeKeywords, text):
		return nil, fmt.Errorf("`%s` is a keyword in types", text)
	case r.Name.IsConstructor() && !name.IsConstructor():
		return nil, errors.New("the new name must start with a capital letter, or be an operator that starts with `:`")
	case !r.Name.IsConstructor() && name.IsConstructor():
		return nil, errors.New("the new name must start with a small letter, or be an operator that does not start with `:`")
	}
	return name, nil
}

// extensionReserving returns the extension of the document under which a name is special, or "".
func extensionReserving(d *document.Document, name string) string {
	for _, extension := range slices.Sorted(maps.Keys(extensionWords)) {
		if d.Module.Language.Has(extension) && slices.Contains(strings.Fields(extensionWords[extension]), name) {
			return extension.String()
		}
	}
	return ""
}
