package declare

// This file checks type families and their equations.

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// family returns the constructor of one whose parameters have these kinds.
func (c *converter) family(module string, node *syntax.Family, kinds []*types.Type) *types.Con {
	result := types.Star
	if node.Kind != nil || node.Closed {
		result = c.kind(node.Kind)
	}
	for _, kind := range kinds {
		if !node.Closed && kind.Form() == types.Variable { // nothing else could decide it
			c.graph.Unify(kind, types.Star)
		}
	}
	con := types.NewCon(types.Name{Module: module, Text: node.Name.Text}, types.Curried(kinds, result))
	con.DefineFamily(&types.Family{Arity: len(node.Parameters), IsData: node.Data, IsClosed: node.Closed})
	return con
}

// associatedFamilies declares the families among the members of a class.
func (c *converter) associatedFamilies(module string, h *header, class *syntax.Class) {
	defer c.enter(h)
	for _, node := range scope.MembersOf[*syntax.Family](class.Members) {
		own := &header{decl: h.decl, variables: maps.Clone(h.variables)} // for those of kinds
		c.enter(own)
		kinds := c.parameters(own, node.Parameters, node.ParameterKinds)
		var associated types.Associated
		for i, name := range node.Parameters {
			position := slices.IndexFunc(class.Parameters, func(other *syntax.Name) bool { return other.Text == name.Text })
			associated.Parameters = append(associated.Parameters, position)
			if position >= 0 {
				c.graph.Unify(kinds[i], h.variables[name.Text].kind)
			} else if kinds[i].Form() == types.Variable {
				c.graph.Unify(kinds[i], types.Star)
			}
		}
		if len(class.Parameters) > 0 && slices.Max(append(associated.Parameters, -1)) < 0 {
			c.report(report.FamilyLacksParameter.At(c.source.At(node.Name), node.Name.Text))
		}
		associated.Con = c.family(module, node, nil)
		associated.Con.Family.IsAssociated = true
		associated.Con.Kind = types.Curried(kinds, associated.Con.Kind)
		h.meaning.Class.Families = append(h.meaning.Class.Families, associated)
		c.group[node.Name] = &scope.Meaning{Con: associated.Con}
	}
}

// closedEquations gives a closed family its equations.
func (c *converter) closedEquations(h *header, node *syntax.Family) {
	con := h.meaning.Con
	for _, written := range node.Equations {
		switch e := c.equation(written, nil); {
		case e.family == nil:
		case e.family != con:
			c.report(report.ForeignEquation.At(c.source.At(written.Left), node.Name.Text))
		default:
			con.Family.Equations = append(con.Family.Equations, c.graph.Freeze(nil, e.typ()))
			continue
		}
		// What it would have said is not known.
		left := types.Apply(con.Type(), c.graph.FreshList(con.Family.Arity)...)
		con.Family.Equations = append(con.Family.Equations, c.graph.Freeze(nil, types.Equation(left, types.Unknown)))
	}
}

// familyDefaults checks the equations among the members of a class.
func (c *converter) familyDefaults(class *types.Class, node *syntax.Class) {
	for _, written := range scope.MembersOf[*syntax.TypeInstance](node.Members) {
		e := c.equation(written, nil)
		associated := c.associatedIn(class, e, written.Left)
		switch {
		case associated == nil:
		case associated.Default != nil:
			c.report(report.FamilyDefaultTwice.At(c.source.At(written.Left), e.family.Name.Text))
		case len(c.graph.Variables(types.Closed, e.arguments...)) < len(e.arguments) || slices.ContainsFunc(e.arguments, isNoVariable):
			c.report(report.SpecialFamilyDefault.At(c.source.At(written.Left)))
		default:
			associated.Default = c.graph.Freeze(nil, e.typ())
		}
	}
}

func isNoVariable(t *types.Type) bool { return t.Form() != types.Rigid }

// associatedIn returns the family of an equation as a class has it, or nil after an error.
func (c *converter) associatedIn(class *types.Class, e equation, left syntax.Type) *types.Associated {
	i := slices.IndexFunc(class.Families, func(associated types.Associated) bool { return associated.Con.Is(e.family) })
	if i >= 0 {
		return &class.Families[i]
	}
	if e.family != nil {
		c.report(report.NotAssociated.At(c.source.At(left), e.family.Name.Text, class.Name.Text))
	}
	return nil
}

