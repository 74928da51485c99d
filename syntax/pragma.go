package syntax

// This file reads the pragmas that Sorrel heeds. To the parser they are comments.

import (
	"slices"
	"strings"
	"unicode"
)

const pragmaOpener, pragmaCloser = "{-#", "#-}"

// readPragma returns the name of a pragma in upper case and the span of what
// follows the name, or "" for any other lexeme.
func readPragma(comment lexeme) (name string, rest Span) {
	if comment.kind != blockComment || len(comment.text) < len(pragmaOpener+pragmaCloser) ||
		!strings.HasPrefix(comment.text, pragmaOpener) || !strings.HasSuffix(comment.text, pragmaCloser) {
		return "", Span{}
	}
	inside := comment.text[:len(comment.text)-len(pragmaCloser)]
	first := tokenAfter(inside, len(pragmaOpener))
	return strings.ToUpper(first.text), Span{first.End, len(inside)}.Shift(comment.Start)
}

// declarationPragmas are those that GHC reads as items of a block.
var declarationPragmas = strings.Fields(`ANN COMPLETE DEPRECATED INLINABLE INLINE INLINEABLE MINIMAL NOINLINE NOTINLINE
	OPAQUE RULES SCC SPECIALISE SPECIALIZE WARNING`)

// pragmasAfter returns those of the declarationPragmas that stand between an offset and the next token.
func pragmasAfter(code string, offset int) (pragmas []lexeme) {
	s := skim(code, offset)
	for comment := s.next(); comment.isComment(); comment = s.next() {
		if name, _ := readPragma(comment); slices.Contains(declarationPragmas, name) {
			pragmas = append(pragmas, comment)
		}
	}
	return pragmas
}

// olderFlags has the first words of the flags that turn on extensions without `-X`.
var olderFlags = map[string]string{"cpp": "CPP", "fglasgow": GlasgowExtensions}

// GlasgowExtensions is the Name of the Extension that stands for an old flag, which turns on many.
const GlasgowExtensions = "-fglasgow-exts"

// readExtensions returns the extensions that the pragmas before the first token name.
// In a mode with the preprocessor, they may follow its directives.
func readExtensions(code string, m mode) []Extension {
	var extensions []Extension
	s := skim(code, 0)
	s.mode = m & preprocessor
	for comment := s.next(); comment.isComment() || comment.kind == directiveLexeme; comment = s.next() {
		earlier := len(extensions)
		if comment.kind == directiveLexeme {
			for _, inner := range readExtensions(withoutDirectives(comment.text), 0) {
				extensions = append(extensions, Extension{inner.Shift(comment.Start), inner.Name})
			}
		}
		name, rest := readPragma(comment)
		for token := range tokensIn(code, rest) {
			isFlag := strings.HasPrefix(token.text, "X") && code[token.Start-1] == '-' &&
				unicode.IsSpace(rune(code[token.Start-2]))
			switch {
			case name == "LANGUAGE" && token.kind == wordLexeme:
				extensions = append(extensions, Extension{token.Span, token.text})
			case (name == "OPTIONS_GHC" || name == "OPTIONS") && isFlag:
				extensions = append(extensions, Extension{Span{token.Start + 1, token.End}, token.text[1:]})
			case (name == "OPTIONS_GHC" || name == "OPTIONS") && olderFlags[token.text] != "" && code[token.Start-1] == '-':
				extensions = append(extensions, Extension{token.Span, olderFlags[token.text]})
			}
		}
		for _, extension := range extensions[earlier:] {
			s.mode = s.mode.switching(extension.Name) & preprocessor
		}
	}
	return extensions
}

var overlapPragmas = map[string]Overlap{"OVERLAPPING": Overlapping, "OVERLAPPABLE": Overlappable, "OVERLAPS": Overlaps, "INCOHERENT": Incoherent}

// readOverlap returns the pragma in a span of text that lets an instance overlap others.
func readOverlap(text string, span Span) Overlap {
	s := skim(text[:span.End], span.Start)
	for comment := s.next(); comment.isComment(); comment = s.next() {
		if name, _ := readPragma(comment); overlapPragmas[name] != NoOverlap {
			return overlapPragmas[name]
		}
	}
	return NoOverlap
}

// readMinimal returns the sets of methods that the first MINIMAL pragma in a span of text allows, or nil.
func readMinimal(text string, span Span) [][]string {
	s := skim(text[:span.End], span.Start)
	for next := s.next(); next.kind != endOfText; next = s.next() {
		if name, rest := readPragma(next); name == "MINIMAL" {
			f := formula{tokens: slices.Collect(tokensIn(text, rest))}
			return f.alternatives(0)
		}
	}
	return nil
}

// A formula is what remains to be read of a MINIMAL pragma, in which `,` binds tighter than `|`.
type formula struct{ tokens []lexeme }

// maxSets bounds the sets of a formula, which can be exponentially many, and its nesting.
const maxSets = 256

func (f *formula) take(text string) bool {
	found := len(f.tokens) > 0 && f.tokens[0].text == text
	if found {
		f.tokens = f.tokens[1:]
	}
	return found
}

func (f *formula) alternatives(depth int) [][]string {
	var sets [][]string
	for more := true; more; more = f.take("|") {
		product := [][]string{{}}
		for more := true; more; more = f.take(",") {
			var longer [][]string
			for _, tail := range f.operand(depth) {
				for _, head := range product {
					longer = append(longer, slices.Concat(head, tail))
				}
			}
			product = longer[:min(len(longer), maxSets)]
		}
		sets = append(sets, product...)
	}
	return sets[:min(len(sets), maxSets)]
}

func (f *formula) operand(depth int) [][]string {
	if depth < maxSets && f.take("(") {
		defer f.take(")")
		return f.alternatives(depth + 1)
	}
	if len(f.tokens) == 0 {
		return [][]string{{}}
	}
	name := f.tokens[0].text
	f.tokens = f.tokens[1:]
	return [][]string{{name}}
}
