package types

// This file finds how a data type uses its parameters. That decides whether a
// value may be taken at another type as it is, and whether a test can see all of it.

import "slices"

// A Usage is the set of ways in which the values of a type deal with those of one of its parameters.
type Usage uint8

// The ways.
const (
	Stores   Usage = 1 << iota // holds them in fields, where they can be looked at
	Produces                   // gives them out unseen, as a function gives its result
	Consumes                   // takes them in, as a function takes its argument

	identifies // depends on which type it is, as the order of a set does; see Role

	anyUsage = Produces | Consumes
)

// IsVisible reports whether looking at a value shows all that it has to do with the parameter.
func (u Usage) IsVisible() bool { return u&^Stores == 0 }

// Usage returns that of a parameter. It assumes the worst of a type whose definition is not known.
func (c *Con) Usage(parameter int) Usage { return c.usage(parameter) &^ identifies }

func (c *Con) usage(parameter int) Usage {
	switch {
	case c == nil || c.Family != nil:
		return anyUsage | identifies
	case parameter >= len(c.usages):
		return anyUsage
	}
	return c.usages[parameter]
}

func (c *Con) using(usages ...Usage) *Con {
	c.usages = usages
	return c
}

// around returns the usage of what is used as inner, by something that is itself used as u.
func (u Usage) around(inner Usage) (whole Usage) {
	if u&Stores != 0 {
		whole |= inner
	}
	if u != 0 {
		whole |= (u | inner) & identifies
	}
	gives, takes := inner&(Stores|Produces) != 0, inner&Consumes != 0
	if u&Produces != 0 && gives || u&Consumes != 0 && takes {
		whole |= Produces
	}
	if u&Produces != 0 && takes || u&Consumes != 0 && gives {
		whole |= Consumes
	}
	return whole
}

// InferUsages gives their usages to some data types that may refer to each other.
func InferUsages(group []*Data) {
	users := map[*Con][]*Data{} // has each type of the group that has parameters, with those that have relied on its usages
	var pending []*Data
	for _, data := range group {
		switch {
		case data.Con.Is(IO.Con()):
			data.Con.usages = IO.Con().usages
		case slices.ContainsFunc(data.Constructors, (*Constructor).IsExistential): // the worst is assumed
		case len(data.Constructors) > 0 && len(data.Constructors[0].Scheme.Quantifiers) > 0:
			if data.Con.usages == nil { // it has no role annotation
				data.Con.usages = make([]Usage, len(data.Constructors[0].Scheme.Quantifiers))
			}
			users[data.Con], pending = nil, append(pending, data)
		}
	}
	for ; len(pending) > 0; pending = pending[1:] {
		data := pending[0]
		before := slices.Clone(data.Con.usages)
		data.noteUsages(users)
		if !slices.Equal(before, data.Con.usages) {
			pending = append(pending, users[data.Con]...)
			users[data.Con] = nil
		}
	}
}

// noteUsages adds what the fields show, given the usages that are known so far.
func (d *Data) noteUsages(users map[*Con][]*Data) {
	met := map[*Type]Usage{}
	var note func(t *Type, usage Usage)
	note = func(t *Type, usage Usage) {
		if usage&^met[t] == 0 {
			return
		}
		met[t] |= usage
		head, arguments := t.Spine()
		if head.form == Quantified && int(head.mark) < len(d.Con.usages) {
			d.Con.usages[head.mark] |= usage
		}
		earlier, isRecursive := users[head.con]
		if isRecursive && (len(earlier) == 0 || earlier[len(earlier)-1] != d) {
			users[head.con] = append(earlier, d)
		}
		for i, argument := range arguments {
			inner := head.con.usage(i)
			if isRecursive && argument.form == Application && inner&Stores != 0 {
				inner |= Produces // a nested type unfolds to ever new ones, so no finite test sees it all
			}
			note(argument, usage.around(inner))
		}
	}
	for _, constructor := range d.Constructors {
		fields, _ := constructor.Scheme.Body.Parameters()
		for _, field := range fields {
			if field.Generic() {
				note(ExpandAll(field), Stores)
			}
		}
	}
}
