package ide

import (
	"context"

	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/ide/internal/rename"
	"sorrel/syntax"
)

// Renamable returns the span of the name at an offset, or why it cannot be renamed.
func (d *Document) Renamable(offset int) (syntax.Span, error) {
	return rename.Renamable(d.checked, offset)
}

// Rename returns the changes that give what is at an offset another name, throughout
// the project. It fails, with the reason, if any name would then mean something else.
func (d *Document) Rename(ctx context.Context, offset int, to string) ([]Change, error) {
	return rename.Rename(ctx, d.checked, offset, to)
}

// Unsearched returns why References and Rename may miss a file that uses the name at an offset, or nil.
func (d *Document) Unsearched(offset int) error {
	return naming.Unsearched(d.checked, offset)
}
