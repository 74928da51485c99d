package syntax

// This file reads the examples in a comment. As in doctest, each is a line for the prompt, and sees what the earlier ones bound.

import (
	"slices"
	"strings"

	"sorrel/internal/lazy"
)

const examplePrompt, propertyPrompt = ">>>", "prop>"

var (
	commentMargin = lazy.Regexp(`^\x{FEFF}?[ \t]*(--+|\{-)?`)
	promptMargin  = lazy.Regexp(`^[ \t]*([|^][ \t]*)?(` + examplePrompt + `|` + propertyPrompt + `)[ \t]*`)
)

// An Example is an input for the prompt, or a claim about the variables in it.
type Example struct {
	Span              // of its code
	Code       string // with no margins
	IsProperty bool   // it follows `prop>`
	// Result has the lines below it, up to an empty one or the next example, without the indentation of its prompt.
	Result []string

	lines []Span // several, if they are between `:{` and `:}`
}

// Examples returns those of a comment that File.Examples yields.
func (a Aside) Examples() (examples []Example) {
	code := strings.TrimSuffix(a.file.code.Text()[:a.End], "-}")
	inBraces, inResult, column := false, false, 0
	for start := lineStart(code, a.Start); start < len(code); start = nextLine(code, start) {
		line := Span{start, lineEnd(code, start)}
		whole := code[line.Start:line.End]
		line.Start += len(commentMargin().FindString(whole))
		prompt := promptMargin().FindString(code[line.Start:line.End])
		line.Start += len(prompt)
		switch text := strings.TrimSpace(code[line.Start:line.End]); {
		case inBraces && text == ":}":
			inBraces = false
		case inBraces:
			examples[len(examples)-1].add(line, fromColumn(whole, column))
		case prompt != "":
			examples = append(examples, Example{IsProperty: strings.Contains(prompt, propertyPrompt)})
			inBraces, inResult = text == ":{", !last(examples).IsProperty
			column = max(strings.Index(whole, examplePrompt), 0)
			if !inBraces {
				examples[len(examples)-1].add(line, text)
			}
		case text == "":
			inResult = false
		case inResult:
			example := &examples[len(examples)-1]
			example.Result = append(example.Result, fromColumn(whole, column))
		}
	}
	return slices.DeleteFunc(examples, func(example Example) bool { return example.Code == "" })
}

func (e *Example) add(line Span, text string) {
	e.lines = append(e.lines, line)
	e.Span = e.lines[0].To(line)
	e.Code = strings.TrimPrefix(e.Code+"\n"+text, "\n")
}

// fromColumn returns a line of a comment without its margin, and without the white space before a column and at its end.
func fromColumn(line string, column int) string {
	start := len(commentMargin().FindString(line))
	if !strings.HasSuffix(line[:start], "-") {
		start = 0
	}
	for start < min(column, len(line)) && (line[start] == ' ' || line[start] == '\t') {
		start++
	}
	return strings.TrimRight(line[start:], " \t")
}

func (a Aside) exampleParts() (parts []AsidePart) {
	code := a.file.code.Text()
	for _, example := range a.Examples() {
		text := []byte(code[example.Start:example.End])
		for _, line := range example.lines[1:] {
			for i := lineStart(code, line.Start); i < line.Start; i++ {
				if code[i] != '\t' {
					text[i-example.Start] = ' '
				}
			}
		}
		parts = append(parts, a.file.readExample(example.Span, string(text))...)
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
