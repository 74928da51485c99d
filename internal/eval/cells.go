package eval

// This file has the primitives on mutable cells, of which arrays and references are made.

import "slices"

// cells hold any values, or else they are packed.
type cells struct {
	values []value
	packed *packed
}

// packed cells hold evaluated values that are all in their numbers, which the collector need not look at. One list is nil.
type packed struct {
	words []int64
	bytes []uint8
}

// The tags of the library's Layout, after that for boxed cells.
const (
	inWords = iota + 1
	inBytes
)

func (v value) cells() *cells { return (*cells)(v.p) }

func (c *cells) count() int {
	if c.packed == nil {
		return len(c.values)
	}
	return len(c.packed.words) + len(c.packed.bytes)
}

func (c *cells) read(i int64) value {
	switch {
	case c.packed == nil:
		return c.values[i].shortcut()
	case c.packed.words != nil:
		return word(c.packed.words[i])
	}
	return word(int(c.packed.bytes[i]))
}

// write is given an evaluated value, if the cells are packed.
func (c *cells) write(i int64, v value) {
	switch {
	case c.packed == nil:
		c.values[i] = v
	case c.packed.words != nil:
		c.packed.words[i] = v.n
	default:
		c.packed.bytes[i] = uint8(v.n)
	}
}

// storable evaluates a value if the cells need that.
func (in invocation) storable(c *cells, v value) value {
	if c.packed != nil {
		return in.force(v)
	}
	return v.shortcut()
}

// newCells returns some that hold zeros.
func (in invocation) newCells(layout, count int) *cells {
	if size := [...]int{valueSize, 8, 1}[layout]; uint64(count) > in.system.Memory/uint64(size) {
		panic(in.outOfMemory())
	}
	switch layout {
	case inWords:
		return &cells{packed: &packed{words: make([]int64, count)}}
	case inBytes:
		return &cells{packed: &packed{bytes: make([]uint8, count)}}
	}
	return &cells{values: make([]value, count)}
}

func (in invocation) filled(c *cells, v value) value {
	count := int64(c.count())
	if count > 0 {
		v = in.storable(c, v)
	}
	for i := range count {
		c.write(i, v)
	}
	return opaque(c)
}

func cellNatives() map[string]native {
	return map[string]native{
		"CellsNew":    func(in invocation) value { return in.filled(in.newCells(0, in.int(0)), in.lazy(1)) },
		"CellsFilled": func(in invocation) value { return in.filled(in.newCells(in.int(0), in.int(1)), in.lazy(2)) },
		"CellsZeroed": func(in invocation) value { return opaque(in.newCells(in.int(0), in.int(1))) },
		"CellsCopy": func(in invocation) value {
			old := in.value(0).cells()
			if old.packed == nil {
				return opaque(&cells{values: slices.Clone(old.values)})
			}
			return opaque(&cells{packed: &packed{slices.Clone(old.packed.words), slices.Clone(old.packed.bytes)}})
		},
		"CellsConvert": func(in invocation) value {
			old := in.value(1).cells()
			made := in.newCells(in.int(0), old.count())
			for i := range int64(old.count()) {
				made.write(i, in.storable(made, old.read(i)))
			}
			return opaque(made)
		},
		"CellsRead":  func(in invocation) value { return done(in.value(0).cells().read(in.value(1).n)) },
		"CellsAt":    func(in invocation) value { return in.value(0).cells().read(in.value(1).n) },
		"CellsEqual": func(in invocation) value { return truth(in.value(0) == in.value(1)) },
		"CellsWrite": func(in invocation) value {
			c := in.value(0).cells()
			c.write(in.value(1).n, in.storable(c, in.lazy(2)))
			return unit
		},
	}
}
