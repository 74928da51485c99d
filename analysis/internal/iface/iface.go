// Package iface has all that a module's importers may know of it.
//
// An importer is checked against interfaces alone. So an edit that leaves an interface equal
// costs the importers nothing, and the library's interfaces can be saved in place of its text.
package iface

import (
	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
)

// An Interface is immutable.
type Interface struct {
	Traits
	Exports   *scope.Exports
	Instances *overload.Table
	Order     *coerce.Order
}

// Traits are the plain facts of an interface.
type Traits struct {
	Name, Path string
	IsLibrary  bool
	// HasEffects is set if importing it may do more than bring in names: it has coercions, or orphan instances.
	HasEffects bool
	// LosesInstances is set if an error may hide one of its instances.
	LosesInstances bool
	// HidesName is set if an error, which is the module's own to report, keeps its header from being read.
	HidesName bool
	// Unread, if not nil, is why its file could not be read, which is for its importers to report.
	Unread *report.Violation
}
