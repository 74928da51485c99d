package syntax

// This file guesses which names a broken declaration declares, from its words alone.

import (
	"slices"
	"strings"
)

type words []lexeme

func wordsIn(text string, span Span) words { return slices.Collect(tokensIn(text, span)) }

// index returns the index of the first word that is one of texts, or len(w).
func (w words) index(texts ...string) int {
	for i, word := range w {
		if slices.Contains(texts, word.text) {
			return i
		}
	}
	return len(w)
}

// at returns the text of a word, or "" outside w.
func (w words) at(i int) string {
	if i < 0 || i >= len(w) {
		return ""
	}
	return w[i].text
}

func isVariable(text string) bool { return startsLower(text) && !isReserved(text) }

func isOperatorName(text string) bool { return startsWith(text, symbolPart) && !isReserved(text) }

func isVariableOperator(text string) bool { return isOperatorName(text) && text[0] != ':' }

func (b *builder) guess(span Span) *BadDecl {
	const longest = 1 << 18 // of the text that is looked at
	all := wordsIn(b.text, Span{span.Start, min(span.End, span.Start+longest)})
	var values, types words
	form := BadOther
	keyword := all.at(0)
	switch second := all.at(1); {
	case keyword == "pattern" && b.mode&patternSynonyms != 0 && len(all.synonyms()) > 0:
	case isVariable(keyword) && !all.isAdded(b.dialect):
		keyword = ""
	case second == "instance" && (keyword == "data" || keyword == "newtype" || keyword == "type"):
		keyword = "instance"
		if all.at(0) != "type" {
			values = all.members()
		}
	case keyword == "type" && (second == "role" || all.at(2) == "::"):
		keyword = "default" // it declares nothing
	case keyword == "type" && (second == "data" || second == "newtype"):
		keyword, all = second, all[1:]
	}
	switch keyword {
	case "module", "import":
		form = BadImport
	case "pattern":
		if all.index("::") >= all.index("=", "<-") {
			form, values = BadType, all.synonyms()
		}
	case "instance", "deriving":
		form = BadInstance
	case "infix", "infixl", "infixr", "default", "coercion", "law":
	case "overload":
		if all = all[1:]; all.at(0) == "(" {
			all = all[1:]
		}
		if isVariable(all.at(0)) || isVariableOperator(all.at(0)) {
			form, values = BadBinding, all[:1]
		}
	case "sort", "rules":
		form, types = BadType, all[1:2]
	case "syntax":
		form, types, values = BadType, all[1:2], all.constructors()
	case "type":
		form, types = BadType, all.typeName()
	case "class":
		form, types, values = BadType, slices.Concat(all.typeName(), all.families()), all.body().signed()
	case "data", "newtype":
		form, types, values = BadType, all.typeName(), all.members()
	case "foreign":
		if all.at(1) != "export" {
			form, values = BadBinding, all.signed()
		}
	case "let":
		form, values = all[1:].bound()
	default:
		form, values = all.bound()
	}
	return &BadDecl{span, b.namesOf(values), b.namesOf(types), form}
}

// namesOf builds one name for each different word.
func (b *builder) namesOf(list words) []*Name {
	var names []*Name
	seen := map[string]bool{}
	for _, word := range list {
		if !seen[word.text] {
			seen[word.text] = true
			names = append(names, b.newName(word.Span, word.text))
		}
	}
	return names
}

// typeName returns the name in the head of a data type, synonym or class.
func (w words) typeName() words {
	if len(w) > 1 && w[1].leads {
		return nil // the keyword is alone on its line, and the name is yet to be typed
	}
	head := w[:w.index("=", "where")]
	if arrow := head.index("=>"); arrow < len(head) {
		head = head[arrow:]
	}
	head = head[:head.index("::", "|")]
	if i := slices.IndexFunc(head, func(word lexeme) bool { return isOperatorName(word.text) && word.text[0] == ':' }); i >= 0 {
		return head[i : i+1]
	}
	if i := slices.IndexFunc(head, func(word lexeme) bool { return startsUpper(word.text) }); i >= 0 {
		return head[i : i+1]
	}
	return nil
}

// body returns what follows the head of a data type or a class, or all if that cannot be told.
func (w words) body() words {
	if end := w.index("=", "where"); end < len(w) {
		return w[end:]
	}
	return w
}

// families returns those among the members of a class.
func (w words) families() (names words) {
	for i := 1; i < len(w); i++ {
		if (w.at(i-1) == "type" || w.at(i-1) == "data" || w.at(i-1) == "family") && startsUpper(w.at(i)) {
			names = append(names, w[i])
		}
	}
	return names
}

// members returns the constructors and fields of a data type, in order.
func (w words) members() words {
	body := w.body()
	names := slices.Concat(body.signed(), w.constructors())
	for i := 1; i < len(body) && body.at(0) == "where"; i++ {
		if body.at(i) == "(" && body.at(i+2) == ")" && body.at(i+3) == "::" {
			names = append(names, body[i+1])
		}
		if startsUpper(body.at(i)) && body.startsList(i) && (body.at(i+1) == "::" || body.at(i+1) == ",") {
			names = append(names, body[i])
		}
	}
	slices.SortFunc(names, func(a, b lexeme) int { return a.Start - b.Start })
	return names
}

