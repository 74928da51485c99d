package blame

// This file proposes other types for a signature: what the definition and its uses call for, with as little changed as may be.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A signed is a signature with the group of its binding.
type signed struct {
	decl  *scope.Decl
	group *Group
	name  string // empty if it is local
}

func (s signed) written() *syntax.QualifiedType { return s.decl.Node.(*syntax.Signature).Type }

func (s *search) retypings() (slips []report.Slip) {
	for _, each := range s.signatures {
		r := retyper{search: s, signed: each, whole: each.decl.Source.At(each.written()), subject: each.decl.Signs()[0].Text, slips: &slips}
		r.capitalize()
		r.exchangeParts(each.written(), -1)
		r.regroup()
		if s.steps > 0 {
			r.retype()
		}
	}
	for _, member := range s.members {
		written := member.Node
		if signature, ok := written.(*syntax.Signature); ok {
			written = signature.Type
		}
		r := retyper{search: s, whole: member.Decl.Source.At(written), subject: member.Name.Text, slips: &slips}
		r.exchangeParts(written, declaredType)
	}
	return slips
}

type retyper struct {
	*search
	signed
	whole   syntax.Location
	subject string
	slips   *[]report.Slip
}

func (r retyper) add(at syntax.Node, kind report.SlipKind, extra cost, edits ...syntax.Edit) {
	shifted := make([]syntax.Edit, len(edits))
	for i, edit := range edits {
		shifted[i] = syntax.Edit{Span: edit.Shift(-r.whole.Span.Start), Text: edit.Text}
	}
	meant := strings.Join(strings.Fields(syntax.Apply(r.whole.Text(), shifted)), " ")
	*r.slips = append(*r.slips, report.Slip{Kind: kind, At: r.whole, Focus: at.Range(), Edits: edits, Subjects: []string{r.subject, meant}, Cost: costs[kind] + extra})
}

// exchangeParts proposes, for each part of a type that is one side of a clash, the other side.
func (r retyper) exchangeParts(written syntax.Node, extra cost) {
	const most = 3
	faults := r.baseline(r.search.group).faults
	for _, fault := range faults[:min(len(faults), most)] {
		for _, pair := range report.Rivals(fault) {
			printer := r.Printer()
			wrong, right := printer.Type(pair[0]), printer.Type(pair[1])
			if printer.Lossy || pair[1].Generic() {
				continue
			}
			syntax.Inspect(written, func(node syntax.Node) bool {
				at := syntax.Location{Piece: r.whole.Piece, Span: node.Range()}
				if _, isType := node.(syntax.Type); !isType || at.Text() != wrong {
					return true
				}
				r.add(node, report.WrongSignature, extra, replacing(node, right))
				if strings.Contains(right, " ") && !strings.ContainsAny(right[:1], "([") {
					r.add(node, report.WrongSignature, extra, replacing(node, "("+right+")"))
				}
				return false
			})
		}
	}
}

// regroup proposes that some neighbouring parameters are one, which is a function.
func (r retyper) regroup() {
	written := components(r.written().Type)
	if len(written) > mostArguments || !slices.ContainsFunc(r.baseline(r.search.group).faults, report.ConcernsArity) {
		return
	}
	text := r.decl.Source.Piece.Text
	for i, first := range written {
		for j := i + 1; j < len(written)-1; j++ {
			span := outerSpan(text, first).To(outerSpan(text, written[j]))
			r.add(span, report.WrongSignature, -1, enclosing(span, "(", ")")...)
		}
	}
}

// capitalize proposes `Int` for each `int`.
func (r retyper) capitalize() {
	const shortest = 3 // letters; a shorter name is a variable on purpose
	var edits []syntax.Edit
	syntax.Inspect(r.written(), func(node syntax.Node) bool {
		if named, ok := node.(*syntax.NamedType); ok && !named.Name.IsTypeConstructor() && len(named.Name.Text) >= shortest {
			meant := strings.ToUpper(named.Name.Text[:1]) + named.Name.Text[1:]
			if entity := r.Scope.Lookup(scope.Types, &syntax.Name{Text: meant}); entity != nil && entity != scope.Hidden && entity.Kind != scope.Class {
				edits = append(edits, replacing(named, meant))
			}
		}
		return true
	})
	if edits != nil {
		r.add(edits[0].Span, report.LowercaseType, 0, edits...)
	}
}

// inferred returns the scheme that the binding has without the signature, as its users narrow it if they agree. It is nil if there are errors still.
func (r retyper) inferred() *types.Scheme {
	supposition := infer.Supposition{Unsigned: r.decl}
	task := r.signed.group.Task
	task.Options.NoMonomorphismRestriction = true
	alone := r.infer(task, supposition)
	if len(errorsOf(alone).faults) >= max(len(r.baseline(r.signed.group).faults), 1) {
		return nil
	}
	if r.name == "" || len(r.Users(valueNamed(r.name))) == 0 {
		return alone.Observed
	}
	if joint := r.jointly(r.signed.group, supposition); len(errorsOf(joint).faults) == 0 {
		return joint.Observed
	}
	return alone.Observed
}

