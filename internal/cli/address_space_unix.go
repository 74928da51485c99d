//go:build linux || darwin

package cli

import (
	"fmt"
	"math"
	"os"
	"syscall"
)

// addressSpace returns the most MiB that the process may map, as `ulimit -v` sets it.
func addressSpace() int {
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &limit) != nil {
		return math.MaxInt32
	}
	return int(min(limit.Cur>>20, math.MaxInt32))
}

// freeAddressSpace returns how many of those MiB are not mapped yet, if there is a limit and the system tells.
func freeAddressSpace() (free int, isLimited bool) {
	limit := addressSpace()
	if limit == math.MaxInt32 {
		return 0, false
	}
	var pages int
	sizes, _ := os.ReadFile("/proc/self/statm")
	if _, err := fmt.Sscan(string(sizes), &pages); err != nil {
		return 0, false
	}
	return limit - pages*os.Getpagesize()>>20, true
}
