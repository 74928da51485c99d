package analysis

import (
	"iter"
	"math/bits"
)

// A fileSet is an immutable set of the numbers of files: a bit vector, without the words that are zero.
type fileSet []fileWord

type fileWord struct {
	index int
	bits  uint64
}

const filesPerWord = 64

func only(number int) fileSet { return fileSet{{number / filesPerWord, 1 << (number % filesPerWord)}} }

func (a fileSet) union(b fileSet) fileSet {
	return merge(a, b, func(x, y uint64) uint64 { return x | y })
}

func (a fileSet) intersection(b fileSet) fileSet {
	return merge(a, b, func(x, y uint64) uint64 { return x & y })
}

func (a fileSet) without(b fileSet) fileSet {
	return merge(a, b, func(x, y uint64) uint64 { return x &^ y })
}

func (a fileSet) meets(b fileSet) bool { return len(b) > 0 && len(a.intersection(b)) > 0 }

func merge(a, b fileSet, combine func(x, y uint64) uint64) (merged fileSet) {
	for len(a) > 0 || len(b) > 0 {
		var word fileWord
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].index < b[0].index:
			word, a = fileWord{a[0].index, combine(a[0].bits, 0)}, a[1:]
		case len(a) == 0 || b[0].index < a[0].index:
			word, b = fileWord{b[0].index, combine(0, b[0].bits)}, b[1:]
		default:
			word, a, b = fileWord{a[0].index, combine(a[0].bits, b[0].bits)}, a[1:], b[1:]
		}
		if word.bits != 0 {
			merged = append(merged, word)
		}
	}
	return merged
}

func (a fileSet) numbers() iter.Seq[int] {
	return func(yield func(int) bool) {
		for _, word := range a {
			for rest := word.bits; rest != 0; rest &= rest - 1 {
				if !yield(word.index*filesPerWord + bits.TrailingZeros64(rest)) {
					return
				}
			}
		}
	}
}
