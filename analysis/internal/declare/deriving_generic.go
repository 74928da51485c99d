package declare

// This file gives the types that derive Generic or Generic1 their representations.

import (
	"strconv"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

const genericsModule = "GHC.Generics"

// generic applies a constructor of that module, which need not be in scope.
func generic(name string, arguments ...*types.Type) *types.Type {
	return types.Apply(types.NewCon(types.Name{Module: genericsModule, Text: name}, types.Unknown).Type(), arguments...)
}

// described wraps a part of a representation in facts about it. Each is a constructor whose name the library reads through Typeable.
func described(sort, meta string, part *types.Type, facts ...string) *types.Type {
	names := make([]*types.Type, len(facts))
	for i, fact := range facts {
		names[i] = generic(`"` + fact + `"`)
	}
	return generic("M1", generic(sort), generic(meta, names...), part)
}

// balanced joins some types in a tree, with the smaller half on the left. Package elaborate builds its values so.
func balanced(join, empty string, parts []*types.Type) *types.Type {
	switch half := len(parts) / 2; len(parts) {
	case 0:
		return generic(empty)
	case 1:
		return parts[0]
	default:
		return generic(join, balanced(join, empty, parts[:half]), balanced(join, empty, parts[half:]))
	}
}

// represent adds the equation for Rep or Rep1.
func (c *converter) represent(d *derivation, arguments []*types.Type) bool {
	var element *types.Type
	if d.head.Class.Name.Text == "Generic1" {
		element = arguments[len(arguments)-1]
	}
	var alternatives []*types.Type
	for _, constructor := range d.data.Constructors {
		if constructor.Refines {
			return true
		}
		var fields []*types.Type
		rest := constructor.Scheme.Substitute(arguments)
		for _, field := range constructor.Fields {
			var t *types.Type
			t, rest, _ = rest.Arrow()
			held := holder(t, element)
			if held == nil {
				return c.refuse(d, report.DerivingNotLast, constructor.Name.Text)
			}
			fields = append(fields, described("S", "MetaSel", held, field.Label, strconv.FormatBool(field.Strict)))
		}
		isRecord := len(fields) > 0 && constructor.Fields[0].Label != ""
		alternatives = append(alternatives, described("C", "MetaCons", balanced(":*:", "U1", fields),
			constructor.Name.Text, c.notation(constructor), strconv.FormatBool(isRecord)))
	}
	name := d.data.Con.Name
	whole := described("D", "MetaData", balanced(":+:", "V1", alternatives), name.Text, name.Module, strconv.FormatBool(d.data.IsNewtype))
	for _, associated := range d.head.Class.Families {
		c.addEquation(d, associated.Con, []*types.Type{d.head.Type}, whole)
	}
	return true
}

// notation returns the fixity of a constructor that is declared between its fields, as in "infixr 5", and otherwise "prefix".
func (c *converter) notation(constructor *types.Constructor) string {
	switch {
	case !constructor.Infix:
		return "prefix"
	case constructor.Name.Module == "":
		entity, _ := c.env.Lookup(scope.Values, &syntax.Name{Text: constructor.Name.Text})
		return entity.Fixity.String()
	}
	entity, _ := scope.Original(c.env, scope.Values, constructor.Name)
	return entity.Fixity.String()
}

// holder returns the representation of a field, or nil if the element, which may be nil, is not only the last argument of types.
func holder(t, element *types.Type) *types.Type {
	if element == nil || !types.Mentions(t, element) {
		return generic("K1", generic("R"), t)
	}
	container, contents, isApplied := t.Split()
	switch {
	case !isApplied:
		return generic("Par1")
	case types.Mentions(container, element):
		return nil
	case contents.Expand() == element:
		return generic("Rec1", container)
	}
	if inner := holder(contents, element); inner != nil {
		return generic(":.:", container, inner)
	}
	return nil
}
