package answer

import "sorrel/syntax"

// A Lens is something that a user may ask to run.
type Lens struct {
	Span syntax.Span
	Kind LensKind
	Code string // the code in a comment, or the name of a law or a function
}

// LensKind tells lenses apart.
type LensKind uint8

// The kinds of lens.
const (
	ExampleLens LensKind = iota // a comment `-- >>> expression`
	LawLens
	MainLens
	PropertyLens // a function called `prop_...`, or a comment `-- prop> claim`
)
