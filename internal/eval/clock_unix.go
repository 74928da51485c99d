//go:build unix

package eval

import (
	"syscall"
	"time"
)

// processorTime returns how long the process has run, in user and system mode.
func processorTime() (time.Duration, error) {
	var usage syscall.Rusage
	err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano()), err
}
