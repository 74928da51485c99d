package ir

// This file simplifies what branches. The context of a Case moves into its
// branches, where it may meet a known constructor; joins keep it from being copied.

import (
	"maps"
	"slices"
)

func branchFor(c *Case, tag int) *Branch {
	i := slices.IndexFunc(c.Branches, func(b Branch) bool { return b.Tag == tag })
	if i < 0 {
		i = len(c.Branches) - 1
	}
	return &c.Branches[i]
}

// enter returns the scope for the branches of a context. Each copy of a shared one has its own.
func (k *context) enter() *scope {
	if !k.shared {
		return k.scope
	}
	return &scope{values: maps.Clone(k.scope.values)}
}

// pick takes the branch for a constructor, when the Case has no use for the whole value.
func (s *simplifier) pick(subject *Construct, subjectScope *scope, k *context) Expr {
	branch, in := branchFor(k.inspect, subject.Tag), k.enter()
	s.changed = true
	return s.bindAll(branch.Fields, in, suspend(subject.Fields, subjectScope), false, func() Expr {
		return s.simplify(branch.Body, in, k.next)
	})
}

// inspect builds the Case of a context around a simplified subject.
func (s *simplifier) inspect(subject Expr, k *context) Expr {
	c, in := k.inspect, k.enter()
	v, isVar := subject.(*Var)
	known := subject
	if isVar && v.known != nil {
		known = v.known
	}
	take := func(tag int, fields []Expr) Expr {
		branch := branchFor(c, tag)
		in.values[c.Var], s.changed = suspended{Expr: subject}, true
		for i, field := range branch.Fields {
			in.values[field] = suspended{Expr: fields[i]}
		}
		return s.simplify(branch.Body, in, k.next)
	}
	switch known := known.(type) {
	case Word:
		return take(int(max(known, 0)), nil)
	case *Construct:
		if isVar {
			return take(known.Tag, known.Fields)
		}
		return s.atoms(known.Fields, func(fields []Expr) Expr {
			return s.name(&Construct{known.Tag, fields}, func(whole Expr) Expr { return s.inspect(whole, k) })
		})
	}
	if isVar && v.evaluated && c.Branches[0].Tag == Default {
		return take(Default, nil)
	}
	if len(c.Branches) == 1 {
		return s.branches(subject, c, in, k.next)
	}
	return s.share(k.next, func(next *context) Expr { return s.branches(subject, c, in, next) })
}

// branches simplifies each branch, knowing what the subject is there.
func (s *simplifier) branches(subject Expr, c *Case, in *scope, k *context) Expr {
	result := &Case{Subject: subject, Var: s.program.variable()}
	v, isVar := subject.(*Var)
	if !isVar {
		v = result.Var
	}
	defer func(was bool) { v.evaluated, v.known = was, nil }(v.evaluated)
	in.values[c.Var], v.evaluated = suspended{Expr: v}, true
	for _, branch := range c.Branches {
		fields := s.rename(branch.Fields, in)
		switch v.known = nil; {
		case len(fields) > 0:
			v.known = &Construct{branch.Tag, exprs(fields)}
		case branch.Tag != Default:
			v.known = Word(branch.Tag)
		}
		result.Branches = append(result.Branches, Branch{branch.Tag, fields, s.simplify(branch.Body, in, k)})
	}
	if only := result.Branches[0]; only.Tag == Default && only.Body == Expr(v) {
		return subject
	}
	s.merge(result, v)
	return result
}

// merge takes in the branches of a default that looks at the same value again.
func (s *simplifier) merge(c *Case, v *Var) {
	last := len(c.Branches) - 1
	inner, ok := c.Branches[last].Body.(*Case)
	if !ok || c.Branches[last].Tag != Default || inner.Subject != Expr(v) {
		return
	}
	c.Branches, s.changed = c.Branches[:last], true
	for _, branch := range inner.Branches {
		if !slices.ContainsFunc(c.Branches, func(earlier Branch) bool { return earlier.Tag == branch.Tag }) {
			c.Branches = append(c.Branches, branch)
		}
	}
}

// share calls body with a context that does what k does, and that may be copied.
func (s *simplifier) share(k *context, body func(*context) Expr) Expr {
	if k == nil || k.shared {
		return body(k)
	}
	return s.share(k.next, func(next *context) Expr {
		if k.inspect != nil {
			return s.shareCase(k, next, body)
		}
		arguments := make([]Expr, len(k.arguments))
		for i, argument := range k.arguments {
			arguments[i] = s.value(argument)
		}
		return s.atoms(arguments, func(atoms []Expr) Expr {
			return body(&context{arguments: suspend(atoms, nil), next: next, shared: true})
		})
	})
}

// shareCase makes a Join of each branch, and a Case that only jumps.
func (s *simplifier) shareCase(k, next *context, body func(*context) Expr) Expr {
	small := &context{inspect: &Case{Var: s.program.variable()}, scope: newScope(nil, 0), shared: true}
	joins := make([]*Join, len(k.inspect.Branches))
	for i, branch := range k.inspect.Branches {
		fields := s.program.variables(len(branch.Fields))
		join, jump := &Join{Label: s.program.variable()}, &Jump{}
		passed := append([]*Var{small.inspect.Var}, fields...)
		for j, v := range append([]*Var{k.inspect.Var}, branch.Fields...) {
			if passed[j].uses = min(v.uses, 1); v.uses > 0 {
				parameter := s.rename([]*Var{v}, k.scope)[0]
				parameter.evaluated = j == 0
				join.Parameters, jump.Arguments = append(join.Parameters, parameter), append(jump.Arguments, passed[j])
			}
		}
		join.Target, jump.Label = s.simplify(branch.Body, k.scope, next), join.Label
		joins[i], small.scope.values[join.Label] = join, suspended{Expr: join.Label}
		small.inspect.Branches = append(small.inspect.Branches, Branch{branch.Tag, fields, jump})
	}
	result := body(small)
	for _, join := range joins {
		join.Body, result = result, join
	}
	s.changed = true
	return result
}

func (s *simplifier) join(e *Join, in *scope, k *context) Expr {
	if e.Label.uses == 1 {
		in.joins[e.Label] = e
		return s.simplify(e.Body, in, k)
	}
	return s.share(k, func(k *context) Expr {
		result := &Join{Label: s.rename([]*Var{e.Label}, in)[0], Parameters: s.rename(e.Parameters, in)}
		result.Target, result.Body = s.simplify(e.Target, in, k), s.simplify(e.Body, in, k)
		return result
	})
}

// jump drops its context, which the target of a Join that stays has taken in.
func (s *simplifier) jump(e *Jump, in *scope, k *context) Expr {
	if join := in.joins[e.Label]; join != nil {
		return s.bindAll(join.Parameters, in, suspend(e.Arguments, in), false, func() Expr { return s.simplify(join.Target, in, k) })
	}
	return &Jump{in.values[e.Label].Expr.(*Var), s.values(e.Arguments, in)}
}
