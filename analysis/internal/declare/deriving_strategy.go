package declare

// This file chooses how one instance is derived, and finds what its methods need.

import (
	"slices"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A request asks for one derived instance.
type request struct {
	head         types.Predicate
	class        *scope.Meaning
	name         string      // of the class, as it is written
	data         *types.Data // nil if the type is none, or its constructors are out of scope
	strategy     syntax.Strategy
	via          *types.Type // or nil
	isStandalone bool
}

// subject returns the type that derives the class.
func (r *request) subject() *types.Type {
	if r.head.Class.Arity() == 1 {
		return r.head.Type
	}
	return r.head.Arguments()[r.head.Class.Arity()-1]
}

// A need is a predicate that the methods of an instance rely on, with what they may assume there.
type need struct {
	types.Predicate
	givens []types.Predicate
}

// justify fills in the strategy and the needs of a derivation. After an error it has no needs, so that its uses are not errors as well.
func (c *converter) justify(d *derivation) {
	var ok bool
	switch strategy := c.strategyFor(d); {
	case strategy == syntax.ViaStrategy:
		ok = c.byLender(d, d.via)
	case strategy == syntax.AnyclassStrategy:
		ok = c.byDefaults(d)
	case d.data == nil:
		c.refuse(d, report.DerivingNotData)
	case strategy == syntax.NewtypeStrategy:
		ok = c.byRepresentation(d)
	case strategy == syntax.StockStrategy:
		ok = c.byConstructors(d)
	default:
		c.refuse(d, report.Underivable)
	}
	if !ok {
		d.needs = nil
		c.addEquations(d, func(types.Associated, []*types.Type) *types.Type { return types.Unknown })
		return
	}
	for _, super := range d.head.Supers() {
		d.needs = append(d.needs, need{Predicate: super})
	}
}

// strategyFor chooses as GHC does, and returns NoStrategy if none fits.
func (c *converter) strategyFor(d *derivation) syntax.Strategy {
	if d.strategy != syntax.NoStrategy {
		return d.strategy
	}
	isNewtype := d.data != nil && d.data.IsNewtype
	switch class := d.head.Class; {
	case Derivable(class):
		// For a newtype, the other stock classes either give the same results or must show its constructor.
		name := class.Name.Text
		mayBorrow := name == "Enum" || (name == "Functor" || name == "Foldable") && c.source.Has(lang.GeneralizedNewtypeDeriving)
		if isNewtype && mayBorrow && !c.source.Has(lang.DeriveAnyClass) && c.representation(d) != nil {
			return syntax.NewtypeStrategy
		}
		return syntax.StockStrategy
	case c.source.Has(lang.DeriveAnyClass):
		return syntax.AnyclassStrategy
	case isNewtype:
		return syntax.NewtypeStrategy
	case fewestRequired(class) == nil:
		return syntax.AnyclassStrategy
	}
	return syntax.NoStrategy
}

// fewestRequired returns the smallest set of methods that an instance must define.
func fewestRequired(class *types.Class) []string {
	if len(class.Minimal) == 0 {
		return nil
	}
	if fewest := slices.MinFunc(class.Minimal, func(a, b []string) int { return len(a) - len(b) }); len(fewest) > 0 {
		return fewest
	}
	return nil
}

// refuse reports why an instance cannot be derived, and returns false.
func (c *converter) refuse(d *derivation, rule *report.Rule, subjects ...any) bool {
	c.report(rule.At(d.instance.At, append([]any{d.name}, subjects...)...))
	return false
}

func (c *converter) needExtension(d *derivation, extension lang.Extension) {
	if !d.isUnasked && !c.source.Has(extension) {
		c.report(report.NeedsExtension.At(d.instance.At, "deriving `"+d.name+"` for this type", extension.String()))
	}
}

// saturated returns the arguments of the type that derives a class, with a new variable for each that the class leaves off.
func (c *converter) saturated(d *derivation) []*types.Type {
	_, arguments := d.subject().Spine()
	kinds, _ := d.data.Con.Kind.Parameters()
	for len(arguments) < len(kinds) {
		arguments = append(arguments, c.graph.FreshRigid(parameterName(len(arguments))))
	}
	return arguments
}

func parameterName(position int) string { return string(rune('a' + position%26)) }

// representation returns the type within a newtype, without the arguments that the class leaves off, or nil if it does not end in them.
func (c *converter) representation(d *derivation) *types.Type {
	_, kept := d.subject().Spine()
	arguments := c.saturated(d)
	t := d.data.Representation(arguments)
	for _, dropped := range slices.Backward(arguments[len(kept):]) {
		if t.Head().Tainted() {
			return types.Unknown
		}
		function, argument, ok := t.Split()
		if !ok || argument.Expand() != dropped || types.Mentions(function, dropped) || t.IsPolytype() {
			return nil
		}
		t = function
	}
	return t
}

func (c *converter) byRepresentation(d *derivation) bool {
	if !d.data.IsNewtype {
		return c.refuse(d, report.DerivingNotNew)
	}
	t := c.representation(d)
	if t == nil {
		return c.refuse(d, report.DerivingEta)
	}
	c.needExtension(d, lang.GeneralizedNewtypeDeriving)
	return c.byLender(d, t)
}

// byLender takes the methods from the instance for another type. Each of their types must be coercible.
func (c *converter) byLender(d *derivation, from *types.Type) bool {
	arguments := slices.Clone(d.head.Arguments())
	arguments[len(arguments)-1] = from
	lender := types.NewPredicate(d.head.Class, arguments...)
	d.instance.Strategy = overload.Via
	d.instance.Lender = c.graph.Freeze(nil, lender.Type, c.graph.Variables(types.Closed, d.head.Type)...)
	d.needs = append(d.needs, need{Predicate: lender})
	c.addEquations(d, func(associated types.Associated, own []*types.Type) *types.Type {
		lent := slices.Clone(own)
		if i := slices.Index(associated.Parameters, len(arguments)-1); i >= 0 {
			lent[i] = from
		}
		return types.Apply(associated.Con.Type(), lent...)
	})
	for _, method := range d.class.Methods {
		if method == types.UnknownScheme {
			continue
		}
		own := c.graph.Open(method, types.Rigid, d.head.Arguments()...)
		lent := method.Substitute(slices.Concat(arguments, own.Arguments[len(arguments):]))
		d.needs = append(d.needs, need{overload.Coercion(own.Type, lent), own.Context[1:]})
	}
	return true
}

// byDefaults leaves every method to the class, and needs what the signatures of its defaults do.
func (c *converter) byDefaults(d *derivation) bool {
	class := d.head.Class
	c.needExtension(d, lang.DeriveAnyClass)
	if missing := fewestRequired(class); missing != nil {
		c.report(report.MissingMethods.At(d.instance.At, class.Name.Text, report.Names(missing)))
	}
	d.instance.Strategy = overload.AnyClass
	c.addEquations(d, func(associated types.Associated, own []*types.Type) *types.Type {
		if associated.Default == nil {
			return nil
		}
		_, general := c.graph.Instantiate(associated.Default, own...)
		_, result := general.EquationSides()
		return result
	})
	for i, method := range d.class.Methods {
		scheme := class.Defaults[class.Methods[i]]
		if scheme == nil || scheme == types.UnknownScheme || method == types.UnknownScheme {
			continue
		}
		own := c.graph.Open(method, types.Rigid, d.head.Arguments()...)
		context, t := c.graph.Instantiate(scheme, d.head.Arguments()...)
		c.graph.Unify(t, own.Type)
		for _, predicate := range context[1:] {
			d.needs = append(d.needs, need{predicate, own.Context[1:]})
		}
	}
	return true
}

// addEquations gives each type family of the class the result that a function returns for its arguments, unless that is nil.
func (c *converter) addEquations(d *derivation, result func(associated types.Associated, arguments []*types.Type) *types.Type) {
	for _, associated := range d.head.Class.Families {
		if associated.Con.Family.IsData {
			continue
		}
		arguments := c.graph.FreshList(len(associated.Parameters))
		for i, position := range associated.Parameters {
			if position >= 0 {
				arguments[i] = d.head.Arguments()[position]
			}
		}
		if t := result(associated, arguments); t != nil {
			c.addEquation(d, associated.Con, arguments, t)
		}
	}
}

func (c *converter) addEquation(d *derivation, family *types.Con, arguments []*types.Type, result *types.Type) {
	scheme := c.graph.Freeze(nil, equation{family, arguments, result}.typ())
	d.equations = append(d.equations, &overload.Instance{Class: family.Family.Class, Scheme: scheme, Module: d.instance.Module, At: d.instance.At, Derived: true})
}
