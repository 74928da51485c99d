package syntax

// This file reads the examples in a comment. As in doctest, each is a line for the prompt, and sees what the earlier ones bound.

import (
	"regexp"
	"slices"
	"strings"
)

const examplePrompt, propertyPrompt = ">>>", "prop>"

var (
	commentMargin = regexp.MustCompile(`^\x{FEFF}?[ \t]*(--+|\{-)?`)
	promptMargin  = regexp.MustCompile(`^[ \t]*([|^][ \t]*)?(` + examplePrompt + `|` + propertyPrompt + `)[ \t]*`)
)

// exampleLines returns, for each example, its lines without their margins. There are several between `:{` and `:}`.
func (a Aside) exampleLines() (examples [][]Span) {
	code := strings.TrimSuffix(a.file.code.Text()[:a.End], "-}")
	inBraces := false
	for start := lineStart(code, a.Start); start < len(code); start = nextLine(code, start) {
		line := Span{start, lineEnd(code, start)}
		line.Start += len(commentMargin.FindString(code[line.Start:line.End]))
		prompt := promptMargin.FindString(code[line.Start:line.End])
		line.Start += len(prompt)
		switch text := strings.TrimSpace(code[line.Start:line.End]); {
		case inBraces && text == ":}":
			inBraces = false
		case inBraces:
			examples[len(examples)-1] = append(last(examples), line)
		case prompt != "" && text == ":{":
			examples, inBraces = append(examples, nil), true
		case prompt != "":
			examples = append(examples, []Span{line})
		}
	}
	return examples
}

func (a Aside) exampleParts() (parts []AsidePart) {
	code := a.file.code.Text()
	for _, lines := range a.exampleLines() {
		if len(lines) == 0 {
			continue
		}
		span := lines[0].To(last(lines))
		text := []byte(code[span.Start:span.End])
		for _, line := range lines[1:] {
			for i := lineStart(code, line.Start); i < line.Start; i++ {
				if code[i] != '\t' {
					text[i-span.Start] = ' '
				}
			}
		}
		parts = append(parts, a.file.readExample(span, string(text))...)
	}
	return parts
}

// readExample reads the one at a span. Text is what stands there, with blanks for the margins.
func (f *File) readExample(span Span, text string) []AsidePart {
	tokens := tokensOf(text, span.Start)
	switch {
	case len(tokens) == 0:
		return nil
	case tokens[0].text == "import":
		// What follows the module's name may be in another module's terms.
		if i := slices.IndexFunc(tokens, func(t lexeme) bool { return t.text == "as" || t.text == "(" }); i >= 0 {
			return []AsidePart{unreadPart(Span{tokens[i].End, span.End}, tokens[i+1:])}
		}
		return nil
	case tokens[0].text == ":" && len(tokens) > 1:
		return f.commandParts(tokens[1].text, tokens[2:])
	}
	part := f.parseIn(span, text, statementFrame, expressionFrame, declarationsFrame)
	if part.Kind == AsideCode {
		part.Binds = boundAtPrompt(part.Piece)
	}
	return []AsidePart{part}
}

// commandParts reads the arguments of a command such as `:type`, whose name may be cut short.
func (f *File) commandParts(command string, arguments []lexeme) []AsidePart {
	abbreviates := func(whole string) bool { return strings.HasPrefix(whole, command) }
	switch {
	case abbreviates("type"):
		return f.expressionParts(arguments)
	case abbreviates("kind"):
		return nameParts(AsideType, arguments)
	case abbreviates("info") && len(arguments) > 0:
		return []AsidePart{unreadPart(arguments[0].To(last(arguments).Span), arguments)}
	}
	return nil
}

// boundAtPrompt returns the variables that the statements of an example bind.
func boundAtPrompt(piece *Piece) (names []*Name) {
	outer := true
	Inspect(piece.Decls[0], func(node Node) bool {
		switch node := node.(type) {
		case *Do:
			if !outer {
				return false
			}
			outer = false
		case *Clause:
			names = append(names, node.Name)
			return false
		case *VariablePattern:
			names = append(names, node.Name)
		case *Body:
			return outer
		case Expr:
			return false
		}
		return true
	})
	return names
}
