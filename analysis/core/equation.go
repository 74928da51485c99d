package core

// This file has the types that are equal although they are written differently:
// by the equations of a family, or by an equality whose evidence is in scope.

import "slices"

// A Family is a function on types. Applied to Arity arguments, it is equal to what its equations say.
type Family struct {
	Con       TypeCon
	Arity     int
	Equations func() []*Equation
}

func (*Family) typ() {}

// An Equation gives the result of a Family for the arguments of one shape.
type Equation struct {
	Variables []*TypeVariable
	Arguments []Type
	Result    Type
	// Earlier has those of a closed family that come first and may disagree. It applies only where none of them ever could.
	Earlier []*Equation
}

// Equality is applied to two types to give the type of the evidence that they are equal.
var Equality = TypeCon{Name: "~"}

func equalitySides(t Type) (sides []Type, ok bool) {
	head, sides := Spine(t)
	return sides, head == Equality && len(sides) == 2
}

func callOf(t Type) (family *Family, arguments []Type) {
	head, arguments := Spine(t)
	if family, ok := head.(*Family); ok && len(arguments) == family.Arity {
		return family, arguments
	}
	return nil, nil
}

// equal compares two types under the equalities in scope.
func (c *checker) equal(a, b Type) bool {
	return comparison{}.equal(a, b) || comparison{}.equal(c.normal(a), c.normal(b))
}

// maxRewrites keeps a family that has no end from hanging the checker.
const maxRewrites = 1 << 16

func (c *checker) normal(t Type) Type {
	r := rewriter{}
	r.assume(slices.Clone(c.equalities))
	return r.normal(t, map[Type]Type{})
}

// A rewriter has rules, each from a variable or a call to a type that lacks it.
type rewriter struct {
	rules    [][]Type
	rewrites int
}

func (r *rewriter) assume(pending [][]Type) {
	for ; len(pending) > 0 && r.rewrites < maxRewrites; pending = pending[1:] {
		r.rewrites++
		left, right := r.normal(pending[0][0], map[Type]Type{}), r.normal(pending[0][1], map[Type]Type{})
		if family, _ := callOf(right); family != nil && !holds(left, right) || !isRewritable(left) || holds(right, left) {
			left, right = right, left
		}
		if isRewritable(left) && !holds(right, left) {
			for _, earlier := range r.rules {
				if holds(earlier[0], left) {
					pending = append(pending, earlier)
				}
			}
			r.rules = slices.DeleteFunc(r.rules, func(earlier []Type) bool { return holds(earlier[0], left) })
			r.rules = append(r.rules, []Type{left, right})
			continue
		}
		a, isLeftApplied := left.(*TypeApply)
		b, isRightApplied := right.(*TypeApply)
		if isLeftApplied && isRightApplied && !isRewritable(left) && !isRewritable(right) {
			pending = append(pending, []Type{a.Function, b.Function}, []Type{a.Argument, b.Argument})
		}
	}
}

func isRewritable(t Type) bool {
	_, isVariable := t.(*TypeVariable)
	family, _ := callOf(t)
	return isVariable || family != nil
}

func holds(whole, part Type) bool {
	applied, ok := whole.(*TypeApply)
	return comparison{}.equal(whole, part) || ok && (holds(applied.Function, part) || holds(applied.Argument, part))
}

func (r *rewriter) normal(t Type, done map[Type]Type) Type {
	if normal, known := done[t]; known {
		return normal
	}
	normal := t
	switch t := t.(type) {
	case *TypeApply:
		normal = &TypeApply{r.normal(t.Function, done), r.normal(t.Argument, done)}
	case *Forall:
		normal = &Forall{t.Variables, r.normal(t.Body, done)}
	}
	if next := r.step(normal); next != nil && r.rewrites < maxRewrites {
		r.rewrites++
		normal = r.normal(next, done)
	}
	done[t], done[normal] = normal, normal
	return normal
}

