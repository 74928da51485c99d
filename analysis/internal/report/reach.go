package report

// This file explains the scopes that puzzle learners.

import (
	"strings"

	"sorrel/syntax"
)

// OutOfReach is a local variable with the name of an unbound one.
type OutOfReach struct {
	At  syntax.Location
	Why Barrier
}

// A Barrier is what keeps a variable from being seen.
type Barrier uint8

// The barriers.
const (
	InnerScope Barrier = iota
	OtherClause
	OtherWhere
	WhereOutsideDo
	LaterStatement
)

var barrierLessons = [...]string{
	InnerScope:     "A variable of this name is bound nearby, but only for the part of the definition that binds it.",
	OtherClause:    "Each clause has its own variables. This one belongs to another clause.",
	OtherWhere:     "A `where` belongs only to the clause just above it. Repeat it for this clause, or join the clauses with guards or `case`.",
	WhereOutsideDo: "A `where` is outside the `do` block, so it cannot see what the statements bind. Use `let` in the block, or pass the value as a parameter.",
	LaterStatement: "What a statement binds can be used only in the statements below it.",
}

func (o OutOfReach) word(w *writer) {
	w.note("%s", barrierLessons[o.Why])
	w.point(o.At, "it is bound here")
}

// SelfReference is the warning for `let x = x + 1`.
var SelfReference = &Rule{
	code: CodeSelfReference, warning: true, text: "`{0}` is defined in terms of itself",
	note:  "A definition is no assignment: `{0}` on the right is the new `{0}`, so using it may never end. Give the new value another name.",
	other: "it hides this `{0}`",
}

// noteTabs explains them, if the line of the problem or the one before is indented with any.
func (w *writer) noteTabs() {
	text := w.at.Piece.Text
	end := min(w.at.Span.Start, len(text))
	for range 2 {
		start := strings.LastIndexByte(text[:end], '\n') + 1
		if line := text[start:]; strings.Contains(line[:len(line)-len(strings.TrimLeft(line, " \t"))], "\t") {
			w.note("A tab goes on to the next multiple of 8 columns, however wide the editor shows it. Indent with spaces only.")
			return
		}
		end = max(start-1, 0)
	}
}
