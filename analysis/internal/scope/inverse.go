package scope

import "sorrel/syntax"

// Inverse returns the expression that builds what a pattern matches, from the variables that it binds.
// Each part that does not say what to build is given to reject, and becomes Bad.
func Inverse(pattern syntax.Pattern, reject func(syntax.Node)) syntax.Expr {
	all := func(parts []syntax.Pattern) (exprs []syntax.Expr) {
		for _, part := range parts {
			exprs = append(exprs, Inverse(part, reject))
		}
		return exprs
	}
	reference := func(name *syntax.Name) *syntax.Reference { return &syntax.Reference{Span: name.Span, Name: name} }
	switch node := pattern.(type) {
	case *syntax.Bad:
		return node
	case *syntax.Literal:
		return node
	case *syntax.VariablePattern:
		if node.Inner == nil {
			return reference(node.Name)
		}
	case *syntax.ParenPattern:
		return &syntax.Paren{Span: node.Span, Inner: Inverse(node.Inner, reject)}
	case *syntax.BangPattern:
		return Inverse(node.Inner, reject)
	case *syntax.AnnotatedPattern:
		return Inverse(node.Inner, reject)
	case *syntax.TuplePattern:
		return &syntax.Tuple{Span: node.Span, Elements: all(node.Elements)}
	case *syntax.ListPattern:
		return &syntax.List{Span: node.Span, Elements: all(node.Elements)}
	case *syntax.ConstructorPattern:
		if len(node.Arguments) == 0 {
			return reference(node.Name)
		}
		return &syntax.Application{Span: node.Span, Function: reference(node.Name), Arguments: all(node.Arguments)}
	case *syntax.InfixPattern:
		chain := &syntax.Infix{Span: node.Span, Operands: all(node.Operands)}
		for _, operator := range node.Operators {
			chain.Operators = append(chain.Operators, reference(operator))
		}
		return chain
	case *syntax.RecordPattern:
		record := &syntax.Record{Span: node.Span, Subject: reference(node.Name), Wildcard: node.Wildcard}
		for _, field := range node.Fields {
			record.Fields = append(record.Fields, &syntax.FieldValue{Span: field.Span, Label: field.Label, Value: Inverse(field.Pattern, reject)})
		}
		return record
	case *syntax.RowPattern:
		row := &syntax.Row{Span: node.Span}
		for _, field := range node.Fields {
			row.Fields = append(row.Fields, &syntax.FieldValue{Span: field.Span, Label: field.Label, Value: Inverse(field.Pattern, reject)})
		}
		if node.Rest != nil {
			row.Rest = Inverse(node.Rest, reject)
		}
		return row
	}
	reject(pattern)
	return &syntax.Bad{Span: pattern.Range()}
}
