package eval

// This file has the primitives on mutable cells, of which arrays and IORefs are made.

import "slices"

type cells []value

func (in invocation) cells() cells { return *(*cells)(in.value(0).p) }

func cellNatives() map[string]native {
	made := func(c cells) value { return opaque(&c) }
	return map[string]native{
		"CellsNew": func(in invocation) value {
			count := in.int(0)
			if uint64(count) > in.system.Memory/uint64(valueSize) {
				panic(in.outOfMemory())
			}
			return made(slices.Repeat(cells{in.lazy(1)}, count))
		},
		"CellsCopy":  func(in invocation) value { return made(slices.Clone(in.cells())) },
		"CellsRead":  func(in invocation) value { return done(in.cells()[in.int(1)].shortcut()) },
		"CellsAt":    func(in invocation) value { return in.cells()[in.int(1)] },
		"CellsEqual": func(in invocation) value { return truth(in.value(0) == in.value(1)) },
		"CellsWrite": func(in invocation) value {
			in.cells()[in.int(1)] = in.lazy(2).shortcut()
			return unit
		},
	}
}
