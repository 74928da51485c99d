package syntax

// This file finds the forms of the extensions that the grammar lacks, and sets aside the declarations that have one.

import (
	"slices"
	"strings"

	"sorrel/internal/lazy"
)

// An unsupportedForm is looked for only while its extension is on. It is known by one of three signs.
type unsupportedForm struct {
	extension, form string

	token func(tokenView) bool
	node  func(node Node, text string) bool
	error func(Error) bool // given the first syntax error of the piece
}

var unsupportedForms = []unsupportedForm{
	{extension: "CPP", form: "a directive of the preprocessor", token: func(t tokenView) bool {
		return t.kind == directiveLexeme || strings.HasPrefix(t.text, "__") && strings.HasSuffix(t.text, "__") && t.text == strings.ToUpper(t.text)
	}},
	{extension: "QuasiQuotes", form: "a quasi-quote", token: func(t tokenView) bool { return t.kind == quotedLexeme && t.text[0] == '[' }},
	{extension: "TemplateHaskell", form: "a quote or a splice", token: func(t tokenView) bool {
		return t.isPrefix("$") || t.isPrefix("$$") || t.text == "'" || t.text == "[" && quoteOpener().MatchString(t.after) || t.text == "⟦"
	}},
	{extension: "MultilineStrings", form: "a string in triple quotes", token: func(t tokenView) bool { return strings.HasPrefix(t.text, `"""`) }},
	{extension: "ImplicitParams", form: "an implicit parameter", token: func(t tokenView) bool { return t.isPrefix("?") && startsLower(t.after) }},
	{extension: "OverloadedLabels", form: "a label", token: func(t tokenView) bool { return t.isPrefix("#") }},
	{extension: "LinearTypes", form: "a linear type", token: func(t tokenView) bool { return t.isPrefix("%") || t.text == "⊸" }},
	{extension: "LexicalNegation", form: "a tight negation", token: func(t tokenView) bool { return t.isPrefix("-") }},
	{extension: "MagicHash", form: "a name or a literal with `#`", token: precedesHash},
	{extension: "ExtendedLiterals", form: "a literal with `#`", token: precedesHash},
	{extension: "UnboxedTuples", form: "an unboxed tuple", token: opens("(", "#")},
	{extension: "UnboxedSums", form: "an unboxed sum", token: opens("(", "#")},
	{extension: "ParallelArrays", form: "a parallel array", token: opens("[", ":")},
	{extension: "Arrows", form: "`proc`", token: isOneOf("proc")},
	{extension: "RecursiveDo", form: "a recursive `do`", token: isOneOf("mdo", "rec")},
	{extension: "StaticPointers", form: "`static`", token: isOneOf("static")},
	{extension: "LambdaCase", form: "`\\cases`", token: func(t tokenView) bool {
		return t.text == "cases" && t.previous.text == `\` && !strings.HasPrefix(strings.TrimSpace(t.after), "->")
	}},
	{extension: "QualifiedDo", form: "a qualified `do`", token: func(t tokenView) bool {
		return (t.text == "do" || t.text == "mdo") && t.previous.text == "." && t.previous.End == t.Start
	}},
	{extension: "OverloadedRecordDot", form: "a field after a dot", token: func(t tokenView) bool {
		follows := t.previous.End == t.Start && (startsLower(t.previous.text) || slices.Contains([]string{"(", ")", "]", "}"}, t.previous.text))
		return t.text == "." && follows && startsLower(t.after)
	}},

	{extension: "OverloadedLists", form: "an overloaded list", node: func(node Node, _ string) bool {
		return is[*List](node) || is[*ListPattern](node) || is[*Sequence](node)
	}},
	{extension: "MonadComprehensions", form: "a monad comprehension", node: func(node Node, _ string) bool { return is[*Comprehension](node) }},
	{extension: "NumDecimals", form: "a fraction that may be an integer", node: mayBeIntegral},
	{extension: "NegativeLiterals", form: "a negative parameter without parentheses", node: hasBareNegativeParameter},
	{extension: "PartialTypeSignatures", form: "a signature with a wildcard", node: isPartialSignature},
	{extension: "ImpredicativeTypes", form: "a polymorphic type as an argument", node: hasPolymorphicArgument},

	{extension: "DataKinds", form: "a value in a type", error: func(e Error) bool {
		return e.Found == "'" || e.Kind == MalformedCharacter || e.Kind == Unexpected && promoted().MatchString(e.Found)
	}},
	{extension: "QuantifiedConstraints", form: "a quantified constraint", error: failsAt("forall", "∀", "=>")},
	{extension: "ParallelListComp", form: "a parallel comprehension", error: func(e Error) bool { return e.Found == "|" && e.Reading == "[" }},
	{extension: "TransformListComp", form: "`then` in a comprehension", error: failsAt("then")},
	{extension: "TypeFamilyDependencies", form: "an injectivity annotation", error: func(e Error) bool {
		return (e.Found == "=" || e.Found == "|") && e.Reading == "type"
	}},
	{extension: "TypeAbstractions", form: "a type abstraction", error: failsAt("@")},
	{extension: "TypeData", form: "`type data`", error: failsAt("data", "newtype")},
	{extension: "OrPatterns", form: "an or-pattern", error: failsAt(";")},
	{extension: "NamedDefaults", form: "a named default", error: func(e Error) bool { return e.Reading == "default" || e.Found == "default" }},
	{extension: "RequiredTypeArguments", form: "a required type argument", error: failsAt("->", "type")},
	{extension: "OverloadedRecordUpdate", form: "a nested update", error: failsAt(".")},
	{extension: "ExplicitLevelImports", form: "an import at a level", error: failsAt("splice", "quote")},
}

var (
	quoteOpener = lazy.Regexp(`^[edtp]?\|`)
	promoted    = lazy.Regexp(`^([0-9"']|,$)`)
	fraction    = lazy.Regexp(`[eE]\+?[0-9]|\.0*$`)
)

// A tokenView is a token with what surrounds it.
type tokenView struct {
	lexeme
	previous lexeme
	after    string
}

// isPrefix reports whether the token is a sign that touches an operand after it, but none before it.
func (t tokenView) isPrefix(sign string) bool {
	if t.text != sign {
		return false
	}
	closes := t.previous.kind == wordLexeme || t.previous.kind == quotedLexeme || strings.ContainsAny(t.previous.text, ")]}")
	opens := startsWith(t.after, namePart) || strings.IndexAny(t.after[:min(len(t.after), 1)], `(["`) == 0
	return opens && (!closes || t.previous.End < t.Start)
}

func precedesHash(t tokenView) bool {
	return (t.kind == wordLexeme || t.kind == quotedLexeme) && strings.HasPrefix(t.after, "#")
}

func opens(bracket, sign string) func(tokenView) bool {
	return func(t tokenView) bool { return t.text == bracket && strings.HasPrefix(t.after, sign) }
}

func isOneOf(words ...string) func(tokenView) bool {
	return func(t tokenView) bool { return slices.Contains(words, t.text) }
}

func failsAt(tokens ...string) func(Error) bool {
	return func(e Error) bool { return slices.Contains(tokens, e.Found) }
}

func is[N Node](node Node) bool {
	_, ok := node.(N)
	return ok
}

func mayBeIntegral(node Node, text string) bool {
	literal, ok := node.(*Literal)
	return ok && literal.Kind == FractionalLiteral && fraction().MatchString(text[literal.Start:literal.End])
}

// hasBareNegativeParameter finds `f -1 = a`, which is parsed as a clause of the operator.
func hasBareNegativeParameter(node Node, text string) bool {
	clause, ok := node.(*Clause)
	return ok && clause.Name.Text == "-" && clause.Name.Start > 0 && text[clause.Name.Start-1] == ' ' && strings.IndexAny(text[clause.Name.End:], "0123456789") == 0
}

func isPartialSignature(node Node, _ string) bool {
	return is[*QualifiedType](node) && contains(node, func(inner Node) bool {
		named, ok := inner.(*NamedType)
		return is[*WildcardType](inner) || ok && named.Name.Text[0] == '_'
	})
}

func hasPolymorphicArgument(node Node, _ string) bool {
	applies := is[*AppliedType](node) || is[*ListType](node) || is[*TupleType](node) || is[*TypeArgument](node)
	return applies && contains(node, is[*QualifiedType])
}

func contains(node Node, matches func(Node) bool) (found bool) {
	Inspect(node, func(inner Node) bool {
		found = found || matches(inner)
		return !found
	})
	return found
}

// findUnsupported returns an error for each such form in a piece that has been read, in order.
func findUnsupported(piece *Piece) (found []Error) {
	for i, form := range unsupportedForms {
		if piece.mode&(firstUnsupported<<i) == 0 {
			continue
		}
		for _, span := range form.placesIn(piece) {
			found = append(found, Error{Span: span, Kind: Unsupported, Extension: form.extension, Form: form.form})
		}
	}
	slices.SortStableFunc(found, func(a, b Error) int { return a.Start - b.Start })
	return found
}

func (form unsupportedForm) placesIn(piece *Piece) (spans []Span) {
	switch {
	case form.token != nil:
		var view tokenView
		for token := range piece.tokens() {
			view = tokenView{token, view.lexeme, piece.Text[token.End:]}
			if form.token(view) {
				spans = append(spans, token.Span)
			}
		}
	case form.node != nil:
		for _, decl := range piece.Decls {
			Inspect(decl, func(node Node) bool {
				matches := form.node(node, piece.Text)
				if matches {
					spans = append(spans, node.Range())
				}
				return !matches
			})
		}
	case len(piece.Errors) > 0 && form.error(piece.Errors[0]):
		spans = append(spans, piece.Errors[0].Span)
	}
	return spans
}

// setAsideUnsupported makes the first such form the error of a piece, and the declarations that have one BadDecls.
func (b *builder) setAsideUnsupported(piece *Piece) {
	isForeign := strings.HasPrefix(piece.Text, "foreign") && tokenAfter(piece.Text, 0).text == "foreign"
	if piece.mode < firstUnsupported && !isForeign {
		return
	}
	whole, found := Span{0, len(piece.Text)}, findUnsupported(piece)
	splice, isSplice := topLevelSplice(piece)
	switch {
	case isForeign && isForeignDeclaration(piece.Text):
		found = []Error{{Span: Span{0, len("foreign")}, Kind: ForeignInterface, Found: "foreign"}}
		piece.Decls = b.foreign(piece)
	case isSplice:
		found = []Error{splice}
		piece.Decls = []Decl{&BadDecl{Span: whole, Form: formOfSplice(piece.Text)}}
	case found == nil:
		return
	default:
		b.setAside(piece.Decls, found)
		if mayDefineMacros(piece) {
			piece.Decls = append(piece.Decls, &BadDecl{Span: whole, Form: BadImport})
		}
	}
	if len(piece.Decls) == 0 {
		piece.Decls = []Decl{&BadDecl{Span: whole}}
	}
	first := found[0]
	first.End = lineEnd(piece.Text[:first.End], first.Start)
	piece.Errors, piece.Additions, piece.Uses, piece.NameCount = []Error{first}, nil, nil, b.nameCount
}

// setAside keeps the head of a class or an instance if it can, and its other members.
func (b *builder) setAside(decls []Decl, forms []Error) {
	hasForm := func(span Span) bool {
		return slices.ContainsFunc(forms, func(form Error) bool { return form.Start < span.End && span.Start < form.End })
	}
	for i, decl := range decls {
		var members *Block
		switch decl := decl.(type) {
		case *Class:
			members = decl.Members
		case *Instance:
			members = decl.Members
		}
		switch {
		case !hasForm(decl.Range()) || is[*BadDecl](decl):
		case members != nil && !hasForm(headOf(b.text, decl)):
			b.setAside(members.Decls, forms)
		default:
			decls[i] = b.guess(decl.Range())
		}
	}
}

// headOf returns the part of a class or an instance before its `where`.
func headOf(text string, decl Decl) Span {
	for token := range tokensIn(text, decl.Range()) {
		if token.text == "where" {
			return Span{decl.Range().Start, token.Start}
		}
	}
	return decl.Range()
}

// topLevelSplice reports whether a piece is an expression in a mode where that may stand for declarations.
func topLevelSplice(piece *Piece) (Error, bool) {
	e := Error{Span: Span{0, len(piece.Text)}, Kind: Unsupported, Extension: "TemplateHaskell", Form: "a splice"}
	switch {
	case len(piece.Errors) == 0:
		return e, false
	case piece.mode&quasiQuotes != 0 && quasiQuoteOpener().MatchString(piece.Text):
		e.Extension, e.Form = "QuasiQuotes", "a quasi-quote"
	case piece.mode&preprocessor != 0 && macroCall().MatchString(piece.Text):
		e.Extension, e.Form = "CPP", "a macro"
	case piece.mode&splices == 0:
		return e, false
	}
	depth := 0
	for token := range piece.tokens() {
		declares := token.text == "=" || token.text == "::" || token.text == "|" || token.kind == directiveLexeme
		if depth == 0 && declares || token.Start == 0 && isReserved(token.text) && token.text != "do" && token.text != "let" {
			return e, false
		}
		depth += bracketStep(token)
	}
	return e, true
}

var (
	macroCall = lazy.Regexp(`^\w+(\(|$)`)
	// emptySplice only ends a group of declarations.
	emptySplice = lazy.Regexp(`^(\$\()?\s*(return|pure)\s*\[\s*\]\s*\)?$`)
)

func formOfSplice(text string) BadForm {
	if emptySplice().MatchString(text) {
		return BadOther
	}
	return BadImport
}

func isForeignDeclaration(text string) bool {
	next := tokenAfter(text, len("foreign")).text
	return next == "import" || next == "export"
}

// foreignName returns where the name of a `foreign import` starts, or 0.
func foreignName(text string) int {
	if !strings.HasPrefix(text, "foreign") {
		return 0
	}
	all := wordsIn(text, Span{0, len(text)})
	name := all.index("::") - 1
	if all.at(0) != "foreign" || all.at(1) != "import" || name == len(all)-1 {
		return 0
	}
	if all.at(name) == ")" {
		name -= 2
	}
	if name < 2 {
		return 0
	}
	return all[name].Start
}

// withForeignAsSignature shows the parser `f, name :: T` in place of `foreign import ... name :: T`.
func withForeignAsSignature(text string) string {
	name := foreignName(text)
	if name == 0 {
		return text
	}
	return "f," + blanked(text[2:name]) + text[name:]
}

// foreign returns the signature of a `foreign import`, if it could be read, and a binding for it.
func (b *builder) foreign(piece *Piece) []Decl {
	binding := b.guess(Span{0, len(piece.Text)})
	signature, ok := piece.Decls[0].(*Signature)
	if !ok || len(piece.Errors) > 0 {
		return []Decl{binding}
	}
	signature.Names = signature.Names[1:]
	return []Decl{signature, binding}
}
