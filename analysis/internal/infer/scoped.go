package infer

// This file keeps the type variables that are in scope, and converts the types that may mention them.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// scopes has what the signatures and patterns around a node have brought into scope.
type scopes struct {
	// ungeneralized has the local variables that MonoLocalBinds has left with one type.
	ungeneralized map[*syntax.Name]bool
	variables     []scopedVariable
	matches       []assumption // of the existential constructors
	skolems       map[*types.Type]report.Skolem

	inPatternBinding bool
	applied          *types.Instantiation // where a type application wants the next uses, or nil
	// shadowed is the first variable that a local type could have meant, and took for one of its own.
	shadowed *scopedVariable
	// usedHead is set once a local type has mentioned a variable of a class or an instance.
	usedHead bool
}

// A scopedVariable is a type variable that is bound around a node.
type scopedVariable struct {
	declare.Parameter
	name string
	typ  *types.Type
	// binder is the signature that has it. A pattern, a class and an instance leave it empty.
	binder syntax.Location
	// isVisible is false if it lacks the `forall` or the extension that would let a local type mention it.
	isVisible bool
	isListed  bool
}

// A scoping says which variables a run takes to be in scope.
type scoping uint8

const (
	asWritten    scoping = iota
	withoutHeads         // not those of a class or an instance, as in Haskell 2010
	withUnlisted         // also those that a signature has without a `forall`
)

// A scopeMark is the state of the scopes at the start of a clause, a branch or an expression.
type scopeMark struct{ variables, matches int }

func (s *scopes) mark() scopeMark { return scopeMark{len(s.variables), len(s.matches)} }

// closeScopes ends those that began after a mark.
func (c *checker) closeScopes(mark scopeMark) {
	c.scopes.variables = c.scopes.variables[:mark.variables]
	for len(c.scopes.matches) > mark.matches {
		last := len(c.scopes.matches) - 1
		match := c.scopes.matches[last]
		c.scopes.matches = c.scopes.matches[:last]
		c.endAssuming(match, syntax.Location{})
	}
}

// A promise is what gives a scheme to a body.
type promise struct {
	reason report.Reason
	source *scope.Source
	// written is the type of a signature or an annotation, or nil.
	written *syntax.QualifiedType
	// parameters counts the first variables, if they are those of a class.
	parameters int
}

func promiseOf(decl *scope.Decl) promise {
	switch written := decl.Node.(type) {
	case *syntax.Signature:
		return promise{reason: signatureReason(decl), source: decl.Source, written: written.Type}
	case *syntax.PatternSignature:
		return promise{reason: signatureReason(decl), source: decl.Source, written: written.Type}
	}
	return promise{}
}

// enter brings its variables into scope.
func (p promise) enter(c *checker, rigid types.Instantiation) {
	if p.written != nil {
		c.scopeSignature(p.source, p.written, rigid)
	} else if p.parameters > 0 && rigid.Scheme != types.UnknownScheme {
		c.scopeHead(p.source, rigid, p.parameters)
	}
}

// scopeHead brings the first variables of a class's method or of an instance into scope.
func (c *checker) scopeHead(source *scope.Source, rigid types.Instantiation, count int) {
	isVisible := c.scoping == withUnlisted || c.scoping == asWritten && source.Has(lang.ScopedTypeVariables)
	for i, t := range rigid.Arguments[:count] {
		parameter := declare.Parameter{Of: rigid.Scheme, Index: i}
		c.scopes.variables = append(c.scopes.variables, scopedVariable{Parameter: parameter, name: rigid.Scheme.Quantifiers[i].Name(), typ: t, isVisible: isVisible})
	}
}

// scopeSignature brings the variables of a signature into scope. Only those that its `forall` lists are visible.
func (c *checker) scopeSignature(source *scope.Source, written *syntax.QualifiedType, rigid types.Instantiation) {
	quantifiers := rigid.Scheme.Quantifiers
	if written.Forall != nil {
		quantifiers = quantifiers[:min(len(written.Forall.Binders), len(quantifiers))]
	}
	isVisible := c.scoping == withUnlisted || written.Forall != nil && source.Has(lang.ScopedTypeVariables)
	for i, quantifier := range quantifiers {
		c.scopes.variables = append(c.scopes.variables, scopedVariable{
			Parameter: declare.Parameter{Of: rigid.Scheme, Index: i}, name: quantifier.Name(), typ: rigid.Arguments[i],
			binder: source.At(written), isVisible: isVisible, isListed: written.Forall != nil,
		})
	}
}

