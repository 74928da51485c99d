package elaborate

import (
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/types"
)

// A knot has one value for each of some types, which may refer to each other as the types do.
type knot struct {
	*elaborator
	keys     []*types.Type
	bindings []core.Binding
}

// maxKnot bounds a knot, since a nested data type unfolds to ever new types.
const maxKnot = 100

// tie returns the variable for a key. The first time, it gives that the value that define builds.
func (k *knot) tie(key, t *types.Type, define func() term) term {
	i := slices.IndexFunc(k.keys, func(other *types.Type) bool { return types.Same(key, other) })
	if i < 0 {
		i = len(k.keys)
		k.keys, k.bindings = append(k.keys, key), append(k.bindings, core.Binding{Local: k.fresh("of", t).Expr.(*core.Local)})
		value := define()
		k.bindings[i].Value = value.Expr
	}
	return term{k.bindings[i].Local, t}
}

// around binds the knot's variables.
func (k *knot) around(body term) term {
	return term{&core.Let{Bindings: k.bindings, Body: body.Expr}, body.typ}
}
