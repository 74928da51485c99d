package types

import "slices"

// The traversals in this file keep their own tables and write to no node, so
// they also serve frozen schemes and the graphs of finished groups.

// Leaves returns the distinct nodes of roots that have no parts, in order of
// appearance. A folded synonym counts as its constructor and its arguments.
func Leaves(roots ...*Type) []*Type {
	var leaves []*Type
	seen := map[*Type]bool{}
	var walk func(t *Type)
	walk = func(t *Type) {
		if t == nil {
			return
		}
		if t = t.Resolve(); seen[t] {
			return
		}
		seen[t] = true
		if t.form != Application && t.form != Alias {
			leaves = append(leaves, t)
			return
		}
		walk(t.left)
		walk(t.right)
	}
	for _, root := range roots {
		walk(root)
	}
	return leaves
}

// Doubtful reports whether an error has hidden part of one of the types.
func Doubtful(roots ...*Type) bool { return slices.ContainsFunc(Leaves(roots...), (*Type).Tainted) }

// Rewrite returns t with each leaf replaced.
func Rewrite(t *Type, replace func(leaf *Type) *Type) *Type {
	return (&Rewriter{Leaf: replace}).Rewrite(t)
}

// ExpandAll returns t with no synonym left in it.
func ExpandAll(t *Type) *Type {
	if budget := stepsWithoutTable * 4; isPlain(t, &budget) {
		return t.Resolve()
	}
	return (&Rewriter{Unfold: true}).Rewrite(t)
}

// isPlain reports whether t is small and has no synonym.
func isPlain(t *Type, budget *int) bool {
	t, *budget = t.Resolve(), *budget-1
	return *budget > 0 && t.form != Alias && (t.form != Application || isPlain(t.left, budget) && isPlain(t.right, budget))
}

// TooLargeUnfolded reports whether t without its synonyms has more nodes than a scheme may.
func TooLargeUnfolded(t *Type) bool {
	r := Rewriter{Unfold: true, steps: maxSteps - maxSchemeSize}
	r.Rewrite(t)
	return r.steps > maxSteps
}

// A Rewriter copies types, and gives the same copy of a node each time.
type Rewriter struct {
	Leaf   func(*Type) *Type // replaces a leaf; nil keeps it
	Unfold bool              // whether to unfold synonyms
	copies map[*Type]*Type
	steps  int
}

// Rewrite returns the copy of t. What lies past maxSteps nodes becomes Unknown,
// since unfolding can make a type exponentially larger.
func (r *Rewriter) Rewrite(t *Type) *Type {
	t = t.Resolve()
	if copied, ok := r.copies[t]; ok {
		return copied
	}
	copied := t
	switch r.steps++; {
	case r.Unfold && r.steps > maxSteps:
		return Unknown
	case t.form == Alias && r.Unfold:
		copied = r.Rewrite(t.unfold())
	case t.form == Alias:
		copied = fold(t.con, r.Rewrite(t.left))
	case t.form == Application:
		copied = Apply(r.Rewrite(t.left), r.Rewrite(t.right))
	case r.Leaf != nil:
		copied = r.Leaf(t)
	}
	if r.copies == nil {
		r.copies = map[*Type]*Type{}
	}
	r.copies[t] = copied
	return copied
}

// Size counts the nodes of t written as a tree, up to limit.
func Size(t *Type, limit int) int {
	if t = t.Resolve(); limit <= 1 || t.left == nil {
		return 1
	}
	size := Size(t.left, limit)
	if t.right != nil && size < limit {
		size += Size(t.right, limit-size)
	}
	return size
}

// Mentions reports whether a variable is in t, once its synonyms are expanded.
func Mentions(t, variable *Type) bool { return slices.Contains(Leaves(ExpandAll(t)), variable) }

// TupleElements takes apart a tuple that has all its elements.
func (t *Type) TupleElements() (elements []*Type, ok bool) {
	head, elements := t.Spine()
	if head.con == nil || head.con.Name.Module != "" {
		return nil, false
	}
	arity, ok := TupleArity(head.con.Name.Text)
	return elements, ok && arity == len(elements)
}
