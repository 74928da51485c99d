package syntax

// This file builds patterns and left-hand sides, which the grammar reads as expressions.

func (b *builder) pattern(n id) Pattern {
	if b.cutShort(b.span(n)) {
		return &Bad{b.span(n)}
	}
	span, parts := b.span(n), b.parts(n)
	switch b.kind(n) {
	case "variable", "constructor", "qualified_variable", "qualified_constructor", "prefix_name":
		name := b.name(n)
		if name.IsConstructor() {
			return &ConstructorPattern{Span: span, Name: name}
		}
		b.unqualified(name)
		return &VariablePattern{Span: span, Name: name}
	case "as_pattern":
		if at := b.span(b.token(n, "@")); b.span(parts[0]).End < at.Start || at.End < b.span(parts[1]).Start {
			b.report(Error{Span: at, Kind: LooseMark, Found: "@"})
		}
		return &VariablePattern{span, b.name(parts[0]), b.pattern(parts[1])}
	case "wildcard":
		return &Wildcard{span}
	case "integer", "float", "char", "string":
		return b.literal(n)
	case "negation":
		if kind := b.kind(parts[0]); kind == "integer" || kind == "float" {
			return &Literal{span, b.literal(parts[0]).(*Literal).Kind}
		}
	case "application":
		if name := b.constructorName(parts[0]); name != nil {
			return &ConstructorPattern{span, name, each(parts[1:], b.pattern)}
		}
		return b.report(Error{Span: span, Kind: NotAPattern, Found: b.source(parts[0])})
	case "infix":
		return b.patternChain(parts)
	case "record":
		if name := b.constructorName(parts[0]); name != nil {
			fields, wildcard := b.recordFields(parts[1:])
			return &RecordPattern{span, name, each(fields, b.fieldPattern), wildcard}
		}
	case "row":
		return b.rowPattern(n)
	case "parenthesized":
		return &ParenPattern{span, b.pattern(parts[0])}
	case "tuple":
		if len(parts) == 0 {
			return &ConstructorPattern{Span: span, Name: b.builtInName(n)}
		}
		if b.hasEveryElement(n, parts) {
			return &TuplePattern{span, each(parts, b.pattern)}
		}
	case "list":
		return &ListPattern{span, each(parts, b.pattern)}
	case "marked_pattern":
		if b.source(parts[0]) == "~" {
			return &LazyPattern{span, b.pattern(parts[1])}
		}
		b.use(b.span(parts[0]), "BangPatterns", "a bang pattern")
		return &BangPattern{span, b.pattern(parts[1])}
	case "annotated":
		b.use(span, "ScopedTypeVariables", "a signature in a pattern")
		return &AnnotatedPattern{span, b.pattern(parts[0]), b.qualifiedType(parts[1])}
	case "view_pattern":
		b.use(span, "ViewPatterns", "a view pattern")
		return &ViewPattern{span, b.expr(parts[0]), b.pattern(parts[1])}
	case "type_argument":
		return b.report(Error{Span: b.span(n + 1), Kind: LooseMark, Found: "@"})
	}
	return b.report(Error{Span: span, Kind: NotAPattern})
}

// boundPattern builds the pattern before a `<-`. If it is none and has several
// lines, the last was meant to be a statement of its own.
func (b *builder) boundPattern(n id) Pattern {
	span, failure := b.span(n), b.failure
	pattern := b.pattern(n)
	if _, bad := pattern.(*Bad); bad && b.failure != failure {
		for token := range tokensIn(b.text, span) {
			if token.leads {
				b.failure = &Error{Span: token.Span, Kind: OverIndented, Found: "<-", Column: b.column(span.Start) + 1}
			}
		}
	}
	return pattern
}

func (b *builder) hasEveryElement(tuple id, parts []id) bool {
	separators := 0
	for child := tuple + 1; child < b.nodes[tuple].Next; child = b.nodes[child].Next {
		if b.kind(child) == "," {
			separators++
		}
	}
	return separators == len(parts)-1
}

