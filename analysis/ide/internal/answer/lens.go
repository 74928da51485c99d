package answer

import "sorrel/syntax"

// A Lens is something that a user may ask to run.
type Lens struct {
	Span syntax.Span
	Kind LensKind
	Code string // an example's expression, or a law's name
}

// LensKind tells lenses apart.
type LensKind uint8

// The kinds of lens.
const (
	ExampleLens LensKind = iota // a comment `-- >>> expression`
	LawLens
	MainLens
)
