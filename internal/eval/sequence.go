package eval

// This file has the primitives on sequences. Package sequence does the work.

import (
	"unsafe"

	"sorrel/internal/eval/sequence"
)

type seq = sequence.Sequence[value]

func sequenceValue(s *seq) value { return value{sequenceMark, unsafe.Pointer(s)} }

func (v value) sequence() *seq { return (*seq)(v.p) }

func (in invocation) sequence(i int) *seq { return in.value(i).sequence() }

func sequenceNatives() map[string]native {
	return map[string]native{
		"SequenceFromList": func(in invocation) value {
			var elements []value
			for list := in.value(0); list.p != nil; list = in.force(list.field(1)) {
				in.heed()
				elements = append(elements, list.field(0).shortcut())
			}
			return sequenceValue(sequence.Of(elements))
		},
		"SequenceToList": func(in invocation) value { return elementsFrom(in.sequence(0), 0) },
		"SequenceLookup": func(in invocation) value {
			s, i := in.sequence(0), in.int(1)
			if i < 0 || i >= s.Len() {
				return unit
			}
			return construct(1, s.At(i).shortcut())
		},
		"SequenceUpdate":    func(in invocation) value { return sequenceValue(in.sequence(0).With(in.int(1), in.lazy(2).shortcut())) },
		"SequencePushFront": func(in invocation) value { return sequenceValue(in.sequence(0).PushFront(in.lazy(1).shortcut())) },
		"SequencePushBack":  func(in invocation) value { return sequenceValue(in.sequence(0).PushBack(in.lazy(1).shortcut())) },
		"SequenceAppend":    func(in invocation) value { return sequenceValue(in.sequence(0).Append(in.sequence(1))) },
		"SequenceTake":      func(in invocation) value { return sequenceValue(in.sequence(0).Take(in.int(1))) },
		"SequenceDrop":      func(in invocation) value { return sequenceValue(in.sequence(0).Drop(in.int(1))) },
	}
}

// elementsFrom returns the list of the elements from a position on, which is made a chunk at a time.
func elementsFrom(s *seq, i int) value {
	if i == s.Len() {
		return unit
	}
	chunk, rest := s.ChunkFrom(i), unit
	if next := i + len(chunk); next < s.Len() {
		rest = suspend(func(frame) value { return elementsFrom(s, next) })
	}
	return listOf(chunk, value.shortcut, rest)
}
