package mend

// This file proposes to change or remove what is written.

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/hbollon/go-edlib"

	"sorrel/syntax"
)

// A choice is what a token may be meant as, which is nothing if it is empty.
type choice struct {
	meant string
	cost  int
}

var confusions = map[string][]choice{
	"=":   {{"", 9}, {"==", 10}, {"->", 10}, {"<-", 16}, {"::", 18}, {"where", 20}},
	"==":  {{"=", 10}},
	":=":  {{"=", 8}},
	"=>":  {{"->", 10}, {">=", 12}, {"=", 14}},
	"->":  {{"=>", 9}, {"=", 10}, {"<-", 14}, {"::", 18}, {"of", 20}, {"then", 20}},
	"<-":  {{"=", 12}, {"->", 14}},
	":":   {{"::", 8}, {"->", 16}, {"=", 16}, {"of", 16}, {"then", 16}, {"", 18}},
	"::":  {{":", 10}, {"=", 18}},
	".":   {{"->", 16}, {"..", 16}},
	"...": {{"..", 8}},
	"/":   {{"\\", 12}},
	"|":   {{"||", 12}, {",", 18}, {"", 16}, {"=", 18}},
	"||":  {{"|", 12}},
	",":   {{"", 13}, {"|", 14}, {"->", 14}},
	";":   {{"", 12}, {",", 14}},
	"//":  {{"--", 8}},
	"#":   {{"--", 8}},
	")":   {{"", 13}, {"]", 12}, {"}", 14}},
	"]":   {{"", 13}, {")", 12}},
	"}":   {{"", 13}, {")", 12}},
	"(":   {{"", 16}, {"[", 16}},
	"[":   {{"", 16}, {"(", 16}},

	"and": {{"&&", 8}}, "or": {{"||", 8}},
	"elif": {{"else if", 6}}, "elsif": {{"else if", 6}}, "elseif": {{"else if", 6}},
	"else": {{"otherwise", 10}, {"| otherwise", 14}}, "otherwise": {{"else", 14}}, "default": {{"_", 10}, {"otherwise", 11}},
	"in": {{"", 12}, {"<-", 12}, {"`elem`", 12}, {"of", 14}}, "for": {{"|", 14}}, "with": {{"of", 12}, {"where", 12}},
	"let": {{"", 12}}, "if": {{"", 14}, {",", 16}}, "then": {{"", 16}, {"=", 16}, {"->", 16}}, "do": {{"", 18}, {"then", 18}}, "where": {{"", 18}, {"of", 16}},
	"type": {{"data", 10}}, "newtype": {{"data", 9}}, "data": {{"type", 14}}, "class": {{"instance", 14}}, "switch": {{"case", 10}}, "match": {{"case", 10}},
	"derive": {{"deriving", 6}}, "derives": {{"deriving", 6}},
	"def": {{"", 12}}, "fun": {{"", 12}}, "function": {{"", 12}}, "var": {{"let", 12}, {"", 13}}, "val": {{"let", 12}, {"", 13}},
}

// An idiom is a confusion that is no one token.
type idiom struct {
	pattern      *regexp.Regexp
	meant, title string
	cost         int
}

var idioms = sync.OnceValue(func() []idiom {
	r := regexp.MustCompile
	return []idiom{
		{r(`\B'(\pL[\w.]+)'\B`), "`$1`", "Use backquotes", 8},
		{r(`\B'([^'"\n]{2,}|)'\B`), `"$1"`, "Use double quotes", 8},
		{r(`[“”]([^“”\n]*)[“”]`), `"$1"`, "Use plain quotes", 6},
		{r(`[‘’](.)[‘’]`), `'$1'`, "Use plain quotes", 6},
		{r(`(?s)/\*(.*?)\*/`), "{-$1-}", "Write the comment with {- and -}", 6},
		{r(`!(\pL\w*|\()`), "not $1", "Change ! to not", 10},
		{r(`!(\pL\w*)`), "(not $1)", "Change ! to not", 12},
		{r(`([\s(\[,])\.(\d)`), "${1}0.$2", "Put a 0 before the point", 8},
		{r(`\blambda ([\w ]+?) ?(:|->)`), `\$1 ->`, "Write the lambda with \\ and ->", 8},
		{r(`\{([^{}\n]*)\}`), "[$1]", "Use square brackets", 14},
		{r(`\{([^{}\n]*)\}`), "($1)", "Use parentheses", 15},
		{r(`\(([^()\n]*)\)`), "[$1]", "Use square brackets", 16},
		{r(`\(([^()\n]*::[^()\n]*)\)`), "{$1}", "Use braces", 14},
		{r(`\[([^\[\]\n]*,[^\[\]\n]*)\]`), "($1)", "Use parentheses", 14},
		{r(`(\p{Lu}\w*)\.\.`), "$1 ..", "Put a space before the dots", 8},
		{r(`\bList (\w+|\([^()\n]*\))`), "[$1]", "Write the list type in square brackets", 8},
		{r(`\((\p{Lu}[\w.']*)( \w+)+\)`), "$1", "Remove the type arguments", 10},
		{r(`\((\p{Lu}[\w.']*(?: \w+)+) \w+\)`), "($1)", "Remove the last argument", 11},
		{r(`deriving ([\w.]+(?:, ?[\w.]+)+)`), "deriving ($1)", "Put the classes in parentheses", 6},
		{r(`deriving (\w+) (\w+)`), "deriving ($1, $2)", "List the classes in parentheses", 8},
		{r(`::\s*(\w+ \w+(?:, ?\w+ \w+)+) =>`), ":: ($1) =>", "Put the context in parentheses", 6},
		{r(`( <=?| >=?| ==) (\w+)( <=? | >=? | == )`), "$1 $2 && $2$3", "Join two comparisons with &&", 8},
		{r(`import ([\w.]+) as\b`), "import qualified $1 as", "Insert qualified", 20},
	}
})

