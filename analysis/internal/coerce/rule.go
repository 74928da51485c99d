package coerce

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// A Rule is a declared coercion: a step between two base types, or a map function.
type Rule struct {
	Function types.Name
	Home     string      // the module that declares the rule
	From, To *types.Type // of a step

	Over      *types.Con // of a map function
	Variances []Variance // for each argument of Over
	// Positions says which argument of Over each parameter of the function converts.
	Positions []int

	scheme *types.Scheme
}

// Scheme returns the type that the rule was declared with.
func (r *Rule) Scheme() *types.Scheme { return r.scheme }

// converts is false for the step from a phylum to one around it.
func (r *Rule) converts() bool { return r.Function != types.Name{} }

func (r *Rule) repeats(other *Rule) bool {
	return r.Function == other.Function && r.Over.Is(other.Over) && (r.Over != nil || types.Same(r.scheme.Body, other.scheme.Body))
}

// hasEndsOf reports whether both rules are steps that convert between the same two types.
func (r *Rule) hasEndsOf(other *Rule) bool {
	return r.Over == nil && other.Over == nil && r.converts() && types.Same(r.From, other.From) && types.Same(r.To, other.To)
}

// keepsValues reports whether a map function need not be applied for an argument that only
// moves between phyla. The type of a function proves nothing about how its data type is defined.
func (r *Rule) keepsValues(position int) bool {
	usage := r.Over.Usage(position)
	if r.Variances[position] == Contravariant {
		return usage&^types.Consumes == 0
	}
	return usage&types.Consumes == 0
}

// variance returns that of an argument. Under a test, one that the test cannot see is invariant.
func (r *Rule) variance(position int, tested bool) Variance {
	if tested && !r.Over.Usage(position).IsVisible() {
		return Invariant
	}
	return r.Variances[position]
}

// Variance says which way an argument's subtyping goes, against that of the whole type.
type Variance uint8

// The variances.
const (
	Invariant Variance = iota
	Covariant
	Contravariant
)

// Inclusions returns the steps between the phyla of a family, which do nothing and have no Function.
func Inclusions(family []*types.Con) (rules []*Rule) {
	for _, lower := range family {
		above := slices.DeleteFunc(slices.Clone(family), func(con *types.Con) bool { return con == lower || !lower.Phylum.Within(con.Phylum) })
		for _, upper := range above {
			if !slices.ContainsFunc(above, func(con *types.Con) bool { return con != upper && con.Phylum.Within(upper.Phylum) }) {
				rules = append(rules, &Rule{From: lower.Type(), To: upper.Type(), scheme: types.Mono(types.Function(lower.Type(), upper.Type()))})
			}
		}
	}
	return rules
}

// NewRule reads a rule off the declared type of a function. It returns nil if that has another shape.
func NewRule(home string, function types.Name, scheme *types.Scheme) *Rule {
	from, rest, ok := scheme.Body.Arrow()
	if !ok || len(scheme.Context) > 0 {
		return nil
	}
	if from.Expand().Form() == types.Constant && rest.Expand().Form() == types.Constant {
		return &Rule{Function: function, Home: home, From: from, To: rest, scheme: scheme}
	}
	// The mapped type may be a function itself, so the arrows can be split in several ways.
	var converters []*types.Type
	for {
		converters = append(converters, from)
		if from, rest, ok = rest.Arrow(); !ok {
			return nil
		}
		if rule := mapRule(converters, from, rest); rule != nil {
			rule.Function, rule.Home, rule.scheme = function, home, scheme
			return rule
		}
	}
}

// mapRule reads `converters -> T a b -> T c d`. An argument that no converter changes is invariant.
func mapRule(converters []*types.Type, source, target *types.Type) *Rule {
	head, before := source.Spine()
	_, after := target.Spine()
	if head.Form() != types.Constant || !head.Con().Is(target.Con()) || len(before) != len(after) {
		return nil
	}
	rule := &Rule{Over: head.Con(), Variances: make([]Variance, len(before))}
	for _, converter := range converters {
		position, variance := locate(converter, before, after)
		if variance == Invariant || rule.Variances[position] != Invariant {
			return nil
		}
		rule.Variances[position], rule.Positions = variance, append(rule.Positions, position)
	}
	var variables []*types.Type
	for i, variance := range rule.Variances {
		if variables = append(variables, before[i].Expand()); variance != Invariant {
			variables = append(variables, after[i].Expand())
		} else if !types.Same(before[i], after[i]) {
			return nil
		}
	}
	for i, variable := range variables {
		if variable.Form() != types.Quantified || slices.Contains(variables[:i], variable) {
			return nil
		}
	}
	return rule
}

func locate(converter *types.Type, before, after []*types.Type) (position int, variance Variance) {
	from, to, ok := converter.Arrow()
	for i := range before {
		switch {
		case ok && types.Same(from, before[i]) && types.Same(to, after[i]):
			return i, Covariant
		case ok && types.Same(from, after[i]) && types.Same(to, before[i]):
			return i, Contravariant
		}
	}
	return 0, Invariant
}
