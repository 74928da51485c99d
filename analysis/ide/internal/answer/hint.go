package answer

import (
	"context"

	"sorrel/syntax"
)

// A Hint is a label that an editor shows within the text.
type Hint struct {
	Offset  int
	Label   string
	Kind    HintKind
	Before  bool // it is about what follows it, and not what precedes it
	Tight   bool // no space sets it apart from what it is about, as with a bracket
	Tooltip string

	accept func(context.Context) []Action
	draft  func() []syntax.Edit // nil if the edits can be found only by trying some
}

// Acceptable returns a hint that can be written into the text. Draft may be nil.
func Acceptable(h Hint, accept func(context.Context) []Action, draft func() []syntax.Edit) Hint {
	h.accept, h.draft = accept, draft
	return h
}

// Edits returns those that write the hint into the text, or nil if that would add a diagnostic.
func (h Hint) Edits(ctx context.Context) []syntax.Edit {
	if actions := h.accept(ctx); len(actions) > 0 {
		return actions[0].Edits
	}
	return nil
}

// Draft is Edits without the trial on a copy of the document, and so costs far less.
// It returns false for a coercion, of which only trials can tell what types must be spelled out.
func (h Hint) Draft() ([]syntax.Edit, bool) {
	if h.draft == nil {
		return nil, false
	}
	return h.draft(), true
}

// HintKind tells hints apart.
type HintKind uint8

// The kinds of hint.
const (
	CoercionHint  HintKind = iota // the code before or after an expression that converts it
	DefaultHint                   // the type that defaulting chose for an expression
	SignatureHint                 // the type of a top-level binding that has no signature
	LocalHint                     // the same for a binding in a `let` or `where`
)
