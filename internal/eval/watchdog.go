package eval

// This file watches a run from another goroutine, for its context and its memory.

import (
	"context"
	"fmt"
	"runtime/debug"
	"time"
)

// heed ends the run if the watchdog has asked for that, or an action whose time is up.
func (m *Machine) heed() {
	if reason := m.stop.Load(); reason != nil {
		panic(abort{*reason})
	}
	if m.deadline != nil && time.Now().After(m.deadline.at) {
		panic(abort{m.deadline})
	}
}

const (
	watchInterval = 20 * time.Millisecond
	// nursery is how much is allocated between collections, while less than that is alive.
	nursery   = 64 << 20
	liveBytes = "/gc/heap/live:bytes"
)

// watch has the stack swept now and then, paces the collector, and stops a run that must end.
func (m *Machine) watch(ctx context.Context, finished <-chan struct{}, watched chan<- struct{}) {
	defer close(watched)
	ticker := time.NewTicker(watchInterval)
	defer ticker.Stop()
	live := metric(liveBytes)
	before := debug.SetGCPercent(m.collectorPercent(live))
	defer debug.SetGCPercent(before)
	for {
		select {
		case <-finished:
			return
		case <-ticker.C:
		}
		if now := metric(liveBytes); now != live {
			live = now
			debug.SetGCPercent(m.collectorPercent(live))
		}
		if reason := context.Cause(ctx); reason != nil {
			m.stop.Store(&reason)
		} else if live > m.system.Memory {
			reason = m.outOfMemory()
			m.stop.Store(&reason)
		}
		m.limit.Store(0)
	}
}

// collectorPercent says how much may be allocated before the next collection, as GOGC does.
func (m *Machine) collectorPercent(live uint64) int {
	live = max(live, 4<<20)
	allowance := min(max(nursery, 2*live), m.system.Memory-min(live, m.system.Memory)+m.system.Memory/8)
	return int(100 * allowance / live)
}

func (m *Machine) outOfMemory() *Failure {
	return &Failure{Message: fmt.Sprintf("out of memory: the program needs more than %d MiB", m.system.Memory>>20)}
}
