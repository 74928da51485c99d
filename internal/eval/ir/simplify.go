package ir

// This file is one pass of the inliner of Peyton Jones and Marlow. It reads an
// expression whose uses are counted, and writes one with variables of its own.

import (
	"slices"

	"sorrel/analysis/core"
)

// The limits on inlining.
const (
	smallBody    = 24    // a function of this size is inlined wherever it is called
	largeBody    = 100   // and one of this size, if it is given a function or a constructor, or its result picks a branch
	maxInlining  = 24    // functions inlined within each other
	maxGrowth    = 20000 // nodes inlined into one global
	maxPreparing = 2000  // globals waiting for each other
)

type simplifier struct {
	program *Program
	global  *Global
	changed bool
	fuel    int
}

// A scope says what became of the variables of one copy of some code.
type scope struct {
	values map[*Var]suspended
	joins  map[*Var]*Join // those that are used once
	at     *core.Place
	depth  int // of inlining
}

func newScope(at *core.Place, depth int) *scope {
	return &scope{map[*Var]suspended{}, map[*Var]*Join{}, at, depth}
}

// A suspended is an expression that has yet to be simplified. If it has no scope,
// it has been, and it binds no variable, so it can be read again.
type suspended struct {
	Expr
	scope *scope
}

// resolve follows variables to what they stand for.
func (e suspended) resolve() suspended {
	for e.scope != nil {
		switch node := e.Expr.(type) {
		case *located:
			inner := *e.scope
			inner.at = node.at
			e = suspended{node.inner, &inner}
		case *Var:
			e = e.scope.values[node]
		default:
			return e
		}
	}
	return e
}

// A context is what happens to a value: it is applied to arguments, or else
// inspected by a Case, and the result goes to next. The nil context returns it.
type context struct {
	arguments []suspended
	inspect   *Case
	scope     *scope
	next      *context
	shared    bool // it is so small that each branch may have a copy
}

func (s *simplifier) value(e suspended) Expr { return s.simplify(e.Expr, e.scope, nil) }

func (s *simplifier) values(parts []Expr, in *scope) []Expr {
	simplified := make([]Expr, len(parts))
	for i, part := range parts {
		simplified[i] = s.simplify(part, in, nil)
	}
	return simplified
}

func (s *simplifier) simplify(written Expr, in *scope, k *context) Expr {
	resolved := suspended{written, in}.resolve()
	in = resolved.scope
	switch e := resolved.Expr.(type) {
	case *Global:
		return s.inline(e, in, k)
	case *Construct:
		if k != nil && k.inspect.Var.uses == 0 {
			return s.pick(e, in, k)
		}
		return s.plug(&Construct{e.Tag, s.values(e.Fields, in)}, k)
	case *Operation:
		operation := &Operation{e.Primitive, s.values(e.Arguments, in), e.At}
		if operation.At == nil {
			operation.At = in.at
		}
		return s.plug(operation.fold(), k)
	case *Apply:
		return s.simplify(e.Function, in, applying(suspend(e.Arguments, in), k))
	case *Lambda:
		return s.lambda(e, in, k, nil)
	case *Let:
		if e.Strict && e.Var.uses > 1 {
			return s.simplify(&Case{e.Value, e.Var, []Branch{{Tag: Default, Body: e.Body}}}, in, k)
		}
		return s.bind(e.Var, in, suspended{e.Value, in}, e.Var.inLambda, func() Expr { return s.simplify(e.Body, in, k) })
	case *LetRec:
		return s.letRec(e, in, k)
	case *Case:
		return s.simplify(e.Subject, in, &context{inspect: e, scope: in, next: k})
	case *Join:
		return s.join(e, in, k)
	case *Jump:
		return s.jump(e, in, k)
	}
	return s.plug(resolved.Expr, k)
}

func suspend(parts []Expr, in *scope) []suspended {
	all := make([]suspended, len(parts))
	for i, part := range parts {
		all[i] = suspended{part, in}
	}
	return all
}

