package scope

import (
	"slices"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Original looks an entity up by its full name. It finds it if it is in scope, under whatever qualifier.
func Original(env Environment, namespace Namespace, name types.Name) (*Entity, *Meaning) {
	if entity, meaning := env.Lookup(namespace, &syntax.Name{Qualifier: Self, Text: name.Text}); entity != nil && entity.Name == name {
		return entity, meaning
	}
	return env.Lookup(namespace, &syntax.Name{Qualifier: anyQualifier + name.Module, Text: name.Text})
}

// Definition returns that of a data type if all its constructors are in scope, and otherwise nil.
func Definition(env Environment, con *types.Con) *types.Data {
	if con.Name.Module == "" {
		if constructor := types.BuiltinConstructor(con.Name.Text); constructor != nil {
			return constructor.Data
		}
		return nil
	}
	isOutOfScope := func(constructor *types.Constructor) bool {
		entity, _ := Original(env, Values, constructor.Name)
		return entity == nil
	}
	if _, meaning := Original(env, Types, con.Name); meaning != nil && meaning.Data != nil && !slices.ContainsFunc(meaning.Data.Constructors, isOutOfScope) {
		return meaning.Data
	}
	return nil
}
