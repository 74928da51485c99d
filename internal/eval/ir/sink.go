package ir

// This file moves a let into the one branch that uses it, so that the others do not allocate it.

// sink returns a let with its binding as far inside as it can go.
func sink(let *Let) Expr {
	s := sinker{let.Var, 400}
	place := s.home(&let.Body)
	if place == &let.Body {
		return let
	}
	*place = &Let{Var: let.Var, Value: let.Value, Body: *place}
	return let.Body
}

type sinker struct {
	v *Var
	// budget is how many more nodes it may look at. After that, all seems to mention the variable.
	budget int
}

// home returns the innermost branch that holds all the uses within an expression, or else its own place.
func (s *sinker) home(place *Expr) *Expr {
	var ways []*Expr
	switch e := (*place).(type) {
	case *Let:
		if !s.mentions(e.Value) {
			if inner := s.home(&e.Body); inner != &e.Body {
				return inner
			}
		}
	case *Case:
		if !s.mentions(e.Subject) {
			for i := range e.Branches {
				ways = append(ways, &e.Branches[i].Body)
			}
		}
	case *Join:
		ways = []*Expr{&e.Target, &e.Body}
	}
	only := place
	for _, way := range ways {
		if s.mentions(*way) {
			if only != place {
				return place
			}
			only = way
		}
	}
	if only == place {
		return place
	}
	return s.home(only)
}

func (s *sinker) mentions(e Expr) (found bool) {
	if s.budget--; s.budget < 0 || e == Expr(s.v) {
		return true
	}
	Parts(e, func(part Expr, _ ...*Var) { found = found || s.mentions(part) })
	return found
}
