package ide

import "context"

// repairs returns the fixes for a type error.
func (d *Document) repairs(ctx context.Context, diagnostic Diagnostic) []Action {
	return d.conversionFixes(ctx, diagnostic)
}
