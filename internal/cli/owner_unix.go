//go:build unix

package cli

import (
	"os"
	"syscall"
)

// copyOwner gives file the group and the owner of old, as far as we are allowed to.
func copyOwner(file *os.File, old os.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok {
		_ = file.Chown(-1, int(stat.Gid))
		_ = file.Chown(int(stat.Uid), -1)
	}
}