// step returns nil if nothing rewrites the whole of t.
func (r *rewriter) step(t Type) Type {
	if i := slices.IndexFunc(r.rules, func(rule []Type) bool { return comparison{}.equal(rule[0], t) }); i >= 0 {
		return r.rules[i][1]
	}
	family, arguments := callOf(t)
	if family == nil {
		return nil
	}
	mayFit := func(earlier *Equation) bool {
		return substitution{}.mayUnify(Applied(family.Con, earlier.Arguments...), Applied(family.Con, arguments...), new(0))
	}
	for _, equation := range family.Equations() {
		if s := (substitution{}); s.matchAll(equation.Arguments, arguments) && !slices.ContainsFunc(equation.Earlier, mayFit) {
			return s.apply(equation.Result)
		}
	}
	return nil
}

// matchAll extends a substitution of the variables in some patterns, so that they become the targets.
func (s substitution) matchAll(patterns, targets []Type) bool {
	return slices.EqualFunc(patterns, targets, s.match)
}

func (s substitution) match(pattern, target Type) bool {
	switch pattern := pattern.(type) {
	case *TypeVariable:
		if s[pattern] == nil {
			s[pattern] = target
		}
		return comparison{}.equal(s[pattern], target)
	case *TypeApply:
		if label, field, rest := firstField(pattern); label != "" {
			other, others := takeField(target, label)
			return other != nil && s.match(field, other) && s.match(rest, others)
		}
		applied, ok := target.(*TypeApply)
		return ok && !isRewritable(target) && s.match(pattern.Function, applied.Function) && s.match(pattern.Argument, applied.Argument)
	}
	return pattern == target
}

// mayUnify is false only if two types differ whatever their variables and calls become.
func (s substitution) mayUnify(a, b Type, steps *int) bool {
	const mostSteps = 1 << 12 // with no occurs check, there may be no end
	if *steps++; *steps > mostSteps || a == b {
		return true
	}
	for _, pair := range [][2]Type{{a, b}, {b, a}} {
		if s[pair[0]] != nil {
			return s.mayUnify(s[pair[0]], pair[1], steps)
		}
	}
	for _, pair := range [][2]Type{{a, b}, {b, a}} {
		if isRewritable(pair[0]) {
			s[pair[0]] = pair[1]
			return true
		}
	}
	left, isLeftApplied := a.(*TypeApply)
	right, isRightApplied := b.(*TypeApply)
	return isLeftApplied && isRightApplied && s.mayUnify(left.Function, right.Function, steps) && s.mayUnify(left.Argument, right.Argument, steps)
}

// assumesEquality reports whether e starts by binding the evidence of one.
func assumesEquality(e Expr) bool {
	isEvidence := func(local *Local) bool {
		_, ok := equalitySides(local.Type)
		return ok
	}
	switch e := e.(type) {
	case *Generalize:
		return assumesEquality(e.Body)
	case *Lambda:
		return slices.ContainsFunc(e.Parameters, isEvidence) || assumesEquality(e.Body)
	case *Let:
		return len(e.Bindings) > 0 && isEvidence(e.Bindings[0].Local)
	}
	return false
}

// expectAssuming is expect for such an expression. It compares the types where the equality is in scope.
func (c *checker) expectAssuming(e Expr, want Type, mayFall bool) {
	switch e := e.(type) {
	case *Generalize:
		generic, ok := want.(*Forall)
		if c.require(ok && len(generic.Variables) == len(e.Variables), "%s does not take %d types", want, len(e.Variables)) {
			defer enter(c, c.variables, e.Variables)()
			c.expect(e.Body, substitute(generic.Body, generic.Variables, asTypes(e.Variables)), false)
		}
	case *Lambda:
		defer c.bind(e.Parameters)()
		for _, local := range e.Parameters {
			parameter, result, ok := c.arrow(want)
			if !c.require(ok && c.equal(parameter, local.Type), "%s is no function from %s", want, local.Type) {
				return
			}
			want = result
		}
		c.expect(e.Body, want, false)
	case *Let:
		for _, binding := range e.Bindings { // evidence may not be its own
			c.expect(binding.Value, binding.Local.Type, false)
			defer c.bind([]*Local{binding.Local})()
		}
		c.expect(e.Body, want, mayFall)
	}
}

func (c *checker) arrow(t Type) (parameter, result Type, ok bool) {
	if parameter, result, ok = Arrow(t); ok {
		return parameter, result, true
	}
	return Arrow(c.normal(t))
}
