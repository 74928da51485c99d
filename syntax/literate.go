package syntax

// This file finds the code of a literate file, by the rules of GHC's unlit.

import "strings"

const beginCode, endCode = `\begin{code}`, `\end{code}`

// A literateLine is what a line outside a code block is.
type literateLine uint8

const (
	neutralLine literateLine = iota // may stand beside any other
	proseLine
	birdLine
)

type unliterator struct {
	code     []byte
	errors   []Error
	opener   Span // of the block that is open, or empty
	previous literateLine
	track    Span // the last `>`
}

// unliterate returns the text of a literate file with spaces in place of its prose
// and its bird tracks, so that the code keeps its offsets and its columns.
func unliterate(text string) (code string, errors []Error) {
	u := unliterator{code: []byte(text)}
	for start := skim(text, 0).offset; start < len(text); {
		end := lineEnd(text, start)
		line := lexeme{Span: Span{start, end}, text: text[start:end]}
		if u.opener.Len() > 0 {
			u.readInBlock(line)
		} else {
			u.readOutsideBlock(line)
		}
		start = end + 1
		if strings.HasPrefix(text[end:], "\r\n") {
			start++
		}
	}
	if u.opener.Len() > 0 {
		u.reject(UnterminatedCode, u.opener)
	}
	return string(u.code), u.errors
}

func (u *unliterator) readInBlock(line lexeme) {
	if !strings.HasPrefix(strings.TrimLeft(line.text, " \t"), endCode) {
		return
	}
	if !strings.HasPrefix(line.text, endCode) {
		u.reject(IndentedEndOfCode, line.Span)
	}
	u.opener = Span{}
	u.blank(line.Span)
}

func (u *unliterator) readOutsideBlock(line lexeme) {
	kind, hidden := neutralLine, line.Span
	switch trimmed := strings.Trim(line.text, " \t"); {
	case trimmed == "", isDirective(line.text):
	case trimmed == beginCode:
		u.opener = line.Span
	case trimmed == endCode:
		u.reject(StrayEndOfCode, line.Span)
	case line.text[0] == '#':
		u.reject(UnknownDirective, line.Span)
	case line.text[0] == '>':
		kind, hidden = birdLine, Span{line.Start, line.Start + 1}
		u.track = hidden
	default:
		kind = proseLine
	}
	if kind != neutralLine && u.previous != neutralLine && kind != u.previous {
		u.reject(CodeBesideProse, u.track)
	}
	u.previous = kind
	u.blank(hidden)
}

// reject reports a place once, though a `>` may have prose on both sides.
func (u *unliterator) reject(kind ErrorKind, span Span) {
	if len(u.errors) == 0 || last(u.errors).Span != span {
		u.errors = append(u.errors, Error{Span: span, Kind: kind})
	}
}

func (u *unliterator) blank(span Span) {
	for i := span.Start; i < span.End; i++ {
		u.code[i] = ' '
	}
}
