package ide

import (
	"iter"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/evaluation"
	"sorrel/syntax"
)

// Lenses returns those of the document, in source order.
func (d *Document) Lenses() []Lens {
	return evaluation.Lenses(d.checked)
}

// Examples yields the comments of the document that have any, in order.
func (d *Document) Examples() iter.Seq[syntax.Aside] {
	return d.checked.Module.File.Examples()
}

// Record returns the edit that writes the output of an example below it, with <BLANKLINE> for an empty line, as in doctest.
// It replaces the same output, or one line that is a value of the same form. Any other text stays.
func (d *Document) Record(example Lens, output string) syntax.Edit {
	return evaluation.Record(d.checked, example, output)
}

// RecordOver is Record that also replaces any of some outputs that were recorded earlier.
func (d *Document) RecordOver(earlier []string, example Lens, output string) syntax.Edit {
	return evaluation.RecordOver(d.checked, earlier, example, output)
}

// Unify solves an equation such as `?f ?g = c` for its unknowns, modulo β and η, and returns the lines that say how.
//
// It calls check once, to check `head + body` as the last declaration of a module, and passes on its
// error. The body is the equation with `_f` for each `?f`, so that every offset is as in the equation.
func Unify(text string, check func(head, body string) (*Document, error)) ([]string, error) {
	return evaluation.Unify(text, func(head, body string) (*document.Document, error) {
		d, err := check(head, body)
		if err != nil {
			return nil, err
		}
		return d.checked, nil
	})
}
