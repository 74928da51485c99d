package concrete

// This file steps through the generated parse table. A tree with errors shows how
// the parser recovered; the table shows where it stopped and what it wanted there.

// #include "runtime.h"
import "C"

import "slices"

// A State is the parser after some tokens: one stack for each reading that is
// still possible. It is immutable, and nil once a token has been refused.
type State []*frame

type frame struct {
	below *frame
	state C.TSStateId
	label int // of a token, or noLabel for a finished rule
}

const (
	noLabel    = -1
	startState = 1
)

// Start returns the state before the first token.
func Start() State { return State{{state: startState, label: noLabel}} }

// Next returns the state after token, which Pending will report as label.
func (s State) Next(token Symbol, label int) State {
	if token == Invalid {
		return nil
	}
	var next State
	for work := slices.Clone(s); len(work) > 0; {
		top := work[len(work)-1]
		work = work[:len(work)-1]
		for index, done := C.uint32_t(0), false; !done; index++ {
			action := C.sorrel_action(generated, top.state, C.TSSymbol(token), index)
			done = bool(action.last)
			switch {
			case bool(action.ignored):
			case action._type == C.TSParseActionTypeReduce:
				work = append(work, top.reduce(action))
			default:
				next = append(next, &frame{top, action.state, label})
			}
		}
	}
	return next
}

func (f *frame) reduce(action C.Action) *frame {
	for range action.child_count {
		f = f.below
	}
	return &frame{f, C.ts_language_next_state(generated, f.state, action.symbol), noLabel}
}

// Accepts reports whether the token with the given name may come next.
func (s State) Accepts(name string) bool { return s.Next(Lookup(name), noLabel) != nil }

// Pending returns, in order, the labels of the tokens that are not yet part of a finished rule.
func (s State) Pending() []int {
	var labels []int
	for f := s[0]; f != nil; f = f.below {
		if f.label != noLabel {
			labels = append(labels, f.label)
		}
	}
	slices.Reverse(labels)
	return labels
}
