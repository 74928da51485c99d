package ir

// This file gives a function the parameters of the function that it returns, when
// it does next to no work before that. Calls then pass all the arguments at once.

// costly is the shortfall of an expression whose work must not be repeated.
const costly = -1

// expand returns the function of some parameters, or the body if it needs none. Self names that function, or is nil.
func (s *simplifier) expand(parameters []*Var, body, self Expr) Expr {
	if inner, ok := body.(*Lambda); ok {
		return &Lambda{append(parameters, inner.Parameters...), inner.Body}
	}
	if _, isAlias := body.(*Global); !isAlias || len(parameters) > 0 {
		if missing := (arityFinder{self, len(parameters)}).shortfall(body); missing > 0 {
			extra := s.program.variables(missing)
			parameters, body, s.changed = append(parameters, extra...), &Apply{body, exprs(extra)}, true
		}
	}
	if len(parameters) == 0 {
		return body
	}
	return &Lambda{parameters, body}
}

// An arityFinder assumes that a recursive call is cheap, as it will be if the function gains a parameter.
type arityFinder struct {
	self       Expr
	parameters int
}

// shortfall returns how many arguments a cheap expression is known to lack, or costly.
func (a arityFinder) shortfall(e Expr) int {
	switch e := e.(type) {
	case *Lambda:
		return len(e.Parameters)
	case *Construct:
		return a.given(0, e.Fields...)
	case *Operation:
		if stops(e) {
			return 0
		}
		if e.Cheap() {
			return a.given(0, e.Arguments...)
		}
	case *Apply:
		if missing := arityOf(e.Function) - len(e.Arguments); missing > 0 {
			return a.given(missing, e.Arguments...)
		}
		if e.Function == a.self && len(e.Arguments) == a.parameters {
			return a.given(0, e.Arguments...)
		}
	case *Let:
		return a.given(a.shortfall(e.Body), e.Value)
	case *LetRec:
		return a.given(a.shortfall(e.Body), e.Values...)
	case *Case:
		if a.parameters == 0 || a.shortfall(e.Subject) == costly {
			return costly
		}
		missing := 0
		for _, branch := range e.Branches {
			if missing = either(missing, a.shortfall(branch.Body)); missing == costly {
				break
			}
		}
		return missing
	case *Join:
		return either(a.shortfall(e.Target), a.shortfall(e.Body))
	case *Jump:
		return a.given(0, e.Arguments...)
	default:
		return arityOf(e)
	}
	return costly
}

// given returns missing if all the parts are cheap.
func (a arityFinder) given(missing int, parts ...Expr) int {
	for _, part := range parts {
		if a.shortfall(part) == costly {
			return costly
		}
	}
	return missing
}

// either combines the shortfalls of two branches.
func either(a, b int) int {
	if a == 0 || b == 0 {
		return a + b
	}
	return min(a, b)
}
