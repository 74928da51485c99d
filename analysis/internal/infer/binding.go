package infer

import (
	"slices"

	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A signatures returns the scheme that a signature gives to a name.
type signatures func(signature *scope.Decl, name *syntax.Name) *types.Scheme

// topSignature finds the scheme in the environment, since it was checked with the module's declarations.
func (c *checker) topSignature(_ *scope.Decl, name *syntax.Name) *types.Scheme {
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
	scheme, problems := declare.Signature(c.env, decl.Source, written.Type)
	c.report(problems...)
	return scheme
}

func signatureReason(decl *scope.Decl) report.Reason {
	if written, ok := decl.Node.(*syntax.Signature); ok {
		return report.Reason{Kind: report.Signature, At: decl.Source.At(written.Type)}
	}
	return report.Reason{}
}

// block checks the bindings of a `let` or `where`.
func (c *checker) block(node *syntax.Block) {
	block := c.source.Blocks[node]
	for _, decl := range block.Signatures {
		scheme := c.signature(decl)
		for _, name := range decl.Signs() {
			if local := c.source.Local(name); local != nil && c.locals[local.Binder] == nil {
				c.locals[local.Binder] = scheme
			}
		}
	}
	for _, group := range block.Groups {
		if c.memo == nil || len(block.Groups) < longBlock || !c.inferApart(group) {
			c.group(group, c.localSignature)
		}
	}
}

func (c *checker) localSignature(_ *scope.Decl, name *syntax.Name) *types.Scheme {
	if scheme := c.locals[name]; scheme != nil {
		return scheme
	}
	return types.UnknownScheme
}

// group checks bindings that depend on each other. One with a signature is always alone.
func (c *checker) group(bindings []*scope.Binding, schemeOf signatures) {
	first := bindings[0]
	if first.Pattern() != nil || len(first.Names) != 1 || first.Signature(0) == nil {
		c.inferGroup(bindings, schemeOf)
		return
	}
	name, signature := first.Names[0], first.Signature(0)
	scheme := schemeOf(signature, name)
	c.noteSorts(first.Source().At(name), scheme.Context)
	c.against(name, scheme, signatureReason(signature), func(promised expectation) { c.clauses(first, promised) })
}

// A member is one variable of a group that is being inferred.
type member struct {
	inferred
	at        syntax.Location
	signature *scope.Decl   // for a variable of a pattern binding, or nil
	promised  *types.Scheme // by that signature
}

func (c *checker) inferGroup(bindings []*scope.Binding, schemeOf signatures) {
	let := c.enter()
	for _, binding := range bindings {
		if let.outermost {
			c.recursive = append(c.recursive, binding.Names...)
		}
	}
	var members []member
	expected := make([]expectation, len(bindings))
	for i, binding := range bindings {
		if binding.RuleSet() != nil {
			c.source = binding.Source()
			members = append(members, c.introduceRules(binding, bindings)...)
		} else {
			expected[i], members = c.introduce(binding, schemeOf, members)
		}
	}
	for i, binding := range bindings {
		if pattern := binding.Pattern(); pattern != nil {
			c.source, c.repaired = binding.Source(), c.repaired || len(binding.Source().Piece.Errors) > 0
			c.body(pattern.Body, expected[i])
		} else if set := binding.RuleSet(); set != nil {
			c.rules(set)
		} else {
			c.clauses(binding, expected[i])
		}
	}
	restricted := !c.options.NoMonomorphismRestriction && slices.ContainsFunc(bindings, (*scope.Binding).Restricted)
	c.generalize(members, c.leave(let), restricted)
	for _, m := range members {
		if m.signature != nil {
			c.keepPromise(m)
		} else if let.outermost {
			c.unsigned, c.roots = append(c.unsigned, m.inferred), append(c.roots, m.typ)
		}
	}
}

// introduce gives the variables of a binding their types within the group.
func (c *checker) introduce(binding *scope.Binding, schemeOf signatures, members []member) (expectation, []member) {
	c.source = binding.Source()
	start := len(members)
	for i, name := range binding.Names {
		m := member{inferred: inferred{name: name}, at: c.at(name), signature: binding.Signature(i)}
		if m.signature != nil {
			m.promised = schemeOf(m.signature, name)
		}
		members = append(members, m)
	}
	want := c.anything()
	c.bindingTypes = append(c.bindingTypes, want.typ)
	if pattern := binding.Pattern(); pattern != nil {
		c.pattern(pattern.Pattern, want)
		want.reason = report.Reason{Kind: report.Pattern, At: c.at(pattern.Pattern)}
	} else if len(binding.Names) == 1 {
		c.locals[binding.Names[0]] = types.Mono(want.typ)
		want.reason = report.Reason{Kind: report.Recursion, At: c.at(binding.Names[0])}
	}
	for i := range members[start:] {
		m := &members[start+i]
		if c.locals[m.name] == nil { // an error hides it
			c.locals[m.name] = types.Mono(c.graph.FreshTainted())
		}
		if m.typ = c.locals[m.name].Body; m.signature != nil {
			_, instance := c.graph.Instantiate(m.promised)
			c.expectAt(c.at(m.name), m.typ, expectation{instance, signatureReason(m.signature)}, true)
			c.locals[m.name] = m.promised
		}
	}
	return want, members
}

// keepPromise checks that a variable of a pattern binding is as general as its signature.
func (c *checker) keepPromise(m member) {
	c.subsumes(m.name, c.locals[m.name], m.promised, signatureReason(m.signature))
	c.locals[m.name] = m.promised
}

// subsumes checks that a name with one scheme can be used at every type of another.
func (c *checker) subsumes(name syntax.Node, actual, promised *types.Scheme, reason report.Reason) {
	c.against(name, promised, reason, func(want expectation) { c.expect(name, c.instantiate(name, actual), want) })
}
