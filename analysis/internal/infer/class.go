package infer

// This file checks the bodies of classes and instances, and declared coercions.

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (c *checker) class(node *hir.Class) {
	name := node.Decl.TypeName()
	entity, class := c.env.Lookup(scope.Types, scope.OwnName(name))
	if entity.Binder != name {
		class = nil
	}
	head := promise{reason: report.Reason{Kind: report.Method, At: node.Decl.Source.At(name)}, source: node.Decl.Source}
	if class != nil {
		head.parameters = class.Class.Arity()
	}
	c.methods(node.Decl, node.Methods, class, func(method *hir.Binding, scheme *types.Scheme) {
		if class != nil {
			scheme = cmp.Or(class.Class.Defaults[method.Binders[0].Name.Text], scheme)
		}
		c.signed(method, scheme, head)
	})
	for _, law := range node.Laws {
		if class != nil {
			c.law(law, class.Class)
		}
	}
}

func (c *checker) instance(node *hir.Instance) {
	instance, _ := declare.Instance(c.env, "", node.Decl) // its problems are reported with the module's declarations
	if instance == nil {
		c.methods(node.Decl, node.Methods, nil, func(method *hir.Binding, scheme *types.Scheme) { c.signed(method, scheme, promise{}) })
		return
	}
	_, class := c.env.Lookup(scope.Types, scope.InstanceClass(node.Decl.Node.(*syntax.Instance)))
	if instance.Class.Flavor != types.Sort { // whose instance is one of the sorts above it too
		c.assuming(node.Head.At(), func() { c.assumeInstance(node.Head, instance) })
	}
	c.methods(node.Decl, node.Methods, class, func(method *hir.Binding, scheme *types.Scheme) {
		c.instanceMethod(node.Head, instance, method, scheme)
	})
	c.checkComplete(node, class.Class)
	for i, name := range class.Class.Methods {
		if instance.Class.Defaults[name] != nil && !node.Decl.Members().Binds(name) {
			c.inheritDefault(instance, class.Methods[i], name)
		}
	}
}

// inheritDefault wants the context of a default that has a signature of its own, for an instance that leaves the method to it.
func (c *checker) inheritDefault(instance *overload.Instance, method *types.Scheme, name string) {
	if method == types.UnknownScheme || instance.Class.Defaults[name] == types.UnknownScheme {
		return
	}
	c.assuming(instance.At, func() {
		opened := c.graph.Open(instance.Scheme, types.Rigid)
		head := types.Predicate{Class: instance.Class, Type: opened.Type}
		own, inherited := c.methodAt(method, head, types.Rigid), c.methodAt(instance.Class.Defaults[name], head, types.Variable)
		c.solver.Givens = slices.Concat(c.solver.Givens, opened.Context, own.Context)
		c.solver.Opaque = append(c.solver.Opaque, opened.Arguments...)
		c.graph.Unify(inherited.Type, own.Type)
		c.want(report.Origin{Kind: report.DefaultMethod, At: instance.At}, inherited.Context...)
	})
}

// assumeInstance makes the instance's variables rigid and its context given, and wants the superclasses of its head, which it returns.
func (c *checker) assumeInstance(node *hir.Binder, instance *overload.Instance) types.Predicate {
	opened := c.graph.Open(instance.Scheme, types.Rigid)
	c.assume(node, opened)
	c.solver.Opaque = append(c.solver.Opaque, opened.Arguments...)
	head := types.Predicate{Class: instance.Class, Type: opened.Type}
	c.want(report.Origin{Kind: report.Superclass, At: instance.At}, head.Supers()...)
	return head
}

