//go:build !unix

package stream

import "time"

// Here a read cannot be interrupted, and a terminal always shows what is typed and passes it on by lines.

func (*Handle) hasInput(time.Duration) bool { return true }

func (*Handle) echoes() bool { return true }

func (*Handle) setEcho(on bool) error {
	if on {
		return nil
	}
	return refusal{"unsupported operation", "the terminal's echo cannot be turned off"}
}

func (*Handle) setLineEditing(bool) error { return nil }
