package answer

import (
	"fmt"

	"sorrel/syntax"
)

// An Action is a change that a user may pick. It has been tried on a copy of the
// document: it removes the diagnostics that it fixes, and causes no fault. It may uncover one that they hid.
type Action struct {
	Title     string
	Kind      ActionKind
	Preferred bool // it is safe to apply without a look at the others
	Fixes     []Diagnostic
	Edits     []syntax.Edit
	Preview   string // the changed code, if that is short and says more than the title

	uncovered int // how many errors come to light with it
}

// WithUncovered returns an action that knows how many errors come to light with it.
func WithUncovered(a Action, errors int) Action {
	a.uncovered = errors
	return a
}

// Uncovered returns how many errors come to light with an action.
func Uncovered(a Action) int { return a.uncovered }

// ActionKind tells actions apart.
type ActionKind uint8

// The kinds of action.
const (
	QuickFix ActionKind = iota
	Rewrite
	FixAll // for the whole document, and safe to run on saving
)

// A Change is the edits to one file.
type Change struct {
	Path  string
	Edits []syntax.Edit
}

// An ImplicitError lists the coercions that Explicit had to leave as they were.
type ImplicitError struct {
	Left []Implicit
}

// An Implicit is a coercion that cannot be written, as when its function is not exported.
type Implicit struct {
	Span     syntax.Span // of the expression that it converts
	Function string
}

func (e *ImplicitError) Error() string {
	return fmt.Sprintf("%d of them must stay implicit, such as `%s`", len(e.Left), e.Left[0].Function)
}
