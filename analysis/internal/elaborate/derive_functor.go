package elaborate

// This file writes the methods of Functor, Foldable and Traversable. Each goes into the fields as far as the elements,
// which are the values of the last parameter. Package declare has refused the fields that cannot be gone into.

import (
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/types"
)

// A visitor has the function that a method applies to each element.
type visitor struct {
	deriver
	function term
	// element is the type of the elements, and image that of what they become, if anything.
	element, image *types.Type
}

// visiting returns a visitor, and the parameters and the result of a method that takes a function first and a container last.
func (d deriver) visiting(count int) (v visitor, parameters []term, result *types.Type) {
	parameterTypes, result := split(d.wanted, count)
	for i, t := range parameterTypes {
		parameters = append(parameters, d.fresh([]string{"f", "x", "y"}[i], t))
	}
	_, element, _ := parameterTypes[count-1].Split()
	return visitor{deriver: d, function: parameters[0], element: element.Expand()}, parameters, result
}

func (v visitor) holdsElements(t *types.Type) bool { return types.Mentions(t, v.element) }

func (v visitor) isElement(t *types.Type) bool { return t.Expand() == v.element }

// changed returns a type with the image in place of the elements.
func (v visitor) changed(t *types.Type) *types.Type {
	return types.Rewrite(t, func(leaf *types.Type) *types.Type {
		if leaf == v.element {
			return v.image
		}
		return leaf
	})
}

// inTuple takes a tuple apart.
func (d deriver) inTuple(x term, body func(parts []term) term) term {
	elements, _ := x.typ.TupleElements()
	constructor := types.TupleConstructor(len(elements))
	parts := d.fieldsOf(constructor, x.typ, "p")
	result := body(parts)
	return term{&core.Case{Subject: x.Expr, Alternatives: []core.Alternative{d.alternative(constructor, parts, result)}}, result.typ}
}

// rebuilt returns a constructor of the changed type, which hides the same types as before.
func (v visitor) rebuilt(constructor *types.Constructor, held signature, whole *types.Type) term {
	if !constructor.IsExistential() {
		return v.constructor(constructor, v.changed(held.body))
	}
	_, arguments := whole.Spine()
	return v.pack(constructor, slices.Concat(arguments, held.variables), v.changed(held.body))
}

func (d deriver) fmap() term {
	v, parameters, result := d.visiting(2)
	_, v.image, _ = result.Split()
	return lambda(d.each(parameters[1], d.absurd(parameters[1], result), func(constructor *types.Constructor, held signature, fields []term) term {
		mapped := make([]term, len(fields))
		for i, field := range fields {
			mapped[i] = v.mapped(field, field.typ, true)
		}
		return apply(v.rebuilt(constructor, held, result), mapped...)
	}), parameters...)
}

// mapped takes x from the type t to its changed form, or else back, as the argument of a function must go.
func (v visitor) mapped(x term, t *types.Type, isForward bool) term {
	from, to := func(t *types.Type) *types.Type { return t }, v.changed
	if !isForward {
		from, to = to, from
	}
	if !v.holdsElements(t) {
		return x
	}
	if v.isElement(t) {
		return apply(v.function, x)
	}
	if t.IsPolytype() {
		s := openedPolytype(t)
		return term{v.abstract(s, func() core.Expr {
			return v.mapped(v.instantiate(x.Expr, signature{s.variables, s.context, from(s.body)}), s.body, isForward).Expr
		}), to(t)}
	}
	if parameter, result, ok := t.Arrow(); ok {
		argument := v.fresh("a", to(parameter))
		return lambda(v.mapped(apply(x, v.mapped(argument, parameter, !isForward)), result, isForward), argument)
	}
	if elements, ok := t.TupleElements(); ok {
		return v.inTuple(x, func(parts []term) term {
			mapped := make([]term, len(parts))
			for i, part := range parts {
				mapped[i] = v.mapped(part, elements[i], isForward)
			}
			return v.tuple(mapped...)
		})
	}
	_, contents, _ := t.Split()
	return v.call("fmap", to(t), v.over(from(contents), func(inner term) term { return v.mapped(inner, contents, isForward) }), x)
}

// over returns a function on the contents of a container. For the elements themselves it is the method's own, so no closures pile up in a recursive type.
func (v visitor) over(contents *types.Type, body func(term) term) term {
	if v.isElement(contents) {
		return v.function
	}
	inner := v.fresh("c", contents)
	return lambda(body(inner), inner)
}

