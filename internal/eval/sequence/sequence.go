// Package sequence has the persistent sequences behind Data.Sequence.
//
// A sequence is a balanced tree of short slices, with one more slice at each end. Work at an end
// touches only that slice, except when it runs over or out. All else takes logarithmic time.
package sequence

import "slices"

const (
	longestChunk = 16
	// keptAtEnd is what stays when an end runs over, so that adding and removing in turn leaves the tree alone.
	keptAtEnd = 4
)

// A Sequence is never changed. Its zero value is empty.
type Sequence[T any] struct {
	front, back []T // neither is empty unless the middle is
	middle      *tree[T]
}

// Of returns the sequence of some elements, which it keeps.
func Of[T any](elements []T) *Sequence[T] { return settled(nil, build(elements), nil) }

// settled refills an empty end from the middle.
func settled[T any](front []T, middle *tree[T], back []T) *Sequence[T] {
	if len(front) == 0 && middle != nil {
		front = middle.chunkFrom(0)
		middle = middle.drop(len(front))
	}
	if len(back) == 0 && middle != nil {
		back = middle.lastChunk()
		middle = middle.take(middle.size - len(back))
	}
	return &Sequence[T]{front, back, middle}
}

// Len returns the number of elements.
func (s *Sequence[T]) Len() int { return len(s.front) + s.middle.len() + len(s.back) }

// ChunkFrom returns the element at a position, which must exist, and perhaps some that follow it. They must not be written to.
func (s *Sequence[T]) ChunkFrom(i int) []T {
	if i < len(s.front) {
		return s.front[i:]
	}
	i -= len(s.front)
	if i < s.middle.len() {
		return s.middle.chunkFrom(i)
	}
	return s.back[i-s.middle.len():]
}

// At returns the element at a position, which must exist.
func (s *Sequence[T]) At(i int) T { return s.ChunkFrom(i)[0] }

// With replaces the element at a position, which must exist.
func (s *Sequence[T]) With(i int, x T) *Sequence[T] {
	changed := *s
	switch inMiddle := i - len(s.front); {
	case inMiddle < 0:
		changed.front = replaced(s.front, i, x)
	case inMiddle < s.middle.len():
		changed.middle = s.middle.with(inMiddle, x)
	default:
		changed.back = replaced(s.back, inMiddle-s.middle.len(), x)
	}
	return &changed
}

// PushFront adds an element at the start.
func (s *Sequence[T]) PushFront(x T) *Sequence[T] {
	front, middle := s.front, s.middle
	if len(front) == longestChunk {
		front, middle = front[:keptAtEnd], join(leaf(front[keptAtEnd:]), middle)
	}
	return settled(joined([]T{x}, front), middle, s.back)
}

// PushBack adds an element at the end.
func (s *Sequence[T]) PushBack(x T) *Sequence[T] {
	const spilled = longestChunk - keptAtEnd
	middle, back := s.middle, s.back
	if len(back) == longestChunk {
		middle, back = join(middle, leaf(back[:spilled])), back[spilled:]
	}
	return settled(s.front, middle, joined(back, []T{x}))
}

// Append returns the elements of s and then those of other.
func (s *Sequence[T]) Append(other *Sequence[T]) *Sequence[T] {
	seam := join(leaf(s.back), leaf(other.front))
	return settled(s.front, join(join(s.middle, seam), other.middle), other.back)
}

// Take returns the first n elements, or all if there are fewer.
func (s *Sequence[T]) Take(n int) *Sequence[T] {
	if n <= len(s.front) {
		return &Sequence[T]{front: s.front[:max(n, 0)]}
	}
	n -= len(s.front)
	if n <= s.middle.len() {
		return settled(s.front, s.middle.take(n), nil)
	}
	return &Sequence[T]{s.front, s.back[:min(n-s.middle.len(), len(s.back))], s.middle}
}

// Drop returns what Take leaves.
func (s *Sequence[T]) Drop(n int) *Sequence[T] {
	if n < len(s.front) {
		return &Sequence[T]{s.front[max(n, 0):], s.back, s.middle}
	}
	n -= len(s.front)
	if n < s.middle.len() {
		return settled(nil, s.middle.drop(n), s.back)
	}
	return &Sequence[T]{back: s.back[min(n-s.middle.len(), len(s.back)):]}
}

func replaced[T any](chunk []T, i int, x T) []T {
	chunk = slices.Clone(chunk)
	chunk[i] = x
	return chunk
}

func joined[T any](first, second []T) []T {
	both := make([]T, len(first)+len(second))
	copy(both[copy(both, first):], second)
	return both
}
