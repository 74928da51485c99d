package syntax

// This file builds expressions, statements and right-hand sides.

import "strings"

func (b *builder) expr(n id) Expr {
	if len(b.gaps) == 0 {
		return b.wholeExpr(n)
	}
	span, madeUp := b.span(n), b.madeUp
	e := b.wholeExpr(n)
	if b.madeUp > madeUp {
		b.madeUp = madeUp
		return &Bad{span}
	}
	switch e.(type) {
	case *Bad, *Paren, *Lambda, *Let, *If, *Case:
		return e
	}
	if !b.cutShort(span) {
		return e
	}
	// Its parts still have their types, but its own is anyone's guess.
	return &Application{span, &Bad{Span{span.Start, span.Start}}, []Expr{e}}
}

func (b *builder) wholeExpr(n id) Expr {
	span, parts := b.span(n), b.parts(n)
	switch b.kind(n) {
	case "variable", "constructor", "qualified_variable", "qualified_constructor", "prefix_name":
		return b.reference(n)
	case "integer", "float", "char", "string":
		return b.literal(n)
	case "wildcard":
		return &Hole{span}
	case "application":
		return &Application{span, b.expr(parts[0]), each(parts[1:], b.argument)}
	case "infix":
		return b.chain(parts)
	case "negation":
		return &Negation{span, b.expr(parts[0])}
	case "left_section":
		return &Section{Span: span, Left: b.chain(allButLast(parts)), Operator: b.reference(last(parts))}
	case "right_section":
		return &Section{Span: span, Operator: b.reference(parts[0]), Right: b.expr(parts[1])}
	case "parenthesized":
		return &Paren{span, b.expr(parts[0])}
	case "tuple":
		return b.tuple(n, parts)
	case "list":
		return &List{span, each(parts, b.expr)}
	case "sequence":
		return b.sequence(n, parts)
	case "comprehension":
		return &Comprehension{span, b.expr(parts[0]), each(parts[1:], b.statement)}
	case "lambda":
		return &Lambda{span, each(allButLast(parts), b.pattern), b.expr(last(parts))}
	case "let":
		return &Let{span, b.block(parts[0]), b.expr(parts[1])}
	case "if":
		return &If{span, b.expr(parts[0]), b.expr(parts[1]), b.expr(parts[2])}
	case "case":
		return &Case{span, b.expr(parts[0]), b.alternatives(n, parts[1])}
	case "lambda_case":
		b.use(b.span(n+1).To(b.span(n+2)), "LambdaCase", "`\\case`")
		return &Case{span, nil, b.alternatives(n, parts[0])}
	case "multi_way_if":
		b.use(b.span(n+1), "MultiWayIf", "a multi-way `if`")
		return &MultiIf{span, each(parts, b.guarded)}
	case "do":
		b.useStatements(n, b.parts(parts[0]))
		return &Do{span, eachItem(b, parts[0], b.blockStatement)}
	case "record":
		return b.record(n, parts)
	case "row":
		return b.row(n)
	case "selector":
		return b.selector(n)
	case "annotated":
		return b.annotated(n, parts)
	case "as_pattern":
		return b.report(Error{Span: span, Kind: NotAnExpression, Found: "@"})
	case "view_pattern":
		return b.report(Error{Span: span, Kind: NotAnExpression, Found: "->"})
	case "marked_pattern":
		return b.report(Error{Span: span, Kind: NotAnExpression, Found: b.source(parts[0])})
	}
	return &Bad{span}
}

func (b *builder) argument(n id) Expr {
	switch b.kind(n) {
	case "type_argument":
		return b.typeArgument(n)
	case "do", "case", "lambda_case", "multi_way_if", "lambda", "let", "if":
		b.use(b.span(n+1), "BlockArguments", "`"+b.kind(n+1)+"` as an argument without parentheses")
	}
	return b.expr(n)
}

func (b *builder) reference(n id) *Reference { return &Reference{b.span(n), b.name(n)} }

// literal returns a *Literal or a *Bad.
func (b *builder) literal(n id) interface {
	Expr
	Pattern
} {
	literal := &Literal{Span: b.span(n)}
	switch b.kind(n) {
	case "integer":
		b.useNumber(n)
		return literal
	case "float":
		b.useNumber(n)
		literal.Kind = FractionalLiteral
		return literal
	case "char":
		literal.Kind = CharLiteral
	default:
		literal.Kind = StringLiteral
	}
	if e := checkQuoted(b.text, literal.Span); e != nil {
		b.report(*e)
		return &Bad{literal.Span}
	}
	return literal
}

// chain builds operands with operators between them.
func (b *builder) chain(parts []id) Expr {
	if len(parts) == 1 {
		return b.expr(parts[0])
	}
	operands, operators := alternate(parts, b.expr, b.reference)
	return &Infix{b.spanOfAll(parts), operands, operators}
}

func alternate[A, O any](parts []id, operand func(id) A, operator func(id) O) ([]A, []O) {
	operands, operators := make([]A, len(parts)/2+1), make([]O, len(parts)/2)
	for i, n := range parts {
		if i%2 == 0 {
			operands[i/2] = operand(n)
		} else {
			operators[i/2] = operator(n)
		}
	}
	return operands, operators
}

