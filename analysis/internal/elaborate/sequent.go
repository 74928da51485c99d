package elaborate

// This file translates the terms of sequents. A conclusion takes its arguments
// apart, so a variable's first occurrence only names a term and needs no occurs check.

import (
	"sorrel/analysis/core"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// unknown returns the binder of a variable that unification binds here, or nil.
func (t pattern) unknown() *syntax.Name {
	if t.variable == nil || !t.variable.IsUnknown {
		return nil
	}
	return t.variable.Variable.Local.Binder
}

func (p *proof) introduce(binder *syntax.Name, t term) {
	t.typ = p.termType(p.settle(p.schemes[binder].Body))
	p.unknowns[binder], p.order = t, append(p.order, binder)
}

func (p *proof) known(value term) term { return p.logic("primKnown", p.termType(value.typ), value) }

func (p *proof) cast(t term, to *types.Type) term { return p.call("primCast", p.termType(to), t) }

// keys pairs each subject with the outermost constructor that a conclusion has for it.
func (p *proof) keys(terms []pattern, subjects []term) term {
	anything := p.libraryType(logicModule, "Any")
	var keys []term
	for i, t := range terms {
		if t.constructor != nil && p.constructorOf(t.constructor).Data.Form != core.Newtype {
			keys = append(keys, p.tuple(number(p.constructorOf(t.constructor).Tag), p.cast(subjects[i], anything)))
		}
	}
	return p.list(types.List(types.Tuple(types.Int, p.termType(anything))), keys...)
}

func (p *proof) matchAll(terms []pattern, subjects []term, rest func() term) term {
	if len(terms) == 0 {
		return rest()
	}
	return p.matchTerm(terms[0], subjects[0], func() term { return p.matchAll(terms[1:], subjects[1:], rest) })
}

func (p *proof) matchTerm(t pattern, subject term, rest func() term) term {
	place := valueType(subject)
	switch binder := t.unknown(); {
	case binder != nil && p.unknowns[binder].Expr == nil:
		p.introduce(binder, subject)
		return p.restricted(p.unknowns[binder], place, rest())
	case t.names != nil || t.literal != nil:
		return p.build(t, place, func(other term) term { return p.goal("unify", subject, other, rest()) })
	case t.constructor == nil:
		return rest()
	}
	_, arguments := place.Spine()
	constructor, fieldPlaces := p.constructorOf(t.constructor), fieldTypes(t.constructor, arguments)
	if constructor.Data.Form == core.Newtype {
		return p.matchTerm(t.fields[0], p.cast(subject, fieldPlaces[0]), rest)
	}
	for i, fieldPlace := range fieldPlaces {
		fieldPlaces[i] = p.termType(fieldPlace)
	}
	fields := p.columns(fieldPlaces, []row{{patterns: t.fields}})
	return p.goal("split", number(constructor.Tag), number(len(fields)), subject, lambda(p.matchAll(t.fields, fields, rest), fields...))
}

func (p *proof) buildAll(terms []pattern, places []*types.Type, rest func([]term) term) term {
	if len(terms) == 0 {
		return rest(nil)
	}
	return p.build(terms[0], places[0], func(first term) term {
		return p.buildAll(terms[1:], places[1:], func(others []term) term { return rest(append([]term{first}, others...)) })
	})
}

// build passes a term to rest, after making the unknowns that first occur in it.
func (p *proof) build(t pattern, place *types.Type, rest func(term) term) term {
	switch binder := t.unknown(); {
	case binder != nil && p.unknowns[binder].Expr != nil:
		return p.restricted(p.unknowns[binder], place, rest(p.unknowns[binder]))
	case binder != nil:
		made := p.fresh(binder.Text, p.termType(place))
		p.introduce(binder, made)
		return p.goal("fresh", lambda(p.build(t, place, rest), made))
	case t.names != nil:
		return rest(p.known(p.variable(t.variable.Variable)))
	case t.literal != nil:
		return rest(p.known(p.literal(t.literal.At(), t.literal.Kind, place)))
	case t.constructor == nil:
		made := p.fresh("any", p.termType(place))
		return p.goal("fresh", lambda(rest(made), made))
	}
	_, arguments := place.Spine()
	constructor, anything := p.constructorOf(t.constructor), p.libraryType(logicModule, "Any")
	return p.buildAll(t.fields, fieldTypes(t.constructor, arguments), func(fields []term) term {
		if constructor.Data.Form == core.Newtype {
			return rest(p.cast(fields[0], place))
		}
		for i, field := range fields {
			fields[i] = p.cast(field, anything)
		}
		return rest(p.logic("primCompound", p.termType(place), number(constructor.Tag), p.list(types.List(p.termType(anything)), fields...)))
	})
}

// restricted keeps an unknown within its own type, if that is smaller than its place.
func (p *proof) restricted(unknown term, place *types.Type, rest term) term {
	if types.Same(valueType(unknown), place) {
		return rest
	}
	sieves := &knot{elaborator: p.elaborator}
	return p.goal("restrict", sieves.around(p.sieve(sieves, valueType(unknown), place)), unknown, rest)
}

// sieve returns the test of whether a value of the type place also has the type t.
func (p *proof) sieve(sieves *knot, t, place *types.Type) term {
	sieveType := p.libraryType(logicModule, "Sieve")
	if types.Same(t, place) {
		return p.logic("Everything", sieveType)
	}
	data := p.dataOfType(t)
	if data == nil || len(sieves.keys) > maxKnot {
		return p.locate(p.whole.At(), p.call("primError", sieveType, text("the type of an unknown here is too large to be tested")))
	}
	return sieves.tie(types.Tuple(t, place), sieveType, func() term {
		_, arguments := t.Spine()
		_, placeArguments := place.Spine()
		var passing []term
		for _, constructor := range data.Constructors {
			var fields []term
			for i, field := range fieldTypes(constructor, arguments) {
				fields = append(fields, p.sieve(sieves, field, fieldTypes(constructor, placeArguments)[i]))
			}
			if p.dataOf(data).Form == core.Newtype {
				return fields[0]
			}
			passing = append(passing, p.tuple(number(p.constructorOf(constructor).Tag), p.list(types.List(sieveType), fields...)))
		}
		return p.logic("Only", sieveType, p.list(types.List(passing[0].typ), passing...))
	})
}
