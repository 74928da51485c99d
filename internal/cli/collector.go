package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"slices"
)

// The sizes in MiB at which the heap is first collected. Nearly all that checking
// allocates stays alive, and `check` then exits, so it has the least to gain.
const (
	usualFirstHeap = 48
	checkFirstHeap = 640
)

// deferFirstCollection does nothing if the user paces the collector with GOGC.
func deferFirstCollection(arguments []string) {
	const defaultFirstHeap = 4 // the runtime's, which it scales by the percentage
	if os.Getenv("GOGC") != "" {
		return
	}
	heap := usualFirstHeap
	if len(arguments) > 0 && arguments[0] == "check" {
		heap = min(checkFirstHeap, addressSpace()/6) // the runtime and the parser map most of a small one
		keepWithinAddressSpace()
		if slices.ContainsFunc(arguments[1:], isLargeFile) {
			useHugePages()
		}
	}
	usual := debug.SetGCPercent(100 * heap / defaultFirstHeap)
	runtime.AddCleanup(new([64]byte), func(percent int) { debug.SetGCPercent(percent) }, usual)
}

// isLargeFile reports whether a path has some thousands of lines.
func isLargeFile(path string) bool {
	const large = 64 << 10
	info, err := os.Stat(path)
	return err == nil && info.Size() > large
}