func (b *builder) tuple(n id, parts []id) Expr {
	if len(parts) == 0 {
		return &Reference{b.span(n), b.builtInName(n)}
	}
	elements := make([]Expr, 1, len(parts)+1)
	for child := n + 1; child < b.nodes[n].Next; child = b.nodes[child].Next {
		if b.nodes[child].Symbol.Named() {
			elements[len(elements)-1] = b.expr(child)
		} else if b.kind(child) == "," {
			elements = append(elements, nil)
		}
	}
	if len(elements) > len(parts) {
		b.use(b.span(n), "TupleSections", "a tuple with a gap")
	}
	return &Tuple{b.span(n), elements}
}

func (b *builder) sequence(n id, parts []id) Expr {
	sequence, dots := &Sequence{Span: b.span(n), From: b.expr(parts[0])}, b.token(n, "..")
	if before := dots - 1; strings.HasSuffix(b.kind(before), "constructor") && b.span(before).End == b.span(dots).Start {
		b.report(Error{Span: b.span(before).To(b.span(dots)), Kind: TightDots, Found: b.source(before)})
	}
	for _, part := range parts[1:] {
		if part < dots {
			sequence.Then = b.expr(part)
		} else {
			sequence.Limit = b.expr(part)
		}
	}
	return sequence
}

func (b *builder) record(n id, parts []id) Expr {
	fields, wildcard := b.recordFields(parts[1:])
	record := &Record{b.span(n), b.expr(parts[0]), each(fields, b.fieldValue), wildcard}
	subject, ok := record.Subject.(*Reference)
	switch {
	case ok && subject.Name.IsConstructor():
	case wildcard != nil:
		return b.reject(Unexpected, last(parts))
	case len(fields) == 0:
		return b.reject(EmptyUpdate, n)
	}
	return record
}

// recordFields parts what is in the braces of a record from the `..` at its end.
func (b *builder) recordFields(parts []id) (fields []id, wildcard *RecordWildcard) {
	for i, part := range parts {
		if b.kind(part) != "record_wildcard" {
			continue
		}
		if i < len(parts)-1 {
			b.report(Error{Span: b.span(part + 1), Kind: Unexpected, Found: ",", Expected: []string{"}"}})
		}
		b.use(b.span(part), "RecordWildCards", "`..` in a record")
		return parts[:i], &RecordWildcard{b.span(part)}
	}
	return parts, nil
}

// punned builds the variable that a pun stands for.
func (b *builder) punned(n id) *Name {
	b.use(b.span(n), "NamedFieldPuns", "a field without a value")
	name := b.name(n + 1)
	name.Start, name.Qualifier = name.End-len(name.Text), ""
	return name
}

func (b *builder) fieldValue(n id) *FieldValue {
	parts := b.parts(n)
	field := &FieldValue{Span: b.span(n), Label: b.variable(b.name(parts[0])), Pun: b.kind(n) == "pun"}
	if field.Pun {
		field.Value = &Reference{field.Span, b.punned(n)}
	} else {
		field.Value = b.expr(parts[1])
	}
	return field
}

func (b *builder) annotated(n id, parts []id) Expr {
	inner := b.expr(parts[0])
	if span := b.span(parts[1]); b.cutShort(span) {
		return &Annotated{b.span(n), inner, &QualifiedType{Span: span, Type: &Bad{span}}}
	}
	return &Annotated{b.span(n), inner, b.qualifiedType(parts[1])}
}

func (b *builder) alternatives(owner, block id) []*Alternative {
	if len(b.parts(block)) == 0 {
		b.use(b.span(owner), "EmptyCase", "a `case` without alternatives")
	}
	return eachItem(b, block, func(n id) *Alternative {
		defer b.contain(n)
		parts := b.parts(n)
		return &Alternative{b.span(n), b.pattern(parts[0]), b.body(n, parts)}
	})
}

// body builds the right-hand side of a binding or an alternative, which has the given parts.
func (b *builder) body(n id, parts []id) *Body {
	sign := b.nodes[parts[0]].Next
	body := &Body{Span: b.span(sign).To(b.span(n))}
	branches, where := parts[1:], id(0)
	if b.kind(last(parts)) == "declarations" {
		branches, where = allButLast(branches), last(parts)
	}
	body.Branches = each(branches, func(branch id) *Branch {
		if b.kind(branch) != "guarded" {
			return &Branch{Span: b.span(sign).To(b.span(branch)), Result: b.expr(branch)}
		}
		return b.guarded(branch)
	})
	if where != 0 {
		body.Where = b.block(where)
	}
	return body
}

func (b *builder) guarded(n id) *Branch {
	parts := b.parts(n)
	return &Branch{b.span(n), each(allButLast(parts), b.statement), b.expr(last(parts))}
}

func (b *builder) blockStatement(n id) Statement {
	defer b.contain(n)
	return b.statement(n)
}

func (b *builder) statement(n id) Statement {
	switch b.kind(n) {
	case "bind_statement":
		parts := b.parts(n)
		return &BindStatement{b.span(n), b.boundPattern(parts[0]), b.expr(parts[1])}
	case "let_statement":
		return &LetStatement{b.span(n), b.block(b.parts(n)[0])}
	case "query":
		return b.query(n)
	}
	return &ExprStatement{b.span(n), b.expr(n)}
}
