package ide

import (
	"context"

	"sorrel/analysis/ide/internal/complete"
)

// Complete returns the completions at an offset, the best first.
func (d *Document) Complete(ctx context.Context, offset int) Completions {
	return complete.Complete(ctx, d.checked, offset)
}
