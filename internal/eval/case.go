package eval

import (
	"slices"

	"sorrel/internal/eval/ir"
)

// An arm is a branch of a case. The fields that its body uses go to the next slots.
type arm struct {
	fields []int
	body   code
}

func (a *arm) open(v value, slots frame) {
	for i, field := range a.fields {
		*slots.at(i) = v.field(field)
	}
}

func (c *compiler) caseOf(e *ir.Case, live *liveness) code {
	var bodies []ir.Expr
	for _, branch := range e.Branches {
		bodies = append(bodies, branch.Body)
	}
	later := c.before(live, bodies...)
	first := len(c.slots)
	var whole []*ir.Var
	if later.variables.has(e.Var) {
		whole = []*ir.Var{e.Var}
	}
	arms := make([]arm, len(e.Branches))
	for i, branch := range e.Branches {
		bound := slices.Clone(whole)
		for j, field := range branch.Fields {
			if later.variables.has(field) {
				bound, arms[i].fields = append(bound, field), append(arms[i].fields, j)
			}
		}
		arms[i].body = c.within(bound, branch.Body, live)
	}
	tag := e.Branches[0].Tag
	if test, ok := e.Subject.(*ir.Operation); ok && whole == nil && len(arms) == 2 && isComparison(test.Name) {
		return c.branchOn(test, later, arms[1-tag].body, arms[tag].body)
	}
	subject := c.evaluated(e.Subject, later)
	switch {
	case tag == ir.Done || tag == ir.Default:
		body := arms[0].body
		return func(f frame) value {
			*f.at(first) = subject.get(f).result()
			return body(f)
		}
	case whole != nil:
		subject, first = operand{slot: -1, code: keep(subject, first)}, first+1
	}
	return dispatch(subject, e.Branches, arms, first)
}

func isComparison(name string) bool { return name == "IntEqual" || name == "IntLess" }

// branchOn compares and branches in one step.
func (c *compiler) branchOn(test *ir.Operation, live *liveness, then, otherwise code) code {
	a, b := c.evaluated(test.Arguments[0], c.before(live, test.Arguments[1])), c.evaluated(test.Arguments[1], live)
	right, isConstant := test.Arguments[1].(ir.Word)
	switch n := int64(right); {
	case test.Name == "IntEqual" && isConstant:
		return func(f frame) value { return pick(a.get(f).n == n, then, otherwise, f) }
	case test.Name == "IntEqual":
		return func(f frame) value { return pick(a.get(f).n == b.get(f).n, then, otherwise, f) }
	case isConstant:
		return func(f frame) value { return pick(a.get(f).n < n, then, otherwise, f) }
	}
	return func(f frame) value { return pick(a.get(f).n < b.get(f).n, then, otherwise, f) }
}

func pick(holds bool, then, otherwise code, f frame) value {
	if holds {
		return then(f)
	}
	return otherwise(f)
}

// keep stores the value of an operand in a slot, on its way.
func keep(o operand, slot int) code {
	return func(f frame) value {
		v := o.get(f)
		*f.at(slot) = v
		return v
	}
}

func dispatch(subject operand, branches []ir.Branch, arms []arm, first int) code {
	tag, chosen, other := branches[0].Tag, arms[0], arms[len(arms)-1]
	switch {
	case len(arms) <= 2 && chosen.fields == nil && other.fields == nil:
		then, otherwise := chosen.body, other.body
		return func(f frame) value { return pick(subject.get(f).tag() == tag, then, otherwise, f) }
	case len(arms) <= 2:
		return func(f frame) value {
			v := subject.get(f)
			if v.tag() == tag {
				chosen.open(v, f.from(first))
				return chosen.body(f)
			}
			other.open(v, f.from(first))
			return other.body(f)
		}
	}
	var table []*arm
	for i, branch := range branches {
		for len(table) <= branch.Tag {
			table = append(table, &other)
		}
		if branch.Tag != ir.Default {
			table[branch.Tag] = &arms[i]
		}
	}
	return func(f frame) value {
		v, a := subject.get(f), &other
		if v.tag() < len(table) {
			a = table[v.tag()]
		}
		a.open(v, f.from(first))
		return a.body(f)
	}
}
