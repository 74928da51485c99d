package blame

// This file proposes to reorder, add or drop arguments and parameters.

import (
	"slices"
	"strconv"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// mostArguments bounds the calls that are edited, since the proposals grow with its square.
const mostArguments = 6

func (p proposer) reorder() {
	switch node := p.Node.(type) {
	case *syntax.Application:
		if !isOperation(node) {
			permute(p, node, report.SwappedArguments, 0, node.Arguments)
		} else if left, right := node.Arguments[0], node.Arguments[1]; tightnessOf(left) > loose && tightnessOf(right) > loose {
			p.add(report.SwappedOperands, 0, p.exchanging(left, right))
		}
	case *syntax.Section:
		operator := p.textOf(node.Operator)
		if node.Left != nil {
			p.add(report.SwappedOperands, 0, []syntax.Edit{replacing(node, "("+operator+" "+p.textOf(node.Left)+")")})
		} else {
			p.add(report.SwappedOperands, 0, []syntax.Edit{replacing(node, "("+p.textOf(node.Right)+" "+operator+")")})
		}
	case *syntax.Lambda:
		permute(p, node, report.SwappedParameters, 0, node.Parameters)
	case *syntax.Tuple:
		if !slices.Contains(node.Elements, nil) {
			permute(p, node, report.SwappedOperands, 0, node.Elements)
		}
	case *syntax.TuplePattern:
		permute(p, node, report.SwappedOperands, 0, node.Elements)
	case *syntax.ConstructorPattern:
		permute(p, node, report.SwappedParameters, invented, node.Arguments)
	}
	if clause := p.clause(); clause != nil && clause.Name.Start == clause.Start {
		permute(p, clause, report.SwappedParameters, invented+unusual, clause.Parameters)
	}
}

// clause returns the one whose result or parameter the suspect is, or nil.
func (p proposer) clause() *syntax.Clause {
	for _, node := range slices.Backward(p.path()) {
		if clause, ok := node.(*syntax.Clause); ok && (p.outer == nil || p.outer.Range().Covers(clause.Span)) {
			return clause
		}
	}
	return nil
}

// path returns the nodes around the suspect, outermost first.
func (p proposer) path() (path []syntax.Node) {
	for _, decl := range p.source.Decls {
		path = append(path, syntax.PathTo(decl.Node, p.Range())...)
	}
	return path
}

// permute exchanges any two items, and moves the first or the last past all the others.
func permute[N syntax.Node](p proposer, whole syntax.Node, kind report.SlipKind, extra cost, items []N) {
	if len(items) > mostArguments {
		return
	}
	for i := range items {
		for j := i + 1; j < len(items); j++ {
			p.addAt(whole, kind, extra+j-i-1, p.exchanging(items[i], items[j]))
		}
	}
	if count := len(items); count > 2 {
		for _, shift := range []int{1, count - 1} {
			edits := make([]syntax.Edit, count)
			for i, item := range items {
				edits[i] = replacing(item, p.textOf(items[(i+shift)%count]))
			}
			p.addAt(whole, kind, extra+1, edits)
		}
	}
}

// arguments proposes one more or one fewer.
func (p proposer) arguments() {
	var doubt cost
	if !slices.ContainsFunc(p.baseline(p.search.group).faults, report.ConcernsArity) {
		doubt = farfetched
	}
	p.parameters(doubt)
	function, arguments := p.call()
	reference, isName := function.(*syntax.Reference)
	if !isName || p.isFunction() || len(arguments) > mostArguments {
		return
	}
	name, before := p.textOf(function), function
	values := p.values()
	var surplus cost
	if parameters, known := p.parametersOf(reference.Name); known && parameters <= len(arguments) {
		surplus = unusual + 1
	}
	for i := range len(arguments) + 1 {
		extra := doubt
		if i < len(arguments) {
			extra += unusual
		}
		for _, value := range values {
			edits := p.fitting(applied, inserting(before.Range().End, " "+value.name))
			p.add(report.MissingArgument, extra+surplus+value.extra, edits, name, strconv.Itoa(i+1))
		}
		// Without its last argument any call is well typed, so only an error about arity speaks for that.
		if i == len(arguments) || i == len(arguments)-1 && doubt > 0 {
			break
		}
		made := applied
		if len(arguments) == 1 {
			made, extra = atomic, extra+unusual
		}
		p.add(report.ExtraArgument, extra, p.fitting(made, between(before.Range().End, arguments[i].Range().End, "")), name, strconv.Itoa(i+1))
		before = arguments[i]
	}
}

// parametersOf returns how many a variable of the module is written with.
func (p proposer) parametersOf(name *syntax.Name) (count int, known bool) {
	var definition syntax.Node
	if local := p.source.Local(name); local != nil {
		for _, decl := range p.source.Decls {
			if path := syntax.PathTo(decl.Node, local.Binder.Span); len(path) > 1 {
				definition = path[len(path)-2]
			}
		}
	} else if entity := p.ownVariable(p.source, name); entity != nil && entity.Signature == nil {
		definition = entity.Decl.Node
	}
	if clause, ok := definition.(*syntax.Clause); ok {
		return len(clause.Parameters), true
	}
	return 0, definition != nil
}

// values returns what a missing argument might be: a variable that is not used yet, most likely.
func (p proposer) values() []wrapper {
	values := p.locals()
	for i := range values {
		values[i].extra = min(values[i].extra, invented-2)
	}
	extra := invented - 1
	if p.needs() == atomic { // a name that is passed on is most often meant as a function
		extra += invented
	}
	for _, qualifier := range p.qualifiers()[1:] {
		if empty := (&syntax.Name{Qualifier: qualifier, Text: "empty"}); p.schemeOf(empty) != nil {
			values = append(values, wrapper{empty.String(), extra})
		}
	}
	return append(values, wrapper{"0", extra}, wrapper{"[]", extra}, wrapper{"undefined", extra})
}

// mostLocals bounds the variables that are tried.
const mostLocals = 8

// locals returns the variables in scope, the innermost first. One that is used already costs more.
func (p proposer) locals() (locals []wrapper) {
	used := map[*syntax.Name]bool{}
	for _, decl := range p.source.Decls {
		syntax.Inspect(decl.Node, func(node syntax.Node) bool {
			if reference, ok := node.(*syntax.Reference); ok && p.source.Local(reference.Name) != nil {
				used[p.source.Local(reference.Name).Binder] = true
			}
			return true
		})
	}
	for _, local := range p.source.Visible(p.Range().Start) {
		switch name := local.Binder.Text; {
		case name[0] == '_' || local.Binder.IsOperator() || p.source.IsImplicit(local.Binder):
		case used[local.Binder]:
			locals = append(locals, wrapper{name, invented + unusual})
		default:
			locals = append(locals, wrapper{name, 0})
		}
	}
	slices.SortStableFunc(locals, func(a, b wrapper) int { return a.extra - b.extra })
	return locals[:min(len(locals), mostLocals)]
}

// parameters proposes that a lambda takes one more or one fewer.
func (p proposer) parameters(doubt cost) {
	lambda, ok := p.Node.(*syntax.Lambda)
	if !ok || len(lambda.Parameters) > mostArguments {
		return
	}
	all := lambda.Parameters
	p.add(report.MissingParameter, doubt, []syntax.Edit{inserting(all[0].Range().Start, "_ ")})
	for i, parameter := range all {
		p.add(report.MissingParameter, doubt, []syntax.Edit{inserting(parameter.Range().End, " _")})
		if i > 0 {
			p.add(report.ExtraParameter, doubt, []syntax.Edit{between(all[i-1].Range().End, parameter.Range().End, "")})
		} else if len(all) > 1 {
			p.add(report.ExtraParameter, doubt, []syntax.Edit{between(parameter.Range().Start, all[1].Range().Start, "")})
		}
	}
}
