//go:build !unix

package stream

// Here a terminal always shows what is typed, and passes it on by lines.

func (*Handle) echoes() bool { return true }

func (*Handle) setEcho(on bool) error {
	if on {
		return nil
	}
	return refusal{"unsupported operation", "the terminal's echo cannot be turned off"}
}

func (*Handle) setLineEditing(bool) error { return nil }
