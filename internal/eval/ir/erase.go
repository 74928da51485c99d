package ir

// This file drops the types of core. It also passes, once and for all, each
// dictionary that is built from instances alone: the function that takes it is
// copied, and a method of it becomes the instance's own global.

import (
	"math"
	"math/big"
	"slices"

	"sorrel/analysis/core"
)

// maxNesting bounds the dictionaries that code is copied for. Polymorphic recursion makes ever larger ones.
const maxNesting = 8

type eraser struct {
	*Program
	bound        map[*core.Local]*Var
	dictionaries map[*core.Local]*Global
	pending      map[*core.Local]*copies
	label        *Var // of the nearest Otherwise
	// copies counts those made of local functions, which nested functions would multiply.
	copies int
}

func newEraser(p *Program) *eraser {
	return &eraser{Program: p, bound: map[*core.Local]*Var{}, dictionaries: map[*core.Local]*Global{}, pending: map[*core.Local]*copies{}}
}

// erase translates an expression that is applied to some constant dictionaries.
func (r *eraser) erase(e core.Expr, given []*Global) Expr {
	switch e := e.(type) {
	case *core.Generalize:
		return r.erase(e.Body, given)
	case *core.Instantiate:
		return r.erase(e.Generic, given)
	case *core.Located:
		return &located{e.At, r.erase(e.Expr, given)}
	case *core.Global:
		return r.global(e).with(given).reference()
	case *core.Local:
		return r.local(e, given)
	case *core.Lambda:
		return r.lambda(e, given)
	case *core.Apply:
		return r.apply(e, given)
	case *core.Select:
		if dictionary := r.constant(e.Dictionary); dictionary != nil {
			inner, field := dictionary.field(e.Index)
			return inner.erase(field, given)
		}
	}
	return apply(r.plain(e), exprs(given)...)
}

func (r *eraser) plain(e core.Expr) Expr {
	switch e := e.(type) {
	case *core.Constructor:
		return r.constructor(e)
	case *core.Literal:
		return literal(e.Value)
	case *core.Let:
		return r.let(e)
	case *core.Case:
		return r.caseOf(e)
	case *core.Otherwise:
		outer, join := r.label, &Join{Label: r.variable(), Target: r.erase(e.Second, nil)}
		r.label = join.Label
		join.Body = r.erase(e.First, nil)
		r.label = outer
		return join
	case *core.Fall:
		return &Jump{Label: r.label}
	case *core.Select:
		fields := r.variables(len(e.Class.Fields))
		return &Case{r.erase(e.Dictionary, nil), r.variable(), []Branch{{0, fields, fields[e.Index]}}}
	}
	panic("an expression of core is unknown")
}

// constant returns the dictionary that an expression is, if it is built from instances alone.
func (r *eraser) constant(e core.Expr) *Global {
	switch e := e.(type) {
	case *core.Local:
		return r.dictionaries[e]
	case *core.Global:
		if e.Instance {
			return r.global(e)
		}
	case *core.Instantiate:
		return r.constant(e.Generic)
	case *core.Apply:
		if function := r.constant(e.Function); function != nil {
			if arguments := r.constants(e.Arguments); len(arguments) == len(e.Arguments) && function.with(arguments).nesting <= maxNesting {
				return function.with(arguments)
			}
		}
	case *core.Select:
		if dictionary := r.constant(e.Dictionary); dictionary != nil {
			inner, field := dictionary.field(e.Index)
			return inner.constant(field)
		}
	}
	return nil
}

// constants returns the constant dictionaries that some arguments start with.
func (r *eraser) constants(arguments []core.Expr) (leading []*Global) {
	for _, argument := range arguments {
		dictionary := r.constant(argument)
		if dictionary == nil {
			break
		}
		leading = append(leading, dictionary)
	}
	return leading
}

// field returns a part of a constant dictionary, and the eraser that knows its variables.
func (g *Global) field(index int) (*eraser, core.Expr) {
	r := newEraser(g.program)
	for e := g.source.Body(); ; {
		switch node := e.(type) {
		case *core.Generalize:
			e = node.Body
		case *core.Lambda:
			for i, parameter := range node.Parameters {
				r.dictionaries[parameter] = g.dictionaries[i]
			}
			e = node.Body
		case *core.Let: // the evidence of equalities, which only the checker reads
			e = node.Body
		default:
			return r, e.(*core.Apply).Arguments[index]
		}
	}
}

func (r *eraser) bind(locals []*core.Local) []*Var {
	variables := r.variables(len(locals))
	for i, local := range locals {
		r.bound[local] = variables[i]
		delete(r.dictionaries, local)
	}
	return variables
}

