package ide

import (
	"context"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/index"
)

// Callable returns the symbol of the top-level variable or method whose name is at an offset.
func (d *Document) Callable(ctx context.Context, offset int) (Symbol, bool) {
	return index.Callable(ctx, d.checked, offset)
}

// Callers returns the symbols of the project that use the callable whose name is at an offset.
func (d *Document) Callers(ctx context.Context, offset int) []Call {
	return index.Callers(ctx, d.checked, offset)
}

// Callees returns the callables that the symbol whose name is at an offset uses.
func (d *Document) Callees(ctx context.Context, offset int) []Call {
	return index.Callees(ctx, d.checked, offset)
}

// Definition returns where the name at an offset is defined. An ambiguous name has several places.
func (d *Document) Definition(ctx context.Context, offset int) []Location {
	return index.Definition(ctx, d.checked, offset)
}

// TypeDefinition returns the definitions of the types within the type of what is at an offset, those of a function's result first.
func (d *Document) TypeDefinition(ctx context.Context, offset int) []Location {
	return index.TypeDefinition(ctx, d.checked, offset)
}

// Implementations returns the instances of the class, sort or overload at an offset,
// the instances' definitions of a method, or the instances for a type.
func (d *Document) Implementations(ctx context.Context, offset int) []Location {
	return index.Implementations(ctx, d.checked, offset)
}

// References returns the names in the project that stand for what the one at an offset does.
func (d *Document) References(ctx context.Context, offset int) []Reference {
	return index.References(ctx, d.checked, offset)
}

// Highlights is References within the document.
func (d *Document) Highlights(offset int) []Reference {
	return index.Highlights(d.checked, offset)
}

// Symbols returns the outline of the document.
func (d *Document) Symbols() []Symbol {
	return index.Symbols(d.checked)
}

// Symbols returns the top-level symbols and their members that match a query, the best matches first. They have no Children.
func (p Project) Symbols(ctx context.Context, query string) []Symbol {
	return index.Search(ctx, document.Project(p), query)
}
