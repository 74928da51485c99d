//go:build unix

package cli

import (
	"fmt"
	"os"
	"syscall"
)

// copyOwner gives file the owner and the group of old, or fails.
func copyOwner(file *os.File, old os.FileInfo) error {
	info, err := file.Stat()
	if err != nil {
		return err
	}
	has, wants := info.Sys().(*syscall.Stat_t), old.Sys().(*syscall.Stat_t)
	if has.Uid == wants.Uid && has.Gid == wants.Gid {
		return nil // some file systems refuse even a change to the same owner
	}
	if err := file.Chown(int(wants.Uid), int(wants.Gid)); err != nil {
		return fmt.Errorf("a new version could not keep its owner and group: %w", withoutPath(err))
	}
	return nil
}

// hasHardLinks reports whether a file has more than one name.
func hasHardLinks(info os.FileInfo) bool { return info.Sys().(*syscall.Stat_t).Nlink > 1 }
