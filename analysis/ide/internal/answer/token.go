package answer

import "sorrel/syntax"

// A Token is a name with its kind, or a word that is a keyword only where it stands. It lies on one line.
type Token struct {
	Span     syntax.Span
	Kind     Kind
	Declares bool // it is in its own definition or signature
	Library  bool // the library declares it
}
