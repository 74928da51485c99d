package core

import (
	"strings"
	"testing"
)

func TestCheck(t *testing.T) {
	integer, char, a, b := Builtin("Int"), Builtin("Char"), &TypeVariable{"a"}, &TypeVariable{"b"}
	maybe := &Data{Con: Builtin("Maybe"), Parameters: []*TypeVariable{b}}
	nothing, just := &Constructor{Name: "Nothing", Data: maybe}, &Constructor{Name: "Just", Data: maybe, Tag: 1, Fields: []Field{{Type: b}}}
	maybe.Constructors = []*Constructor{nothing, just}
	one, letter := &Literal{int64(1)}, &Literal{'x'}
	x, n, c := &Local{"x", a}, &Local{"n", integer}, &Local{"c", char}
	identity := &Generalize{[]*TypeVariable{a}, &Lambda{[]*Local{x}, x}}
	justOne := &Apply{&Instantiate{just, []Type{integer}}, []Expr{one}}
	onJust := func(field *Local, body, otherwise Expr) Expr {
		return &Case{justOne, []Alternative{{Constructor: just, Fields: []*Local{field}, Body: body}}, otherwise}
	}
	row := func(first, second string) Type {
		return Applied(TypeCon{Name: first + labelMark}, Builtin(first), Applied(TypeCon{Name: second + labelMark}, Builtin(second), TypeCon{Name: EmptyRecord}))
	}

	for name, test := range map[string]struct {
		body  Expr
		typ   Type
		fault string // empty if there is none
	}{
		"renamed variable":      {identity, &Forall{[]*TypeVariable{b}, Function(b, b)}, ""},
		"instance":              {&Apply{&Instantiate{identity, []Type{integer}}, []Expr{one}}, integer, ""},
		"case":                  {&Otherwise{onJust(n, n, &Fall{integer}), one}, integer, ""},
		"labels in other order": {&Global{Type: row("x", "y")}, row("y", "x"), ""},
		"other labels":          {&Global{Type: row("x", "y")}, row("x", "z"), "has the type"},
		"wrong result":          {letter, integer, "has the type Char, not Int"},
		"wrong argument":        {&Apply{&Instantiate{identity, []Type{integer}}, []Expr{letter}}, integer, "has the type Char, not Int"},
		"no function":           {&Apply{one, []Expr{one}}, integer, "is no function"},
		"not instantiated":      {&Apply{identity, []Expr{one}}, integer, "is no function"},
		"too many types":        {&Instantiate{identity, []Type{integer, char}}, integer, "does not take 2 types"},
		"free variable":         {n, integer, "n is not in scope"},
		"free type variable":    {&Lambda{[]*Local{x}, one}, integer, "variable a is not in scope"},
		"captured type":         {&Generalize{[]*TypeVariable{a}, identity}, integer, "bound twice"},
		"wrong binding":         {&Let{[]Binding{{n, letter}}, n}, integer, "has the type Char, not Int"},
		"wrong field":           {onJust(c, one, one), integer, "has the type Char, not Int"},
		"wrong constructor":     {&Case{one, []Alternative{{Constructor: nothing, Body: one}}, one}, integer, "Nothing builds no Int"},
		"missing constructor":   {onJust(n, n, nil), integer, "misses a constructor"},
		"branches differ":       {onJust(n, n, letter), char, "gives both"},
		"stray fall":            {&Fall{integer}, integer, "nothing catches"},
		"fall in an argument":   {&Otherwise{&Apply{&Lambda{[]*Local{n}, n}, []Expr{&Fall{integer}}}, one}, integer, "nothing catches"},
	} {
		err := Check(&Global{Type: test.typ, Body: func() Expr { return test.body }})
		if (err == nil) != (test.fault == "") || err != nil && !strings.Contains(err.Error(), test.fault) {
			t.Errorf("%s: got %v, want %q", name, err, test.fault)
		}
	}
}
