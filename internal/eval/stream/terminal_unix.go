//go:build unix

package stream

// #include <poll.h>
// #include <termios.h>
import "C"

import (
	"errors"
	"syscall"
	"time"
)

// hasInput reports whether a read would answer at once, after waiting at most so long for that.
func (h *Handle) hasInput(limit time.Duration) bool {
	request := C.struct_pollfd{fd: C.int(h.file.Fd()), events: C.POLLIN}
	ready, err := C.poll(&request, 1, C.int(limit.Milliseconds()))
	return ready > 0 || ready < 0 && !errors.Is(err, syscall.EINTR)
}

func (h *Handle) echoes() bool {
	var settings C.struct_termios
	return C.tcgetattr(C.int(h.file.Fd()), &settings) == 0 && settings.c_lflag&C.ECHO != 0
}

func (h *Handle) setEcho(on bool) error { return h.setLocalMode(C.ECHO, on) }

func (h *Handle) setLineEditing(on bool) error { return h.setLocalMode(C.ICANON, on) }

func (h *Handle) setLocalMode(mode C.tcflag_t, on bool) error {
	descriptor := C.int(h.file.Fd())
	var settings C.struct_termios
	if status, err := C.tcgetattr(descriptor, &settings); status != 0 {
		return err
	}
	if before := settings; h.restore == nil {
		h.restore = func() { C.tcsetattr(descriptor, C.TCSANOW, &before) }
	}
	if settings.c_lflag &^= mode; on {
		settings.c_lflag |= mode
	} else if mode == C.ICANON {
		settings.c_cc[C.VMIN], settings.c_cc[C.VTIME] = 1, 0
	}
	if status, err := C.tcsetattr(descriptor, C.TCSANOW, &settings); status != 0 {
		return err
	}
	return nil
}
