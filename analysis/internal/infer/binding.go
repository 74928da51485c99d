package infer

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A signatures returns the scheme that a signature gives to a name.
type signatures func(name *syntax.Name) *types.Scheme

// topSignature finds the scheme in the environment, since it was checked with the module's declarations.
func (c *checker) topSignature(name *syntax.Name) *types.Scheme {
	if _, meaning := c.env.Lookup(scope.Values, scope.OwnName(name)); meaning != nil {
		return meaning.Scheme
	}
	return types.UnknownScheme
}

// signature checks a signature that is not at the top level.
func (c *checker) signature(decl *scope.Decl) *types.Scheme {
	written, ok := decl.Node.(*syntax.Signature)
	if !ok {
		return types.UnknownScheme
	}
	return c.localType(c.siteIn(decl.Source).Signature(written.Type))
}

func signatureReason(decl *scope.Decl) report.Reason {
	switch written := decl.Node.(type) {
	case *syntax.Signature:
		return report.Reason{Kind: report.Signature, At: decl.Source.At(written.Type)}
	case *syntax.PatternSignature:
		return report.Reason{Kind: report.Signature, At: decl.Source.At(written.Type)}
	}
	return report.Reason{}
}

// block checks the bindings of a `let` or `where`.
func (c *checker) block(block *hir.Block) {
	for _, decl := range block.Signatures {
		scheme := c.signature(decl)
		for _, name := range decl.Signs() {
			if local := decl.Source.Local(name); local != nil && c.locals[local.Binder] == nil {
				c.locals[local.Binder] = scheme
			}
		}
	}
	for i := range block.Groups {
		if group := &block.Groups[i]; c.memo == nil || !c.inferApart(group) {
			c.group(group, c.localSignature)
		}
	}
}

func (c *checker) localSignature(name *syntax.Name) *types.Scheme {
	if scheme := c.locals[name]; scheme != nil {
		return scheme
	}
	return types.UnknownScheme
}

// group checks bindings that depend on each other. One with a signature is always alone.
func (c *checker) group(group *hir.Group, schemeOf signatures) {
	first := group.Bindings[0]
	if first.Pattern != nil || len(first.Binders) != 1 || c.signatureOf(first, 0) == nil {
		c.inferGroup(group, schemeOf)
		return
	}
	scheme := schemeOf(first.Binders[0].Name)
	c.noteSorts(first.Binders[0].At(), scheme.Context)
	c.signed(first, scheme, promiseOf(first.Written.Signature(0)))
}

// signed checks a function against the scheme that is promised for it.
func (c *checker) signed(function *hir.Binding, scheme *types.Scheme, signature promise) {
	c.against(function.Binders[0], scheme, signature, func(promised expectation) { c.clauses(function, promised) })
}

// A member is one variable or relation of a group that is being inferred.
type member struct {
	inferred
	within    *types.Scheme // what the group itself knows it by, unless it has a signature
	signature *scope.Decl   // for a variable of a pattern binding, or nil
	promised  *types.Scheme // by that signature
}

func (c *checker) inferGroup(group *hir.Group, schemeOf signatures) {
	let := c.enter()
	var members []member
	expected := make([]expectation, len(group.Bindings))
	for i, binding := range group.Bindings {
		if binding.Written.RuleSet() != nil {
			members = append(members, c.introduceRules(binding, group)...)
		} else {
			expected[i], members = c.introduce(binding, schemeOf, members)
		}
	}
	for i, binding := range group.Bindings {
		switch {
		case binding.Pattern != nil:
			c.errors.repaired = c.errors.repaired || hasSyntaxErrors(binding.Pattern)
			c.body(binding.Body, expected[i])
		case binding.Written.RuleSet() != nil:
			c.rules(c.ruleSetNamed(binding.Binders[0].Name))
		default:
			c.clauses(binding, expected[i])
		}
	}
	restricted := !c.options.NoMonomorphismRestriction && slices.ContainsFunc(group.Written, (*scope.Binding).Restricted)
	predicates := c.leave(let)
	if !let.outermost && c.isMonomorphic(group) {
		restricted = true
		c.keepMonomorphic(members)
	}
	c.generalize(members, predicates, restricted)
	for _, m := range members {
		if m.signature != nil {
			c.keepPromise(m)
		} else if let.outermost {
			c.deferred.unsigned = append(c.deferred.unsigned, m.inferred)
			c.explanation.noteRoot(m.typ)
		}
	}
}

// introduce gives the variables of a binding their types within the group.
func (c *checker) introduce(binding *hir.Binding, schemeOf signatures, members []member) (expectation, []member) {
	start := len(members)
	for i, binder := range binding.Binders {
		m := member{inferred: inferred{binder: binder}, signature: c.signatureOf(binding, i)}
		if m.signature != nil {
			m.promised = schemeOf(binder.Name)
		}
		members = append(members, m)
	}
	want := c.anything()
	c.stacks.bindingTypes = append(c.stacks.bindingTypes, want.typ)
	if binding.Pattern != nil {
		c.bindingPattern(binding, want)
		want.reason = report.Reason{Kind: report.Pattern, At: binding.Pattern.At()}
	} else if len(binding.Binders) == 1 {
		c.locals[binding.Binders[0].Name] = types.Mono(want.typ)
		want.reason = report.Reason{Kind: report.Recursion, At: binding.Binders[0].At()}
	}
	for i := range members[start:] {
		m := &members[start+i]
		name := m.binder.Name
		if c.locals[name] == nil { // an error hides it
			c.locals[name] = types.Mono(c.graph.FreshTainted())
		}
		m.within, m.typ = c.locals[name], c.locals[name].Body
		c.observeMember(binding, i, m.typ)
		if m.signature != nil {
			_, instance := c.graph.Instantiate(m.promised)
			c.expectAt(m.binder.At(), m.typ, expectation{instance, signatureReason(m.signature)}, true)
			c.locals[name] = m.promised
		}
	}
	return want, members
}

// keepPromise checks that a variable of a pattern binding is as general as its signature.
func (c *checker) keepPromise(m member) {
	c.against(m.binder, m.promised, promise{reason: signatureReason(m.signature)}, func(want expectation) {
		_, t := c.instantiate(m.binder, c.locals[m.binder.Name])
		c.expect(m.binder.At(), t, want)
	})
	c.locals[m.binder.Name] = m.promised
}
