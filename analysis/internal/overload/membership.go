package overload

// This file tells from the heads of instances alone whether a base type is in a class.

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// Outdoes reports whether one base type may be in a class that another is not in.
func Outdoes(env Environment, class *types.Class, base, other *types.Type) bool {
	return len(env.Instances(class, base.Con())) > 0 && !surelyGive(env.Instances(class, other.Con()), other)
}

// MayLack reports whether a base type may be outside the class with a name.
func (t *Table) MayLack(class types.Name, base *types.Type) bool {
	return !surelyGive(t.Instances(&types.Class{Name: class}, base.Con()), base)
}

// ClassesOf returns the names of the classes that a base type may be in, some of them twice.
func (t *Table) ClassesOf(base *types.Type) (classes []types.Name) {
	for _, x := range [...]index{t.own, t.inherited.index} {
		for class, heads := range x.classes.All() {
			if heads.Has(base.Con().Name) || heads.Has(types.Name{}) {
				classes = append(classes, class)
			}
		}
	}
	return classes
}

// surelyGive reports whether just one of some instances fits a base type, and asks for nothing more.
func surelyGive(instances []*Instance, base *types.Type) bool {
	fitting := slices.DeleteFunc(slices.Clone(instances), func(instance *Instance) bool {
		_, fits := instance.Scheme.Match(base)
		return !fits
	})
	return len(fitting) == 1 && len(fitting[0].Scheme.Context) == 0
}
