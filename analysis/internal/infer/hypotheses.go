package infer

// This file lists the slips that might lie behind a type error, the likeliest first.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// A guesser makes hypotheses about one piece.
type guesser struct {
	piece *syntax.Piece
	all   []hypothesis
}

func (c *checker) hypotheses(problem report.Problem) []hypothesis {
	g := &guesser{piece: problem.At.Piece}
	path := pathTo(problem.At)
	if expr, ok := innermostExpr(path, problem.At.Span); ok {
		g.value(expr, problem, path)
	}
	g.brackets(path)
	reach := slipReach
	for _, node := range slices.Backward(path) {
		if reach == 0 {
			break
		}
		switch node := node.(type) {
		case *syntax.Application:
			g.notation(node)
			g.missingDo(node)
			g.call(node)
			g.mapped(node)
			g.unreturn(node)
			if report.IsMisplacedAction(problem) {
				g.action(node, problem.At.Span)
			}
			reach--
		case *syntax.Infix:
			g.chain(node, problem.At.Span)
			g.unreturn(node)
			reach--
		}
	}
	for _, node := range slices.Backward(path) {
		if block, ok := node.(*syntax.Do); ok {
			g.do(block, problem.At.Span)
		}
	}
	for _, node := range slices.Backward(path[max(len(path)-slipReach, 0):]) {
		if expr, ok := node.(syntax.Expr); ok && slices.ContainsFunc(c.result.Problems, report.ConcernsArity) {
			g.arguments(expr, problem.At.Span)
		}
	}
	slices.SortStableFunc(g.all, func(a, b hypothesis) int { return vagueness(a) - vagueness(b) })
	// Two guesses may reach the same hypothesis, and each costs a run.
	return slices.CompactFunc(g.all, func(a, b hypothesis) bool {
		return a.Kind == b.Kind && a.written == b.written && a.Position == b.Position && slices.Equal(a.Edits, b.Edits)
	})
}

// vagueness puts last the slips that would explain almost anything.
func vagueness(h hypothesis) int { return max(int(h.Kind)-int(report.LetForBind), 0) }

// pathTo returns the nodes that cover a place, outermost first.
func pathTo(at syntax.Location) (path []syntax.Node) {
	for _, decl := range at.Piece.Decls {
		path = append(path, syntax.PathTo(decl, at.Span)...)
	}
	return path
}

func innermostExpr(path []syntax.Node, span syntax.Span) (syntax.Expr, bool) {
	for _, node := range slices.Backward(path) {
		if expr, ok := node.(syntax.Expr); ok {
			return expr, expr.Range() == span
		}
	}
	return nil, false
}

func (g *guesser) add(kind report.SlipKind, written, meant syntax.Node, edits ...syntax.Edit) *hypothesis {
	slip := report.Slip{Kind: kind, At: g.at(written), Edits: edits}
	g.all = append(g.all, hypothesis{Slip: slip, written: written, meant: meant})
	return &g.all[len(g.all)-1]
}

func (g *guesser) at(node syntax.Node) syntax.Location {
	return syntax.Location{Piece: g.piece, Span: node.Range()}
}

func replace(node syntax.Node, text string) syntax.Edit {
	return syntax.Edit{Span: node.Range(), Text: text}
}

func enclose(span syntax.Span, before, after string) []syntax.Edit {
	return []syntax.Edit{
		replace(syntax.Span{Start: span.Start, End: span.Start}, before), replace(syntax.Span{Start: span.End, End: span.End}, after),
	}
}

func (g *guesser) exchange(a, b syntax.Node) []syntax.Edit {
	return []syntax.Edit{replace(a, g.at(b).Text()), replace(b, g.at(a).Text())}
}

// name returns a use of a top-level name, at the place of some other text.
func (g *guesser) name(text string, span syntax.Span) *syntax.Reference {
	return &syntax.Reference{Span: span, Name: &syntax.Name{Span: span, Text: text, Index: g.piece.NameCount}}
}

func call(function syntax.Expr, arguments ...syntax.Expr) syntax.Expr {
	if len(arguments) == 0 {
		return function
	}
	span := function.Range()
	span.End = max(span.End, arguments[len(arguments)-1].Range().End)
	return &syntax.Application{Span: span, Function: function, Arguments: arguments}
}

// partsOf returns a new list of the function and the arguments of a call. Anything else is its only part.
func partsOf(expr syntax.Expr) []syntax.Expr {
	if node, ok := expr.(*syntax.Application); ok {
		return append([]syntax.Expr{node.Function}, node.Arguments...)
	}
	return []syntax.Expr{expr}
}

// mostArguments bounds the calls that are looked into, since the hypotheses grow with its square.
const mostArguments = 6

func (g *guesser) call(node *syntax.Application) {
	all := node.Arguments
	if len(all) > mostArguments {
		return
	}
	for i := range all {
		for j := i + 1; j < len(all); j++ {
			if _, isName := all[i].(*syntax.Reference); isName {
				grouped := call(all[i], all[i+1:j+1]...)
				g.add(report.UngroupedArgument, node, call(node.Function, slices.Concat(all[:i], []syntax.Expr{grouped}, all[j+1:])...),
					enclose(grouped.Range(), "(", ")")...)
			}
		}
	}
	for i := range all {
		for j := i + 1; j < len(all); j++ {
			swapped := slices.Clone(all)
			swapped[i], swapped[j] = all[j], all[i]
			g.add(report.SwappedArguments, node, call(node.Function, swapped...), g.exchange(all[i], all[j])...)
		}
	}
	if tuple, ok := all[0].(*syntax.Tuple); ok && len(all) == 1 && !slices.Contains(tuple.Elements, nil) {
		text := ""
		for _, element := range tuple.Elements {
			text += " " + g.asArgument(element)
		}
		g.add(report.TupledArguments, node, call(node.Function, tuple.Elements...), replace(syntax.Span{Start: node.Function.Range().End, End: node.End}, text))
	}
}

func (g *guesser) asArgument(expr syntax.Expr) string {
	if isAtom(expr) {
		return g.at(expr).Text()
	}
	return "(" + g.at(expr).Text() + ")"
}

func isAtom(expr syntax.Expr) bool {
	switch expr.(type) {
	case *syntax.Reference, *syntax.Literal, *syntax.Paren, *syntax.Tuple, *syntax.List, *syntax.Sequence, *syntax.Comprehension, *syntax.Section:
		return true
	}
	return false
}

// arguments supposes that a call, or a name with no arguments, has one too few or too many.
func (g *guesser) arguments(expr syntax.Expr, near syntax.Span) {
	parts := partsOf(expr)
	function, all := parts[0], parts[1:]
	if _, isName := function.(*syntax.Reference); !isName || len(all) > mostArguments {
		return
	}
	add := func(kind report.SlipKind, i int, arguments []syntax.Expr, edits ...syntax.Edit) {
		// A copy of the name, since the hypothesis may replace the name itself.
		copied := *function.(*syntax.Reference)
		h := g.add(kind, expr, call(&copied, arguments...), edits...)
		h.Function, h.Position = g.at(function), i+1
	}
	for i := len(all); i >= 0; i-- {
		add(report.MissingArgument, i, slices.Insert(slices.Clone(all), i, syntax.Expr(g.name("undefined", function.Range()))))
	}
	for i := len(all) - 1; i >= 0; i-- {
		// Dropping the argument that has the error would hide any, and dropping the only one may just put it off.
		if !all[i].Range().Covers(near) && (len(all) > 1 || expr.Range() == near) {
			add(report.ExtraArgument, i, slices.Delete(slices.Clone(all), i, i+1))
		}
	}
}
