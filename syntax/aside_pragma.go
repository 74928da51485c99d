package syntax

// This file reads the names in the pragmas that GHC resolves.

import (
	"slices"
	"strings"
)

func (a Aside) pragmaParts() []AsidePart {
	f := a.file
	name, rest := readPragma(lexeme{Span: a.Span, text: f.code.Slice(a.Span), kind: blockComment})
	tokens := f.tokensIn(rest)
	switch name {
	case "INLINE", "NOINLINE", "NOTINLINE", "INLINABLE", "INLINEABLE", "OPAQUE", "MINIMAL", "SCC":
		return a.subjects(AsideSubject, withoutPhase(withoutModifier(tokens, "CONLIKE")))
	case "SPECIALIZE", "SPECIALISE":
		if len(tokens) > 0 && tokens[0].text == "instance" {
			return nameParts(AsideType, tokens)
		}
		subject, types := cutAt(withoutPhase(withoutModifier(tokens, "INLINE", "NOINLINE")), "::")
		return append(a.subjects(AsideSpecialized, subject), nameParts(AsideType, types)...)
	case "DEPRECATED", "WARNING":
		return nameParts(AsideDeprecated, tokens)
	case "COMPLETE":
		constructors, result := cutAt(tokens, "::")
		return append(nameParts(AsideValue, constructors), nameParts(AsideType, result)...)
	case "ANN":
		return f.annotationParts(tokens)
	case "RULES":
		return f.rulesParts(tokens, f.columnAt(a.Start))
	}
	return nil
}

// withoutModifier drops a word such as the CONLIKE of `INLINE CONLIKE f`.
func withoutModifier(tokens []lexeme, modifiers ...string) []lexeme {
	if len(tokens) > 1 && tokens[1].text != "::" && slices.Contains(modifiers, strings.ToUpper(tokens[0].text)) {
		return tokens[1:]
	}
	return tokens
}

// withoutPhase drops a phase such as `[~1]`.
func withoutPhase(tokens []lexeme) []lexeme {
	if len(tokens) > 0 && tokens[0].text == "[" {
		_, tokens = cutAt(tokens, "]")
	}
	return tokens
}

// cutAt parts some tokens at the first with a text that stands in no brackets.
func cutAt(tokens []lexeme, text string) (before, after []lexeme) {
	depth := 0
	for i, token := range tokens {
		if depth += bracketStep(token); depth == 0 && token.text == text {
			return tokens[:i], tokens[i+1:]
		}
	}
	return tokens, nil
}

func bracketStep(token lexeme) int {
	switch token.text {
	case "(", "[", "{":
		return 1
	case ")", "]", "}":
		return -1
	}
	return 0
}

// subjects returns none within an expression, where the name of an SCC pragma is only a label.
func (a Aside) subjects(kind AsideKind, tokens []lexeme) []AsidePart {
	block, isItem := a.file.blockAround(a.Span)
	if !isItem {
		return nil
	}
	parts := nameParts(kind, tokens)
	for i := range parts {
		parts[i].Block = block
	}
	return parts
}

// blockAround returns the innermost block that holds a pragma, or nil, and whether the pragma is outside all its declarations.
func (f *File) blockAround(pragma Span) (innermost *Block, isItem bool) {
	index := f.PieceAt(pragma.Start)
	if index < 0 {
		return nil, true
	}
	decls, offset := f.Piece(index).Decls, f.Offset(index)
	for _, decl := range decls {
		Inspect(decl, func(node Node) bool {
			if block, ok := node.(*Block); ok && f.holdsPragma(block, index, pragma) {
				innermost = block
			}
			return true
		})
	}
	if innermost != nil {
		decls = innermost.Decls
	}
	return innermost, !slices.ContainsFunc(decls, func(decl Decl) bool { return decl.Range().Shift(offset).Covers(pragma) })
}

// holdsPragma follows GHC, to which a pragma is a token that layout applies to. The block is in the piece with an index.
func (f *File) holdsPragma(block *Block, piece int, pragma Span) bool {
	if len(block.Decls) == 0 {
		return false
	}
	isBlank := func(span Span) bool {
		return !slices.ContainsFunc(f.tokensIn(span), func(token lexeme) bool { return token.text != ";" })
	}
	offset := f.Offset(piece)
	items := block.Decls[0].Range().To(last(block.Decls).Range()).Shift(offset)
	switch {
	case tokenAfter(f.Piece(piece).Text, block.Start).text == "{":
		return block.Shift(offset).Covers(pragma)
	case pragma.End <= items.Start:
		return isBlank(Span{pragma.End, items.Start})
	case pragma.Start >= items.End:
		return f.columnAt(pragma.Start) >= f.columnAt(items.Start) && isBlank(Span{items.End, pragma.Start})
	}
	return true
}

// annotationParts reads `f value`, `type T value` or `module value`.
func (f *File) annotationParts(tokens []lexeme) []AsidePart {
	kind, length := AsideSubject, 1
	if len(tokens) > 0 && tokens[0].text == "type" {
		kind, tokens = AsideType, tokens[1:]
	}
	if len(tokens) > 0 && tokens[0].text == "(" {
		length = 3
	}
	length = min(length, len(tokens))
	return append(nameParts(kind, tokens[:length]), f.expressionParts(tokens[length:])...)
}

func (f *File) expressionParts(tokens []lexeme) []AsidePart {
	for len(tokens) > 0 && last(tokens).text == ";" {
		tokens = allButLast(tokens)
	}
	if len(tokens) == 0 {
		return nil
	}
	span := tokens[0].To(last(tokens).Span)
	return []AsidePart{f.parseIn(span, f.code.Slice(span), expressionFrame)}
}

// rulesParts reads the rules of a pragma in some column. Each starts with a string, after a semicolon or in that column.
func (f *File) rulesParts(tokens []lexeme, column int) (parts []AsidePart) {
	start, depth := 0, 0
	for i, token := range tokens {
		depth += bracketStep(token)
		if i > 0 && depth == 0 && token.text[0] == '"' && (tokens[i-1].text == ";" || token.leads && f.columnAt(token.Start) <= column) {
			parts, start = append(parts, f.ruleParts(tokens[start:i])...), i
		}
	}
	return append(parts, f.ruleParts(tokens[start:])...)
}

// ruleParts reads `"title" [phase] forall x (y :: T). left = right`.
func (f *File) ruleParts(tokens []lexeme) []AsidePart {
	if len(tokens) == 0 {
		return nil
	}
	parts := []AsidePart{{Span: tokens[0].Span, Kind: AsideRule}}
	tokens = withoutPhase(tokens[1:])
	for len(tokens) > 0 && (tokens[0].text == "forall" || tokens[0].text == "∀") {
		var variables []lexeme
		variables, tokens = cutAt(tokens[1:], ".")
		parts = append(parts, variableParts(variables)...)
	}
	left, right := cutAt(tokens, "=")
	return slices.Concat(parts, f.expressionParts(left), f.expressionParts(right))
}

// variableParts reads `x (y :: T)`.
func variableParts(tokens []lexeme) (parts []AsidePart) {
	for len(tokens) > 0 {
		variable, rest := tokens[:1], tokens[1:]
		var annotation []lexeme
		if tokens[0].text == "(" {
			variable, rest = cutAt(tokens, ")")
			variable, annotation = cutAt(variable[1:], "::")
		}
		for _, part := range nameParts(AsideVariable, variable) {
			part.Binds = []*Name{part.Name}
			parts = append(parts, part)
		}
		parts, tokens = append(parts, nameParts(AsideType, annotation)...), rest
	}
	return parts
}
