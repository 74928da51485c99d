package reading

// This file says what each name is, for an editor to colour it by.

import (
	"cmp"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// Tokens implements ide.Document.Tokens.
func Tokens(d *document.Document, span syntax.Span) (tokens []answer.Token) {
	inLibrary := map[string]bool{} // by module, which saves a search for each name
	for decl, offset := range d.Decls(span) {
		for _, part := range append([]*scope.Decl{decl}, decl.Members().Laws...) {
			if word := keywordOf(part.Node); word != "" {
				tokens = append(tokens, answer.Token{Span: syntax.Span{End: len(word)}.Shift(offset + part.Node.Range().Start), Kind: answer.Keyword})
			}
		}
		tokens = append(tokens, contextualKeywords(d, decl, offset)...)
		locals := naming.LocalKinds(decl)
		for _, o := range naming.Occurrences(d, decl) {
			name := naming.Unqualified(o.Name).Shift(offset)
			if o.Name.Qualifier != "" {
				tokens = append(tokens, answer.Token{Span: syntax.Span{Start: o.Name.Start + offset, End: name.Start - 1}, Kind: answer.Module})
			}
			kind, known := naming.KindFor(o, locals)
			if !known || o.Name.IsOperator() || o.Entity != nil && o.Entity.Home == "" {
				continue
			}
			token := answer.Token{Span: name, Kind: kind, Declares: o.Declares}
			if o.Entity != nil {
				if _, seen := inLibrary[o.Entity.Name.Module]; !seen {
					inLibrary[o.Entity.Name.Module] = document.IsLibrary(document.HomeOf(o.Entity))
				}
				token.Library = inLibrary[o.Entity.Name.Module]
			}
			tokens = append(tokens, token)
		}
	}
	slices.SortStableFunc(tokens, func(a, b answer.Token) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	tokens = slices.CompactFunc(tokens, func(a, b answer.Token) bool { return a.Span.Start == b.Span.Start })
	return slices.DeleteFunc(tokens, func(token answer.Token) bool { return !token.Span.Touches(span) || token.Span.Len() == 0 })
}

// contextualKeywords returns the words of extensions in a declaration, which are names elsewhere.
func contextualKeywords(d *document.Document, decl *scope.Decl, offset int) (tokens []answer.Token) {
	if piece := decl.Source.Piece; len(piece.Uses) == 0 || len(piece.Errors) > 0 {
		return nil
	}
	span := decl.Node.Range().Shift(offset)
	for token := range d.Module.File.Tokens(span) {
		switch d.TextOf(token.Span) {
		case "anyclass", "family", "forall", "nominal", "pattern", "phantom", "representational", "role", "stock", "via":
			path := syntax.PathTo(decl.Node, token.Shift(-offset))
			if len(path) > 0 && !document.Is[*syntax.Name](path[len(path)-1]) {
				tokens = append(tokens, answer.Token{Span: token.Span, Kind: answer.Keyword})
			}
		}
	}
	return tokens
}

func keywordOf(decl syntax.Decl) string {
	switch decl.(type) {
	case *syntax.Coercion:
		return "coercion"
	case *syntax.Overload:
		return "overload"
	case *syntax.Sort:
		return "sort"
	case *syntax.Phylum:
		return "syntax"
	case *syntax.RuleSet:
		return "rules"
	case *syntax.Law:
		return "law"
	}
	return ""
}