func (s *site) rewrite() {
	for i, token := range s.tokens {
		written := s.text(token.Span)
		for _, c := range confusions[written] {
			title := "Change " + written + " to " + c.meant
			if c.meant == "" {
				title = "Remove " + written
			}
			s.add(title, c.cost, s.replacing(token.Span, c.meant))
			if all := s.repeats(s.tokens[i], c.meant); len(all) > 1 && token.Touches(s.at) {
				s.add(title+" throughout", c.cost+1, all...)
			}
		}
	}
	// An idiom, such as a comment, may be longer than the declarations that it is read as.
	text := s.text(s.window)
	for _, each := range idioms() {
		var all []syntax.Edit
		for _, match := range each.pattern.FindAllStringSubmatchIndex(text, -1) {
			span := syntax.Span{Start: match[0], End: match[1]}.Shift(s.window.Start)
			all = append(all, syntax.Edit{Span: span, Text: string(each.pattern.ExpandString(nil, each.meant, text, match))})
			s.add(each.title, each.cost, all[len(all)-1])
		}
		if len(all) > 1 {
			s.add(each.title, each.cost+1, all...)
		}
	}
}

// replacing keeps the spaces around a token as people write them.
func (s *site) replacing(span syntax.Span, meant string) syntax.Edit {
	line := s.lines.Span(s.lines.Line(span.Start))
	before, after := s.text(syntax.Span{Start: line.Start, End: span.Start}), s.text(syntax.Span{Start: span.End, End: max(line.End, span.End)})
	spaceBefore, spaceAfter := len(before)-len(strings.TrimRight(before, " ")), len(after)-len(strings.TrimLeft(after, " "))
	switch {
	case meant == "" && strings.TrimSpace(after) == "":
		span.Start -= spaceBefore
	case meant == "" && (spaceBefore > 0 || before == "" || strings.ContainsAny(after[spaceAfter:spaceAfter+1], ")]}")):
		span.End += spaceAfter
	case meant == "" && spaceAfter == 0 && strings.ContainsAny(s.text(span), ",;") && !strings.ContainsAny(after[:1], ")]}"):
		meant = " "
	case meant == ",":
		span.Start -= spaceBefore
	case slices.Contains([]string{"|", "->", "=", "of", "then"}, meant):
		if spaceBefore == 0 && before != "" {
			meant = " " + meant
		}
		if spaceAfter == 0 && after != "" {
			meant += " "
		}
	}
	return syntax.Edit{Span: span, Text: meant}
}

// repeats returns the edits of a token and of all like it in the rest of the declaration.
func (s *site) repeats(first syntax.Token, meant string) (edits []syntax.Edit) {
	rest := syntax.Span{Start: first.Start, End: min(s.piece.End, first.Start+mostLines*longestLine)}
	for token := range s.file.Tokens(rest) {
		if rest.Covers(token.Span) && s.text(token.Span) == s.text(first.Span) {
			edits = append(edits, s.replacing(token.Span, meant))
		}
	}
	return edits
}

var keywords = strings.Fields("case class data deriving else hiding import instance module newtype qualified then type where")

// respell proposes a keyword for a word that is nearly one, and the other case for a first letter.
func (s *site) respell() {
	var lowercase []syntax.Edit // the names that a data type declares
	for i, token := range s.tokens {
		written := s.text(token.Span)
		first, size := utf8.DecodeRuneInString(written)
		if token.Kind != syntax.WordToken || !unicode.IsLetter(first) || slices.Contains(keywords, written) {
			continue
		}
		for _, keyword := range keywords {
			if edlib.OSADamerauLevenshteinDistance(written, keyword) == 1 {
				s.add("Change "+written+" to "+keyword, 9, syntax.Edit{Span: token.Span, Text: keyword})
			}
		}
		other := string(unicode.ToUpper(first)) + written[size:]
		if unicode.IsUpper(first) {
			other = string(unicode.ToLower(first)) + written[size:]
		} else if i > 0 && slices.Contains([]string{"data", "newtype", "=", "|"}, s.text(s.tokens[i-1].Span)) {
			lowercase = append(lowercase, syntax.Edit{Span: token.Span, Text: other})
		}
		s.add("Change "+written+" to "+other, 12, syntax.Edit{Span: token.Span, Text: other})
		if all := s.repeats(token, other); len(all) > 1 && token.Touches(s.at) {
			s.add("Change "+written+" to "+other, 11, all...)
		}
	}
	if len(lowercase) > 1 && strings.HasPrefix(s.text(s.piece), "data ") {
		s.add("Capitalize the type and its constructors", 10, lowercase...)
	}
}