func (d deriver) foldr() term {
	v, parameters, result := d.visiting(3)
	if len(d.data.Constructors) == 0 {
		return lambda(parameters[1], parameters...)
	}
	return lambda(d.total(parameters[2], result, func(_ *types.Constructor, fields []term) term { return v.folded(fields, parameters[1]) }), parameters...)
}

// folded folds the elements of some values onto rest, from the right.
func (v visitor) folded(values []term, rest term) term {
	for _, x := range slices.Backward(values) {
		_, isTuple := x.typ.TupleElements()
		_, contents, _ := x.typ.Split()
		switch later := rest; {
		case !v.holdsElements(x.typ):
		case v.isElement(x.typ):
			rest = apply(v.function, x, later)
		case isTuple:
			rest = v.inTuple(x, func(parts []term) term { return v.folded(parts, later) })
		default:
			step := v.over(contents, func(inner term) term {
				total := v.fresh("z", later.typ)
				return lambda(v.folded([]term{inner}, total), total)
			})
			rest = v.call("foldr", later.typ, step, later, x)
		}
	}
	return rest
}

func (d deriver) foldMap() term {
	v, parameters, result := d.visiting(2)
	if len(d.data.Constructors) == 0 {
		return lambda(d.call("mempty", result), parameters...)
	}
	return lambda(d.total(parameters[1], result, func(_ *types.Constructor, fields []term) term { return v.joined(fields, result) }), parameters...)
}

// joined combines what the elements of some values give, in a monoid.
func (v visitor) joined(values []term, monoid *types.Type) (whole term) {
	for _, x := range slices.Backward(values) {
		var part term
		_, isTuple := x.typ.TupleElements()
		_, contents, _ := x.typ.Split()
		switch {
		case !v.holdsElements(x.typ):
			continue
		case v.isElement(x.typ):
			part = apply(v.function, x)
		case isTuple:
			part = v.inTuple(x, func(parts []term) term { return v.joined(parts, monoid) })
		default:
			part = v.call("foldMap", monoid, v.over(contents, func(inner term) term { return v.joined([]term{inner}, monoid) }), x)
		}
		if whole.Expr != nil {
			part = v.call("mappend", monoid, part, whole)
		}
		whole = part
	}
	if whole.Expr == nil {
		return v.call("mempty", monoid)
	}
	return whole
}

func (d deriver) traverse() term {
	v, parameters, result := d.visiting(2)
	effect, whole, _ := result.Split()
	_, v.image, _ = whole.Split()
	otherwise := d.call("pure", result, d.absurd(parameters[1], whole))
	return lambda(d.each(parameters[1], otherwise, func(constructor *types.Constructor, held signature, fields []term) term {
		return v.sequenced(effect, fields, func(results ...term) term { return apply(v.rebuilt(constructor, held, whole), results...) })
	}), parameters...)
}

// sequenced runs the effects of the values that hold elements, from the left, and builds something of all the results.
func (v visitor) sequenced(effect *types.Type, values []term, build func(...term) term) term {
	var actions, parameters []term
	results := slices.Clone(values)
	for i, x := range values {
		if v.holdsElements(x.typ) {
			results[i] = v.fresh("r", v.changed(x.typ))
			actions, parameters = append(actions, v.traversed(effect, x)), append(parameters, results[i])
		}
	}
	function := lambda(build(results...), parameters...)
	after := func(count int) *types.Type {
		_, rest := split(function.typ, count)
		return types.Apply(effect, rest)
	}
	first := min(len(actions), 2)
	whole := v.call([]string{"pure", "fmap", "liftA2"}[first], after(first), append([]term{function}, actions[:first]...)...)
	for i := first; i < len(actions); i++ {
		whole = v.call("<*>", after(i+1), whole, actions[i])
	}
	return whole
}

func (v visitor) traversed(effect *types.Type, x term) term {
	if v.isElement(x.typ) {
		return apply(v.function, x)
	}
	if _, isTuple := x.typ.TupleElements(); isTuple {
		return v.inTuple(x, func(parts []term) term { return v.sequenced(effect, parts, v.tuple) })
	}
	_, contents, _ := x.typ.Split()
	step := v.over(contents, func(inner term) term { return v.traversed(effect, inner) })
	return v.call("traverse", types.Apply(effect, v.changed(x.typ)), step, x)
}