func (c *checker) instanceMethod(written *hir.Binder, instance *overload.Instance, method *hir.Binding, scheme *types.Scheme) {
	binder, signature := method.Binders[0], method.Written.Signature(0)
	c.assuming(written.At(), func() {
		head := c.graph.Open(instance.Scheme, types.Rigid)
		c.assume(binder, head)
		c.solver.Opaque = append(c.solver.Opaque, head.Arguments...)
		c.scopeHead(binder.Source(), head, len(head.Arguments))
		want := c.unknown()
		if scheme != types.UnknownScheme {
			own := c.methodAt(scheme, types.Predicate{Class: instance.Class, Type: head.Type}, types.Rigid)
			c.assume(binder, own)
			want = expectation{own.Type, report.Reason{Kind: report.Method, At: instance.At}}
		}
		if signature == nil {
			c.clauses(method, want)
			return
		}
		signed := c.memberSignature(signature)
		_, t := c.instantiate(binder, signed)
		c.expect(binder.At(), t, want)
		c.signed(method, signed, promiseOf(signature))
	})
}

// methodAt opens the scheme of a method where a predicate holds, and leaves out what belongs to the class.
func (c *checker) methodAt(scheme *types.Scheme, head types.Predicate, form types.Form) types.Instantiation {
	own := c.graph.Open(scheme, form, head.Arguments()...)
	own.Arguments, own.Context = own.Arguments[head.Class.Arity():], own.Context[1:]
	return own
}

// memberSignature checks the signature of a method in an instance, which sees the instance's variables in every edition.
func (c *checker) memberSignature(decl *scope.Decl) *types.Scheme {
	outer := c.scopes
	c.scopes.variables = slices.Clone(outer.variables)
	for i := range c.scopes.variables {
		c.scopes.variables[i].isVisible = true
	}
	scheme := c.signature(decl)
	c.scopes = outer
	return scheme
}

func (c *checker) checkComplete(node *hir.Instance, class *types.Class) {
	var fewest []string
	for i, required := range class.Minimal {
		if missing := slices.DeleteFunc(slices.Clone(required), node.Decl.Members().Binds); i == 0 || len(missing) < len(fewest) {
			fewest = missing
		}
	}
	if len(fewest) > 0 && !hasSyntaxErrors(node.Head) {
		at := node.Decl.Source.At(node.Decl.Node.(*syntax.Instance).Head.Type)
		c.report(report.MissingMethods.At(at, class.Name.Text, report.Names(fewest)))
	}
}

// methods calls check with each binding and the scheme of its method. The class is nil after an error.
func (c *checker) methods(decl *scope.Decl, bindings []*hir.Binding, class *scope.Meaning, check func(*hir.Binding, *types.Scheme)) {
	for _, binding := range bindings {
		if binding.Pattern != nil {
			c.report(report.PatternMethod.At(binding.Written.Decls[0].At()))
		}
		if binding.Pattern != nil || len(binding.Binders) != 1 {
			continue
		}
		at, name, scheme := binding.Binders[0].At(), binding.Binders[0].Name.Text, types.UnknownScheme
		if first := decl.Members().Find(name); first != binding.Written {
			c.report(report.ClausesApart.Between(at, first.Decls[0].At(), name))
		}
		if class != nil {
			if i := slices.Index(class.Class.Methods, name); i >= 0 {
				scheme = class.Methods[i]
			} else {
				c.report(report.Problem{At: at, Detail: report.NotAMethod{Name: name, Class: class.Class}})
			}
		}
		check(binding, scheme)
	}
}

func (c *checker) overloadInstance(node *hir.OverloadInstance) {
	instance, _ := declare.Instance(c.env, "", node.Decl) // its problems are reported with the module's declarations
	if instance == nil {
		c.against(node.Head, types.UnknownScheme, promise{}, func(promised expectation) { c.body(&node.Body, promised) })
		return
	}
	written := node.Decl.Node.(*syntax.OverloadInstance)
	c.assuming(node.Head.At(), func() {
		t := c.assumeInstance(node.Head, instance).Signature()
		c.explanation.noteName(node.Head, written.Name, t)
		c.body(&node.Body, because(report.Signature, node.Decl.Source.At(written.Type.Type), t))
	})
}

func (c *checker) declaredCoercion(node *hir.Coercion) {
	source := node.Function.Source()
	scheme, _ := declare.Signature(c.env, source, node.Type) // its problems are reported with the rule
	c.against(node.Function, scheme, promise{reason: report.Reason{Kind: report.Signature, At: source.At(node.Type)}}, func(promised expectation) {
		c.check(node.Function, promised)
	})
}
