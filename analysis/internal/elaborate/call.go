package elaborate

// This file calls the library from code that has no source, such as a derived method or the `>>=` of
// a `do` block. Inference never saw those calls, so their type arguments follow from the types of their parts.

import (
	"slices"

	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// call applies a value of the library's base module.
func (e *elaborator) call(name string, result *types.Type, arguments ...term) term {
	return e.callNamed(types.Base(name), result, arguments...)
}

func (e *elaborator) callNamed(name types.Name, result *types.Type, arguments ...term) term {
	entity, t := e.entity(scope.Values, name), types.Curried(typesOf(arguments), result)
	scheme := entity.Meaning.Scheme
	variables := argumentsFor(scheme, t)
	return apply(e.value(entity, signature{variables, withCode(scheme.SubstituteContext(variables)), t}), arguments...)
}

// argumentsFor returns what the variables of a scheme stand for in a type that is an instance of it.
func argumentsFor(scheme *types.Scheme, t *types.Type) []*types.Type {
	m := matcher{}
	m.match(scheme.Body, t)
	variables := make([]*types.Type, len(scheme.Quantifiers))
	for i, quantifier := range scheme.Quantifiers {
		variables[i] = m[quantifier.Type]
	}
	return variables
}

// A matcher has what each node of a scheme stands for, in a type that is known to be an instance of it.
type matcher map[*types.Type]*types.Type

func (m matcher) match(pattern, target *types.Type) {
	if pattern = pattern.Resolve(); m[pattern] != nil {
		return
	}
	m[pattern], m[pattern.Expand()] = target, target
	if fields, tail := types.Fields(pattern); len(fields) > 0 {
		others, targetTail := types.Fields(target)
		for _, field := range fields {
			i := slices.IndexFunc(others, func(other types.RowField) bool { return other.Label == field.Label })
			m.match(field.Type, others[i].Type)
			others = slices.Delete(others, i, i+1)
		}
		m.match(tail, types.Extend(others, targetTail))
		return
	}
	function, argument, isApplied := pattern.Split()
	if targetFunction, targetArgument, ok := target.Split(); ok && isApplied {
		m.match(function, targetFunction)
		m.match(argument, targetArgument)
	}
}
