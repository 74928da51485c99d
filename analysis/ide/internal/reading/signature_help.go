package reading

import (
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// CallHelp implements ide.Document.CallHelp.
func CallHelp(d *document.Document, offset int) *answer.CallHelp {
	tokens, _ := d.TokensBefore(offset)
	for len(tokens) > 0 && slices.Contains([]string{"(", "["}, d.TextOf(tokens[len(tokens)-1].Span)) {
		offset, tokens = tokens[len(tokens)-1].Start, tokens[:len(tokens)-1] // an argument has just been opened
	}
	if len(tokens) == 0 || d.StartsDeclaration(offset) {
		return nil
	}
	c, ok := d.CursorAt(tokens[len(tokens)-1].Span)
	if !ok {
		return nil
	}
	for i, node := range slices.Backward(c.Path) {
		callee, given := calleeOf(node, offset-c.Offset)
		if callee == nil || document.Is[*syntax.Reference](node) && !standsAlone(c.Path[i-1], node) {
			continue
		}
		if help := describeCall(d, c, callee, given); help != nil {
			return help
		}
	}
	return nil
}

// calleeOf returns the function that a node calls, and how many arguments it has before an offset.
func calleeOf(node syntax.Node, offset int) (callee *syntax.Name, given int) {
	var arguments []syntax.Node
	switch node := node.(type) {
	case *syntax.Reference:
		callee = node.Name
	case *syntax.Application:
		if reference, ok := node.Function.(*syntax.Reference); ok {
			callee = reference.Name
		}
		for _, argument := range node.Arguments {
			arguments = append(arguments, argument)
		}
	case *syntax.ConstructorPattern:
		callee = node.Name
		for _, argument := range node.Arguments {
			arguments = append(arguments, argument)
		}
	}
	if callee == nil || callee.End >= offset {
		return nil, 0
	}
	for given < len(arguments) && arguments[given].Range().End < offset {
		given++
	}
	return callee, given
}

// standsAlone reports whether a word after a name would be its argument.
func standsAlone(parent, name syntax.Node) bool {
	switch parent := parent.(type) {
	case *syntax.Application:
		return document.Is[*syntax.Bad](parent.Function)
	case *syntax.Infix:
		return !slices.Contains(parent.Operators, name.(*syntax.Reference))
	case *syntax.Section:
		return parent.Operator != name
	}
	return true
}

// describeCall returns nil unless the callee takes more arguments than it is given.
func describeCall(d *document.Document, c document.Cursor, callee *syntax.Name, given int) *answer.CallHelp {
	c.Path = append(slices.Clip(c.Path), callee)
	o, _ := naming.OccurrenceAt(d, c)
	var scheme *types.Scheme
	help, printer := &answer.CallHelp{Active: given}, d.Printer()
	switch {
	case o.Entity != nil:
		scheme, help.Doc = document.SchemeOf(o.Entity), d.DocOf(o.Entity)
	case o.Local != nil:
		facts := d.Facts(c.Decl)
		scheme, help.Doc, printer = facts.Binders[o.Local.Binder], d.LocalDoc(c, o.Local), d.PrinterFor(facts)
	}
	if scheme == nil {
		return nil
	}
	parameters, result := d.Module.Decisions().Settle(scheme.Body).Parameters()
	if given >= len(parameters) {
		return nil
	}
	help.Signature = document.Typing(callee, strings.TrimSuffix(printer.Scheme(scheme), printer.Type(scheme.Body)))
	for _, parameter := range parameters {
		printed := strings.TrimSuffix(printer.Type(types.Function(parameter, types.Tuple())), " -> ()")
		help.Parameters = append(help.Parameters, syntax.Span{End: len(printed)}.Shift(len(help.Signature)))
		help.Signature += printed + " -> "
	}
	help.Signature += printer.Type(result)
	return help
}
