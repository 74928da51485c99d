// Package terminal writes diagnostics and source code for people to read.
// Nothing in a source file, or in its name, can send a terminal a command.
package terminal

import (
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"golang.org/x/term"
)

// A Printer writes lines of text. After an error it writes no more.
type Printer struct {
	Out         io.Writer
	Interactive bool // a person reads Out as it is written
	Colour      bool
	Err         error // the first that Out gave
}

// NewPrinter returns a printer that uses colour if file is a terminal, unless
// the environment has NO_COLOR or a dumb TERM.
func NewPrinter(file *os.File) *Printer {
	interactive := term.IsTerminal(int(file.Fd()))
	colour := interactive && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	return &Printer{Out: file, Interactive: interactive, Colour: colour}
}

// Printf writes its arguments as they are; pass users' text through Paint or Printable.
func (p *Printer) Printf(format string, arguments ...any) {
	if p.Err == nil {
		_, p.Err = fmt.Fprintf(p.Out, format, arguments...)
	}
}

// Lines writes text that may hold anything, and ends its last line.
func (p *Printer) Lines(text string) {
	for line := range strings.Lines(text) {
		p.Printf("%s\n", Printable(strings.TrimRight(line, "\r\n")))
	}
}

// A Style is the parameters of an ANSI escape sequence.
type Style string

// The styles, named for their uses.
const (
	Strong  Style = "1"
	Faint   Style = "2"
	Error   Style = "1;31"
	Fix     Style = "32"
	Warning Style = "1;33"
	Frame   Style = "34"
	Hint    Style = "3;36"
)

// Paint returns text made printable, and in style if p uses colour.
func (p *Printer) Paint(style Style, text string) string {
	if !p.Colour || text == "" {
		return Printable(text)
	}
	return "\x1b[" + string(style) + "m" + Printable(text) + "\x1b[0m"
}

// Printable replaces what would move the cursor, start an escape sequence or
// reorder a line, and bytes that are not UTF-8. It keeps tabs.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return r
		case r < ' ':
			return '␀' + r // Unicode has a picture of each
		case unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp):
			return unicode.ReplacementChar
		default:
			return r
		}
	}, text)
}
