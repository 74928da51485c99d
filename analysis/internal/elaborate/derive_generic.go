package elaborate

// This file writes the methods of Generic and Generic1. All the constructors of a representation are newtypes, except
// those of its sums and products. So a value of one is built with Either and pairs, which are laid out alike, and then cast.

import (
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/types"
)

// product nests some values in pairs, with the smaller half on the left.
func (d deriver) product(values []term) term {
	switch half := len(values) / 2; len(values) {
	case 0:
		return d.tuple()
	case 1:
		return values[0]
	default:
		return d.tuple(d.product(values[:half]), d.product(values[half:]))
	}
}

// sumType returns what stands for the values of the type whole that have one of some constructors.
func (d deriver) sumType(constructors []*types.Constructor, whole *types.Type) *types.Type {
	switch half := len(constructors) / 2; len(constructors) {
	case 0:
		return whole
	case 1:
		return d.product(d.fieldsOf(constructors[0], whole, "v")).typ
	default:
		return types.Apply(d.baseType("Either"), d.sumType(constructors[:half], whole), d.sumType(constructors[half:], whole))
	}
}

func (d deriver) toRepresentation() term {
	whole, representation, _ := d.wanted.Arrow()
	subject, all := d.fresh("a", whole), d.data.Constructors
	sum := d.total(subject, d.sumType(all, whole), func(constructor *types.Constructor, fields []term) term {
		return d.injected(d.product(fields), slices.Index(all, constructor), all, whole)
	})
	return lambda(d.call("primCast", representation, sum), subject)
}

// injected puts the fields of the constructor at a position into the sum of some.
func (d deriver) injected(fields term, position int, constructors []*types.Constructor, whole *types.Type) term {
	half := len(constructors) / 2
	switch {
	case half == 0:
		return fields
	case position < half:
		return d.call("Left", d.sumType(constructors, whole), d.injected(fields, position, constructors[:half], whole))
	}
	return d.call("Right", d.sumType(constructors, whole), d.injected(fields, position-half, constructors[half:], whole))
}

func (d deriver) fromRepresentation() term {
	representation, whole, _ := d.wanted.Arrow()
	subject := d.fresh("r", representation)
	return lambda(d.fromSum(d.call("primCast", d.sumType(d.data.Constructors, whole), subject), d.data.Constructors, whole), subject)
}

func (d deriver) fromSum(sum term, constructors []*types.Constructor, whole *types.Type) term {
	half := len(constructors) / 2
	switch len(constructors) {
	case 0:
		return sum
	case 1:
		fields := d.fieldsOf(constructors[0], whole, "v")
		return d.fromProduct(sum, fields, d.construct(constructors[0], whole, fields...))
	}
	result := &core.Case{Subject: sum.Expr}
	for i, some := range [][]*types.Constructor{constructors[:half], constructors[half:]} {
		side := d.dataOfType(sum.typ).Constructors[i]
		inner := d.fieldsOf(side, sum.typ, "s")
		result.Alternatives = append(result.Alternatives, d.alternative(side, inner, d.fromSum(inner[0], some, whole)))
	}
	return term{result, whole}
}

// fromProduct binds some variables to the parts of a product, around body.
func (d deriver) fromProduct(product term, variables []term, body term) term {
	switch len(variables) {
	case 0:
		return force(product.Expr, body)
	case 1:
		return let(variables[0], product, body)
	}
	half := len(variables) / 2
	return d.inTuple(product, func(parts []term) term {
		return d.fromProduct(parts[0], variables[:half], d.fromProduct(parts[1], variables[half:], body))
	})
}
