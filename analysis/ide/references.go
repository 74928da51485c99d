package ide

import "context"

// A Reference is a name that stands for the same thing as another.
type Reference struct {
	Location
	Declares bool // it is in that thing's definition or signature
}

// References returns the names in the project that stand for what the one at an offset does.
func (d *Document) References(ctx context.Context, offset int) (references []Reference) {
	if r, ok := d.referentAt(offset); ok {
		for other := range d.filesFor(ctx, r) {
			references = append(references, other.referencesTo(r)...)
		}
	}
	return references
}

// Highlights is References within the document.
func (d *Document) Highlights(offset int) []Reference {
	if r, ok := d.referentAt(offset); ok {
		return d.referencesTo(r)
	}
	return nil
}

func (d *Document) referencesTo(r referent) (references []Reference) {
	for _, use := range d.allUsesOf(r) {
		references = append(references, Reference{d.locate(use.span), use.declares})
	}
	return references
}
