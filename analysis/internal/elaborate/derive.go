package elaborate

// This file writes the methods of derived instances. What does not depend on the
// shape of the type is left to the library's module Sorrel.Derived.

import (
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A deriver writes one method for one type.
type deriver struct {
	*elaborator
	data *types.Data // nil for a built-in instance
	head *types.Type
	// wanted is the type of the method, whose own variables and context are in scope.
	wanted *types.Type
}

var showS = types.Function(types.String, types.String)

// derivedMethod returns nil if the class's default serves.
func (p *Program) derivedMethod(i *instance, method string) func() core.Expr {
	var data *types.Data
	var derive func(deriver) term
	switch i.Strategy {
	case overload.Via:
		return func() core.Expr { return p.within(i.module).borrowedMethod(i, method) }
	case overload.BuiltIn:
		derive = builtInDerivation(i.Class, method)
	case overload.Stock:
		data = p.definitionOf(i.Scheme.Body)
		derive = derivation(i.Class.Name.Text, method, data)
	case overload.AnyClass:
	}
	if derive == nil {
		return nil
	}
	return func() core.Expr {
		e, head := p.within(i.module), opened(i.Scheme)
		own := p.methodAt(i.at(head.body), slices.Index(i.Class.Methods, method))
		return e.abstract(head, func() core.Expr {
			return e.abstract(own, func() core.Expr { return derive(deriver{e, data, head.body, own.body}).Expr })
		})
	}
}

// definitionOf is dataOfType for a type that may have no constructors.
func (p *Program) definitionOf(t *types.Type) *types.Data {
	if data := p.dataOfType(t); data != nil {
		return data
	}
	return &types.Data{Con: t.Con()}
}

// borrowedMethod casts the method of the instance that lends it.
func (e *elaborator) borrowedMethod(i *instance, method string) core.Expr {
	head, index := opened(i.Scheme), slices.Index(i.Class.Methods, method)
	lender := i.at(opened(i.Lender, types.NewGraph().Variables(types.Closed, head.body)...).body)
	return e.abstract(head, func() core.Expr {
		from, to := e.signatureType(e.methodAt(lender, index), e.convert), e.signatureType(e.methodAt(i.at(head.body), index), e.convert)
		cast := &core.Instantiate{Generic: e.Global(e.entity(scope.Values, types.Base("primCast"))), Types: []core.Type{from, to}}
		return applyExpr(cast, []core.Expr{e.method(lender, method)})
	})
}

// derivation returns how to write a method, or nil if the class's default serves.
func derivation(class, method string, data *types.Data) func(deriver) term {
	switch class + " " + method {
	case "Eq ==":
		return deriver.equal
	case "Ord compare":
		return deriver.compare
	case "Show showsPrec":
		return deriver.showsPrec
	case "Read readPrec":
		return deriver.readPrec
	case "Bounded minBound":
		return func(d deriver) term { return d.bound(data.Constructors[0], method) }
	case "Bounded maxBound":
		return func(d deriver) term { return d.bound(data.Constructors[len(data.Constructors)-1], method) }
	case "Enum fromEnum":
		return func(d deriver) term { return d.helper("primTag", types.Function(d.head, types.Int)) }
	case "Enum toEnum", "Enum succ", "Enum pred", "Enum enumFrom", "Enum enumFromThen":
		return func(d deriver) term {
			return d.helper(method+"Derived", d.wanted, text(data.Con.Name.Text), number(len(data.Constructors)))
		}
	case "Ix range", "Ix index", "Ix inRange":
		return func(d deriver) term { return d.indexing(method) }
	case "Functor fmap":
		return deriver.fmap
	case "Foldable foldr":
		return deriver.foldr
	case "Foldable foldMap":
		return deriver.foldMap
	case "Traversable traverse":
		return deriver.traverse
	case "Generic from", "Generic1 from1":
		return deriver.toRepresentation
	case "Generic to", "Generic1 to1":
		return deriver.fromRepresentation
	}
	return nil
}

func (d deriver) helper(name string, result *types.Type, arguments ...term) term {
	return d.callNamed(types.Name{Module: "Sorrel.Derived", Text: name}, result, arguments...)
}

func (d deriver) baseType(name string) *types.Type { return d.libraryType(types.BaseModule, name) }

// each takes a value apart. A constructor for which body has no term is left to otherwise.
func (d deriver) each(subject, otherwise term, body func(*types.Constructor, signature, []term) term) term {
	result := &core.Case{Subject: subject.Expr}
	for _, constructor := range d.data.Constructors {
		held := packing(constructor, subject.typ)
		if alternative := d.unpack(constructor, held, func(fields []term) term { return body(constructor, held, fields) }); alternative.Body != nil {
			result.Alternatives = append(result.Alternatives, alternative)
		}
	}
	if result.Alternatives == nil {
		return otherwise
	}
	return d.complete(result, otherwise)
}

// total is each for a body that serves every constructor of the type.
func (d deriver) total(subject term, t *types.Type, body func(*types.Constructor, []term) term) term {
	return d.each(subject, d.absurd(subject, t), func(constructor *types.Constructor, _ signature, fields []term) term {
		return body(constructor, fields)
	})
}

// absurd evaluates a value that has none of its type's constructors.
func (d deriver) absurd(subject term, t *types.Type) term {
	return force(subject.Expr, d.call("primNoMatch", t, text("a value is outside its type")))
}

// pairwise applies a method to the fields of two values with one constructor, and otherwise to their tags.
func (d deriver) pairwise(method, join string, result *types.Type) term {
	a, b := d.fresh("a", d.head), d.fresh("b", d.head)
	if len(d.data.Constructors) == 0 {
		return lambda(d.call(method, result, number(0), number(0)), a, b)
	}
	byTags := func() term {
		return d.call(method, result, d.helper("primTag", types.Int, a), d.helper("primTag", types.Int, b))
	}
	return lambda(d.each(a, byTags(), func(constructor *types.Constructor, _ signature, left []term) term {
		if len(left) == 0 {
			return term{}
		}
		same := d.unpack(constructor, packing(constructor, d.head), func(right []term) term {
			last := len(left) - 1
			body := d.call(method, result, left[last], right[last])
			for i := last - 1; i >= 0; i-- {
				body = d.call(join, result, d.call(method, result, left[i], right[i]), body)
			}
			return body
		})
		return d.complete(&core.Case{Subject: b.Expr, Alternatives: []core.Alternative{same}}, byTags())
	}), a, b)
}

func (d deriver) equal() term { return d.pairwise("==", "&&", types.Bool) }

func (d deriver) compare() term { return d.pairwise("compare", "<>", d.baseType("Ordering")) }

func (d deriver) bound(constructor *types.Constructor, method string) term {
	fields := d.fieldsOf(constructor, d.head, "x")
	for i, field := range fields {
		fields[i] = d.call(method, field.typ)
	}
	return d.construct(constructor, d.head, fields...)
}

// A notation is how a constructor is shown and read.
type notation struct {
	helper     string // what follows "show" or "read" in the name of its helper
	name       string
	precedence int // of its fields' surroundings
}

func (d deriver) notation(constructor *types.Constructor) notation {
	name := constructor.Name.Text
	switch {
	case len(constructor.Fields) > 0 && constructor.Fields[0].Label != "":
		return notation{"Record", syntax.PrefixForm(name), 0}
	case constructor.Infix:
		precedence := int(d.entity(scope.Values, constructor.Name).Fixity.Precedence)
		return notation{"Infix", syntax.InfixForm(name), precedence + 1}
	}
	return notation{"Prefix", syntax.PrefixForm(name), 11}
}

func (d deriver) showsPrec() term {
	precedence, subject := d.fresh("d", types.Int), d.fresh("a", d.head)
	return lambda(d.total(subject, showS, func(constructor *types.Constructor, fields []term) term {
		n := d.notation(constructor)
		shown := make([]term, len(fields))
		for i, field := range fields {
			if shown[i] = d.call("showsPrec", showS, number(n.precedence), field); n.helper == "Record" {
				shown[i] = d.helper("showField", showS, text(syntax.PrefixForm(constructor.Fields[i].Label)), shown[i])
			}
		}
		if n.helper == "Infix" {
			return d.helper("showInfix", showS, number(n.precedence-1), text(n.name), shown[0], shown[1], precedence)
		}
		return d.helper("show"+n.helper, showS, text(n.name), d.list(types.List(showS), shown...), precedence)
	}), precedence, subject)
}

func (d deriver) readPrec() term {
	parser := func(t *types.Type) *types.Type { return types.Apply(d.baseType("ReadPrec"), t) }
	var choices []term
	for _, constructor := range d.data.Constructors {
		n, fields := d.notation(constructor), typesOf(d.fieldsOf(constructor, d.head, "x"))
		remaining := types.Curried(fields, d.head)
		read := d.call("pure", parser(remaining), d.constructor(constructor, remaining))
		for _, before := range tokensBefore(constructor, n) {
			_, remaining, _ = remaining.Arrow()
			read = d.helper("readField", parser(remaining), read, text(before), number(n.precedence))
		}
		choices = append(choices, d.finishReading(read, n, len(fields)))
	}
	return d.helper("readChoices", parser(d.head), d.list(types.List(parser(d.head)), choices...))
}

// tokensBefore returns the text that stands before each field of a constructor.
func tokensBefore(constructor *types.Constructor, n notation) []string {
	before := make([]string, len(constructor.Fields))
	for i, field := range constructor.Fields {
		if field.Label != "" {
			before[i] = ", " + syntax.PrefixForm(field.Label) + " ="
		}
	}
	switch {
	case n.helper == "Infix":
		before[1] = n.name
	case n.helper == "Record":
		before[0] = n.name + " {" + before[0][1:]
	case len(before) > 0:
		before[0] = n.name
	}
	return before
}

func (d deriver) finishReading(read term, n notation, fields int) term {
	switch {
	case fields == 0:
		return d.helper("readEnd", read.typ, read, text(n.name), number(11))
	case n.helper == "Record":
		return d.helper("readEnd", read.typ, read, text("}"), number(11))
	}
	return d.helper("readEnd", read.typ, read, text(""), number(n.precedence-1))
}

// indexing treats an enumeration as an Int, and a product as nested pairs.
func (d deriver) indexing(method string) term {
	constructor := d.data.Constructors[0]
	if len(constructor.Fields) == 0 {
		to, from := d.helper("primTag", types.Function(d.head, types.Int)), d.helper("primFromTag", types.Function(types.Int, d.head))
		return d.helper(method+"Via", d.wanted, to, from)
	}
	subject := d.fresh("a", d.head)
	var nested term
	to := d.total(subject, nestedType(d.fieldsOf(constructor, d.head, "x")), func(_ *types.Constructor, fields []term) term {
		nested = fields[len(fields)-1]
		for _, field := range slices.Backward(fields[:len(fields)-1]) {
			nested = d.tuple(field, nested)
		}
		return nested
	})
	pairs := d.fresh("pairs", nested.typ)
	fields, rest := make([]term, len(constructor.Fields)), pairs
	for i := range fields[1:] {
		_, parts := rest.typ.Spine()
		fields[i], rest = d.call("fst", parts[0], rest), d.call("snd", parts[1], rest)
	}
	fields[len(fields)-1] = rest
	return d.helper(method+"Via", d.wanted, lambda(to, subject), lambda(d.construct(constructor, d.head, fields...), pairs))
}

func nestedType(fields []term) *types.Type {
	if len(fields) == 1 {
		return fields[0].typ
	}
	return types.Tuple(fields[0].typ, nestedType(fields[1:]))
}
