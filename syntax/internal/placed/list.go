// Package placed has an immutable text, and lists of things that lie in one, such as its lines. Each
// shares with its edited version all but the part around the edit, even though every offset after that has moved.
package placed

import (
	"iter"
	"slices"
	"sort"
)

// A List has items in the order of their offsets, which are below 2³¹. The zero List is empty.
type List[T comparable] struct {
	runs   []run[T]
	length int
}

// A run is some neighbouring items. It is never empty.
type run[T comparable] struct {
	first   int // the index of items[0]
	shift   int // is added to each of offsets
	items   []T
	offsets []int32
}

// runLength is the most items in a run. An edit copies a run and the list of runs, which are about as large at 100,000 items.
const runLength = 512

// Len returns the number of items.
func (l List[T]) Len() int { return l.length }

// At returns the item with an index, and its offset.
func (l List[T]) At(index int) (item T, offset int) {
	r := &l.runs[l.runOf(index)]
	return r.items[index-r.first], r.offset(index - r.first)
}

func (r *run[T]) offset(i int) int { return int(r.offsets[i]) + r.shift }

// runOf returns the last run that starts at or before an index, or -1.
func (l List[T]) runOf(index int) int {
	return sort.Search(len(l.runs), func(i int) bool { return l.runs[i].first > index }) - 1
}

// Find returns the index of the last item that lies at or before an offset, or -1.
func (l List[T]) Find(offset int) int {
	next := sort.Search(len(l.runs), func(i int) bool { return l.runs[i].offset(0) > offset })
	if next == 0 {
		return -1
	}
	r := &l.runs[next-1]
	return r.first + sort.Search(len(r.items), func(i int) bool { return r.offset(i) > offset }) - 1
}

// Before counts the items that lie before an offset.
func (l List[T]) Before(offset int) int { return l.Find(offset-1) + 1 }

// Range yields the items from one index up to another, with their indexes.
func (l List[T]) Range(from, to int) iter.Seq2[int, T] {
	return func(yield func(int, T) bool) {
		for index := from; index < to; {
			for _, item := range l.runFrom(index) {
				if index == to || !yield(index, item) {
					return
				}
				index++
			}
		}
	}
}

// runFrom returns the item with an index and those after it in its run.
func (l List[T]) runFrom(index int) []T {
	r := &l.runs[l.runOf(index)]
	return r.items[index-r.first:]
}

// runBefore returns the item before an index and those before that in its run.
func (l List[T]) runBefore(index int) []T {
	r := &l.runs[l.runOf(index-1)]
	return r.items[:index-r.first]
}

// Splice returns the list that has other items in place of those from one index up to another,
// and in which the later ones have moved by growth. It may keep both slices.
func (l List[T]) Splice(from, to int, items []T, offsets []int32, growth int) List[T] {
	next := List[T]{length: l.length - (to - from) + len(items)}
	var before, after []run[T]
	if l.length > 0 {
		first, last := l.runOf(from), l.runOf(to)
		before, after = l.runs[:first], l.runs[last+1:]
		head, tail := &l.runs[first], &l.runs[last]
		kept, resumed := from-head.first, to-tail.first
		items = slices.Concat(head.items[:kept], items, tail.items[resumed:])
		offsets = slices.Concat(shifted(head.offsets[:kept], head.shift), offsets, shifted(tail.offsets[resumed:], tail.shift+growth))
		from = head.first
	}
	count := (len(items) + runLength - 1) / runLength
	next.runs = append(make([]run[T], 0, len(before)+count+len(after)), before...)
	for i := range count {
		start, end := i*len(items)/count, (i+1)*len(items)/count
		next.runs = append(next.runs, run[T]{first: from + start, items: items[start:end], offsets: offsets[start:end]})
	}
	for _, r := range after {
		r.first, r.shift = r.first+next.length-l.length, r.shift+growth
		next.runs = append(next.runs, r)
	}
	return next
}

func shifted(offsets []int32, by int) []int32 {
	moved := make([]int32, len(offsets))
	for i, offset := range offsets {
		moved[i] = offset + int32(by)
	}
	return moved
}

// Difference returns where the items of two lists differ: those of before from one index up to
// beforeTo became those of after up to afterTo. It does not read the runs that they share.
func Difference[T comparable](before, after List[T]) (from, beforeTo, afterTo int) {
	beforeTo, afterTo = before.length, after.length
	for from < min(beforeTo, afterTo) {
		a, b := before.runFrom(from), after.runFrom(from)
		size, same := min(len(a), len(b)), 0
		if &a[0] == &b[0] {
			same = size
		}
		for same < size && a[same] == b[same] {
			same++
		}
		if from += same; same < size {
			break
		}
	}
	for from < min(beforeTo, afterTo) {
		a, b := before.runBefore(beforeTo), after.runBefore(afterTo)
		size, same := min(len(a), len(b), beforeTo-from, afterTo-from), 0
		if &a[len(a)-1] == &b[len(b)-1] {
			same = size
		}
		for same < size && a[len(a)-1-same] == b[len(b)-1-same] {
			same++
		}
		if beforeTo, afterTo = beforeTo-same, afterTo-same; same < size {
			break
		}
	}
	return from, beforeTo, afterTo
}
