package syntax

// This file finds the code of a literate file, by the rules of GHC's unlit.

import (
	"slices"
	"strings"

	"sorrel/syntax/internal/placed"
)

const beginCode, endCode = `\begin{code}`, `\end{code}`

// A literateLine is what a line outside a code block is.
type literateLine uint8

const (
	neutralLine literateLine = iota // may stand beside any other
	proseLine
	birdLine
)

// A literate is what a version of a literate file keeps, so that the next can be read from any line.
type literate struct {
	fences placed.List[struct{}] // the starts of the lines that open and close code blocks, by turns
	errors []Error               // in order, without that of a block that is never closed
}

// inBlock reports whether a code block is open at the start of a line.
func (l literate) inBlock(offset int) bool { return l.fences.Before(offset)%2 == 1 }

func (l literate) allErrors(text *Lines) []Error {
	errors := slices.Clone(l.errors)
	if count := l.fences.Len(); count%2 == 1 {
		_, fence := l.fences.At(count - 1)
		opener := text.Span(text.Line(fence))
		opener.Start = fence
		errors = append(errors, Error{Span: opener, Kind: UnterminatedCode})
	}
	return errors
}

// unliterate returns the text of the next version with spaces in place of its prose and its bird tracks, so that the
// code keeps its offsets and its columns. It reads the lines around the change, and on until the blocks are as they were.
//
// A line's error depends on its neighbours. So it reads two more lines on each side, and keeps the old errors of the outer ones.
func (f *File) unliterate(text *Lines) (*Lines, literate) {
	change, growth := f.text.changeTo(text), text.Len()-f.text.Len()
	startOf := func(line int) int { return text.start(min(max(line, 0), text.Count())) }
	first := text.Line(max(change.Start-1, 0)) // a CR before the change may have gained or lost its LF
	for margin := 1; ; margin *= 8 {
		after := text.Line(change.End+margin) + 1
		window := Span{startOf(first - 2), startOf(after + 2)}
		u := readLiterate(text.Slice(window), window.Start, f.literate.inBlock(window.Start))
		next := literate{fences: f.literate.fences.Splice(
			f.literate.fences.Before(window.Start), f.literate.fences.Before(window.End-growth),
			make([]struct{}, len(u.fences)), u.fences, growth)}
		judged := Span{startOf(first - 1), startOf(after + 1)}
		if window.End == text.Len() {
			judged.End = window.End
		} else if next.inBlock(startOf(after)) != f.literate.inBlock(startOf(after)-growth) {
			continue
		}
		next.errors = slices.Concat(
			errorsIn(f.literate.errors, Span{End: judged.Start}),
			errorsIn(shiftErrors(u.errors, window.Start), judged),
			shiftErrors(errorsIn(f.literate.errors, Span{judged.End - growth, f.text.Len()}), growth))
		if window.Len() == text.Len() {
			return NewLines(string(u.code)), next
		}
		return f.code.Edited(Edit{Span{window.Start, window.End - growth}, string(u.code)}), next
	}
}

// errorsIn returns those of some errors in order that start in a span.
func errorsIn(errors []Error, span Span) []Error {
	before := func(offset int) int {
		count, _ := slices.BinarySearchFunc(errors, offset, func(e Error, offset int) int { return e.Start - offset })
		return count
	}
	return errors[before(span.Start):before(span.End)]
}

// An unliterator reads whole lines. Its spans count from the first of them, and its fences from the start of the file.
type unliterator struct {
	code     []byte
	fences   []int32
	errors   []Error
	inBlock  bool
	previous literateLine
	track    Span // the last `>`
}

// readLiterate reads some lines that lie at an offset.
func readLiterate(text string, offset int, inBlock bool) unliterator {
	u := unliterator{code: []byte(text), inBlock: inBlock}
	start := 0
	if offset == 0 {
		start = skim(text, 0).offset
	}
	for start < len(text) {
		end := lineEnd(text, start)
		line, wasInBlock := lexeme{Span: Span{start, end}, text: text[start:end]}, u.inBlock
		if u.inBlock {
			u.readInBlock(line)
		} else {
			u.readOutsideBlock(line)
		}
		if u.inBlock != wasInBlock {
			u.fences = append(u.fences, int32(offset+start))
		}
		start = nextLine(text, end)
	}
	return u
}

func (u *unliterator) readInBlock(line lexeme) {
	if !strings.HasPrefix(strings.TrimLeft(line.text, " \t"), endCode) {
		return
	}
	if !strings.HasPrefix(line.text, endCode) {
		u.reject(IndentedEndOfCode, line.Span)
	}
	u.inBlock = false
	u.blank(line.Span)
}

func (u *unliterator) readOutsideBlock(line lexeme) {
	kind, hidden := neutralLine, line.Span
	switch trimmed := strings.Trim(line.text, " \t"); {
	case trimmed == "", isDirective(line.text):
	case trimmed == beginCode:
		u.inBlock = true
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
