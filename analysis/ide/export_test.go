package ide

import "sorrel/analysis/ide/internal/trial"

// KeepsTypes reports whether each top-level variable of one document has the same type, or a more general one, in another.
func KeepsTypes(before, after *Document) bool {
	return trial.Trial{Before: before.checked, After: after.checked}.KeepsTypes()
}
