package overload

import "sorrel/analysis/internal/types"

// TypeableName is that of the class that every type is in.
var TypeableName = types.Name{Module: "Sorrel.Typeable", Text: "Typeable"}

// typeableInstance returns the instance for a constructor, an application or a closed record. It returns nil for any other type.
func typeableInstance(class *types.Class, t *types.Type) *Instance {
	if row, isRecord := t.Row(); isRecord {
		return recordInstance(class, row)
	}
	g := types.NewGraph()
	switch t.Form() {
	case types.Constant:
		return builtIn(class, g.Freeze(nil, t))
	case types.Application:
		function, argument := g.Fresh(), g.Fresh()
		context := []types.Predicate{{Class: class, Type: function}, {Class: class, Type: argument}}
		return builtIn(class, g.Freeze(context, types.Apply(function, argument)))
	}
	return nil
}

func builtIn(class *types.Class, scheme *types.Scheme) *Instance {
	return &Instance{Class: class, Scheme: scheme, Module: types.BaseModule, Derived: true, Strategy: BuiltIn}
}
