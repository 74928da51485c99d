package declare

// This file has role annotations, which keep `coerce` from changing some arguments of a type.

import (
	"slices"
	"strconv"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// leastRoles has the least role that each annotation asks for.
var leastRoles = [...]types.Role{syntax.NominalRole: types.Nominal, syntax.RepresentationalRole: types.Representational, syntax.PhantomRole: types.Phantom}

// annotateRoles gives a type the roles of its annotation, if it has one, for inference to start from.
func (c *converter) annotateRoles(data *types.Data, node *syntax.Data) {
	if !c.source.Has(lang.RoleAnnotations) {
		return
	}
	entity, _ := c.env.Lookup(scope.Types, scope.OwnName(node.Name))
	kinds, _ := data.Con.Kind.Parameters()
	if entity.Roles == "" || len(entity.Roles) != len(kinds) {
		return
	}
	roles := make([]types.Role, len(kinds))
	for i := range roles {
		roles[i] = leastRoles[entity.Roles[i]]
	}
	data.Annotate(roles)
}

// RoleAnnotation checks one against the declaration of its type.
func RoleAnnotation(env scope.Environment, decl *scope.Decl) []report.Problem {
	node := decl.Node.(*syntax.RoleAnnotation)
	at, name := decl.Source.At(node.Name), node.Name.Text
	entity, meaning := env.Lookup(scope.Types, scope.OwnName(node.Name))
	switch {
	case entity == nil || entity.Kind == scope.Synonym:
		return []report.Problem{report.LoneRoles.At(at, name)}
	case meaning == nil || meaning.Data == nil:
		return nil
	}
	if kinds, _ := meaning.Con.Kind.Parameters(); len(kinds) != len(node.Roles) {
		return []report.Problem{report.RoleCount.At(at, name, report.Count{N: len(kinds), Thing: "role"})}
	}
	if len(meaning.Data.Constructors) == 0 || slices.ContainsFunc(meaning.Data.Constructors, (*types.Constructor).IsExistential) {
		return nil // its roles are not inferred
	}
	for i, role := range node.Roles {
		if inferred := meaning.Con.Role(i); role != syntax.InferredRole && inferred > leastRoles[role] {
			return []report.Problem{report.RoleTooLoose.At(at, name, strconv.Itoa(i+1), inferred.String())}
		}
	}
	return nil
}
