package types

import "slices"

// Equal reports whether two frozen schemes, which may be nil, would print the
// same and mean the same. It is what stops an edit from spreading.
func (s *Scheme) Equal(other *Scheme) bool { return s == other || new(comparison).schemes(s, other) }

// Same reports whether two types are equal now, with no variable bound to make them so.
func Same(left, right *Type) bool { return new(comparison).same(left, right) }

// Identical reports whether two frozen types are written the same, synonyms included.
func Identical(left, right *Type) bool {
	return left == right || new(comparison).identical(left, right)
}

// Match reports whether target is an instance of the body of s, and with which
// argument for each quantifier. It binds no variable.
func (s *Scheme) Match(target *Type) (arguments []*Type, ok bool) {
	c := comparison{arguments: make([]*Type, len(s.Quantifiers))}
	return c.arguments, c.match(s.Body, target)
}

// A comparison remembers the pairs that it has met, which keeps it linear on
// graphs. A pair met before may be taken as equal: had it differed, the
// comparison would have ended.
type comparison struct {
	steps     int
	met       map[[2]any]bool
	arguments []*Type
}

func (c *comparison) again(left, right any) bool {
	if c.steps++; c.steps <= stepsWithoutTable {
		return false
	}
	if c.met == nil {
		c.met = map[[2]any]bool{}
	}
	met := c.met[[2]any{left, right}]
	c.met[[2]any{left, right}] = true
	return met
}

func (c *comparison) same(left, right *Type) bool {
	left, right = left.Expand(), right.Expand()
	switch {
	case left == right:
		return true
	case left.form != right.form || c.steps > maxSteps:
		return false
	case left.isExtension():
		return c.again(left, right) || c.rows(left, right, c.same)
	case left.form == Application:
		return c.again(left, right) || c.same(left.left, right.left) && c.same(left.right, right.right)
	}
	return left.form == Constant && left.con.Is(right.con)
}

func (c *comparison) match(pattern, target *Type) bool {
	if pattern = pattern.Expand(); pattern.form == Quantified {
		if earlier := c.arguments[pattern.mark]; earlier != nil {
			return Same(earlier, target)
		}
		c.arguments[pattern.mark] = target.Resolve() // unfolding would copy it, and lose its sharing
		return true
	}
	switch target = target.Expand(); {
	case pattern.form == Unknowable || target.form == Unknowable:
		return true
	case pattern.isExtension():
		return c.rows(pattern, target, c.match)
	case pattern.isRecord() != target.isRecord() || pattern.isCall() != target.isCall():
		return false
	case pattern.form == Application && target.form == Application && c.steps <= maxSteps:
		return c.again(pattern, target) || c.match(pattern.left, target.left) && c.match(pattern.right, target.right)
	}
	return pattern.form == Constant && pattern.con.Is(target.con)
}

func (c *comparison) schemes(left, right *Scheme) bool {
	if left == right || left == nil || right == nil {
		return left == right
	}
	sameQuantifier := func(l, r Quantifier) bool { return l.key == r.key && c.identical(l.Type, r.Type) }
	samePredicate := func(l, r Predicate) bool { return c.classes(l.Class, r.Class) && c.identical(l.Type, r.Type) }
	return left.Guessed == right.Guessed &&
		slices.EqualFunc(left.Quantifiers, right.Quantifiers, sameQuantifier) &&
		slices.EqualFunc(left.Context, right.Context, samePredicate) &&
		c.identical(left.Body, right.Body)
}

// identical compares frozen types as they are written, synonyms and names included.
func (c *comparison) identical(left, right *Type) bool {
	if left == right || left == nil || right == nil || left.form != right.form {
		return left == right
	}
	switch left.form {
	case Quantified:
		return left.mark == right.mark && left.tainted == right.tainted && left.inferred == right.inferred && left.label() == right.label()
	case Constant:
		return c.cons(left.con, right.con)
	case Application, Alias:
		return c.again(left, right) || c.identical(left.left, right.left) && c.identical(left.right, right.right)
	}
	return false
}

func (c *comparison) cons(left, right *Con) bool {
	switch {
	case left == right || left == nil || right == nil:
		return left == right
	case left.Name != right.Name || !c.identical(left.Kind, right.Kind) || !slices.Equal(left.usages, right.usages):
		return false
	case !c.schemes(left.GeneralKind, right.GeneralKind) || !c.families(left.Family, right.Family) || !c.classes(left.Class, right.Class):
		return false
	case left.Polytype != nil:
		return c.again(left, right) || c.schemes(left.Polytype.Scheme, right.Polytype.Scheme)
	case left.Phylum != nil || right.Phylum != nil:
		return left.Phylum != nil && right.Phylum != nil && (c.again(left, right) ||
			c.datas(left.Phylum.Data, right.Phylum.Data) && slices.EqualFunc(left.Phylum.below(), right.Phylum.below(), c.cons))
	case left.Synonym == nil || right.Synonym == nil:
		return left.Synonym == right.Synonym
	}
	return c.again(left, right) || c.schemes(left.Synonym.Body, right.Synonym.Body)
}

func (c *comparison) datas(left, right *Data) bool {
	if left == right || left == nil || right == nil {
		return left == right
	}
	return c.cons(left.Con, right.Con) && left.IsNewtype == right.IsNewtype && slices.EqualFunc(left.Constructors, right.Constructors, func(a, b *Constructor) bool {
		return a.Name == b.Name && a.Infix == b.Infix && a.Packing == b.Packing && slices.Equal(a.Fields, b.Fields) && c.schemes(a.Scheme, b.Scheme)
	})
}
