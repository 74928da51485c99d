package declare

// This file knows the classes whose methods are derived from the constructors of a type.

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
)

// A stock is what deriving one of those classes takes.
type stock struct {
	fields fieldUse
	// extension is needed for it, if needsExtension is set.
	extension      lang.Extension
	needsExtension bool
}

// A fieldUse says how the methods of a class deal with the fields.
type fieldUse uint8

const (
	byClass   fieldUse = iota // through the same class
	byMapping                 // by going into them as far as the last parameter
	byStoring                 // by putting them in a representation
)

func withExtension(fields fieldUse, extension lang.Extension) stock {
	return stock{fields, extension, true}
}

var stocks = map[types.Name]stock{
	types.Base("Eq"): {}, types.Base("Ord"): {}, types.Base("Enum"): {}, types.Base("Bounded"): {},
	types.Base("Show"): {}, types.Base("Read"): {}, types.Base("Ix"): {},

	types.Base("Functor"):     withExtension(byMapping, lang.DeriveFunctor),
	types.Base("Foldable"):    withExtension(byMapping, lang.DeriveFoldable),
	types.Base("Traversable"): withExtension(byMapping, lang.DeriveTraversable),

	{Module: genericsModule, Text: "Generic"}:            withExtension(byStoring, lang.DeriveGeneric),
	{Module: genericsModule, Text: "Generic1"}:           withExtension(byStoring, lang.DeriveGeneric),
	{Module: "Data.Data", Text: "Data"}:                  withExtension(byClass, lang.DeriveDataTypeable),
	{Module: "Language.Haskell.TH.Syntax", Text: "Lift"}: withExtension(byClass, lang.DeriveLift),
}

// Derivable reports whether a class can be derived from the constructors of a type.
func Derivable(class *types.Class) bool {
	_, ok := stocks[class.Name]
	return ok
}

// byConstructors finds the needs of a stock instance.
func (c *converter) byConstructors(d *derivation) bool {
	class, ok := stocks[d.head.Class.Name]
	if !ok {
		return c.refuse(d, report.NotStock)
	}
	if class.needsExtension {
		c.needExtension(d, class.extension)
	}
	if rule := shapeObstacle(d.data, d.head.Class.Name.Text); rule != nil {
		return c.refuse(d, rule)
	}
	if len(d.data.Constructors) == 0 && !class.needsExtension && !d.isStandalone {
		c.needExtension(d, lang.EmptyDataDeriving)
	}
	arguments := c.saturated(d)
	for _, constructor := range d.data.Constructors {
		if !c.byConstructor(d, class.fields, constructor, arguments) {
			return false
		}
	}
	return class.fields != byStoring || c.represent(d, arguments)
}

// shapeObstacle returns the rule that forbids deriving a class for a type with these constructors, or nil.
func shapeObstacle(data *types.Data, class string) *report.Rule {
	if class != "Enum" && class != "Bounded" && class != "Ix" {
		return nil
	}
	isEnumeration := !slices.ContainsFunc(data.Constructors, func(c *types.Constructor) bool { return len(c.Fields) > 0 || c.IsExistential() })
	switch {
	case len(data.Constructors) == 0:
		return report.DerivingEmpty
	case isEnumeration:
		return nil
	case class == "Enum":
		return report.DerivingEnumeration
	case len(data.Constructors) > 1:
		return report.DerivingProduct
	}
	return nil
}

func (c *converter) byConstructor(d *derivation, use fieldUse, constructor *types.Constructor, arguments []*types.Type) bool {
	name := constructor.Name.Text
	if constructor.IsExistential() && !d.isStandalone {
		return c.refuse(d, report.DerivingExistential, name)
	}
	if constructor.Refines { // its type is reported as unsupported
		return true
	}
	context, rest := c.graph.Skolemize(constructor.Scheme, d.data.Parameters(arguments)...)
	required, provided := context[:len(context)-constructor.Provided], context[len(context)-constructor.Provided:]
	for _, predicate := range required {
		d.needs = append(d.needs, need{Predicate: predicate})
	}
	fields := make([]*types.Type, 0, 8)
	for range constructor.Fields {
		var field *types.Type
		field, rest, _ = rest.Arrow()
		fields = append(fields, field)
	}
	if constructor.IsExistential() && !c.canOpen(d.head.Class.Name.Text, fields, context, arguments) {
		return c.refuse(d, report.DerivingHidden, name)
	}
	for _, field := range fields {
		var rule *report.Rule
		switch {
		case use == byMapping:
			rule = c.within(d, field, mapping{arguments[len(arguments)-1], provided}, true)
		case field.IsHigherRank():
			rule = report.DerivingPolymorphic
		case use == byClass:
			d.needs = append(d.needs, need{types.Predicate{Class: d.head.Class, Type: field}, provided})
		}
		if rule != nil {
			return c.refuse(d, rule, name)
		}
	}
	return true
}

// canOpen reports whether the methods of a class can be written for an existential constructor.
func (c *converter) canOpen(class string, fields []*types.Type, context []types.Predicate, arguments []*types.Type) bool {
	switch class {
	case "Show", "Foldable", "Lift":
		return true
	case "Eq", "Ord": // two values need not hide the same type
		return c.stray(types.Tuple(fields...), types.Tuple(arguments...)) == nil
	case "Functor", "Traversable": // the result must be packed again
		return !slices.ContainsFunc(context, func(p types.Predicate) bool { return types.Mentions(p.Type, arguments[len(arguments)-1]) })
	}
	return false
}

// A mapping is the variable that a method changes or visits, and what its constructor provides.
type mapping struct {
	element *types.Type
	givens  []types.Predicate
}

// within notes what it takes to reach the elements in a type, or returns the rule that forbids it.
func (c *converter) within(d *derivation, t *types.Type, m mapping, isCovariant bool) *report.Rule {
	t = types.ExpandAll(t)
	isFunctor := d.head.Class.Name.Text == "Functor"
	parameter, result, isFunction := t.Arrow()
	switch {
	case !types.Mentions(t, m.element) || types.Doubtful(t):
		return nil
	case t == m.element && isCovariant:
		return nil
	case t == m.element:
		return report.DerivingArgument
	case t.IsPolytype():
		opened := c.graph.OpenPolytype(t, types.Rigid)
		if !isFunctor || slices.ContainsFunc(opened.Context, func(p types.Predicate) bool { return types.Mentions(p.Type, m.element) }) {
			return report.DerivingPolymorphic
		}
		return c.within(d, opened.Type, mapping{m.element, slices.Concat(m.givens, opened.Context)}, isCovariant)
	case isFunction && !isFunctor:
		return report.DerivingFunction
	case isFunction:
		return cmp.Or(c.within(d, parameter, m, !isCovariant), c.within(d, result, m, isCovariant))
	}
	if parts, isTuple := t.TupleElements(); isTuple {
		for _, part := range parts {
			if rule := c.within(d, part, m, isCovariant); rule != nil {
				return rule
			}
		}
		return nil
	}
	container, contents, _ := t.Split()
	if _, isRecord := t.Row(); isRecord || types.Mentions(container, m.element) {
		return report.DerivingNotLast
	}
	d.needs = append(d.needs, need{types.Predicate{Class: d.head.Class, Type: container}, m.givens})
	return c.within(d, contents, m, isCovariant)
}
