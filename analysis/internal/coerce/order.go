// Package coerce is coercive subtyping after Traytel (2010): an order on base
// types, map functions that lift it, a solver for subtype constraints, and the
// terms that carry a value from a subtype to a supertype.
package coerce

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An Order is the coercions that one module can use. It is immutable once shared.
// The zero Order has none.
type Order struct {
	rules []*Rule
	maps  map[types.Name]*Rule
	bases []*types.Type // the base types that a rule mentions
	index map[types.Name]int
	// paths[from][to] is the shortest chain of functions, or nil. It is empty from a type to itself, or to a phylum around it.
	paths [][][]*Rule
	// ties has a warning for each pair of types with two shortest paths.
	ties map[[2]types.Name]report.Problem
}

// Rules returns the rules that took effect, in the order they were added.
func (o *Order) Rules() []*Rule { return o.rules }

// Equal reports whether the two orders have the same rules.
func (o *Order) Equal(other *Order) bool {
	return o == other || slices.EqualFunc(o.rules, other.rules, func(a, b *Rule) bool {
		return a.Function == b.Function && a.scheme.Equal(b.scheme)
	})
}

// Add adds a rule, or returns why it cannot be. A rule added twice counts once.
func (o *Order) Add(rule *Rule, at syntax.Location) *report.Problem {
	if slices.ContainsFunc(o.rules, rule.repeats) {
		return nil
	}
	if rule.Over == nil {
		return o.addStep(rule, at)
	}
	if earlier := o.maps[rule.Over.Name]; earlier != nil {
		problem := report.MapTwice.At(at, rule.Over.Name.Text, earlier.Function.Text)
		return &problem
	}
	if o.maps == nil {
		o.maps = map[types.Name]*Rule{}
	}
	o.maps[rule.Over.Name] = rule
	o.rules = append(o.rules, rule)
	return nil
}

func (o *Order) addStep(rule *Rule, at syntax.Location) *report.Problem {
	if back, ok := o.path(rule.To, rule.From); ok {
		cycle := report.Chain{rule.From.Con().Name.Text, rule.To.Con().Name.Text}
		for _, step := range back {
			cycle = append(cycle, step.To.Con().Name.Text)
		}
		problem := report.CoercionCycle.At(at, cycle)
		return &problem
	}
	o.rules = append(o.rules, rule)
	from, to := o.addBase(rule.From), o.addBase(rule.To)
	step := []*Rule{rule}
	if rule.Function == (types.Name{}) {
		step = nil
	}
	for source := range o.bases {
		for target := range o.bases {
			before, after := o.paths[source][from], o.paths[to][target]
			if before == nil || after == nil {
				continue
			}
			known, path := o.paths[source][target], append([]*Rule{}, slices.Concat(before, step, after)...)
			ends := [2]types.Name{o.bases[source].Con().Name, o.bases[target].Con().Name}
			if _, tied := o.ties[ends]; known == nil || len(path) < len(known) {
				o.paths[source][target] = path
				delete(o.ties, ends)
			} else if len(path) == len(known) && !tied && !slices.Equal(path, known) {
				o.ties[ends] = report.IncoherentCoercions.At(at, ends[0].Text, ends[1].Text, functions(known), functions(path))
			}
		}
	}
	return nil
}

// Incoherences warns of the types with two shortest paths between them, once for each
// place that a rule was added for. It leaves out those that one of some other orders has too.
func (o *Order) Incoherences(others []*Order) (warnings []report.Problem) {
	for _, source := range o.bases {
		for _, target := range o.bases {
			ends := [2]types.Name{source.Con().Name, target.Con().Name}
			warning, tied := o.ties[ends]
			if tied && !slices.ContainsFunc(others, func(other *Order) bool { return other.ties[ends].Detail != nil }) &&
				!slices.ContainsFunc(warnings, func(earlier report.Problem) bool { return earlier.At == warning.At }) {
				warnings = append(warnings, warning)
			}
		}
	}
	return warnings
}

func functions(path []*Rule) report.Chain {
	names := make(report.Chain, len(path))
	for i, rule := range path {
		names[i] = rule.Function.Text
	}
	return names
}

func (o *Order) addBase(base *types.Type) int {
	if i, ok := o.indexOf(base); ok {
		return i
	}
	if o.index == nil {
		o.index, o.ties = map[types.Name]int{}, map[[2]types.Name]report.Problem{}
	}
	i := len(o.bases)
	o.index[base.Con().Name], o.bases = i, append(o.bases, base)
	for j := range o.paths {
		o.paths[j] = append(o.paths[j], nil)
	}
	o.paths = append(o.paths, make([][]*Rule, i+1))
	o.paths[i][i] = []*Rule{}
	return i
}

// indexOf finds a type among the base types that are above or below another.
func (o *Order) indexOf(t *types.Type) (int, bool) {
	if t = t.Expand(); t.Form() != types.Constant {
		return 0, false
	}
	i, ok := o.index[t.Con().Name]
	return i, ok
}

func (o *Order) path(from, to *types.Type) ([]*Rule, bool) {
	i, fromOrdered := o.indexOf(from)
	j, toOrdered := o.indexOf(to)
	if !fromOrdered || !toOrdered {
		return nil, types.Same(from, to)
	}
	return o.paths[i][j], o.below(i, j)
}

func (o *Order) below(i, j int) bool { return o.paths[i][j] != nil }

// Meet returns the greatest base type that is at or below each of some types, or nil.
func (o *Order) Meet(uppers []*types.Type) *types.Type {
	var lowers []int
	for i, base := range o.bases {
		if !slices.ContainsFunc(uppers, func(upper *types.Type) bool { _, below := o.path(base, upper); return !below }) {
			lowers = append(lowers, i)
		}
	}
	if greatest := best(lowers, func(a, b int) bool { return o.below(b, a) }); len(greatest) == 1 {
		return o.bases[greatest[0]]
	}
	return nil
}

// Height counts the base types strictly below t, so a subtype is always lower.
func (o *Order) Height(t *types.Type) int {
	if i, ok := o.indexOf(t); ok {
		return o.height(i)
	}
	return 0
}

func (o *Order) height(base int) int {
	height := -1
	for i := range o.bases {
		if o.below(i, base) {
			height++
		}
	}
	return height
}

// mapOf returns the map function for a type, or nil, and the type's arguments.
func (o *Order) mapOf(t *types.Type) (*Rule, []*types.Type) {
	head, arguments := t.Spine()
	if head.Form() != types.Constant {
		return nil, nil
	}
	if rule := o.maps[head.Con().Name]; rule != nil && len(rule.Variances) == len(arguments) {
		return rule, arguments
	}
	return nil, nil
}
