package coerce

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// A Term is a function built from rules. The nil Term is the identity.
type Term struct {
	// Steps are applied first to last, from one base type to another.
	Steps []*Rule
	// Otherwise Map is applied to one of Arguments for each of its parameters.
	Map       *Rule
	Arguments []*Term
}

// Functions returns those that the term is built from.
func (t *Term) Functions() (names []types.Name) {
	if t == nil {
		return nil
	}
	if t.Map != nil {
		names = append(names, t.Map.Function)
	}
	for _, step := range t.Steps {
		names = append(names, step.Function)
	}
	for _, argument := range t.Arguments {
		names = append(names, argument.Functions()...)
	}
	return names
}

// Mentions reports whether one of the term's functions has a name.
func (t *Term) Mentions(text string) bool {
	return slices.ContainsFunc(t.Functions(), func(name types.Name) bool { return name.Text == text })
}

// Term returns the coercion from one type to another, if there is one that is not too large to write.
func (o *Order) Term(from, to *types.Type) (term *Term, ok bool) {
	return (&termBuilder{Order: o}).term(from, to)
}

// Includes reports whether each value of one type is already one of another, with nothing to convert.
func (o *Order) Includes(from, to *types.Type) bool {
	term, ok := o.Term(from, to)
	return ok && term == nil
}

// Narrows is Includes for a difference that a test can see in full, so that values can pass the other way too.
func (o *Order) Narrows(from, to *types.Type) bool {
	term, ok := (&termBuilder{Order: o, tested: true}).term(from, to)
	return ok && term == nil
}

// maxTermSize bounds a term, which is a tree where the types may be graphs.
const maxTermSize = 1 << 12

type termBuilder struct {
	*Order
	tested bool
	size   int
}

func (o *termBuilder) term(from, to *types.Type) (*Term, bool) {
	if types.Same(from, to) || from.Expand().Tainted() || to.Expand().Tainted() {
		return nil, true
	}
	if o.size++; o.size > maxTermSize {
		return nil, false
	}
	rule, before := o.mapOf(from)
	if rule == nil {
		steps, ok := o.steps(from, to)
		if len(steps) == 0 {
			return nil, ok || types.Doubtful(from, to)
		}
		return &Term{Steps: steps}, true
	}
	other, after := o.mapOf(to)
	if other != rule {
		return nil, types.Doubtful(from, to)
	}
	return o.mapTerm(rule, before, after)
}

func (o *termBuilder) mapTerm(rule *Rule, before, after []*types.Type) (*Term, bool) {
	for i := range rule.Variances {
		if rule.variance(i, o.tested) == Invariant && !types.Same(before[i], after[i]) {
			return nil, types.Doubtful(before[i], after[i])
		}
	}
	term, converts := &Term{Map: rule}, false
	for _, i := range rule.Positions {
		from, to := before[i], after[i]
		if rule.Variances[i] == Contravariant {
			from, to = to, from
		}
		argument, ok := o.term(from, to)
		if !ok {
			return nil, false
		}
		term.Arguments = append(term.Arguments, argument)
		converts = converts || argument != nil || !rule.keepsValues(i) && !types.Same(from, to) && !types.Doubtful(from, to)
	}
	if !converts {
		return nil, true
	}
	return term, true
}
