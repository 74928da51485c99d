package check

// This file finds the types that an ambiguous variable could be.

import (
	"cmp"
	"slices"
	"strings"

	"sorrel/analysis/internal/types"
)

// likeliest are the types that an ambiguous variable is most often meant to be, after the module's own.
var likeliest = []string{"Int", "Integer", "Double", "Bool", "Char", "String", "IO", "Maybe", "[]"}

func (s surroundings) Inhabitants(classes []*types.Class) []*types.Type {
	key := keyOf(classes)
	if _, known := s.inhabitants[key]; !known {
		s.inhabitants[key] = s.findInhabitants(classes)
	}
	return s.inhabitants[key]
}

func keyOf(classes []*types.Class) string {
	var key strings.Builder
	for _, class := range classes {
		key.WriteString(class.Name.Module + "." + class.Name.Text + " ")
	}
	return key.String()
}

func (s surroundings) findInhabitants(classes []*types.Class) []*types.Type {
	return s.ranked(s.Instances.Inhabitants(classes, fillers))
}

func (s surroundings) Solutions(graph *types.Graph, variable *types.Type, predicates []types.Predicate) []*types.Type {
	return s.ranked(s.Instances.Solutions(graph, variable, predicates, fillers))
}

// fillers stand for the variables that an instance leaves open.
var fillers = []*types.Type{types.Char, types.Int, types.Tuple()}

// ranked returns those of some types that can be written here, the likeliest first.
func (s surroundings) ranked(found []*types.Type) []*types.Type {
	for i, t := range found {
		if types.Same(t, types.String) {
			found[i] = types.String
		}
	}
	found = slices.DeleteFunc(found, func(t *types.Type) bool {
		printer := s.Printer()
		printer.Type(t)
		return printer.Lossy
	})
	// A type made up from an instance with variables is only an example, and there is no need for one beside plain types.
	if plain := slices.DeleteFunc(slices.Clone(found), func(t *types.Type) bool { return t.Form() == types.Application }); len(plain) > 0 {
		found = plain
	}
	likelihood := func(t *types.Type) int {
		if t.Con().Name.Module == s.Scope.Name {
			return -1
		}
		if i := slices.Index(likeliest, new(types.Printer).Type(t)); i >= 0 {
			return i
		}
		return len(likeliest)
	}
	slices.SortStableFunc(found, func(a, b *types.Type) int { return cmp.Compare(likelihood(a), likelihood(b)) })
	return found
}
