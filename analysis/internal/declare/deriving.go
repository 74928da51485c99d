package declare

import (
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A derivation is one class in a `deriving` clause.
type derivation struct {
	instance   *overload.Instance
	parameters []*types.Type
	head       *types.Type
	needs      []types.Predicate
	context    []types.Predicate
	unasked    bool          // it is a phylum's, which is simply left out if its fields do not allow it
	users      []*derivation // those that have relied on its context since that last grew
}

// derivations is an environment with the instances being derived, as far as their contexts are known.
type derivations struct {
	Environment
	graph   *types.Graph
	all     []*derivation
	byHead  map[derivedHead]*derivation
	growing *derivation // or nil
}

type derivedHead struct{ class, con types.Name }

func (d *derivation) key() derivedHead { return derivedHead{d.instance.Class.Name, d.head.Con().Name} }

func (d *derivations) Instances(class *types.Class, head *types.Con) []*overload.Instance {
	if head != nil {
		if derived := d.byHead[derivedHead{class.Name, head.Name}]; derived != nil {
			if d.growing != nil {
				derived.users = append(derived.users, d.growing)
			}
			return []*overload.Instance{derived.instance}
		}
	}
	return d.Environment.Instances(class, head)
}

// Derive returns the instances that a checked group of declarations derives,
// each with the least context that its fields need. If lenient, it reports no missing instance.
func Derive(env Environment, decls []*scope.Decl, lenient bool) ([]*overload.Instance, []report.Problem) {
	c := newConverter(env, nil)
	d := &derivations{Environment: env, graph: c.graph, byHead: map[derivedHead]*derivation{}}
	for _, decl := range decls {
		node, ok := decl.Node.(*syntax.Data)
		if !ok {
			continue
		}
		c.source = decl.Source
		entity, meaning := env.Lookup(scope.Types, scope.OwnName(node.Name))
		for _, name := range node.Deriving {
			if class := c.class(name); class != nil && entity.Binder == node.Name {
				d.start(meaning.Data, class, c.source.At(name))
				if rule := obstacle(meaning.Data, class); rule != nil {
					c.report(rule.At(c.source.At(name), name.String()))
					d.abandon()
				}
			}
		}
	}
	d.startPhyla(decls)
	d.growAll()
	for d.dropUnasked() {
	}
	instances := make([]*overload.Instance, len(d.all))
	for i, derived := range d.all {
		if instances[i] = derived.instance; !lenient {
			c.problems = append(c.problems, d.unmet(derived)...)
		}
	}
	return instances, c.problems
}

// startPhyla starts the structural instances that the phyla among some declarations do not have yet.
func (d *derivations) startPhyla(decls []*scope.Decl) {
	for _, decl := range decls {
		node, ok := decl.Node.(*syntax.Phylum)
		if !ok {
			continue
		}
		entity, meaning := d.Lookup(scope.Types, scope.OwnName(node.Name))
		if entity.Binder != node.Name || meaning == nil {
			continue
		}
		for _, con := range *meaning.Data.Con.Phylum.Family {
			for _, name := range overload.StructuralClasses {
				if class := d.Class(name); len(d.Environment.Instances(class, con)) == 0 {
					d.start(con.Phylum.Data, class, decl.Source.At(node.Name))
					d.all[len(d.all)-1].unasked = true
				}
			}
		}
		return
	}
}

// dropUnasked drops the phyla's instances whose needs are not met, and reports whether there were any.
func (d *derivations) dropUnasked() bool {
	before := len(d.all)
	d.all = slices.DeleteFunc(d.all, func(derived *derivation) bool {
		dropped := derived.unasked && d.unmet(derived) != nil
		if dropped {
			delete(d.byHead, derived.key())
		}
		return dropped
	})
	return len(d.all) < before
}

// Derivable reports whether a class may stand in a `deriving` clause.
func Derivable(class *types.Class) bool {
	return class.Name.Module == types.BaseModule && slices.Contains([]string{"Eq", "Ord", "Enum", "Bounded", "Show", "Read", "Ix"}, class.Name.Text)
}

// obstacle returns the rule that forbids deriving a class for a type, or nil.
func obstacle(data *types.Data, class *types.Class) *report.Rule {
	enumeration := !slices.ContainsFunc(data.Constructors, func(c *types.Constructor) bool { return len(c.Fields) > 0 })
	name := class.Name.Text
	switch {
	case !Derivable(class):
		return report.Underivable
	case len(data.Constructors) == 0:
		return report.DerivingEmpty
	case name == "Enum" && !enumeration:
		return report.DerivingEnumeration
	case (name == "Bounded" || name == "Ix") && !enumeration && len(data.Constructors) > 1:
		return report.DerivingProduct
	}
	return nil
}

func (d *derivations) start(data *types.Data, class *types.Class, at syntax.Location) {
	kinds, _ := data.Con.Kind.Parameters()
	derived := &derivation{parameters: make([]*types.Type, len(kinds))}
	for i := range kinds {
		derived.parameters[i] = d.graph.FreshRigid(string(rune('a' + i%26)))
	}
	derived.head = types.Apply(data.Con.Type(), derived.parameters...)
	for _, constructor := range data.Constructors {
		context, rest := d.graph.Instantiate(constructor.Scheme, derived.parameters...)
		derived.needs = append(derived.needs, context...)
		for range constructor.Fields {
			var field *types.Type
			field, rest, _ = rest.Arrow()
			derived.needs = append(derived.needs, types.Predicate{Class: class, Type: field})
		}
	}
	for _, super := range class.Supers {
		derived.needs = append(derived.needs, types.Predicate{Class: super, Type: derived.head})
	}
	derived.instance = &overload.Instance{
		Class: class, Scheme: d.graph.Freeze(nil, derived.head), Module: data.Con.Name.Module, At: at, Derived: true,
	}
	if d.all = append(d.all, derived); d.byHead[derived.key()] == nil {
		d.byHead[derived.key()] = derived
	}
}

// abandon keeps the last derivation as an instance with no conditions, so that its uses are not errors as well.
func (d *derivations) abandon() {
	last := d.all[len(d.all)-1]
	last.needs = nil
	// A class such as Functor is on the constructor with fewer arguments.
	missing, _ := last.instance.Class.Kind.Parameters()
	last.head = types.Apply(last.head.Head(), last.parameters[:max(len(last.parameters)-len(missing), 0)]...)
	last.instance.Scheme = d.graph.Freeze(nil, last.head)
}

// growAll finds the least contexts. It ends, since they only grow, and there are few predicates on a type's parameters.
func (d *derivations) growAll() {
	for pending := slices.Clone(d.all); len(pending) > 0; pending = pending[1:] {
		if d.growing = pending[0]; d.grow(d.growing) {
			pending, d.growing.users = append(pending, d.growing.users...), nil
		}
	}
	d.growing = nil
}

// grow adds the predicates on parameters that a derivation still lacks, and reports whether there were any.
func (d *derivations) grow(derived *derivation) bool {
	solver := overload.Solver{Env: d, Graph: d.graph, Givens: derived.context}
	for _, need := range derived.needs {
		solver.Reduce(need, func(left types.Predicate, _ overload.Verdict) {
			if isDistinctVariables(left.Type) {
				solver.Givens = append(solver.Givens, left)
			}
		})
	}
	if len(solver.Givens) == len(derived.context) {
		return false
	}
	derived.context = solver.Givens
	derived.instance.Scheme = d.graph.Freeze(overload.Minimize(derived.context), derived.head)
	return true
}

// isDistinctVariables holds for `a` and `f a`, the types that GHC infers a context on. There are finitely many.
func isDistinctVariables(t *types.Type) bool {
	const largest = 64
	t = types.ExpandAll(t)
	leaves := types.Leaves(t)
	return types.Size(t, largest) == len(leaves) && !slices.ContainsFunc(leaves, func(leaf *types.Type) bool { return leaf.Form() != types.Rigid })
}

// unmet reports the first need of a derivation that its context does not meet.
func (d *derivations) unmet(derived *derivation) []report.Problem {
	solver := overload.Solver{Env: d, Graph: d.graph, Givens: derived.context}
	var problems []report.Problem
	for _, need := range derived.needs {
		solver.Reduce(need, func(left types.Predicate, _ overload.Verdict) {
			if at := derived.instance.At; problems == nil {
				problems = []report.Problem{{At: at, Detail: report.NoInstance{
					Origin: report.Origin{Kind: report.Deriving, At: at}, Missing: left.Class, Wanted: need.Class,
					Types: d.graph.Capture(left.Type, need.Type),
				}}}
			}
		})
	}
	return problems
}
