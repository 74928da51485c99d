package check

import (
	"sorrel/analysis/internal/lang"
)

// KnownExtension implements analysis.KnownExtension.
func KnownExtension(name string) (known bool, similar []string) {
	if lang.IsKnown(name) {
		return true, nil
	}
	return false, closestTo(name, lang.Known())
}
