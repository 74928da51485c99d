package ir

import (
	"math"
	"slices"
	"strings"

	"sorrel/analysis/core"
)

// A Primitive is an operation that the machine provides.
type Primitive struct {
	Name string // without "prim"
	// Strict says which arguments are evaluated first: all but actions and those of a variable type.
	Strict []bool
}

var (
	// total primitives take constant time on small numbers, and cannot fail.
	total = strings.Fields(`IntAdd IntSubtract IntMultiply IntEqual IntLess IntAnd IntOr IntXor IntShift WordShift Tag
		IntegerAdd IntegerSubtract IntegerMultiply IntegerEqual IntegerLess IntegerToInt
		DoubleAdd DoubleSubtract DoubleMultiply DoubleDivide DoubleNegate DoubleEqual DoubleLess`)
	divisions = strings.Fields(`WordQuot IntQuot IntRem IntDiv IntMod IntegerQuot IntegerRem IntegerDiv IntegerMod`)
	// blamed primitives say where they were called, most of them when they fail.
	blamed = strings.Fields(`Error NoMatch Raise CallSite HandleOpen HandleReadChar HandleReadLine`)
)

// Cheap reports whether the operation may be done early or twice, once its arguments are small numbers.
func (o *Operation) Cheap() bool {
	if slices.Contains(divisions, o.Name) {
		divisor, ok := o.Arguments[1].(Word)
		return ok && divisor > 0
	}
	return slices.Contains(total, o.Name)
}

func (o *Operation) mayFail() bool {
	return slices.Contains(blamed, o.Name) || slices.Contains(divisions, o.Name) && !o.Cheap()
}

// stops reports whether an expression never gives a value.
func stops(e Expr) bool {
	o, ok := e.(*Operation)
	return ok && (o.Name == "Error" || o.Name == "NoMatch" || o.Name == "Raise")
}

func isIO(t core.Type) bool {
	head, _ := core.Spine(t)
	return head == core.Builtin("IO")
}

// primitive returns the definition of a global that has none in the library.
func (p *Program) primitive(source *core.Global) Expr {
	name := strings.TrimPrefix(source.Name, "prim")
	if defined := p.derivedPrimitive(name); defined != nil {
		return defined
	}
	if source.Module == "" {
		return p.recordPrimitive(name)
	}
	primitive, t := &Primitive{Name: name}, source.Type
	if generic, ok := t.(*core.Forall); ok {
		t = generic.Body
	}
	for parameter, result, ok := core.Arrow(t); ok; parameter, result, ok = core.Arrow(t) {
		_, isVariable := parameter.(*core.TypeVariable)
		primitive.Strict, t = append(primitive.Strict, !isVariable && !isIO(parameter) || name == "Tag"), result
	}
	parameters := p.variables(len(primitive.Strict))
	operation := &Operation{Primitive: primitive, Arguments: exprs(parameters)}
	if isIO(t) {
		parameters = append(parameters, p.variable())
	}
	if len(parameters) == 0 {
		return operation
	}
	return &Lambda{parameters, operation}
}

// derivedPrimitive returns the definition of a primitive that needs no operation, or nil.
func (p *Program) derivedPrimitive(name string) Expr {
	a, b, world, result := p.variable(), p.variable(), p.variable(), p.variable()
	after := func(action, rest Expr) Expr {
		return &Case{apply(action, Word(0)), p.variable(), []Branch{{Done, []*Var{result}, rest}}}
	}
	switch name {
	case "IntToInteger", "CharToInt", "IntToChar", "FromTag", "Cast":
		return &Lambda{[]*Var{a}, a}
	case "Seq":
		return &Lambda{[]*Var{a, b}, p.force(a, b)}
	case "IOReturn":
		return &Lambda{[]*Var{a, world}, &Construct{Done, []Expr{a}}}
	case "IOBind":
		return &Lambda{[]*Var{a, b, world}, after(a, apply(b, result, Word(0)))}
	case "IOPerform":
		return &Lambda{[]*Var{a}, after(a, result)}
	}
	return nil
}

// recordPrimitive passes its label as a number, before the record and any value to add.
func (p *Program) recordPrimitive(name string) Expr {
	if name == core.EmptyRecord {
		return Word(0)
	}
	operation, label, _ := strings.Cut(name, "#")
	if _, ok := p.labels[label]; !ok {
		p.labels[label] = Word(len(p.labels))
	}
	record, value := p.variable(), p.variable()
	primitive := &Primitive{Name: "FieldSelect", Strict: []bool{true, true}}
	parameters, arguments := []*Var{record}, []Expr{p.labels[label], record}
	switch operation + "#" {
	case core.RemoveField:
		primitive.Name = "FieldRemove"
	case core.AddField:
		primitive.Name, primitive.Strict = "FieldAdd", append(primitive.Strict, false)
		parameters, arguments = []*Var{value, record}, append(arguments, value)
	}
	return &Lambda{parameters, &Operation{Primitive: primitive, Arguments: arguments}}
}

// fold does an operation on constants, if it is one that literals need, and shortens `fromIntegral` from a Word.
func (o *Operation) fold() Expr {
	if o.Name == "IntegerToInt" {
		if inner, ok := o.Arguments[0].(*Operation); ok && inner.Name == "WordToInteger" {
			return inner.Arguments[0]
		}
	}
	var words [2]Word
	for i, argument := range o.Arguments {
		word, ok := argument.(Word)
		if !ok || i >= len(words) {
			return o
		}
		words[i] = word
	}
	switch a, b := words[0], words[1]; {
	case o.Name == "IntegerToInt":
		return a
	case o.Name == "IntAdd":
		return a + b
	case o.Name == "IntSubtract", o.Name == "IntegerSubtract" && a >= 0 && b >= 0:
		return a - b
	case o.Name == "DoubleEncode" && b == 0:
		return Word(math.Float64bits(float64(a)))
	}
	return o
}
