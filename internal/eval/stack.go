package eval

// This file keeps the stack. Every call compares its frame with one limit, and
// all that is rare happens beyond it: the stack grows, and the watchdog is heard.
//
// Deep recursion goes on in a new segment on a new goroutine, so Go's own limit is never met.

import (
	"runtime/metrics"
	"unsafe"
)

// The sizes of a segment's parts, in slots.
const (
	segmentSlots = 1 << 17
	spareSlots   = 1 << 13 // for moving its end away from a loop that keeps crossing it
	maxFrame     = 1 << 15
	growthSlots  = 1 << 9
)

// segmentBytes is about how much of Go's stack one segment may use.
const segmentBytes = 128 << 20

type segment struct {
	slots   []value
	end     int    // where frames go to the next segment
	reached int    // no frame has started beyond this since the segment was swept
	start   uint64 // the size of Go's stacks when it was entered
	next    *segment
}

func newSegment() *segment {
	return &segment{slots: make([]value, segmentSlots+spareSlots+growthSlots+2*maxFrame), end: segmentSlots}
}

func (s *segment) bottom() frame { return frame{unsafe.Pointer(&s.slots[0])} }

func (s *segment) index(f frame) int {
	return int(uintptr(f.base)-uintptr(s.bottom().base)) / valueSize
}

// beyondLimit stands in for the body of p.
func (m *Machine) beyondLimit(p *procedure, f frame) value {
	s := m.segment
	index, grown := s.index(f), m.limit.Load() != 0
	if !grown {
		m.heed()
		m.sweep(index + p.arity)
	}
	if index >= s.end || index > 8*growthSlots && stackBytes() > s.start+segmentBytes {
		return m.descend(p, f)
	}
	m.setLimit(index)
	return p.body(f)
}

func (m *Machine) setLimit(index int) {
	s := m.segment
	limit := min(index+growthSlots, s.end)
	s.reached = max(s.reached, limit)
	m.limit.Store(uintptr(s.bottom().from(limit).base))
}

// sweep empties the slots that finished calls have left, which Go's collector would take to be alive.
func (m *Machine) sweep(top int) {
	s := m.segment
	clear(s.slots[top:max(top, min(s.reached+2*m.largestFrame, len(s.slots)))])
	s.reached = top
}

// descend runs a procedure to its end in the next segment.
func (m *Machine) descend(p *procedure, f frame) value {
	outer, used := m.segment, stackBytes()
	if used > m.system.Memory/2 {
		panic(&Failure{Message: "stack overflow: the recursion is too deep, and perhaps has no end"})
	}
	if outer.next == nil {
		outer.next = newSegment()
	}
	inner := outer.next
	copy(inner.slots, f.slice(p.arity))
	clear(f.slice(p.arity))
	m.segment, inner.start = inner, used
	m.setLimit(0)

	var result value
	ended := make(chan any)
	go func() {
		defer func() { ended <- keepTrace(recover()) }()
		result = m.run(p, inner.bottom())
	}()
	cause := <-ended

	m.sweep(0)
	m.segment, inner.next = outer, nil
	outer.end = min(outer.end+growthSlots/2, segmentSlots+spareSlots)
	m.setLimit(outer.index(f))
	if cause != nil {
		panic(cause)
	}
	return result
}

func stackBytes() uint64 { return metric("/memory/classes/heap/stacks:bytes") }

func metric(name string) uint64 {
	sample := [1]metrics.Sample{{Name: name}}
	metrics.Read(sample[:])
	return sample[0].Value.Uint64()
}
