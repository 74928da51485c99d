package cli

// This file keeps a check within `ulimit -v`, or ends it with a message if that cannot be done.

import (
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// keepWithinAddressSpace has the collector work harder as the heap nears the end of a limited address space.
func keepWithinAddressSpace() {
	// The heap grows by 64 MiB at a time, from anywhere within its first block, and each thread maps a stack.
	const slack = 128
	free, isLimited := freeAddressSpace()
	if !isLimited || free < 2*slack || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	room := uint64(free-slack) << 20
	debug.SetMemoryLimit(int64(room))
	afterEachCollection(func() {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(live)
		if live[0].Value.Uint64() > room/8*7 {
			fmt.Fprintf(os.Stderr, "sorrel: out of memory: the check needs more than the %d MiB that `ulimit -v` leaves for it\n", room>>20)
			os.Exit(failed)
		}
	})
}

func afterEachCollection(do func()) {
	runtime.AddCleanup(new([64]byte), func(do func()) {
		do()
		afterEachCollection(do)
	}, do)
}
