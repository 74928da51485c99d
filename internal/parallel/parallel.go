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
	var others team
	for range min(runtime.GOMAXPROCS(0), count/perCore) - 1 {
		others.start(work)
	}
	defer others.wait()
	work()
}

// For is Each for work that keeps nothing from one item to the next.
func For(count, perCore int, do func(item int)) {
	Each(count, perCore, func() func(int) { return do })
}

// OnFreshStack runs work on a goroutine of its own, and waits for it. A deep recursion that
// does so now and then needs no stack of twice its size to be copied into.
func OnFreshStack(work func()) {
	var other team
	other.start(work)
	other.wait()
}

// A team is goroutines whose panics go to the one that waits for them.
type team struct {
	running sync.WaitGroup
	failure atomic.Value
}

func (t *team) start(work func()) {
	t.running.Go(func() {
		defer func() {
			if cause := recover(); cause != nil {
				t.failure.Store(fmt.Sprintf("%v\n%s", cause, debug.Stack()))
			}
		}()
		work()
	})
}

func (t *team) wait() {
	t.running.Wait()
	if cause := t.failure.Load(); cause != nil {
		panic(cause)
	}
}
