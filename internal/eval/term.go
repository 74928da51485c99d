package eval

// This file has the terms of a query, and their unification.
//
// An ordinary value holds no unknown, so the occurs check never looks into one,
// and a term that is found to be complete becomes one. That keeps a long proof linear.

import "slices"

type term struct {
	form form
	link *term // what an unknown is bound to, or the value that a compound has become

	value  value   // of a known term; for a moment, the snapshot of another
	tag    int     // of a compound
	parts  []*term // likewise
	sieves []value // that an unknown must pass
	epoch  int     // of the last walk that reached it
}

type form uint8

const (
	isOpen form = iota
	isKnown
	isCompound
)

func known(v value) *term { return &term{form: isKnown, value: v} }

func (t *term) resolve() *term {
	for t.link != nil {
		t = t.link
	}
	return t
}

// asKnown returns a compound as a value, made of the values of its parts.
func (t *term) asKnown() *term {
	fields := make([]value, len(t.parts))
	for i, part := range t.parts {
		fields[i] = part.resolve().value
	}
	return known(construct(t.tag, fields...))
}

// tagOf evaluates a term that is not open. It must come before part.
func (s *solver) tagOf(t *term) int {
	if t.form == isCompound {
		return t.tag
	}
	t.value = s.force(t.value)
	return t.value.tag()
}

func (t *term) part(i int) *term {
	if t.form == isCompound {
		return t.parts[i]
	}
	if t.value.is(sequenceMark) {
		return known(t.value.sequence().At(i))
	}
	return known(t.value.field(i))
}

// A change is a term that had no link, with the sieves that it had.
type change struct {
	term   *term
	sieves []value
}

func (s *solver) save(t *term) { s.trail = append(s.trail, change{t, t.sieves}) }

func (s *solver) undo(length int) {
	for _, c := range slices.Backward(s.trail[length:]) {
		c.term.link, c.term.sieves = nil, c.sieves
	}
	s.trail = slices.Delete(s.trail, length, len(s.trail))
}

// walk visits each unknown and compound within a term once, parts before wholes.
func (s *solver) walk(root *term, visit func(*term)) {
	type step struct {
		*term
		next int
	}
	s.epoch++
	for path := []step{{term: &term{parts: []*term{root}}}}; ; {
		top := &path[len(path)-1]
		if top.next < len(top.parts) {
			part := top.parts[top.next].resolve()
			if top.next++; part.form != isKnown && part.epoch != s.epoch {
				part.epoch, path = s.epoch, append(path, step{term: part})
			}
			continue
		}
		if path = path[:len(path)-1]; len(path) == 0 {
			return
		}
		visit(top.term)
	}
}

// settle makes a value of a compound whose parts are all known.
func (s *solver) settle(t *term) (settled bool) {
	if t.form != isCompound || slices.ContainsFunc(t.parts, func(part *term) bool { return part.resolve().form != isKnown }) {
		return false
	}
	s.save(t)
	t.link = t.asKnown()
	return true
}

func (s *solver) occurs(unknown, t *term) (found bool) {
	if t.form == isCompound {
		s.walk(t, func(part *term) { found = !s.settle(part) && part == unknown || found })
	}
	return found
}

// snapshot returns a term as it is now, with a call of open in place of each unknown.
func (s *solver) snapshot(t *term, open value) value {
	if t = t.resolve(); t.form == isKnown {
		return t.value
	}
	s.walk(t, func(part *term) {
		if part.form == isOpen {
			part.value = suspend(func(f frame) value { return s.apply(f, open, truth(part == t)) })
		} else if !s.settle(part) {
			part.value = part.asKnown().value
		}
	})
	return t.resolve().value
}

func (s *solver) bind(unknown, t *term) bool {
	s.save(unknown)
	unknown.link = t
	return !slices.ContainsFunc(unknown.sieves, func(sieve value) bool { return !s.restrict(sieve, t) })
}

func (s *solver) unify(left, right *term) bool {
	for pending := [][2]*term{{left, right}}; len(pending) > 0; {
		s.heed()
		a, b := pending[len(pending)-1][0].resolve(), pending[len(pending)-1][1].resolve()
		if pending = pending[:len(pending)-1]; a.form != isOpen || b.form == isOpen {
			a, b = b, a // of two unknowns, the right one is most often the newer
		}
		switch {
		case a == b:
		case a.form == isOpen:
			if s.occurs(a, b) || !s.bind(a, b) {
				return false
			}
		default:
			count, alike := s.alike(a, b)
			if !alike {
				return false
			}
			for i := count - 1; i >= 0; i-- {
				pending = append(pending, [2]*term{a.part(i), b.part(i)})
			}
		}
	}
	return true
}

// alike compares two terms that are not open, and returns how many parts are left to compare.
func (s *solver) alike(a, b *term) (parts int, alike bool) {
	sameTag := s.tagOf(a) == s.tagOf(b)
	if a.form == isCompound || b.form == isCompound {
		return max(len(a.parts), len(b.parts)), sameTag
	}
	switch x, y := a.value, b.value; {
	case x == y || x.p == nil || y.p == nil:
		return 0, x == y
	case x.n == bigMark:
		return 0, compareLarge(x, y) == 0
	case x.n == textMark:
		return 0, slices.Equal(x.characters(), y.characters())
	case x.n == sequenceMark:
		return x.sequence().Len(), x.sequence().Len() == y.sequence().Len()
	case x.n <= functionMark:
		panic(&Failure{Message: "two functions cannot be unified"})
	default:
		return int(x.n >> 32), x.n == y.n && x.n >= 0
	}
}

// restrict reports whether a term passes a sieve so far, and leaves it with the unknowns within.
func (s *solver) restrict(sieve value, t *term) bool {
	type test struct {
		sieve value
		term  *term
	}
	for pending := []test{{sieve, t}}; len(pending) > 0; {
		sieve, t := s.force(pending[len(pending)-1].sieve), pending[len(pending)-1].term.resolve()
		if pending = pending[:len(pending)-1]; sieve.p == nil || slices.Contains(t.sieves, sieve) {
			continue
		}
		if t.form == isOpen {
			s.save(t)
			t.sieves = append(slices.Clip(t.sieves), sieve)
			if !s.admitsSome(t.sieves) {
				return false
			}
			continue
		}
		fields, passes := s.passing(sieve, s.tagOf(t))
		if !passes {
			return false
		}
		i := 0
		s.each(fields, func(inner value) { pending, i = append(pending, test{inner, t.part(i)}), i+1 })
	}
	return true
}

// passing returns the sieves for the fields of a constructor, if a sieve passes that.
func (s *solver) passing(sieve value, tag int) (fields value, passes bool) {
	s.each(sieve.field(0), func(entry value) {
		if s.force(entry.field(0)).tag() == tag {
			fields, passes = entry.field(1), true
		}
	})
	return fields, passes
}

// admitsSome reports whether one constructor passes all of some sieves.
func (s *solver) admitsSome(sieves []value) (admits bool) {
	s.each(sieves[0].field(0), func(entry value) {
		admits = admits || !slices.ContainsFunc(sieves[1:], func(other value) bool {
			_, passes := s.passing(other, s.force(entry.field(0)).tag())
			return !passes
		})
	})
	return admits
}
