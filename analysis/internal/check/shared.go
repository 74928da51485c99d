package check

// This file has the tables that the revisions of a module share, so that a revision does not cost the module's size.

import (
	"maps"
	"slices"
)

// A list is a slice, with some of its items replaced.
type list[T any] struct {
	shared  []T
	revised map[int]T
}

func (l list[T]) at(position int) T {
	if item, ok := l.revised[position]; ok {
		return item
	}
	return l.shared[position]
}

func (l list[T]) with(position int, item T) list[T] {
	revised := make(map[int]T, len(l.revised)+1)
	maps.Copy(revised, l.revised)
	revised[position] = item
	return list[T]{l.shared, revised}
}

// all returns the items, which must not be changed.
func (l list[T]) all() []T {
	if len(l.revised) == 0 {
		return l.shared
	}
	items := slices.Clone(l.shared)
	for position, item := range l.revised {
		items[position] = item
	}
	return items
}

// An index finds the position of a key. The versions of a module share the bulk of it.
type index[K comparable] struct {
	shared  func() map[K]int
	revised map[K]int
}

func (i index[K]) get(key K) (int, bool) {
	if position, ok := i.revised[key]; ok {
		return position, position >= 0
	}
	position, ok := i.shared()[key]
	return position, ok
}

func (i index[K]) with(before, after K, position int) index[K] {
	revised := make(map[K]int, len(i.revised)+2)
	maps.Copy(revised, i.revised)
	if _, shared := i.shared()[before]; shared {
		revised[before] = -1
	} else {
		delete(revised, before)
	}
	revised[after] = position
	return index[K]{i.shared, revised}
}
