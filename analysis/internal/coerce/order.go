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
	paths [][]*path // the shortest from each of those to each, or nil
	parts []int     // for each base type, a number that it shares with those that steps in either direction join it to
	// ties has a warning for each pair of types with two shortest paths.
	ties map[[2]types.Name]report.Problem
	// overridden has the rules that this module, or one that it imports, has declared its own in place of.
	overridden []*Rule
	asked      func(Question) // or nil
}

// NewOrder returns an order with no rules yet, for a module with some imports and some rules
// of its own. An imported step yields to one of those between the same types, here and in importers.
func NewOrder(imported []*Order, own []*Rule) *Order {
	o := &Order{}
	override := func(rule *Rule) {
		if !slices.ContainsFunc(o.overridden, rule.equal) {
			o.overridden = append(o.overridden, rule)
		}
	}
	for _, other := range imported {
		for _, rule := range other.overridden {
			override(rule)
		}
		for _, rule := range other.rules {
			if slices.ContainsFunc(own, rule.hasEndsOf) {
				override(rule)
			}
		}
	}
	return o
}

// Rules returns the rules that took effect, in the order they were added.
func (o *Order) Rules() []*Rule { return o.rules }

// Add adds a rule, or returns why it cannot be. A rule added twice counts once.
func (o *Order) Add(rule *Rule, at syntax.Location) *report.Problem {
	if slices.ContainsFunc(o.rules, rule.repeats) || slices.ContainsFunc(o.overridden, rule.equal) {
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
	o.paths = append(o.paths, make([]*path, i+1))
	o.paths[i][i] = &path{}
	o.parts = append(o.parts, i)
	return i
}

// indexOf finds a type among the base types that are above or below another.
func (o *Order) indexOf(t *types.Type) (int, bool) {
	if t = t.Expand(); t.Form() != types.Constant {
		return 0, false
	}
	o.note(t.Con(), place)
	i, ok := o.index[t.Con().Name]
	return i, ok
}

// steps returns the functions that lead from one type to another, and whether the first is at or below the second.
func (o *Order) steps(from, to *types.Type) ([]*Rule, bool) {
	i, fromOrdered := o.indexOf(from)
	j, toOrdered := o.indexOf(to)
	if !fromOrdered || !toOrdered {
		return nil, types.Same(from, to)
	}
	if !o.below(i, j) {
		return nil, false
	}
	return o.paths[i][j].appendRules(nil), true
}

func (o *Order) below(i, j int) bool { return o.paths[i][j] != nil }

// Joined returns the base types that steps in either direction join to the one with a name, itself included.
func (o *Order) Joined(name types.Name) (joined []*types.Type) {
	base, ordered := o.index[name]
	for other, part := range o.parts {
		if ordered && part == o.parts[base] {
			joined = append(joined, o.bases[other])
		}
	}
	return joined
}

// survey notes that an answer depends on all the types that are joined to t.
func (o *Order) survey(t *types.Type) {
	if base, ordered := o.indexOf(t); ordered {
		o.note(o.bases[base].Con(), surroundings)
	}
}

func (o *Order) hasAbove(base int) bool {
	o.note(o.bases[base].Con(), isTop)
	return slices.ContainsFunc(o.paths[base], func(p *path) bool { return p != nil && p.step != nil })
}

// A relation says how one base type stands to another.
type relation uint8

const (
	equalTo relation = iota
	atOrAbove
	atOrBelow
)

func (o *Order) relates(base int, how relation, bound int) bool {
	switch how {
	case atOrAbove:
		return o.below(bound, base)
	case atOrBelow:
		return o.below(base, bound)
	default:
		return base == bound
	}
}

// best returns the bases to which no other one stands in a relation.
func (o *Order) best(bases []int, better relation) []int {
	if len(bases) == 1 {
		return bases
	}
	return slices.DeleteFunc(slices.Clone(bases), func(base int) bool {
		return slices.ContainsFunc(bases, func(other int) bool { return other != base && o.relates(other, better, base) })
	})
}

// Meet returns the greatest base type that is at or below each of some types, or nil.
func (o *Order) Meet(uppers []*types.Type) *types.Type {
	for _, upper := range uppers {
		o.survey(upper)
	}
	var lowers []int
	for i, base := range o.bases {
		if !slices.ContainsFunc(uppers, func(upper *types.Type) bool { _, below := o.steps(base, upper); return !below }) {
			lowers = append(lowers, i)
		}
	}
	if greatest := o.best(lowers, atOrAbove); len(greatest) == 1 {
		return o.bases[greatest[0]]
	}
	return nil
}

// Height counts the base types strictly below t, so a subtype is always lower.
func (o *Order) Height(t *types.Type) int {
	o.survey(t)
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
	o.note(head.Con(), place)
	if rule := o.maps[head.Con().Name]; rule != nil && len(rule.Variances) == len(arguments) {
		return rule, arguments
	}
	return nil, nil
}
