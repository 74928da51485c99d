// Package parallel spreads numbered items of work over the cores.
package parallel

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Each does the items from 0 to count-1, and returns when all are done. It calls start once
// on each core that it uses, for the function that does an item there. A core is used only
// if it gets about perCore items, since fewer would not pay for it.
//
// Items begin in order, so one may wait for any before it. A panic reaches the caller.
func Each(count, perCore int, start func() func(item int)) {
	var taken atomic.Int64
	work := func() {
		do := start()
		for item := taken.Add(1) - 1; item < int64(count); item = taken.Add(1) - 1 {
			do(int(item))
		}
	}
	var failure atomic.Value
	var others sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), count/perCore) - 1 {
		others.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					failure.Store(fmt.Sprintf("%v\n%s", cause, debug.Stack()))
				}
			}()
			work()
		})
	}
	defer func() {
		others.Wait()
		if cause := failure.Load(); cause != nil {
			panic(cause)
		}
	}()
	work()
}

// For is Each for work that keeps nothing from one item to the next.
func For(count, perCore int, do func(item int)) {
	Each(count, perCore, func() func(int) { return do })
}