// synonyms returns the name that a pattern synonym declares, and its fields.
func (w words) synonyms() words {
	head := w[1:max(w.index("=", "<-", "::"), 1)]
	isRecord := head.index("{") < len(head)
	return slices.DeleteFunc(slices.Clone(head), func(word lexeme) bool {
		return !startsUpper(word.text) && word.text[0] != ':' && (!isRecord || !isVariable(word.text))
	})
}

// signed returns the names that come right before a `::`, alone or in a list.
func (w words) signed() words {
	var names words
	for i := range w {
		if w.at(i) != "::" {
			continue
		}
		var list words
		for j := i; j == i || w.at(j) == ","; j -= 2 {
			if w.at(j-1) == ")" && isVariableOperator(w.at(j-2)) {
				list = append(list, w[j-2])
				j -= 2
				continue
			}
			if !isVariable(w.at(j-1)) || j < i && !w.startsList(j-1) {
				break
			}
			list = append(list, w[j-1])
		}
		slices.Reverse(list)
		names = append(names, list...)
	}
	return names
}

// startsList reports whether a word is a name in a list, and not the end of the type before it.
func (w words) startsList(i int) bool {
	return w[i].leads || slices.Contains([]string{"", ",", "{", ";", "where"}, w.at(i-1))
}

// constructors returns the constructors of a data type.
func (w words) constructors() words {
	var names words
	w = w[:w.index("deriving")]
	for rest := w[w.index("=", "::="):]; len(rest) > 0; {
		alternative := rest[1:][:rest[1:].index("|")]
		rest = rest[1+len(alternative):]
		if arrow := alternative.index("=>"); arrow < alternative.index("{") {
			alternative = alternative[arrow:]
		}
		name := slices.IndexFunc(alternative, func(word lexeme) bool { return isOperatorName(word.text) && word.text[0] == ':' })
		if quote := alternative.index("`"); startsUpper(alternative.at(quote + 1)) {
			name = quote + 1
		}
		if name < 0 || alternative.index("{") < name {
			name = slices.IndexFunc(alternative, func(word lexeme) bool { return startsUpper(word.text) })
		}
		if name >= 0 {
			names = append(names, alternative[name])
		}
	}
	return names
}

// bound returns what a signature or a binding is about.
func (w words) bound() (BadForm, words) {
	end := w.index("=", "|", "::")
	left := w[:end]
	switch {
	case w.at(end) == "::" && (w.index("=") == len(w) || end == 1):
		if names := w[:end+1].signed(); len(names) > 0 && (names[0] == w[0] || w.at(0) == "(") {
			return BadSignature, names
		}
	case end == len(w) && w.at(1) == ":" && isVariable(w.at(0)):
		return BadSignature, w[:1]
	case end == len(w) && slices.ContainsFunc(w, isNeverInPattern):
		return BadOther, nil
	}

	names := left.function()
	if names == nil && !isReserved(left.at(0)) {
		names = slices.DeleteFunc(slices.Clone(left), func(word lexeme) bool { return !isVariable(word.text) })
	}
	if len(names) == 0 {
		return BadOther, nil
	}
	return BadBinding, names
}

// isNeverInPattern reports whether a word shows that text without an `=` is an expression.
func isNeverInPattern(word lexeme) bool {
	return isOperatorName(word.text) && !strings.ContainsAny(word.text[:1], ":!~") || strings.HasPrefix(word.text, `"`)
}

// function returns the function that a left-hand side defines, if it has one.
func (w words) function() words {
	if w.at(0) == "(" && isVariableOperator(w.at(1)) && w.at(2) == ")" {
		return w[1:2]
	}
	// An operator after one operand is being defined; later on it is more likely a slip.
	depth := 0
	for i, word := range w {
		switch text := word.text; {
		case text == "(" || text == "[":
			depth++
		case text == ")" || text == "]":
			depth--
		case depth > 0 || i == 0 || i == len(w)-1 || text[0] == '.' && startsUpper(w.at(i-1)):
		case text == "`" && isVariable(w.at(i+1)):
			return w[i+1 : i+2]
		case isVariableOperator(text) && text != "!" && text != "~" && (i == 1 || !isVariable(w.at(0))):
			return w[i : i+1]
		}
	}
	if isVariable(w.at(0)) && w.at(1) != "@" && w.at(1) != ":" {
		return w[:1]
	}
	return nil
}

// completions returns the keywords of declarations with bodies that a word is only the start of.
func completions(word string) (keywords []string) {
	for _, keyword := range []string{"class", "data", "import", "instance", "module", "newtype"} {
		if strings.HasPrefix(keyword, word) && keyword != word {
			keywords = append(keywords, keyword)
		}
	}
	return keywords
}

// keywordStub returns the first word of a declaration if it may be a half-typed keyword: it
// is alone on its line, and the next line does not go on as that of a binding would.
func keywordStub(text string) (lexeme, bool) {
	s := skim(text, 0)
	first, second := s.token(), s.token()
	continues := second.kind == wordLexeme || second.text == "("
	return first, second.leads && continues && completions(first.text) != nil
}