// constructorName returns the constructor that n is, or nil.
func (b *builder) constructorName(n id) *Name {
	switch b.kind(n) {
	case "constructor", "qualified_constructor", "prefix_name":
		if name := b.name(n); name.IsConstructor() {
			return name
		}
	case "tuple":
		if len(b.parts(n)) == 0 {
			return b.builtInName(n)
		}
	}
	return nil
}

func (b *builder) fieldPattern(n id) *FieldPattern {
	parts := b.parts(n)
	field := &FieldPattern{Span: b.span(n), Label: b.variable(b.name(parts[0])), Pun: b.kind(n) == "pun"}
	if field.Pun {
		field.Pattern = &VariablePattern{Span: field.Span, Name: b.punned(n)}
	} else {
		field.Pattern = b.pattern(parts[1])
	}
	return field
}

// patternChain builds patterns with constructor operators between them.
func (b *builder) patternChain(parts []id) Pattern {
	if len(parts) == 1 {
		return b.pattern(parts[0])
	}
	span := b.spanOfAll(parts)
	if b.mode&nPlusKPatterns != 0 && len(parts) == 3 && b.kind(parts[0]) == "variable" && b.source(parts[1]) == "+" && b.kind(parts[2]) == "integer" {
		variable, isVariable := b.pattern(parts[0]).(*VariablePattern)
		if amount, isNumber := b.pattern(parts[2]).(*Literal); isVariable && isNumber {
			return &SuccessorPattern{span, variable, amount}
		}
	}
	if at := b.functionOperator(parts); at > 0 {
		return b.report(Error{Span: span, Kind: NotAPattern, Found: b.name(parts[at]).String()})
	}
	operands, operators := alternate(parts, b.pattern, b.name)
	return &InfixPattern{span, operands, operators}
}

// functionOperator returns the index of the first operator in a chain that is no constructor, or 0.
func (b *builder) functionOperator(parts []id) int {
	for i := 1; i < len(parts); i += 2 {
		if b.kind(parts[i]) != "constructor_operator" && !b.name(parts[i]).IsConstructor() {
			return i
		}
	}
	return 0
}

// functionHead returns the function that a left-hand side defines and its
// parameters. The name is nil if it defines none.
func (b *builder) functionHead(n id) (*Name, []Pattern) {
	parts := b.parts(n)
	switch b.kind(n) {
	case "variable", "qualified_variable", "prefix_name":
		if name := b.name(n); !name.IsConstructor() {
			return name, nil
		}
	case "infix":
		if at := b.functionOperator(parts); at > 0 {
			left := b.patternChain(parts[:at])
			return b.name(parts[at]), []Pattern{left, b.patternChain(parts[at+1:])}
		}
	case "application":
		head := parts[0]
		for b.kind(head) == "parenthesized" {
			head = b.parts(head)[0]
		}
		if name, parameters := b.functionHead(head); name != nil {
			return name, append(parameters, each(parts[1:], b.pattern)...)
		}
	}
	return nil, nil
}

func (b *builder) binding(n id) Decl {
	parts := b.parts(n)
	left := parts[0]
	if b.cutShort(b.span(left)) {
		return nil
	}
	failures := b.failures
	if name, parameters := b.functionHead(left); name != nil {
		if b.unqualified(name); name.Qualifier != "" || name.Text == "_" {
			return nil
		}
		// `f x:xs = ...` or `f x + 1 = ...` is not likely to be meant as it was read.
		if b.failures > failures && b.kind(left) == "infix" {
			return nil
		}
		return &Clause{b.span(n), name, parameters, b.body(n, parts)}
	}
	if b.kind(left) == "annotated" {
		b.checkSignatureEnds(left)
	}
	pattern := b.pattern(left)
	if b.failures > failures {
		return nil
	}
	return &PatternBinding{b.span(n), pattern, b.body(n, parts)}
}

// checkSignatureEnds rejects the `f :: T` of a binding if a line of the type starts with `f`, as a clause would.
func (b *builder) checkSignatureEnds(n id) {
	span := b.span(n)
	for token := range tokensIn(b.text, span) {
		if token.leads && token.text == b.source(n+1) {
			b.report(Error{Span: token.Span, Kind: OverIndented, Found: "=", Column: b.column(span.Start) + 1})
		}
	}
}
