package scope

import "sorrel/syntax"

// declareRoles gives each type the roles of its first annotation. Package declare checks the annotations.
func (c *cluster) declareRoles(decls []*Decl) {
	for _, decl := range decls {
		node, ok := decl.Node.(*syntax.RoleAnnotation)
		if !ok {
			continue
		}
		entity := c.own[Types][node.Name.Text]
		if entity == nil || entity.Roles != "" {
			continue
		}
		for _, role := range node.Roles {
			entity.Roles += string(rune(role))
		}
	}
}
