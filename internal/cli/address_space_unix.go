//go:build linux || darwin

package cli

import (
	"math"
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
