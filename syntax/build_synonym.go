package syntax

// This file builds pattern synonyms.

import (
	"slices"
	"strings"
	"unicode"
)

func (b *builder) patternSynonym(n id, parts []id) Decl {
	b.use(b.span(n+1), "PatternSynonyms", "a pattern synonym")
	synonym := &PatternSynonym{Span: b.span(n), Record: b.token(n, "{") != 0, Bidirectional: b.token(n, "=") != 0}
	var clauses id
	if b.kind(last(parts)) == "declarations" {
		parts, clauses = allButLast(parts), last(parts)
	}
	head, at := allButLast(parts), 0
	if b.kind(head[0]) == "variable" {
		synonym.Infix, at = true, 1
	}
	synonym.Name = b.constructorBinder(head[at])
	synonym.Parameters = each(slices.Concat(head[:at], head[at+1:]), b.binder)
	synonym.Pattern = b.pattern(last(parts))
	if clauses != 0 && synonym.Bidirectional {
		b.reject(Unexpected, b.token(n, "where"))
	}
	if clauses != 0 {
		synonym.Builder = &Block{b.span(clauses), each(b.parts(clauses), b.builderClause)}
	}
	return synonym
}

// builderClause builds `P p q = a` as a clause of P.
func (b *builder) builderClause(n id) Decl {
	if b.kind(n) == "binding" {
		parts := b.parts(n)
		switch left := b.pattern(parts[0]).(type) {
		case *ConstructorPattern:
			return &Clause{b.span(n), left.Name, left.Arguments, b.body(n, parts)}
		case *InfixPattern:
			if len(left.Operators) == 1 {
				return &Clause{b.span(n), left.Operators[0], left.Operands, b.body(n, parts)}
			}
		}
	}
	first := tokenAfter(b.text, b.span(n).Start)
	b.report(Error{Span: first.Span, Kind: Unexpected, Found: first.text, Expected: []string{ExpectConstructor}})
	return nil
}

// patternSignature keeps the required context apart from the provided one.
func (b *builder) patternSignature(n id, parts []id) Decl {
	b.use(b.span(n+1), "PatternSynonyms", "a pattern synonym")
	names, rest := each(allButLast(parts), b.constructorBinder), last(parts)
	signature := &QualifiedType{Span: b.span(rest)}
	if b.kind(rest) == "forall_type" {
		sides := b.parts(rest)
		signature.Forall, rest = b.forall(sides[0]), sides[1]
	}
	if b.kind(rest) == "qualified_type" {
		sides := b.parts(rest)
		signature.Context, rest = b.assertions(sides[0]), sides[1]
	}
	if b.kind(rest) == "forall_type" || b.kind(rest) == "qualified_type" {
		signature.Type = b.qualifiedType(rest)
	} else {
		signature.Type = b.typ(rest)
	}
	return &PatternSignature{b.span(n), names, signature}
}

// completePragmas builds those that end the piece. See splitter.pragma.
func (b *builder) completePragmas(offset int) (decls []Decl) {
	s := skim(b.text, offset)
	for comment := s.next(); comment.kind != endOfText; comment = s.next() {
		if name, rest := readPragma(comment); name == "COMPLETE" {
			constructors, result := cutAt(wordsIn(b.text, rest), "::")
			complete := &Complete{Span: comment.Span, Constructors: b.pragmaNames(constructors)}
			if types := b.pragmaNames(result); len(types) > 0 {
				complete.Type = types[0]
			}
			decls = append(decls, complete)
		}
	}
	return decls
}

// pragmaNames builds the constructors in a list with commas.
func (b *builder) pragmaNames(tokens []lexeme) (names []*Name) {
	for len(tokens) > 0 {
		var item []lexeme
		item, tokens = cutAt(tokens, ",")
		if len(item) > 2 && item[0].text == "(" && item[1].text != "," {
			item = item[1 : len(item)-1]
		}
		if len(item) == 0 {
			continue
		}
		if span := item[0].To(last(item).Span); !strings.ContainsFunc(b.text[span.Start:span.End], unicode.IsSpace) {
			name := b.newName(span, b.text[span.Start:span.End])
			name.splitQualifier()
			names = append(names, name)
		}
	}
	return names
}