// An equation is `F A B = C`. Its family is nil after an error.
type equation struct {
	family    *types.Con
	arguments []*types.Type
	result    *types.Type
}

func (e equation) left() *types.Type { return types.Apply(e.family.Type(), e.arguments...) }

func (e equation) typ() *types.Type { return types.Equation(e.left(), e.result) }

// equation converts one that may share some variables, which can be nil, with the head of its instance.
func (c *converter) equation(written *syntax.TypeInstance, outer map[string]variable) equation {
	defer func(variables map[string]variable, unbound binding) { c.variables, c.unbound = variables, unbound }(c.variables, c.unbound)
	e, kind := c.equationHead(written.Forall, written.Left, outer, false)
	e.result = c.bounded(written.Right, c.typ(written.Right, kind))
	if e.family != nil && !c.source.Has(lang.UndecidableInstances) && !callsDecrease(e) {
		c.report(report.UndecidableEquation.At(c.source.At(written.Right)))
		e.result = types.Unknown
	}
	return e
}

// equationHead converts the left of an equation or a data instance, and returns its kind. It leaves just its variables in scope.
func (c *converter) equationHead(forall *syntax.Forall, written syntax.Type, outer map[string]variable, isData bool) (e equation, kind *types.Type) {
	c.variables, c.unbound, c.allowsWildcards = map[string]variable{}, implicit, true
	maps.Copy(c.variables, outer)
	if forall != nil {
		c.bind(forall)
		c.unbound = listed
	}
	kind = c.graph.Fresh()
	left := c.bounded(written, c.typ(written, kind))
	c.unbound, c.allowsWildcards, c.free = declared, false, nil
	bound := c.graph.Variables(types.Closed, left)
	head, arguments := left.Spine()
	if !types.Doubtful(left) {
		maps.DeleteFunc(c.variables, func(_ string, v variable) bool { return !slices.Contains(bound, v.typ) })
	}
	switch con := head.Con(); {
	case head == types.Unknown:
		c.unbound = implicit
	case con == nil || con.Family == nil || con.Family.IsData != isData:
		c.report(report.NotAFamily.At(c.source.At(written), map[bool]string{false: "type", true: "data"}[isData]))
	case len(arguments) > con.Family.Arity && !isData:
		c.report(report.TooManyTypeArguments.At(c.source.At(written), con.Name.Text, typeArguments(con.Family.Arity), typeArguments(len(arguments))))
	case slices.ContainsFunc(arguments, (*types.Type).HasCall):
		c.report(report.CallInHead.At(c.source.At(written)))
	default:
		e = equation{family: con, arguments: arguments}
	}
	return e, kind
}

// callsDecrease reports whether each call on the right of an equation is smaller than its left, and holds no other.
func callsDecrease(e equation) bool {
	decrease := true
	types.ReplaceCalls(e.result, func(call *types.Type) *types.Type {
		_, arguments, _ := call.Call()
		isSmaller := len(arguments) == 0 && len(e.arguments) > 0 || smaller(arguments, e.arguments)
		decrease = decrease && isSmaller && !slices.ContainsFunc(arguments, (*types.Type).HasCall)
		return nil
	})
	return decrease || types.Doubtful(e.typ())
}

func (c *converter) familyInstance(module string, e equation, left syntax.Type) *overload.Instance {
	return &overload.Instance{Class: e.family.Family.Class, Scheme: c.graph.Freeze(nil, e.typ()), Module: module, At: c.source.At(left)}
}

// Declared is all that the declaration of an instance gives.
type Declared struct {
	// Instances has that of a class or overload, and the equations of families.
	Instances []*overload.Instance
	// Meanings has the constructors and fields of data instances.
	Meanings Meanings
	Problems []report.Problem
}

