package cli

// This file paces the garbage collector, unless the user does so with GOGC.

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
)

// paced is set for the server, whose pace collectSeldom keeps from the first collection on.
var paced atomic.Bool

// deferFirstCollection lets the heap reach 48 MiB before it is first collected, since nearly all of that stays alive.
func deferFirstCollection() {
	if os.Getenv("GOGC") != "" {
		return
	}
	usual := debug.SetGCPercent(1200)
	afterCollection(func() {
		if debug.SetGCPercent(usual); paced.Load() {
			collectSeldom()
		}
	})
}

// collectSeldom is for the server. Each edit leaves a copy of its file as garbage, and one that meets
// a collection takes ten times as long, so a heap that holds a large file gets more room to grow.
func collectSeldom() {
	const small, room = 10, 384 // MiB
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	live := max(int(sample[0].Value.Uint64()>>20), small)
	debug.SetGCPercent(max(100, min(100+60*(live-small), 600, 100*room/live)))
	afterCollection(collectSeldom)
}

func afterCollection(do func()) {
	runtime.AddCleanup(new([64]byte), func(do func()) { do() }, do)
}
