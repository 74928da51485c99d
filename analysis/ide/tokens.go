package ide

// This file says what each name is, for an editor to colour it by.

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A Token is a name with its kind, or a word that is a keyword only where it stands. It lies on one line.
type Token struct {
	Span     syntax.Span
	Kind     Kind
	Declares bool // it is in its own definition or signature
	Library  bool // the library declares it
}

// Tokens returns those that touch a span, in source order. Operators and unbound names have none.
func (d *Document) Tokens(span syntax.Span) (tokens []Token) {
	inLibrary := map[string]bool{} // by module, which saves a search for each name
	for decl, offset := range d.decls(span) {
		for _, part := range append([]*scope.Decl{decl}, decl.Members().Laws...) {
			if word := keywordOf(part.Node); word != "" {
				tokens = append(tokens, Token{Span: syntax.Span{End: len(word)}.Shift(offset + part.Node.Range().Start), Kind: Keyword})
			}
		}
		locals := localKinds(decl)
		for _, o := range d.occurrences(decl) {
			name := unqualified(o.name).Shift(offset)
			if o.name.Qualifier != "" {
				tokens = append(tokens, Token{Span: syntax.Span{Start: o.name.Start + offset, End: name.Start - 1}, Kind: Module})
			}
			kind, known := kindFor(o, locals)
			if !known || o.name.IsOperator() || o.entity != nil && o.entity.Home == "" {
				continue
			}
			token := Token{Span: name, Kind: kind, Declares: o.declares}
			if o.entity != nil {
				if _, seen := inLibrary[o.entity.Name.Module]; !seen {
					inLibrary[o.entity.Name.Module] = isLibrary(d.homeOf(o.entity))
				}
				token.Library = inLibrary[o.entity.Name.Module]
			}
			tokens = append(tokens, token)
		}
	}
	slices.SortStableFunc(tokens, func(a, b Token) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	tokens = slices.CompactFunc(tokens, func(a, b Token) bool { return a.Span.Start == b.Span.Start })
	return slices.DeleteFunc(tokens, func(token Token) bool { return !token.Span.Touches(span) || token.Span.Len() == 0 })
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

func kindFor(o occurrence, locals map[*syntax.Name]Kind) (Kind, bool) {
	switch {
	case o.entity != nil:
		return kindOf(o.entity), true
	case o.local != nil:
		if kind, ok := locals[o.binder]; ok {
			return kind, true
		}
		return Parameter, true
	}
	kind, ok := roleKinds[o.role]
	return kind, ok
}

var roleKinds = map[role]Kind{typeVariableRole: TypeVariable, moduleRole: Module, labelRole: Field, lawRole: Law}

// localKinds returns, by binder, the kinds of the locals that a `let`, `where` or `<-` binds. The others are parameters.
func localKinds(decl *scope.Decl) map[*syntax.Name]Kind {
	kinds := map[*syntax.Name]Kind{}
	syntax.Inspect(decl.Node, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.Clause:
			if kinds[node.Name] = Variable; len(node.Parameters) > 0 {
				kinds[node.Name] = Function
			}
		case *syntax.PatternBinding:
			for _, name := range binders(node) {
				kinds[name] = Variable
			}
		case *syntax.BindStatement:
			for _, name := range scope.VariablesOf(node.Pattern) {
				kinds[name] = Variable
			}
		}
		return true
	})
	return kinds
}
