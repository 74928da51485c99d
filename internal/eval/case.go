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
	if compiled := c.threeWay(e, later, live); compiled != nil {
		return compiled
	}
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
	case tag == ir.Default && whole == nil:
		body := arms[0].body
		return func(f frame) value {
			subject.get(f)
			return body(f)
		}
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

// threeWay compiles what `compare` on Int becomes, a test for less and then one for equal, as one step. For any other case it returns nil.
func (c *compiler) threeWay(e *ir.Case, later, live *liveness) code {
	less, below, notBelow := c.twoWay(e, "IntLess")
	if less == nil {
		return nil
	}
	equal, same, above := c.twoWay(notBelow, "IntEqual")
	if equal == nil || !slices.Equal(less.Arguments, equal.Arguments) || slices.ContainsFunc(less.Arguments, c.allocates) {
		return nil
	}
	a, b := c.evaluated(less.Arguments[0], later), c.evaluated(less.Arguments[1], later)
	ifLess, ifEqual, ifGreater := c.compile(below, live), c.compile(same, live), c.compile(above, live)
	return func(f frame) value {
		x, y := a.get(f).n, b.get(f).n
		if x < y {
			return ifLess(f)
		}
		return pick(x == y, ifEqual, ifGreater, f)
	}
}

// twoWay takes apart an expression that only branches on the named test. Otherwise the test is nil.
func (c *compiler) twoWay(e ir.Expr, name string) (test *ir.Operation, then, otherwise ir.Expr) {
	choice, ok := e.(*ir.Case)
	if !ok || len(choice.Branches) != 2 {
		return nil, nil, nil
	}
	test, ok = choice.Subject.(*ir.Operation)
	if !ok || test.Name != name {
		return nil, nil, nil
	}
	tag := choice.Branches[0].Tag
	then, otherwise = choice.Branches[1-tag].Body, choice.Branches[tag].Body
	if c.needs(then).has(choice.Var) || c.needs(otherwise).has(choice.Var) {
		return nil, nil, nil
	}
	return test, then, otherwise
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
	case len(arms) <= 2 && (len(arms) == 1 || other.fields == nil) && len(chosen.fields) <= mostUnrolled:
		return opening(subject, tag, chosen, other.body, first)
	case len(arms) == 2 && chosen.fields == nil && len(other.fields) <= mostUnrolled:
		return opening(subject, branches[1].Tag, other, chosen.body, first)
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

const mostUnrolled = 4

// opening takes one arm if the tag is its own. The arm uses at least one field, and copying them takes no loop.
func opening(subject operand, tag int, opened arm, otherwise code, first int) code {
	var fields [mostUnrolled]int
	copy(fields[:], opened.fields)
	a, b, c, d, body := fields[0], fields[1], fields[2], fields[3], opened.body
	switch len(opened.fields) {
	case 1:
		return func(f frame) value {
			v := subject.get(f)
			if v.tag() != tag {
				return otherwise(f)
			}
			*f.at(first) = v.field(a)
			return body(f)
		}
	case 2:
		return func(f frame) value {
			v := subject.get(f)
			if v.tag() != tag {
				return otherwise(f)
			}
			*f.at(first), *f.at(first + 1) = v.field(a), v.field(b)
			return body(f)
		}
	case 3:
		return func(f frame) value {
			v := subject.get(f)
			if v.tag() != tag {
				return otherwise(f)
			}
			*f.at(first), *f.at(first + 1), *f.at(first + 2) = v.field(a), v.field(b), v.field(c)
			return body(f)
		}
	}
	return func(f frame) value {
		v := subject.get(f)
		if v.tag() != tag {
			return otherwise(f)
		}
		*f.at(first), *f.at(first + 1), *f.at(first + 2), *f.at(first + 3) = v.field(a), v.field(b), v.field(c), v.field(d)
		return body(f)
	}
}
