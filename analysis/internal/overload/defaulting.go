package overload

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// StandardDefaults are the types to try in a module with no `default` declaration.
var StandardDefaults = []*types.Type{types.Integer, types.Double}

// standardClasses are those that do not stand in the way of defaulting, and whether each is numeric.
var standardClasses = map[string]bool{
	"Num": true, "Real": true, "Integral": true, "Fractional": true, "Floating": true, "RealFrac": true, "RealFloat": true,
	"Eq": false, "Ord": false, "Enum": false, "Bounded": false, "Ix": false, "Show": false, "Read": false,
	"Semigroup": false, "Monoid": false, "IsString": false,
}

// IsNumeric reports whether a class is Num or one of its standard subclasses.
func IsNumeric(class *types.Class) bool {
	return class.Name.Module == types.BaseModule && standardClasses[class.Name.Text]
}

func isOfLiterals(class *types.Class) bool {
	return IsNumeric(class) || class.Name == types.Base("IsString")
}

// Default returns the first candidate that is in all the classes of an
// ambiguous variable, or nil. One class must be that of a literal, and all must be standard.
func (s *Solver) Default(classes []*types.Class, candidates []*types.Type) *types.Type {
	foreign := func(class *types.Class) bool {
		_, standard := standardClasses[class.Name.Text]
		return class.HasCode() && (!standard || class.Name.Module != types.BaseModule)
	}
	if !slices.ContainsFunc(classes, isOfLiterals) || slices.ContainsFunc(classes, foreign) {
		return nil
	}
	return s.firstAdmitted(classes, candidates)
}

// DefaultAtPrompt is Default as GHCi has it: any class may take part, and `()` and lists are tried first,
// unless a `default` declaration has changed the candidates.
func (s *Solver) DefaultAtPrompt(classes []*types.Class, candidates []*types.Type) *types.Type {
	if !slices.ContainsFunc(classes, func(class *types.Class) bool {
		return isOfLiterals(class) || slices.Contains([]string{"Show", "Eq", "Ord", "Foldable", "Traversable"}, class.Name.Text)
	}) {
		return nil
	}
	first, second := []*types.Type{types.Tuple(), types.ListCon.Type()}, candidates
	if !slices.EqualFunc(candidates, StandardDefaults, types.Identical) {
		first, second = second, first
	}
	return s.firstAdmitted(classes, slices.Concat(first, second, []*types.Type{types.String}))
}

func (s *Solver) firstAdmitted(classes []*types.Class, candidates []*types.Type) *types.Type {
	for _, candidate := range candidates {
		if s.Admits(classes, candidate) {
			return candidate
		}
	}
	return nil
}

// Inhabitants returns closed types that are in all of the classes: those that
// the instances of the first class name, with fillers for their variables.
func (t *Table) Inhabitants(classes []*types.Class, fillers []*types.Type) []*types.Type {
	solver := Solver{Env: t, Graph: types.NewGraph()}
	var found []*types.Type
	for _, instance := range t.All(classes[0]) {
		for _, filler := range fillers {
			arguments := slices.Repeat([]*types.Type{filler}, len(instance.Scheme.Quantifiers))
			if candidate := instance.Scheme.Substitute(arguments); !types.Doubtful(candidate) && solver.Admits(classes, candidate) {
				found = append(found, candidate)
				break
			}
		}
	}
	return found
}

// Disjoint reports whether each class has instances, but no type can be in all of them.
func (t *Table) Disjoint(classes []*types.Class) bool {
	rarest := slices.MinFunc(classes, func(a, b *types.Class) int { return t.heads(a) - t.heads(b) })
	if t.heads(rarest) == 0 {
		return false
	}
	solver := Solver{Env: t, Graph: types.NewGraph()}
	for instance := range t.each(rarest) {
		_, candidate := solver.Graph.Instantiate(instance.Scheme)
		excludes := func(class *types.Class) bool {
			// To the solver, an overload may yet get an instance for a type that has variables.
			lacksHead := class.Flavor == types.Overload && candidate.Con() != nil && len(t.Instances(class, candidate.Con())) == 0
			return lacksHead || !solver.Possible(types.Predicate{Class: class, Type: candidate})
		}
		if !slices.ContainsFunc(classes, excludes) {
			return false
		}
	}
	return true
}