// Instances checks an instance of a class, an overload or a family.
func Instances(env scope.Environment, module string, decl *scope.Decl) Declared {
	c := newConverter(env, decl.Source)
	var instances []*overload.Instance
	switch node := decl.Node.(type) {
	case *syntax.TypeInstance:
		instances = c.openInstance(module, c.equation(node, nil), node.Left)
	case *syntax.StandaloneDeriving:
		instances = c.standalone(module, decl).instances()
	case *syntax.DataInstance:
		instances = c.openInstance(module, c.dataInstance(module, decl, node, nil), node.Head)
	default:
		if instance, head := c.instance(module, decl); instance != nil {
			instances = append([]*overload.Instance{instance}, c.associatedInstances(instance, decl, head)...)
		}
	}
	return Declared{Instances: instances, Meanings: c.group, Problems: c.problems}
}

func (c *converter) openInstance(module string, e equation, left syntax.Type) []*overload.Instance {
	if e.family == nil || !c.isOpen(e, left) {
		return nil
	}
	return []*overload.Instance{c.familyInstance(module, e, left)}
}

// isOpen reports whether the family of an equation may have instances at the top level.
func (c *converter) isOpen(e equation, left syntax.Type) bool {
	switch family := e.family.Family; {
	case family.IsClosed:
		c.report(report.ClosedFamily.At(c.source.At(left), e.family.Name.Text))
	case family.IsAssociated:
		c.report(report.AssociatedFamily.At(c.source.At(left), e.family.Name.Text))
	default:
		return true
	}
	return false
}

// associatedInstances returns the equations that the instance of a class gives, or takes from the defaults.
func (c *converter) associatedInstances(instance *overload.Instance, decl *scope.Decl, head types.Predicate) (instances []*overload.Instance) {
	node, ok := decl.Node.(*syntax.Instance)
	if !ok {
		return nil
	}
	variables, defined := c.variables, map[types.Name]bool{}
	c.families = head.Class.Families
	add := func(e equation, left syntax.Type) {
		if associated := c.associatedIn(head.Class, e, left); associated != nil {
			c.checkAgainstHead(associated, &e, head, left)
			defined[e.family.Name], instances = true, append(instances, c.familyInstance(instance.Module, e, left))
		}
	}
	for _, written := range scope.MembersOf[*syntax.TypeInstance](node.Members) {
		add(c.equation(written, variables), written.Left)
	}
	for _, written := range decl.DataInstances() {
		add(c.dataInstance(instance.Module, decl, written, variables), written.Head)
	}
	for _, associated := range head.Class.Families {
		if defined[associated.Con.Name] {
			continue
		}
		if associated.Default == nil {
			c.report(report.MissingFamily.At(instance.At, head.Class.Name.Text, associated.Con.Name.Text))
			continue
		}
		e := equation{family: associated.Con, arguments: c.graph.FreshList(len(associated.Parameters))}
		for i, position := range associated.Parameters {
			if position >= 0 {
				e.arguments[i] = head.Arguments()[position]
			}
		}
		_, general := c.graph.Instantiate(associated.Default, e.arguments...)
		_, e.result = general.EquationSides()
		instances = append(instances, c.familyInstance(instance.Module, e, node.Head.Type))
	}
	return instances
}

// ownFamily returns the meaning of one that belongs to the class of the instance being checked, and so need not be in scope, or nil.
func (c *converter) ownFamily(name *syntax.Name) *scope.Meaning {
	for _, associated := range c.families {
		if name.Qualifier == "" && name.Text == associated.Con.Name.Text {
			return &scope.Meaning{Con: associated.Con}
		}
	}
	return nil
}

// checkAgainstHead reports an equation whose arguments are not those of its instance. It then has those, and an unknown result.
func (c *converter) checkAgainstHead(associated *types.Associated, e *equation, head types.Predicate, left syntax.Type) {
	for i, position := range associated.Parameters {
		if position < 0 {
			continue
		}
		expected := head.Arguments()[position]
		isWildcard := func(leaf *types.Type) bool { return leaf.Form() == types.Rigid && leaf.IsNameless() }
		loose := types.Rewrite(e.arguments[i], func(leaf *types.Type) *types.Type {
			if isWildcard(leaf) {
				return c.graph.Fresh()
			}
			return leaf
		})
		if !c.graph.Unifies(loose, expected) {
			var printer types.Printer
			c.report(report.EquationAgainstHead.At(c.source.At(left), printer.Type(expected), printer.Type(e.arguments[i])))
			e.arguments[i], e.result = expected, types.Unknown
		}
	}
}