// components returns the parameters and the result of a type, as they are written.
func components(t syntax.Type) (all []syntax.Type) {
	for {
		function, ok := t.(*syntax.FunctionType)
		if !ok {
			return append(all, t)
		}
		all, t = append(all, function.Parameter), function.Result
	}
}

func (r retyper) retype() {
	inferred := r.inferred()
	promised, problems := declare.Signature(r.Env, r.decl.Source, r.written())
	if inferred == nil || inferred.Doubtful() || len(problems) > 0 {
		return
	}
	written := components(r.written().Type)
	last := len(written) - 1
	text := r.decl.Source.Piece.Text
	for i, component := range written {
		open := func(all []*types.Type, hole *types.Type) []*types.Type { return slices.Replace(all, i, i+1, hole) }
		for _, meant := range r.solve(inferred, promised, last, i < last, open) {
			r.add(component, report.WrongSignature, 0, replacing(outerSpan(text, component), meant))
		}
		insert := func(all []*types.Type, hole *types.Type) []*types.Type { return slices.Insert(all, i, hole) }
		for _, meant := range r.solve(inferred, promised, last, true, insert) {
			r.add(component, report.WrongSignature, 1, inserting(outerSpan(text, component).Start, meant+" -> "))
		}
		drop := func(all []*types.Type, _ *types.Type) []*types.Type { return slices.Delete(all, i, i+1) }
		if i < last && r.solve(inferred, promised, last, true, drop) != nil {
			r.add(component, report.WrongSignature, 1, between(outerSpan(text, component).Start, outerSpan(text, written[i+1]).Start, ""))
		}
		for j := i + 1; j < last; j++ {
			exchange := func(all []*types.Type, _ *types.Type) []*types.Type {
				all[i], all[j] = all[j], all[i]
				return all
			}
			if a, b := outerSpan(text, component), outerSpan(text, written[j]); r.solve(inferred, promised, last, true, exchange) != nil {
				r.add(component, report.WrongSignature, 1, replacing(a, text[b.Start:b.End]), replacing(b, text[a.Start:a.End]))
			}
		}
	}
	printer := r.Printer()
	if whole := printer.Scheme(inferred); !printer.Lossy {
		r.add(r.written(), report.WrongSignature, wholeType, replacing(r.written(), whole))
	}
}

// outerSpan returns that of a component with the parentheses around it, which leave no node.
func outerSpan(text string, component syntax.Type) syntax.Span {
	span := component.Range()
	for {
		before, after := strings.TrimRight(text[:span.Start], " "), strings.TrimLeft(text[span.End:], " ")
		if !strings.HasSuffix(before, "(") || !strings.HasPrefix(after, ")") {
			return span
		}
		span = syntax.Span{Start: len(before) - 1, End: len(text) - len(after) + 1}
	}
}

// numbers are tried in turn for a component of which only its class is known.
var numbers = []*types.Type{types.Int, types.Double, types.Integer}

// solve returns what could stand in a hole among the components of the promised type, so that it is an instance of the inferred one.
func (r retyper) solve(inferred, promised *types.Scheme, arity int, isParameter bool, arrange func([]*types.Type, *types.Type) []*types.Type) (texts []string) {
	r.steps -= stepsPerRun
	g := types.NewGraph()
	givens, rest := g.Skolemize(promised)
	var all []*types.Type
	for range arity {
		parameter, result, ok := rest.Arrow()
		if !ok {
			return nil
		}
		all, rest = append(all, parameter), result
	}
	hole := g.Fresh()
	all = arrange(append(all, rest), hole)
	context, t := g.Instantiate(inferred)
	if !g.Unifies(t, types.Curried(all[:len(all)-1], all[len(all)-1])) {
		return nil
	}
	solver := overload.Solver{Env: r.Env, Graph: g, Givens: givens}
	open := slices.DeleteFunc(g.Variables(types.Closed, hole), func(v *types.Type) bool { return v.Form() != types.Variable })
	for _, number := range numbers {
		g.Probe(func() bool {
			for _, variable := range open {
				r.choose(g, variable, context, number)
			}
			if slices.ContainsFunc(context, func(p types.Predicate) bool { return !solver.Possible(p) }) {
				return false
			}
			printer := r.Printer()
			printer.Reserve(all...)
			text := printer.Type(hole)
			if parameters, _ := hole.Parameters(); isParameter && len(parameters) > 0 && hole.Form() != types.Alias {
				text = "(" + text + ")"
			}
			if !printer.Lossy && !slices.Contains(texts, text) {
				texts = append(texts, text)
			}
			return false
		})
	}
	return texts[:min(len(texts), 2)]
}

// choose gives a type to a variable that some predicate is about: a list for a container, and otherwise a number.
func (retyper) choose(g *types.Graph, variable *types.Type, context []types.Predicate, number *types.Type) {
	for _, predicate := range context {
		if predicate.Type.Resolve() != variable {
			continue
		}
		if _, _, isHigher := predicate.Class.Kind.Arrow(); !isHigher {
			g.Unify(variable, number)
		} else if name := predicate.Class.Name.Text; name == "Foldable" || name == "Traversable" {
			g.Unify(variable, types.ListCon.Type())
		}
	}
}
