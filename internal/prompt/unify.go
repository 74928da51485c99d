package prompt

import (
	"context"

	"sorrel/analysis/ide"
)

// Unify solves an equation whose unknowns are written `?f`, and returns the lines that say how.
func (s *Scope) Unify(ctx context.Context, equation string) ([]string, error) {
	return ide.Unify(equation, func(head, body string) (*ide.Document, error) {
		program, err := s.within(ctx, s.program, form{before: head, indented: true, shown: equation}, body)
		if err != nil {
			return nil, err
		}
		return s.document(ctx, program)
	})
}
