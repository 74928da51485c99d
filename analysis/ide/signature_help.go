package ide

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A CallHelp describes the function whose arguments are being written.
type CallHelp struct {
	Signature  string
	Parameters []syntax.Span // within Signature
	Active     int           // the index of the parameter at the cursor
	Doc        string
}

// CallHelp describes the innermost call that an argument at an offset would belong to. It returns nil if there is none.
func (d *Document) CallHelp(offset int) *CallHelp {
	tokens, _ := d.tokensBefore(offset)
	for len(tokens) > 0 && slices.Contains([]string{"(", "["}, d.textOf(tokens[len(tokens)-1].Span)) {
		offset, tokens = tokens[len(tokens)-1].Start, tokens[:len(tokens)-1] // an argument has just been opened
	}
	if len(tokens) == 0 || d.startsDeclaration(offset) {
		return nil
	}
	c, ok := d.cursorAt(tokens[len(tokens)-1].Span)
	if !ok {
		return nil
	}
	for i, node := range slices.Backward(c.path) {
		callee, given := calleeOf(node, offset-c.offset)
		if callee == nil || is[*syntax.Reference](node) && !standsAlone(c.path[i-1], node) {
			continue
		}
		if help := d.describeCall(c, callee, given); help != nil {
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
		return is[*syntax.Bad](parent.Function)
	case *syntax.Infix:
		return !slices.Contains(parent.Operators, name.(*syntax.Reference))
	case *syntax.Section:
		return parent.Operator != name
	}
	return true
}

// describeCall returns nil unless the callee takes more arguments than it is given.
func (d *Document) describeCall(c cursor, callee *syntax.Name, given int) *CallHelp {
	c.path = append(slices.Clip(c.path), callee)
	o, _ := d.occurrenceAt(c)
	var scheme *types.Scheme
	help, printer := &CallHelp{Active: given}, d.printer()
	switch {
	case o.entity != nil:
		scheme, help.Doc = schemeOf(o.entity), d.docOf(o.entity)
	case o.local != nil:
		facts := d.facts(c.decl)
		scheme, help.Doc, printer = facts.Binders[o.local.Binder], d.localDoc(c, o.local), d.printerFor(facts)
	}
	if scheme == nil {
		return nil
	}
	parameters, result := d.module.Decisions().Settle(scheme.Body).Parameters()
	if given >= len(parameters) {
		return nil
	}
	help.Signature = typing(callee, strings.TrimSuffix(printer.Scheme(scheme), printer.Type(scheme.Body)))
	for _, parameter := range parameters {
		printed := strings.TrimSuffix(printer.Type(types.Function(parameter, types.Tuple())), " -> ()")
		help.Parameters = append(help.Parameters, syntax.Span{End: len(printed)}.Shift(len(help.Signature)))
		help.Signature += printed + " -> "
	}
	help.Signature += printer.Type(result)
	return help
}
