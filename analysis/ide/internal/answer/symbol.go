package answer

import "sorrel/syntax"

// A Location is a span in any file, or in the library module at an analysis.LibraryPath.
type Location struct {
	Path string
	Span syntax.Span
}

// A Reference is a name that stands for the same thing as another.
type Reference struct {
	Location
	Declares bool // it is in that thing's definition or signature
}

// A Symbol is something that a file declares.
type Symbol struct {
	Location             // of the whole, with its signature and all its clauses
	NameSpan syntax.Span // within that
	Name     string
	Kind     Kind
	Detail   string // its type, if it is a top-level value
	Parent   string // the name of the symbol or module that holds it
	Children []Symbol
}

// A Call is a caller or a callee, with the places in the caller that name the callee.
type Call struct {
	Symbol
	Sites []syntax.Span
}
