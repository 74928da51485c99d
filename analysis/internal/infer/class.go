package infer

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// ClassBody is the Work of a class's default methods and laws.
type ClassBody struct{ Decl *scope.Decl }

func (b ClassBody) key() string { return "class " + b.Decl.TypeName().Text }

func (b ClassBody) check(c *checker) {
	c.source = b.Decl.Source
	name := b.Decl.TypeName()
	entity, class := c.env.Lookup(scope.Types, scope.OwnName(name))
	if entity.Binder != name {
		class = nil
	}
	c.methods(b.Decl.Members(), class, func(method *scope.Binding, scheme *types.Scheme) {
		c.against(method.Names[0], scheme, report.Reason{Kind: report.Method, At: c.at(name)}, func(promised expectation) {
			c.clauses(method, promised)
		})
	})
	for _, law := range b.Decl.Members().Laws {
		if class != nil {
			c.law(law, class.Class)
		}
	}
}

// InstanceBody is the Work of an instance's methods.
type InstanceBody struct{ Decl *scope.Decl }

func (b InstanceBody) head() *syntax.QualifiedType { return b.Decl.Node.(*syntax.Instance).Head }

func (b InstanceBody) key() string { return "instance " + b.Decl.Source.At(b.head()).Text() }

func (b InstanceBody) check(c *checker) {
	c.source = b.Decl.Source
	members := b.Decl.Members()
	instance, _ := declare.Instance(c.env, "", b.Decl) // its problems are reported with the module's declarations
	if instance == nil {
		c.methods(members, nil, func(method *scope.Binding, scheme *types.Scheme) {
			c.against(method.Names[0], scheme, report.Reason{}, func(promised expectation) { c.clauses(method, promised) })
		})
		return
	}
	_, class := c.env.Lookup(scope.Types, scope.InstanceClass(b.Decl.Node.(*syntax.Instance)))
	if instance.Class.Flavor != types.Sort { // whose instance is one of the sorts above it too
		c.withinInstance(b.head(), instance, func(head types.Predicate) {
			c.want(report.Origin{Kind: report.Superclass, At: instance.At}, head.Supers()...)
		})
	}
	c.methods(members, class, func(method *scope.Binding, scheme *types.Scheme) { b.method(c, instance, method, scheme) })
	b.checkComplete(c, class.Class, members)
}

// withinInstance runs check with the instance's variables rigid and its context given.
func (c *checker) withinInstance(written *syntax.QualifiedType, instance *overload.Instance, check func(head types.Predicate)) {
	c.assuming(c.at(written), func() {
		givens, head := c.graph.Skolemize(instance.Scheme)
		c.assume(written, givens, head)
		check(types.Predicate{Class: instance.Class, Type: head})
	})
}

func (b InstanceBody) method(c *checker, instance *overload.Instance, method *scope.Binding, scheme *types.Scheme) {
	var signed *types.Scheme
	if signature := method.Signature(0); signature != nil {
		signed = c.memberSignature(signature, instance)
	}
	c.withinInstance(b.head(), instance, func(head types.Predicate) {
		want := c.unknown()
		if scheme != types.UnknownScheme {
			givens, t := c.graph.Skolemize(scheme, head.Type)
			c.assume(method.Names[0], givens[1:], t)
			want = expectation{t, report.Reason{Kind: report.Method, At: instance.At}}
		}
		if signed == nil {
			c.clauses(method, want)
			return
		}
		if signed != types.UnknownScheme {
			variables, _ := instance.Scheme.Match(head.Type)
			for i := range variables {
				variables[i] = cmp.Or(variables[i], types.Unknown)
			}
			signed = c.graph.Specialize(signed, variables)
		}
		c.memberSchemes = append(c.memberSchemes, Binder{method.Names[0], signed})
		reason := signatureReason(method.Signature(0))
		c.expect(method.Names[0], c.instantiate(method.Names[0], signed), want)
		c.against(method.Names[0], signed, reason, func(promised expectation) { c.clauses(method, promised) })
	})
}

// memberSignature checks the signature of a method in an instance.
func (c *checker) memberSignature(decl *scope.Decl, instance *overload.Instance) *types.Scheme {
	written, ok := decl.Node.(*syntax.Signature)
	if !ok {
		return types.UnknownScheme
	}
	scheme, problems := declare.MemberSignature(c.env, decl.Source, written.Type, instance.Scheme)
	c.report(problems...)
	return scheme
}

func (b InstanceBody) checkComplete(c *checker, class *types.Class, members *scope.Block) {
	var fewest []string
	for i, required := range class.Minimal {
		if missing := slices.DeleteFunc(slices.Clone(required), members.Binds); i == 0 || len(missing) < len(fewest) {
			fewest = missing
		}
	}
	if len(fewest) > 0 && len(c.source.Piece.Errors) == 0 {
		c.report(report.MissingMethods.At(c.at(b.head().Type), class.Name.Text, report.Names(fewest)))
	}
}

// methods calls check with each binding and the scheme of its method. The class is nil after an error.
func (c *checker) methods(members *scope.Block, class *scope.Meaning, check func(*scope.Binding, *types.Scheme)) {
	for _, binding := range members.Bindings {
		if binding.Pattern() != nil {
			c.report(report.PatternMethod.At(binding.Decls[0].At()))
		}
		if binding.Pattern() != nil || len(binding.Names) != 1 {
			continue
		}
		name, scheme := binding.Names[0], types.UnknownScheme
		if first := members.Find(name.Text); first != binding {
			c.report(report.ClausesApart.Between(c.at(name), first.Decls[0].At(), name.Text))
		}
		if class != nil {
			if i := slices.Index(class.Class.Methods, name.Text); i >= 0 {
				scheme = class.Methods[i]
			} else {
				c.report(report.Problem{At: c.at(name), Detail: report.NotAMethod{Name: name.Text, Class: class.Class}})
			}
		}
		check(binding, scheme)
	}
}

// DeclaredCoercion is the Work of checking that a function has the type that a `coercion` gives it.
type DeclaredCoercion struct{ Decl *scope.Decl }

func (d DeclaredCoercion) key() string { return d.Decl.At().Text() }

func (d DeclaredCoercion) check(c *checker) {
	c.source = d.Decl.Source
	node := d.Decl.Node.(*syntax.Coercion)
	scheme, _ := declare.Signature(c.env, c.source, node.Type) // its problems are reported with the rule
	c.against(node.Function, scheme, report.Reason{Kind: report.Signature, At: c.at(node.Type)}, func(promised expectation) {
		c.check(node.Function, promised)
	})
}
