package types

// A SharedVariable is one that the monomorphism restriction keeps open at the
// top level, for any group of the module to decide. Each graph has its own node
// for it, and the key is what ties those together.
type SharedVariable struct {
	Key  string
	Type *Type
}

// Shared returns the graph's node for the shared variable with this key.
func (g *Graph) Shared(key string) *Type {
	variable, ok := g.keys[key]
	if !ok {
		variable = &Type{form: Variable, rank: Outermost}
		g.Share(variable, key)
	}
	return variable
}

// Share gives a key to an unbound variable, unless it has one.
func (g *Graph) Share(variable *Type, key string) {
	if variable.shared {
		return
	}
	if g.keys == nil {
		g.keys = map[string]*Type{}
	}
	variable.shared, variable.name = true, &key
	g.keys[key] = variable
	g.shared = append(g.shared, SharedVariable{key, variable})
}

// SharedVariables returns the shared variables that g has met, in that order.
func (g *Graph) SharedVariables() []SharedVariable { return g.shared }

// Decided returns what g has found out about t, which belongs to another graph,
// if t is a shared variable. Otherwise it returns t resolved. g may be nil.
func (g *Graph) Decided(t *Type) *Type {
	if t = t.Resolve(); g != nil && t.shared {
		if own, ok := g.keys[*t.name]; ok {
			return own.Resolve()
		}
	}
	return t
}

// Settle returns t, which belongs to another graph, with each shared variable
// replaced by what g decided. It writes to neither graph.
func (g *Graph) Settle(t *Type) *Type {
	if g == nil || len(g.shared) == 0 {
		return t
	}
	return Rewrite(t, g.Decided)
}

// Close returns a scheme with what g decided for its shared variables, for use outside their module.
func (g *Graph) Close(s *Scheme) *Scheme {
	if !s.Open() {
		return s
	}
	opened := g.Open(s, Rigid)
	closed := g.Freeze(opened.Context, opened.Type, g.Variables(Closed, opened.Arguments...)...)
	closed.Guessed = s.Guessed
	for i := range closed.Quantifiers {
		closed.Quantifiers[i].key = ""
	}
	return closed
}

// ClosedArguments turns the arguments for a scheme into those for what Close made of it. It writes to no graph.
func (g *Graph) ClosedArguments(s *Scheme, arguments []*Type) (closed []*Type) {
	if !s.Open() {
		return arguments
	}
	undecided := map[*Type]bool{}
	for i, quantifier := range s.Quantifiers {
		if quantifier.key == "" {
			closed = append(closed, arguments[i])
			continue
		}
		for _, leaf := range Leaves(g.keys[quantifier.key]) {
			if leaf.form == Variable && !undecided[leaf] {
				undecided[leaf], closed = true, append(closed, leaf)
			}
		}
	}
	return closed
}
