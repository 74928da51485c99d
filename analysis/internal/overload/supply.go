package overload

// This file adds the instances that are made only when they are asked for, as those of installed packages are.

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// NewSuppliedTable returns a table that asks a supply for its instances. That must be comparable, and always answer the same.
func NewSuppliedTable(supply Environment) *Table {
	t := NewTable(nil)
	t.inherited.supplies = []Environment{supply}
	return t
}

// Supplies returns those that the table asks, its imports' included.
func (t *Table) Supplies() []Environment { return t.inherited.supplies }

// JoinSupplies adds those of a table that are new. It writes to neither list.
func JoinSupplies(supplies []Environment, table *Table) []Environment {
	return joinNew(supplies, table.Supplies())
}

func (t *Table) withSupplied(found []*Instance, class *types.Class, head *types.Con) []*Instance {
	for _, supply := range t.Supplies() {
		found = joinNew(found, supply.Instances(class, head))
	}
	return found
}

// joinNew writes to neither list.
func joinNew[T comparable](known, others []T) []T {
	if len(known) == 0 {
		return others
	}
	joined := slices.Clip(known)
	for _, other := range others {
		if !slices.Contains(known, other) {
			joined = append(joined, other)
		}
	}
	return joined
}
