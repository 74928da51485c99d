package declare

import (
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A derivation is one derived instance.
type derivation struct {
	request
	instance  *overload.Instance
	equations []*overload.Instance // for the type families of its class
	needs     []need
	context   []types.Predicate
	isUnasked bool          // it is a phylum's, which is simply left out if its fields do not allow it
	users     []*derivation // those that have relied on its context since that last grew
}

// derivations is an environment with the instances being derived, as far as their contexts are known.
type derivations struct {
	Environment
	graph   *types.Graph
	all     []*derivation
	byHead  map[overload.Key][]*derivation
	growing *derivation // or nil
}

// instances returns those of a derivation, which may be nil.
func (d *derivation) instances() []*overload.Instance {
	if d == nil {
		return nil
	}
	return append([]*overload.Instance{d.instance}, d.equations...)
}

func (d *derivation) key() overload.Key { return overload.KeyOf(d.head.Class, d.head.Type.Con()) }

func (d *derivations) Instances(class *types.Class, head *types.Con) (found []*overload.Instance) {
	own := d.byHead[overload.KeyOf(class, head)]
	if own != nil && class.Arity() == 1 && head.Family == nil { // any other for the type is an error, which should cause no more
		own = own[:1]
	} else {
		found = slices.Clip(d.Environment.Instances(class, head))
	}
	if class.Flavor == types.Equating {
		for _, derived := range d.all {
			found = append(found, slices.DeleteFunc(slices.Clone(derived.equations), func(equation *overload.Instance) bool { return !equation.Class.Is(class) })...)
		}
	}
	for _, derived := range own {
		if d.growing != nil {
			derived.users = append(derived.users, d.growing)
		}
		found = append(found, derived.instance)
	}
	return found
}

// Derive returns the instances that a checked group of declarations derives,
// each with the least context that its methods need. If lenient, it reports no missing instance.
func Derive(env Environment, decls []*scope.Decl, lenient bool) ([]*overload.Instance, []report.Problem) {
	c := newConverter(env, nil)
	d := &derivations{Environment: env, graph: c.graph, byHead: map[overload.Key][]*derivation{}}
	for _, decl := range decls {
		c.source = decl.Source
		if node, ok := decl.Node.(*syntax.Data); ok {
			d.startClauses(c, node, scope.Types, node.Name)
		}
		for _, node := range decl.DataInstances() {
			if constructors := node.Data.Constructors; len(constructors) > 0 {
				d.startClauses(c, node.Data, scope.Values, constructors[0].Name)
			}
		}
	}
	d.startPhyla(c, decls)
	d.growAll()
	for d.dropUnasked() {
	}
	instances := make([]*overload.Instance, 0, len(d.all))
	for _, derived := range d.all {
		instances = append(append(instances, derived.instance), derived.equations...)
		if !lenient {
			c.problems = append(c.problems, derived.unmet(d, d.graph)...)
		}
	}
	return instances, c.problems
}

// startClauses is given a name whose meaning has the definition: that of the type, or for a data instance of a constructor.
func (d *derivations) startClauses(c *converter, node *syntax.Data, namespace scope.Namespace, name *syntax.Name) {
	entity, meaning := d.Lookup(namespace, scope.OwnName(name))
	for _, clause := range node.Derivings {
		for _, written := range clause.Classes {
			head, arguments := spine(written)
			named, ok := head.(*syntax.NamedType)
			if !ok || !named.Name.IsConstructor() {
				continue
			}
			class := c.class(named.Name)
			if class == nil || entity.Binder != name || meaning == nil || class.Name == overload.TypeableName {
				continue
			}
			r := request{class: c.lookup(scope.Types, named.Name), name: named.Name.String(), data: meaning.Data, strategy: clause.Strategy}
			if c.completeHead(&r, node, written, arguments, clause.Via) {
				c.justify(d.start(r, c.source.At(written)))
			}
		}
	}
}

// completeHead gives a request its predicate: the class with the arguments that are written,
// and then the type with as many of its parameters as the kind of the class allows.
func (c *converter) completeHead(r *request, node *syntax.Data, written syntax.Type, arguments []syntax.Type, via syntax.Type) bool {
	class, at := r.class.Class, c.source.At(written)
	switch {
	case class.Arity() == 0 || class.Flavor != types.TypeClass || class.Is(types.Coercible):
		c.report(report.NotStock.At(at, r.name))
		return false
	case len(arguments) != class.Arity()-1:
		c.report(report.DerivingArity.At(at, r.name, typeArguments(class.Arity()-1)))
		return false
	}
	kinds := c.kindsOfClass(class)
	wanted := kinds[len(kinds)-1]
	parameterKinds, result := c.kindOfCon(r.data.Con).Parameters()
	leftOff, _ := wanted.Parameters()
	kept := len(parameterKinds) - len(leftOff)
	if kept < 0 || !c.graph.Unifies(types.Curried(parameterKinds[kept:], result), wanted) {
		c.report(report.DerivingKind.At(at, r.name, new(types.Printer).Type(closeKind(wanted)), node.Name.Text))
		return false
	}
	parameters := make([]*types.Type, len(parameterKinds))
	for i := range parameters {
		parameters[i] = c.graph.FreshRigid(parameterName(i))
	}
	clear(c.variables)
	if r.data.Con.Family != nil {
		parameters = c.instanceArguments(r.data)
	}
	if slices.ContainsFunc(parameters[kept:], isNoVariable) {
		c.report(report.DerivingKind.At(at, r.name, new(types.Printer).Type(closeKind(wanted)), node.Name.Text))
		return false
	}
	subject := types.Apply(r.data.Con.Type(), parameters[:kept]...)
	if len(arguments) == 0 && via == nil {
		r.head = types.Predicate{Class: class, Type: subject}
		return true
	}

	for i, name := range node.Parameters {
		parameters[i] = c.graph.FreshRigid(name.Text)
		c.variables[name.Text] = variable{typ: parameters[i], kind: parameterKinds[i]}
	}
	converted := make([]*types.Type, len(arguments))
	for i, argument := range arguments {
		converted[i] = c.typ(argument, kinds[i])
	}
	mentioned := converted
	if via != nil {
		r.via = c.typ(via, wanted)
		mentioned = append(slices.Clip(mentioned), r.via)
	}
	for i := kept; i < len(node.Parameters); i++ {
		if types.Mentions(types.Tuple(mentioned...), parameters[i]) {
			c.report(report.DerivingMentions.At(at, r.name, node.Parameters[i].Text))
			return false
		}
	}
	instance := types.Apply(r.data.Con.Type(), parameters[:kept]...)
	r.head = types.NewPredicate(class, slices.Concat(converted, []*types.Type{instance})...)
	return true
}

// startPhyla starts the structural instances that the phyla among some declarations do not have yet.
func (d *derivations) startPhyla(c *converter, decls []*scope.Decl) {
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
					head := types.Predicate{Class: class, Type: con.Type()}
					derived := d.start(request{head: head, name: name, data: con.Phylum.Data, strategy: syntax.StockStrategy}, decl.Source.At(node.Name))
					derived.isUnasked = true
					c.justify(derived)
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
		dropped := derived.isUnasked && derived.unmet(d, d.graph) != nil
		if dropped {
			delete(d.byHead, derived.key())
		}
		return dropped
	})
	return len(d.all) < before
}

