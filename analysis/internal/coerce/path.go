package coerce

// This file keeps the shortest paths between base types as steps are added.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A path is a chain of steps. It shares its two ends with the paths that it was made from.
type path struct {
	before, after *path
	step          *Rule
	// length counts its functions. It has none from a type to itself, or to a phylum around it.
	length int
}

// appendRules appends those steps that have a function.
func (p *path) appendRules(rules []*Rule) []*Rule {
	if p.length == 0 {
		return rules
	}
	if rules = p.before.appendRules(rules); p.step.converts() {
		rules = append(rules, p.step)
	}
	return p.after.appendRules(rules)
}

func (o *Order) addStep(rule *Rule, at syntax.Location) *report.Problem {
	if back, ok := o.steps(rule.To, rule.From); ok {
		cycle := report.Chain{rule.From.Con().Name.Text, rule.To.Con().Name.Text}
		for _, step := range back {
			cycle = append(cycle, step.To.Con().Name.Text)
		}
		problem := report.CoercionCycle.At(at, cycle)
		return &problem
	}
	o.rules = append(o.rules, rule)
	from, to := o.addBase(rule.From), o.addBase(rule.To)
	absorbed := o.parts[to]
	for base, part := range o.parts {
		if part == absorbed {
			o.parts[base] = o.parts[from]
		}
	}
	length := 0
	if rule.converts() {
		length = 1
	}
	for target, after := range o.paths[to] {
		for source := 0; after != nil && source < len(o.bases); source++ {
			if before := o.paths[source][from]; before != nil {
				o.offer(source, target, path{before, after, rule, before.length + length + after.length}, at)
			}
		}
	}
	return nil
}

// offer takes a new path between two types if it is the shortest, and notes a tie if it is as short as another.
func (o *Order) offer(source, target int, offered path, at syntax.Location) {
	known := o.paths[source][target]
	ends := [2]types.Name{o.bases[source].Con().Name, o.bases[target].Con().Name}
	if known == nil || offered.length < known.length {
		taken := offered
		o.paths[source][target] = &taken
		delete(o.ties, ends)
	} else if _, tied := o.ties[ends]; offered.length == known.length && !tied {
		if first, second := known.appendRules(nil), offered.appendRules(nil); !slices.Equal(first, second) {
			o.ties[ends] = report.IncoherentCoercions.At(at, ends[0].Text, ends[1].Text, functions(first), functions(second))
		}
	}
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

func functions(steps []*Rule) report.Chain {
	names := make(report.Chain, len(steps))
	for i, rule := range steps {
		names[i] = rule.Function.Text
	}
	return names
}
