package terminal

import "strings"

// Lines writes text that may hold anything, and ends its last line.
func (p *Printer) Lines(text string) {
	for line := range strings.Lines(text) {
		p.Printf("%s\n", Printable(strings.TrimRight(line, "\r\n")))
	}
}