func applying(arguments []suspended, k *context) *context {
	if len(arguments) == 0 {
		return k
	}
	if k != nil && k.inspect == nil {
		return &context{arguments: slices.Concat(arguments, k.arguments), next: k.next}
	}
	return &context{arguments: arguments, next: k}
}

// plug puts a simplified expression in its context.
func (s *simplifier) plug(e Expr, k *context) Expr {
	switch {
	case k == nil || stops(e):
		return e
	case k.inspect != nil:
		return s.inspect(e, k)
	}
	arguments := make([]Expr, len(k.arguments))
	for i, argument := range k.arguments {
		arguments[i] = s.value(argument)
	}
	return s.plug(&Apply{e, arguments}, k.next)
}

func (s *simplifier) inline(g *Global, in *scope, k *context) Expr {
	if in == nil {
		in = newScope(nil, 0)
	}
	if s.program.preparing < maxPreparing {
		g.prepare()
	}
	if g.body == nil || g.recursive || in.depth > maxInlining || g.size > s.fuel || !worthInlining(g, k) {
		return s.plug(g.at(in.at), k)
	}
	s.changed, s.fuel = true, s.fuel-g.size
	return s.simplify(g.body, newScope(in.at, in.depth+1), k)
}

func worthInlining(g *Global, k *context) bool {
	switch body := g.body.(type) {
	case Word, *Global:
		return true
	case *Lambda:
		if k == nil || k.inspect != nil {
			return false
		}
		if slices.ContainsFunc(k.arguments, isInformative) {
			return g.size <= largeBody
		}
		if len(k.arguments) < len(body.Parameters) {
			return false
		}
		return g.size <= smallBody || g.size <= largeBody && k.next.picksBranch()
	}
	return stops(g.body) && g.size <= smallBody
}

func (k *context) picksBranch() bool {
	return k != nil && k.inspect != nil && len(k.inspect.Branches) > 1
}

// isInformative reports whether knowing an argument may simplify the function that takes it.
func isInformative(argument suspended) bool {
	switch e := argument.resolve().Expr.(type) {
	case *Lambda, *Construct:
		return true
	case *Global:
		e.prepare()
		return e.arity() > 0
	}
	return false
}

// lambda applies a function if its context does. Self is the variable that it is bound to, or nil.
func (s *simplifier) lambda(e *Lambda, in *scope, k *context, self Expr) Expr {
	if k == nil || k.inspect != nil {
		parameters := s.rename(e.Parameters, in)
		return s.plug(s.expand(parameters, s.simplify(e.Body, in, nil), self), k)
	}
	s.changed = true
	given := min(len(e.Parameters), len(k.arguments))
	partial := given < len(e.Parameters)
	return s.bindAll(e.Parameters[:given], in, k.arguments, partial, func() Expr {
		if partial {
			return s.lambda(&Lambda{e.Parameters[given:], e.Body}, in, k.next, nil)
		}
		return s.simplify(e.Body, in, applying(k.arguments[given:], k.next))
	})
}

func (s *simplifier) rename(variables []*Var, in *scope) []*Var {
	renamed := s.program.variables(len(variables))
	for i, v := range variables {
		in.values[v] = suspended{Expr: renamed[i]}
		renamed[i].strictField, renamed[i].evaluated = v.strictField, v.strictField
	}
	return renamed
}

func (s *simplifier) letRec(e *LetRec, in *scope, k *context) Expr {
	result := &LetRec{Vars: s.rename(e.Vars, in)}
	for i, value := range e.Values {
		if lambda, ok := value.(*Lambda); ok {
			result.Vars[i].arity = len(lambda.Parameters)
		}
	}
	for i, value := range e.Values {
		result.Values = append(result.Values, s.definition(value, in, result.Vars[i]))
	}
	result.Body = s.simplify(e.Body, in, k)
	return result
}

// definition simplifies a value that may refer to itself as self.
func (s *simplifier) definition(value Expr, in *scope, self Expr) Expr {
	if lambda, ok := value.(*Lambda); ok {
		return s.lambda(lambda, in, nil, self)
	}
	return s.simplify(value, in, nil)
}
