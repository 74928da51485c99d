//go:build !unix

package cli

import "os"

// copyOwner does nothing here, where a new file takes its rights from its folder.
func copyOwner(*os.File, os.FileInfo) error { return nil }

// hasHardLinks cannot tell here.
func hasHardLinks(os.FileInfo) bool { return false }