// scoped returns the visible variable with a name, or nil.
func (c *checker) scoped(name string) *scopedVariable {
	for i, v := range slices.Backward(c.scopes.variables) {
		switch {
		case v.name != name || name == "":
		case v.isVisible:
			c.scopes.usedHead = c.scopes.usedHead || v.binder.Piece == nil && v.Of != nil
			return &c.scopes.variables[i]
		case c.scopes.shadowed == nil:
			shadowed := v
			c.scopes.shadowed = &shadowed
		}
	}
	return nil
}

func (c *checker) site(node hir.Node) declare.Site { return c.siteIn(node.Source()) }

func (c *checker) siteIn(source *scope.Source) declare.Site {
	site := declare.Site{Env: c.env, Source: source}
	if len(c.scopes.variables) > 0 {
		site.Scoped = func(name string) (declare.Parameter, bool) {
			if v := c.scoped(name); v != nil {
				return v.Parameter, true
			}
			return declare.Parameter{}, false
		}
	}
	return site
}

// localType reports the problems of a type, and puts in its free variables. One that is not in scope yet is so from now on.
func (c *checker) localType(local declare.LocalType) *types.Scheme {
	c.report(local.Problems...)
	if len(local.Free) == 0 {
		return local.Scheme
	}
	free := make([]*types.Type, len(local.Free))
	for i, name := range local.Free {
		if v := c.scoped(name); v != nil {
			free[i] = v.typ
			continue
		}
		free[i] = c.graph.Fresh()
		c.scopes.variables = append(c.scopes.variables, scopedVariable{name: name, typ: free[i], isVisible: true})
	}
	return c.graph.Specialize(local.Scheme, free)
}

// annotatedPattern checks `p :: T`.
func (c *checker) annotatedPattern(node *hir.AnnotatedPattern, want expectation) {
	known, at := len(c.scopes.variables), node.Source().At(node.Type)
	t := c.localType(c.site(node).PatternType(node.Type)).Body
	if c.scopes.inPatternBinding && len(c.scopes.variables) > known {
		c.report(report.BindingBindsType.At(at, c.scopes.variables[known].name))
	}
	switch {
	case t.IsHigherRank():
		c.graph.AllowPolytype(want.typ)
	case want.typ.IsPolytype():
		want = c.instantiatePattern(node, want)
	}
	c.expectAt(node.At(), t, want, true)
	c.pattern(node.Inner, because(report.Annotation, at, t))
}

// explainScoping marks the first error of a run as a slip, if all would be well with more variables in scope.
func (c *checker) explainScoping(t lowered) {
	v := c.scopes.shadowed
	if v == nil {
		return
	}
	generous := c.strategy
	generous.scoping, generous.supposed = withUnlisted, &supposed{}
	again := t.run(generous)
	defer again.release()
	first := slices.IndexFunc(c.result.Problems, func(p report.Problem) bool { return p.IsError() && !hasErrorAt(again.result.Problems, p.At) })
	isNew := func(p report.Problem) bool { return p.IsError() && !hasErrorAt(c.result.Problems, p.At) }
	if first < 0 || slices.ContainsFunc(again.result.Problems, isNew) {
		return
	}
	slip := &report.Slip{Kind: report.UnscopedVariable, At: c.result.Problems[first].At}
	if v.binder.Piece != nil && !v.isListed {
		var names []string
		for _, quantifier := range v.Of.Quantifiers {
			names = append(names, quantifier.Name())
		}
		start := syntax.Span{Start: v.binder.Span.Start, End: v.binder.Span.Start}
		slip = &report.Slip{Kind: report.MissingForall, At: v.binder, Edits: []syntax.Edit{{Span: start, Text: "forall " + strings.Join(names, " ") + ". "}}}
	}
	c.result.Problems[first].Slip = slip
	c.result.Problems = slices.DeleteFunc(c.result.Problems, func(p report.Problem) bool {
		return p.IsError() && p.Slip == nil && !hasErrorAt(again.result.Problems, p.At)
	})
}

func hasErrorAt(problems []report.Problem, at syntax.Location) bool {
	return slices.ContainsFunc(problems, func(p report.Problem) bool { return p.At == at && p.IsError() })
}
