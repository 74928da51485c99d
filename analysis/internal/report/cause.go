package report

// This file words an error that stands for others, or that lies elsewhere than inference found it.

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Cause says how a type error was traced.
type Cause struct {
	// Effects are the other errors that it stands for.
	Effects []Problem
	// Others are places on other lines whose change would clear them too, the likeliest first.
	Others []syntax.Location

	// The search can be taken up again from these: the first error, the causes before it, and how many errors go with this one.
	Found   syntax.Location
	Excused []syntax.Location
	Gain    int
	// IsAnchored is set if the code may well be right, and only lack an instance or a context.
	IsAnchored bool
}

// word puts the other culprits before the places that the message has already.
func (c *Cause) word(w *writer) {
	own := w.message.Related
	w.message.Related = nil
	for _, effect := range c.Effects[:min(len(c.Effects), longestList)] {
		own = append(own, Related{effect.At, Word(effect, w.surroundings).Text})
	}
	for _, at := range c.Others {
		i := slices.IndexFunc(own, func(r Related) bool { return r.At.Piece == at.Piece && r.At.Span.Touches(at.Span) })
		if i < 0 {
			w.point(at, "this takes part too")
			continue
		}
		w.message.Related = append(w.message.Related, own[i])
		own = slices.Delete(own, i, i+1)
	}
	w.message.Related = append(w.message.Related, own...)
	if len(c.Effects) > 1 {
		w.note("This one change would clear the errors at %s.", count(len(c.Effects), "other place"))
	}
}

// AtOdds is an expression or a pattern that is sound by itself, but that the rest of the code does not fit.
type AtOdds struct {
	// Types is the pair of its own type and the one that the rest calls for. It may be nil.
	Types     *types.Scheme
	IsPattern bool
}

func (a AtOdds) word(w *writer) {
	if a.Types == nil {
		w.say(CodeMismatch, "%s does not fit the code that depends on it", quote(w.at, "this expression"))
		return
	}
	_, pair := a.Types.Body.Spine()
	w.printer.Reserve(pair...)
	describe := func(t *types.Type) string {
		if slices.ContainsFunc(a.Types.Context, func(p types.Predicate) bool { return p.Type == t && impliesNum(p.Class) }) {
			return "a number"
		}
		if t.Form() == types.Quantified {
			return ""
		}
		return w.value(t)
	}
	actual, expected := cmp.Or(describe(pair[0]), w.value(pair[0])), describe(pair[1])
	if expected == "" || expected == actual {
		w.say(CodeMismatch, "%s%s, which does not fit the code that depends on it", w.subject(a.IsPattern), actual)
		return
	}
	w.say(CodeMismatch, "%s%s, but the rest of the code calls for %s", w.subject(a.IsPattern), actual, expected)
}

// SignatureAtOdds is a signature that several places contradict, while they agree with each other.
type SignatureAtOdds struct{ Name, Meant string }

func (s SignatureAtOdds) word(w *writer) {
	w.say(CodeMismatch, "the type that is written for %s does not fit the code that depends on it", code(s.Name))
	w.note("That code calls for %s.", code(s.Meant))
}