func (r *eraser) lambda(e *core.Lambda, given []*Global) Expr {
	count := min(len(given), len(e.Parameters))
	for i, dictionary := range given[:count] {
		r.dictionaries[e.Parameters[i]] = dictionary
	}
	if count == len(e.Parameters) {
		return r.erase(e.Body, given[count:])
	}
	return &Lambda{r.bind(e.Parameters[count:]), r.erase(e.Body, nil)}
}

func (r *eraser) apply(e *core.Apply, given []*Global) Expr {
	if isCast(e.Function) && len(e.Arguments) == 1 { // so that a borrowed method is copied for its dictionaries too
		return r.erase(e.Arguments[0], given)
	}
	leading := r.constants(e.Arguments)
	if len(leading) == len(e.Arguments) {
		return r.erase(e.Function, append(leading, given...))
	}
	function := r.erase(e.Function, leading)
	var arguments []Expr
	for _, argument := range e.Arguments[len(leading):] {
		arguments = append(arguments, r.erase(argument, nil))
	}
	applied := apply(function, append(arguments, exprs(given)...)...)
	// A fractional literal at a known type is converted only once.
	if literal, ok := e.Arguments[0].(*core.Literal); ok && len(e.Arguments) == 1 {
		if _, isFraction := literal.Value.(*big.Rat); isFraction && isGlobal(function) {
			return &Global{program: r.Program, define: func() Expr { return applied }}
		}
	}
	return applied
}

func isCast(e core.Expr) bool {
	if instantiated, ok := e.(*core.Instantiate); ok {
		e = instantiated.Generic
	}
	global, ok := e.(*core.Global)
	return ok && global.Body == nil && global.Name == "primCast"
}

func isGlobal(e Expr) bool {
	_, ok := e.(*Global)
	return ok
}

func (r *eraser) constructor(c *core.Constructor) Expr {
	if len(c.Fields) == 0 {
		return Word(c.Tag)
	}
	fields := r.variables(len(c.Fields))
	if c.Data.Form == core.Newtype {
		return &Lambda{fields, fields[0]}
	}
	var body Expr = &Construct{c.Tag, exprs(fields)}
	for i, field := range slices.Backward(c.Fields) {
		if field.Strict {
			body = r.force(fields[i], body)
		}
	}
	return &Lambda{fields, body}
}

func (p *Program) force(subject, body Expr) Expr {
	return &Case{subject, p.variable(), []Branch{{Tag: Default, Body: body}}}
}

func literal(value any) Expr {
	switch value := value.(type) {
	case int64:
		return Word(value)
	case rune:
		return Word(value)
	case float64:
		return Word(math.Float64bits(value))
	case *big.Rat:
		return &Construct{0, []Expr{literal(value.Num()), literal(value.Denom())}}
	case *big.Int:
		if value.IsInt64() {
			return Word(value.Int64())
		}
	case []rune:
		if len(value) == 0 {
			return Word(0)
		}
	}
	return &Constant{value}
}

func (r *eraser) caseOf(e *core.Case) Expr {
	result := &Case{Subject: r.erase(e.Subject, nil), Var: r.variable()}
	for _, alternative := range e.Alternatives {
		branch := newBranch(alternative.Constructor, r.bind(alternative.Fields), r.erase(alternative.Body, nil))
		if alternative.Constructor.Data.Form == core.Newtype {
			return &Let{Var: branch.Fields[0], Value: result.Subject, Body: branch.Body}
		}
		result.Branches = append(result.Branches, branch)
	}
	if e.Default == nil {
		return result
	}
	otherwise := Branch{Tag: Default, Body: r.erase(e.Default, nil)}
	if only := lastConstructor(e); only != nil {
		otherwise = newBranch(only, r.variables(len(only.Fields)), otherwise.Body)
	}
	result.Branches = append(result.Branches, otherwise)
	return result
}

func newBranch(c *core.Constructor, fields []*Var, body Expr) Branch {
	for i, field := range c.Fields {
		fields[i].strictField = field.Strict
	}
	return Branch{c.Tag, fields, body}
}

// lastConstructor returns the one that a default stands for, or nil if there are several.
func lastConstructor(e *core.Case) *core.Constructor {
	if len(e.Alternatives) == 0 || len(e.Alternatives[0].Constructor.Data.Constructors) != len(e.Alternatives)+1 {
		return nil
	}
	all := e.Alternatives[0].Constructor.Data.Constructors
	return all[slices.IndexFunc(all, func(c *core.Constructor) bool {
		return !slices.ContainsFunc(e.Alternatives, func(a core.Alternative) bool { return a.Constructor == c })
	})]
}
