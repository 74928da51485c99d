package blame

// This file proposes to add or drop a function around a value.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (p proposer) wrap() {
	if p.isOperator() || p.suspect.depth > 2 {
		return
	}
	if _, isParen := p.parent.(*syntax.Paren); isParen { // the parentheses are a suspect too
		return
	}
	usual := wrappers
	if p.isFunction() {
		usual = lifters
	}
	for _, w := range slices.Concat(usual, p.ownWrappers()) {
		p.wrapIn(w)
	}
	if p.isFunction() {
		return
	}
	inner := bare(p.Node).Range()
	p.add(report.MissingList, 0, []syntax.Edit{between(p.Range().Start, inner.Start, "["), between(inner.End, p.Range().End, "]")})
	if call, ok := p.Node.(*syntax.Application); ok {
		p.wrapCall(call)
	}
}

var listScheme = types.ListData.Constructors[0].Scheme

func (p proposer) wrapIn(w wrapper) {
	if !p.affords(report.MissingFunction, w.extra) {
		return
	}
	scheme := p.schemeOf(&syntax.Name{Text: w.name})
	if scheme == nil || !p.fits(scheme, types.Function) {
		return
	}
	if expected := p.expected(); slices.Contains(lifts, w.name) && (expected.Con() == types.ArrowCon || expected.Con() == types.ListCon || expected.Form() == types.Quantified) {
		return
	}
	if slices.Contains(folds, w.name) && !p.fits(listScheme, func(actual, _ *types.Type) *types.Type { return actual }) {
		return
	}
	edits := []syntax.Edit{inserting(p.Range().Start, w.name+" ")}
	if tightnessOf(p.Node) < atomic {
		edits = enclosing(p.Range(), w.name+" (", ")")
	}
	p.add(report.MissingFunction, w.extra, p.fitting(applied, edits...), w.name)
}

// wrapCall proposes that the last argument is an action, or that an operand is an element or a plain function.
func (p proposer) wrapCall(call *syntax.Application) {
	last := len(call.Arguments) - 1
	if isOperation(call) {
		switch left, right := call.Arguments[0], call.Arguments[last]; p.textOf(call.Function) {
		case ":":
			p.add(report.AppendedElement, 0, append([]syntax.Edit{replacing(call.Function, "++")}, enclosing(right.Range(), "[", "]")...))
		case ">>=":
			p.add(report.MissingFunction, 0, []syntax.Edit{inserting(right.Range().Start, "return . ")}, "return")
			p.add(report.ConfusedName, 2*unusual, append(p.exchanging(left, right), replacing(call.Function, "<$>")), ">>=", "<$>")
		}
		return
	}
	before := call.Function
	if last > 0 {
		before = call.Arguments[last-1]
	}
	var doubt cost
	if !slices.ContainsFunc(p.baseline(p.search.group).faults, report.IsMisplacedAction) {
		doubt = invented
	}
	for _, operator := range []string{"=<<", "<$>"} {
		p.add(report.MissingFunction, doubt, p.fitting(loose, inserting(before.Range().End, " "+operator)), operator)
	}
}

// ownWrappers returns the constructors and fields of the types that the suspect has and should have.
func (p proposer) ownWrappers() (found []wrapper) {
	both := p.observe(p.suspect)
	if both == nil {
		return nil
	}
	_, pair := both.Body.Spine()
	for i, kind := range []scope.Kind{scope.Field, scope.Constructor} {
		members := p.membersOf(pair[i].Con())
		for _, member := range members {
			spelling := p.Scope.Spell(scope.Values, member.Name)
			if member.Kind == kind && spelling != nil && !spelling.IsOperator() {
				found = append(found, wrapper{spelling.String(), min(len(members)-4, unusual)})
			}
		}
	}
	return found
}

// membersOf returns the constructors and fields of a type, which may be nil.
func (m Module) membersOf(con *types.Con) []*scope.Entity {
	if con == nil {
		return nil
	}
	spelling := m.Scope.Spell(scope.Types, con.Name)
	if spelling == nil {
		return nil
	}
	if entity := m.Scope.Lookup(scope.Types, spelling); entity != nil {
		return entity.Members
	}
	return nil
}

// schemeOf returns that of a top-level name, which may have its qualifier in its text, or nil.
func (m Module) schemeOf(name *syntax.Name) *types.Scheme {
	if dot := lastQualifierDot(name.Text); dot > 0 {
		name = &syntax.Name{Qualifier: name.Text[:dot], Text: name.Text[dot+1:]}
	}
	if _, meaning := m.Env.Lookup(scope.Values, name); meaning != nil {
		return meaning.Scheme
	}
	return nil
}

func lastQualifierDot(text string) int {
	if syntax.IsOperator(text) {
		return -1
	}
	return strings.LastIndexByte(text, '.')
}

// unwrap proposes the argument of `f x` or `f $ x` by itself.
func (p proposer) unwrap() {
	call, ok := p.Node.(*syntax.Application)
	if !ok {
		return
	}
	function, argument := call.Function, call.Arguments[len(call.Arguments)-1]
	switch {
	case isOperation(call) && p.textOf(function) == "$":
		function = call.Arguments[0]
	case len(call.Arguments) > 1:
		return
	}
	reference, isName := function.(*syntax.Reference)
	if !isName {
		return
	}
	if p.expected().Form() == types.Quantified && reference.Name.Text != "return" { // then any part of it would do
		return
	}
	extra := farfetched
	if slices.Contains(extraFunctions, reference.Name.Text) {
		extra = 0
	}
	p.add(report.ExtraFunction, extra, p.keeping(argument), reference.Name.Text)
}
