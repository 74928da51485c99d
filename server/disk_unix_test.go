//go:build unix

package server_test

import (
	"syscall"
	"testing"
)

func TestAPipeNamedLikeAModuleIsNotRead(t *testing.T) {
	s := connect(t)
	s.must(syscall.Mkfifo(s.path("Pipe.hs"), 0o600))
	s.initialize(rootedAt(s.folder))
	b := s.open("A.hs", "import Pipe\n")
	s.expect(b, "unknown-module")
	s.expectMessage(b, "`Pipe.hs` cannot be read: it is not a regular file")
}
