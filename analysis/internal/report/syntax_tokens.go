package report

// This file words the syntax errors in which a token is unexpected or missing.

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"sorrel/syntax"
)

func wordUnexpected(e syntax.Error) (message, advice string) {
	message = fmt.Sprintf("%s cannot come here%s", wordToken(e.Found), wordPlace(e))
	if len(e.Expected) > 0 {
		message = fmt.Sprintf("expected %s%s, but found %s", wordExpected(e), wordPlace(e), wordToken(e.Found))
	}
	return message, adviseOnToken(e)
}

func wordUnfinished(e syntax.Error) (message, advice string) {
	message = "this declaration ends too early"
	if len(e.Expected) > 0 {
		message = fmt.Sprintf("expected %s after this%s", wordExpected(e), wordPlace(e))
	}
	switch {
	case e.Column > 0:
		advice = fmt.Sprintf("the %s below does not continue it%s", wordToken(e.Found), becauseOfColumn(e))
	case slices.Contains(e.Expected, "in"):
		advice = "outside a `do` block, a `let` needs `in` and a result"
	}
	return message, advice
}

func becauseOfColumn(e syntax.Error) string {
	if e.Column == 0 {
		return ""
	}
	return fmt.Sprintf(", as that line does not start to the right of column %d", e.Column)
}

// adviseOnToken recognizes the common slips behind an unexpected token.
func adviseOnToken(e syntax.Error) string {
	expects := func(token string) bool { return slices.Contains(e.Expected, token) }
	switch found := e.Found; {
	case found == "=" && e.Reading == "do":
		return "in a `do` block, name a value with `let name = value`, or the result of an action with `name <- action`"
	case found == "=" && expects("->"):
		return "an alternative of a `case`, like a lambda, has `->` before its result"
	case found == "=" && expects("::="):
		return "a phylum is written as in `syntax Expr ::= Lit Int | Add Expr Expr`"
	case found == "=" && slices.Contains(expressionPlaces, e.Reading) && !expects(syntax.ExpectExpression):
		return "to compare two values, write `==`"
	case found == "->" && expects("="):
		return "a definition has `=` before its result"
	case found == "<-":
		return "`<-` belongs in a `do` block, a list comprehension or a guard; is a `do` missing?"
	case found == "|" && expects(syntax.ExpectExpression):
		return "with guards, each `=` comes after its guard, and none comes before the first"
	case found == "let" && e.Reading == "":
		return "a definition at the top level needs no `let`"
	case found == "::" && e.Reading == "":
		return "a signature has only names before `::`, and they start with a small letter"
	case found == "," && e.Reading == "deriving":
		return "several classes go in parentheses, as in `deriving (Eq, Show)`"
	case found == ")" || found == "]" || found == "}":
		if len(e.Expected) == 0 {
			return "it has nothing to close"
		}
	case found == "#" || found == "//" || strings.HasPrefix(found, "/*"):
		return "a comment starts with `--`, or stands between `{-` and `-}`"
	case found == "." && expects(syntax.ExpectExpression):
		return "if this is a number, it needs a digit before the point, as in `0.5`"
	case found == "import":
		return "imports go at the top of the file, and are not indented"
	}
	return ""
}

// expressionPlaces are the constructs that hold expressions.
var expressionPlaces = []string{"=", "|", "(", "[", "{", `\`, "if", "case", "let", "rules", "law"}

var syntaxPlaces = map[string]string{
	"module": "the module header", "import": "an import", "default": "a `default` declaration",
	"data": "a data type", "newtype": "a `newtype`", "type": "a type synonym", "deriving": "a `deriving` clause",
	"class": "a class", "instance": "an instance", "::": "a type",
	"sort": "a `sort` declaration", "syntax": "a `syntax` declaration", "rules": "a rule set", "law": "a law",
	"coercion": "a `coercion` declaration", "overload": "an `overload` declaration",
	"infix": "a fixity declaration", "infixl": "a fixity declaration", "infixr": "a fixity declaration",
	"=": "a definition", "|": "a guard", "where": "a `where` block",
	"(": "parentheses", "[": "square brackets", "{": "a record",
	`\`: "a lambda", "if": "an `if`", "case": "a `case`", "let": "a `let`", "do": "a `do` block",
}

func wordPlace(e syntax.Error) string {
	place, ok := syntaxPlaces[e.Reading]
	if !ok || e.Reading == "::" && slices.Contains(e.Expected, syntax.ExpectType) {
		return ""
	}
	return " in " + place
}

var syntaxPhrases = map[string]string{
	syntax.ExpectExpression:  "an expression",
	syntax.ExpectPattern:     "a pattern",
	syntax.ExpectType:        "a type",
	syntax.ExpectVariable:    "a name",
	syntax.ExpectConstructor: "a name that starts with a capital letter",
}

func wordExpected(e syntax.Error) string {
	return series(each(e.Expected, func(token string) string {
		if phrase, ok := syntaxPhrases[token]; ok {
			return phrase
		}
		return code(token)
	}), "or")
}

// wordToken quotes the start of some source text.
func wordToken(text string) string {
	const longest = 30
	if text == "`" {
		return "a backquote"
	}
	short := fmt.Sprintf("%.*s", longest, strings.Join(strings.Fields(text), " "))
	if utf8.RuneCountInString(text) > longest {
		short += "..."
	}
	return code(strings.ToValidUTF8(short, "\uFFFD"))
}
