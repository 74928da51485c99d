package coerce

// This file tells whether some work would come out the same under another order.

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/types"
)

// Watched returns the same order, which tells of each type constructor that it is asked about. Work that gets its
// answers from there would get the same ones from any order that has none of those among its Differences.
func (o *Order) Watched(asked func(types.Name)) *Order {
	watched := *o
	watched.asked = asked
	return &watched
}

func (o *Order) note(con *types.Con) {
	if o.asked != nil {
		o.asked(con.Name)
	}
}

// Equal reports whether the two orders have the same rules, and override the same.
func (o *Order) Equal(other *Order) bool {
	return o == other || slices.EqualFunc(o.rules, other.rules, (*Rule).equal) && slices.EqualFunc(o.overridden, other.overridden, (*Rule).equal)
}

func (r *Rule) equal(other *Rule) bool {
	return r == other || r != nil && other != nil && r.Function == other.Function && r.Home == other.Home && r.scheme.Equal(other.scheme)
}

// Differences returns the type constructors that have another map function in the other order,
// and the base types that are joined, by steps in either direction, to one that has other steps.
func (o *Order) Differences(other *Order) (names []types.Name) {
	if o == other {
		return nil
	}
	for _, name := range slices.Concat(slices.Collect(maps.Keys(o.maps)), slices.Collect(maps.Keys(other.maps))) {
		if !o.maps[name].equal(other.maps[name]) {
			names = append(names, name)
		}
	}
	parts := partition{}
	for _, rule := range slices.Concat(o.rules, other.rules) {
		if rule.Over == nil {
			parts.join(rule.From.Con().Name, rule.To.Con().Name)
		}
	}
	ours, theirs := parts.steps(o), parts.steps(other)
	differs := map[types.Name]bool{}
	for name := range parts {
		if parts[name] == name {
			differs[name] = !slices.EqualFunc(ours[name], theirs[name], (*Rule).equal)
		}
	}
	for name := range parts {
		if differs[parts.find(name)] {
			names = append(names, name)
		}
	}
	return names
}

// A partition links each base type toward the one that stands for its part.
type partition map[types.Name]types.Name

func (p partition) find(name types.Name) types.Name {
	if _, known := p[name]; !known {
		p[name] = name
	}
	for p[name] != name {
		p[name], name = p[p[name]], p[name]
	}
	return name
}

func (p partition) join(a, b types.Name) {
	root := p.find(b)
	p[p.find(a)] = root
}

// steps returns those of an order within each part.
func (p partition) steps(o *Order) map[types.Name][]*Rule {
	steps := map[types.Name][]*Rule{}
	for _, rule := range o.rules {
		if rule.Over == nil {
			part := p.find(rule.From.Con().Name)
			steps[part] = append(steps[part], rule)
		}
	}
	return steps
}
