package elaborate

// This file compiles nested patterns to cases, by Wadler's algorithm. No body is copied.

import (
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A pattern names a value, and then does at most one thing with it.
type pattern struct {
	names    []*syntax.Name
	variable *hir.TermVariable // the name, in the term of a sequent

	constructor *types.Constructor
	fields      []pattern
	literal     *hir.LiteralPattern
	// step matches in any other way, and then goes on with the rest of the row.
	step step
}

// A row is the patterns that a clause has still to match, and what it then gives.
type row struct {
	patterns []pattern
	body     func() term
}

func (e *elaborator) patterns(nodes []hir.Pattern) []pattern {
	patterns := make([]pattern, len(nodes))
	for i, node := range nodes {
		patterns[i] = e.pattern(node)
	}
	return patterns
}

func (e *elaborator) plainPattern(written hir.Pattern) (p pattern) {
	switch node := written.(type) {
	case *hir.VariablePattern:
		if node.Inner != nil {
			p = e.pattern(node.Inner)
		}
		p.names = append(p.names, node.Name)
	case *hir.ParenPattern:
		return e.pattern(node.Inner)
	case *hir.AnnotatedPattern:
		return e.pattern(node.Inner)
	case *hir.TermVariable:
		p.names, p.variable = []*syntax.Name{node.Variable.Name}, node
	case *hir.ConstructorPattern:
		return e.constructorPattern(node)
	case *hir.RecordPattern:
		return e.recordPattern(node)
	case *hir.TuplePattern:
		p.constructor, p.fields = types.TupleConstructor(len(node.Elements)), e.patterns(node.Elements)
	case *hir.ListPattern:
		p.constructor = types.ListData.Constructors[0]
		for _, element := range slices.Backward(node.Elements) {
			p = pattern{constructor: types.ListData.Constructors[1], fields: []pattern{e.pattern(element), p}}
		}
	case *hir.ViewPattern:
		return e.viewPattern(node)
	case *hir.SynonymPattern:
		return e.synonymPattern(node)
	case *hir.RowPattern:
		return e.rowPattern(node)
	case *hir.LiteralPattern:
		p.literal = node
		p.step = func(subject term, t *types.Type, rest func() term) term {
			return e.choose(e.call("==", types.Bool, subject, e.literal(node.At(), node.Kind, subject.typ)), rest(), e.fall(t))
		}
	case *hir.BangPattern:
		inner := e.pattern(node.Inner)
		p.step = func(subject term, t *types.Type, rest func() term) term {
			return force(subject.Expr, e.match([]term{subject}, []row{{[]pattern{inner}, rest}}, t))
		}
	case *hir.LazyPattern:
		p.step = func(subject term, _ *types.Type, rest func() term) term { return e.lazily(node.Inner, subject, rest) }
	}
	return p
}

// A step falls if its subject does not match, and otherwise gives the rest, whose type is t.
type step = func(subject term, t *types.Type, rest func() term) term

func (e *elaborator) lazily(node hir.Pattern, subject term, rest func() term) term {
	var names []*syntax.Name
	var variables []*hir.VariablePattern
	hir.Inspect(node, func(part hir.Pattern) bool {
		if variable, ok := part.(*hir.VariablePattern); ok {
			names, variables = append(names, variable.Name), append(variables, variable)
		}
		return true
	})
	var bindings []core.Binding
	for i, name := range names {
		t := e.typeOf(variables[i])
		e.locals[name] = &core.Local{Name: name.Text, Type: e.convert(t)}
		value := e.matchAside(node, names, subject, t, func() term { return term{e.locals[name], t} })
		bindings = append(bindings, core.Binding{Local: e.locals[name], Value: value.Expr})
	}
	return lets(bindings, rest())
}

// matchParameters returns a function that matches its parameters, and gives failure if no row does.
func (e *elaborator) matchParameters(parameterTypes []*types.Type, rows []row, failure term) term {
	parameters := e.columns(parameterTypes, rows)
	return lambda(firstOf(e.match(parameters, rows, failure.typ), failure), parameters...)
}

// matchValue is match for one subject that may be any expression.
func (e *elaborator) matchValue(value term, rows []row, t *types.Type) term {
	return e.share(nameOfColumn(rows, 0), value, func(subject term) term { return e.match([]term{subject}, rows, t) })
}

// columns makes a variable for each of the first columns of the rows.
func (e *elaborator) columns(columnTypes []*types.Type, rows []row) []term {
	variables := make([]term, len(columnTypes))
	for i, t := range columnTypes {
		variables[i] = e.fresh(nameOfColumn(rows, i), t)
	}
	return variables
}

func nameOfColumn(rows []row, column int) string {
	for _, r := range rows {
		if names := r.patterns[column].names; len(names) > 0 {
			return names[0].Text
		}
	}
	return "v"
}

// match tries the rows in order on variables, and falls if none matches. Its type is t.
func (e *elaborator) match(subjects []term, rows []row, t *types.Type) term {
	var attempts []term
	if len(subjects) == 0 {
		for _, r := range rows {
			attempts = append(attempts, r.body())
		}
		return firstOf(attempts...)
	}
	for len(rows) > 0 {
		first, count := rows[0].patterns[0], 1
		for count < len(rows) && alike(first, rows[count].patterns[0]) {
			count++
		}
		attempts, rows = append(attempts, e.matchAlike(subjects, rows[:count], t)), rows[count:]
	}
	return firstOf(attempts...)
}

// alike reports whether one test of a value serves two patterns.
func alike(a, b pattern) bool {
	return a.step == nil && b.step == nil && (a.constructor == nil) == (b.constructor == nil)
}

func (e *elaborator) matchAlike(subjects []term, rows []row, t *types.Type) term {
	rests := make([]row, len(rows))
	for i, r := range rows {
		for _, name := range r.patterns[0].names {
			e.locals[name] = subjects[0].Expr.(*core.Local)
		}
		rests[i] = row{slices.Concat(r.patterns[0].fields, r.patterns[1:]), r.body}
	}
	switch first := rows[0].patterns[0]; {
	case first.step != nil:
		return first.step(subjects[0], t, func() term { return e.match(subjects[1:], rests, t) })
	case first.constructor == nil:
		return e.match(subjects[1:], rests, t)
	}
	var constructors []*types.Constructor
	byName := map[string][]row{}
	for i, r := range rows {
		constructor := r.patterns[0].constructor
		if byName[constructor.Name.Text] == nil {
			constructors = append(constructors, constructor)
		}
		byName[constructor.Name.Text] = append(byName[constructor.Name.Text], rests[i])
	}
	_, arguments := subjects[0].typ.Spine()
	result := &core.Case{Subject: subjects[0].Expr}
	for _, constructor := range constructors {
		own := byName[constructor.Name.Text]
		fields := e.columns(fieldTypes(constructor, arguments), own)
		body := e.match(slices.Concat(fields, subjects[1:]), own, t)
		result.Alternatives = append(result.Alternatives, e.alternative(constructor, fields, body))
	}
	return e.complete(result, e.fall(t))
}

func (e *elaborator) alternative(constructor *types.Constructor, fields []term, body term) core.Alternative {
	return core.Alternative{Constructor: e.constructorOf(constructor), Fields: localsOf(fields), Body: body.Expr}
}

// complete gives a case its default, if it needs one.
func (e *elaborator) complete(c *core.Case, otherwise term) term {
	if len(c.Alternatives) < len(c.Alternatives[0].Constructor.Data.Constructors) {
		c.Default = otherwise.Expr
	}
	return term{c, otherwise.typ}
}

func (e *elaborator) fall(t *types.Type) term { return term{&core.Fall{Type: e.convert(t)}, t} }

// firstOf tries each term after the one before has fallen.
func firstOf(attempts ...term) term {
	result := attempts[len(attempts)-1]
	for _, attempt := range slices.Backward(attempts[:len(attempts)-1]) {
		switch exits := falls(&attempt.Expr, nil); len(exits) {
		case 0:
		case 1:
			*exits[0] = result.Expr
		default:
			attempt.Expr = &core.Otherwise{First: attempt.Expr, Second: result.Expr}
		}
		result = attempt
	}
	return result
}

// falls adds the places of the falls by which an expression can end.
func falls(place *core.Expr, found []*core.Expr) []*core.Expr {
	switch e := (*place).(type) {
	case *core.Fall:
		return append(found, place)
	case *core.Let:
		return falls(&e.Body, found)
	case *core.Otherwise:
		return falls(&e.Second, found)
	case *core.Case:
		for i := range e.Alternatives {
			found = falls(&e.Alternatives[i].Body, found)
		}
		return falls(&e.Default, found)
	}
	return found
}
