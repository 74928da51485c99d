package ir

// many is a count of uses that is not known.
const many = 2

// count records how each variable is used, and drops the bindings that are not.
func count(e Expr) Expr { return new(counter).count(e) }

type counter struct{ depth int }

func (c *counter) bind(variables ...*Var) {
	for _, v := range variables {
		v.uses, v.inLambda, v.depth = 0, false, c.depth
	}
}

func (c *counter) each(parts []Expr) {
	for i, part := range parts {
		parts[i] = c.count(part)
	}
}

func (c *counter) count(e Expr) Expr {
	switch e := e.(type) {
	case *Var:
		e.uses, e.inLambda = e.uses+1, e.inLambda || c.depth > e.depth
	case *located:
		e.inner = c.count(e.inner)
	case *Construct:
		c.each(e.Fields)
	case *Operation:
		c.each(e.Arguments)
	case *Apply:
		e.Function = c.count(e.Function)
		c.each(e.Arguments)
	case *Lambda:
		c.depth++
		c.bind(e.Parameters...)
		e.Body = c.count(e.Body)
		c.depth--
	case *Let:
		c.bind(e.Var)
		if e.Body = c.count(e.Body); e.Var.uses == 0 {
			return e.Body
		}
		e.Value = c.count(e.Value)
	case *LetRec:
		return c.letRec(e)
	case *Case:
		e.Subject = c.count(e.Subject)
		c.bind(e.Var)
		for i := range e.Branches {
			c.bind(e.Branches[i].Fields...)
			e.Branches[i].Body = c.count(e.Branches[i].Body)
		}
	case *Join:
		c.bind(e.Label)
		if e.Body = c.count(e.Body); e.Label.uses == 0 {
			return e.Body
		}
		c.bind(e.Parameters...)
		e.Target = c.count(e.Target)
	case *Jump:
		c.count(e.Label)
		c.each(e.Arguments)
	}
	return e
}

// letRec keeps the bindings that the body reaches, and makes a Let of one that does not need itself.
func (c *counter) letRec(e *LetRec) Expr {
	c.bind(e.Vars...)
	kept := &LetRec{Body: c.count(e.Body)}
	reached, recursive := make([]bool, len(e.Vars)), false
	for more := true; more; {
		more = false
		for i, v := range e.Vars {
			if before := v.uses; before > 0 && !reached[i] {
				kept.Vars, kept.Values = append(kept.Vars, v), append(kept.Values, c.count(e.Values[i]))
				reached[i], more, recursive = true, true, recursive || v.uses > before
			}
		}
	}
	switch {
	case len(kept.Vars) == 0:
		return kept.Body
	case len(kept.Vars) == 1 && !recursive:
		return &Let{Var: kept.Vars[0], Value: kept.Values[0], Body: kept.Body}
	}
	return kept
}
