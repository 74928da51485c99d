package cli

import (
	"runtime"
	"syscall"
)

// useHugePages asks for them under the first part of the heap, which spares a long check most
// of its page faults. The advice stays with the addresses when the block that had them is freed.
func useHugePages() {
	const size = 40 << 20
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // a kernel without them just refuses
	runtime.GC()
}