func (d *derivations) start(r request, at syntax.Location) *derivation {
	derived := &derivation{request: r, instance: &overload.Instance{
		Class: r.head.Class, Scheme: d.graph.Freeze(nil, r.head.Type), Module: r.data.Module(), At: at, Derived: true,
	}}
	d.all = append(d.all, derived)
	d.byHead[derived.key()] = append(d.byHead[derived.key()], derived)
	return derived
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
	before := len(derived.context)
	derived.eachUnmet(d, d.graph, func(left, _ types.Predicate) {
		if derived.mayInfer(left) && !overload.Entails(derived.context, left) {
			derived.context = append(derived.context, left)
		}
	})
	if len(derived.context) == before {
		return false
	}
	derived.instance.Scheme = d.graph.Freeze(overload.Minimize(derived.context), derived.head.Type)
	return true
}

// mayInfer holds for `C a`, `C (f a)` and `D a b`, which have only distinct variables of the head.
// Those are the predicates that GHC puts in a context, and there are finitely many.
func (d *derivation) mayInfer(predicate types.Predicate) bool {
	const largest = 64
	if predicate.Class == types.Equality || predicate.Class.Is(types.Coercible) {
		return false
	}
	arguments := predicate.Arguments()
	size := 0
	for i, argument := range arguments {
		arguments[i] = types.ExpandAll(argument)
		size += types.Size(arguments[i], largest)
	}
	leaves := types.Leaves(arguments...)
	return size == len(leaves) && !slices.ContainsFunc(leaves, func(leaf *types.Type) bool {
		return leaf.Form() != types.Rigid || !types.Mentions(d.head.Type, leaf)
	})
}

// eachUnmet calls visit with what the context leaves of each need.
func (d *derivation) eachUnmet(env overload.Environment, graph *types.Graph, visit func(left, needed types.Predicate)) {
	solver := overload.Solver{Env: env, Graph: graph}
	for _, needed := range d.needs {
		solver.Givens = d.context
		if len(needed.givens) > 0 {
			solver.Givens = slices.Concat(d.context, needed.givens)
		}
		var waiting []types.Predicate
		solver.Reduce(needed.Predicate, func(left types.Predicate, _ overload.Verdict) { waiting = append(waiting, left) })
		if slices.ContainsFunc(waiting, func(left types.Predicate) bool { return left.Class.MayImprove() }) {
			waiting = solver.Solve(waiting)
		}
		for _, left := range waiting {
			visit(left, needed.Predicate)
		}
	}
}

// unmet reports the first need of a derivation that its context does not meet.
func (d *derivation) unmet(env overload.Environment, graph *types.Graph) (problems []report.Problem) {
	d.eachUnmet(env, graph, func(left, needed types.Predicate) {
		if problems != nil || left.Class.Arity() > 1 && types.Doubtful(left.Type) {
			return
		}
		at := d.instance.At
		detail := report.NoInstance{
			Origin: report.Origin{Kind: report.Deriving, At: at}, Missing: left.Class, Wanted: needed.Class,
			Types: graph.Capture(left.Type, needed.Type),
		}
		if d.isStandalone && left.IsSimple() && !left.Class.Is(types.Coercible) {
			detail.Signature = at
		}
		problems = []report.Problem{{At: at, Detail: detail}}
	})
	return problems
}
