package syntax

// This file builds types, and the declarations of data types, synonyms and classes.

import "slices"

func (b *builder) typ(n id) Type {
	span, parts := b.span(n), b.parts(n)
	switch b.kind(n) {
	case "variable", "constructor", "qualified_constructor":
		return &NamedType{span, b.name(n)}
	case "builtin_type":
		return &NamedType{span, b.builtInName(n)}
	case "parenthesized_type":
		return b.typ(parts[0])
	case "applied_type":
		return b.appliedType(parts)
	case "function_type":
		return &FunctionType{span, b.typ(parts[0]), b.typ(parts[1])}
	case "list_type":
		return &ListType{span, b.typ(parts[0])}
	case "tuple_type":
		return &TupleType{span, each(parts, b.typ)}
	case "row_type":
		return b.rowType(n)
	case "intersection":
		intersection := &Intersection{span, each(parts, b.typ)}
		b.add(span, "intersection types")
		return intersection
	case "labelled_type", "lacks":
		return b.reject(MisplacedPredicate, n)
	case "strict_type":
		return b.reject(NotAConstructor, n)
	}
	return &Bad{span}
}

func (b *builder) appliedType(parts []id) Type {
	span, head, arguments := b.span(parts[0]).To(b.span(last(parts))), b.typ(parts[0]), each(parts[1:], b.typ)
	if inner, ok := head.(*AppliedType); ok {
		head, arguments = inner.Head, append(inner.Arguments, arguments...)
	}
	return &AppliedType{span, head, arguments}
}

func (b *builder) qualifiedType(n id) *QualifiedType {
	if b.kind(n) != "qualified_type" {
		return &QualifiedType{Span: b.span(n), Type: b.typ(n)}
	}
	parts := b.parts(n)
	context, rest := b.assertions(parts[0]), b.qualifiedType(parts[1])
	return &QualifiedType{Span: b.span(n), Context: append(context, rest.Context...), Type: rest.Type}
}

// assertions takes a context apart.
func (b *builder) assertions(n id) []Type {
	switch span, parts := b.span(n), b.parts(n); b.kind(n) {
	case "parenthesized_type", "tuple_type", "row_type":
		if b.token(n, "|") == 0 {
			return slices.Concat(each(parts, b.assertions)...)
		}
	case "builtin_type":
		if b.kind(n+2) == ")" {
			return nil
		}
	case "labelled_type":
		predicate := b.labelledType(n)
		b.add(span, "predicates on overloaded names")
		return []Type{predicate}
	case "lacks":
		b.add(span, recordForm)
		return []Type{&Lacks{span, b.name(parts[0]), b.name(parts[1])}}
	}
	return []Type{b.typ(n)}
}

// head takes apart the `T a b` of the declaration n.
func (b *builder) head(n id, head Type) (name *Name, parameters []*Name) {
	var arguments []Type
	if applied, ok := head.(*AppliedType); ok {
		head, arguments = applied.Head, applied.Arguments
	}
	check := func(t Type, valid func(string) bool) *Name {
		if named, ok := t.(*NamedType); ok && valid(named.Name.Text) {
			b.unqualified(named.Name)
			return named.Name
		}
		b.rejectHead(n, t.Range())
		return nil
	}
	name = check(head, startsUpper)
	for _, argument := range arguments {
		parameters = append(parameters, check(argument, startsLower))
	}
	return name, parameters
}

// rejectHead reports that a span cannot be in the head of the declaration n.
func (b *builder) rejectHead(n id, span Span) {
	b.report(Error{Span: span, Kind: NotAHead, Found: b.text[span.Start:span.End], Reading: b.kind(n + 1), Opened: b.span(n + 1)})
}

func (b *builder) synonym(n id) Decl {
	parts := b.parts(n)
	name, parameters := b.head(n, b.typ(parts[0]))
	return &Synonym{Span: b.span(n), Name: name, Parameters: parameters, Type: b.typ(parts[1])}
}

func (b *builder) data(n id) Decl {
	parts := b.parts(n)
	head := b.qualifiedType(parts[0])
	data := &Data{Span: b.span(n), Newtype: b.kind(n+1) == "newtype", Context: head.Context}
	data.Name, data.Parameters = b.head(n, head.Type)
	for _, part := range parts[1:] {
		if b.kind(part) == "deriving" {
			data.Deriving = each(b.parts(part), b.name)
		} else {
			data.Constructors = append(data.Constructors, b.constructor(part))
		}
	}
	if data.Newtype && len(data.Constructors) != 1 {
		b.reject(NewtypeShape, n+1)
	}
	return data
}

func (b *builder) constructor(n id) *Constructor {
	parts := b.parts(n)
	constructor := &Constructor{Span: b.span(n)}
	name := parts[0]
	switch b.kind(n) {
	case "prefix_constructor":
		constructor.Fields = each(parts[1:], b.field)
	case "record_constructor":
		for _, field := range parts[1:] {
			constructor.Fields = append(constructor.Fields, b.labelledFields(field)...)
		}
	default:
		at := 0
		for b.kind(parts[at]) != "constructor_operator" && b.kind(parts[at]) != "infix_name" {
			at++
		}
		name, constructor.Infix = parts[at], true
		constructor.Fields = []*Field{b.operandField(parts[:at]), b.operandField(parts[at+1:])}
	}

	switch b.kind(name) {
	case "constructor", "qualified_constructor", "constructor_operator", "prefix_name", "infix_name":
		constructor.Name = b.binder(name)
	}
	if constructor.Name == nil || !constructor.Name.IsConstructor() {
		b.reject(NotAConstructor, name)
	}
	return constructor
}

func (b *builder) field(n id) *Field {
	if b.kind(n) != "strict_type" {
		return &Field{Span: b.span(n), Type: b.typ(n)}
	}
	bang, inner := b.span(n+1), n+2
	if bang.End < b.span(inner).Start || startsWith(b.text[bang.Start-1:], namePart) {
		b.report(Error{Span: bang, Kind: LooseMark, Found: "!"})
	}
	return &Field{Span: b.span(n), Strict: true, Type: b.typ(inner)}
}

// operandField builds one side of an infix constructor.
func (b *builder) operandField(parts []id) *Field {
	if len(parts) == 1 {
		return b.field(parts[0])
	}
	applied := b.appliedType(parts)
	return &Field{Span: applied.Range(), Type: applied}
}

func (b *builder) labelledFields(n id) []*Field {
	parts := b.parts(n)
	shared := b.field(last(parts))
	return each(allButLast(parts), func(label id) *Field {
		return &Field{b.span(label).To(shared.Span), b.variableBinder(label), shared.Strict, shared.Type, shared.Lazy}
	})
}

// classOrInstance returns nil if the head is broken.
func (b *builder) classOrInstance(n id) Decl {
	parts, failures := b.parts(n), b.failures
	if b.cutShort(b.span(n).To(b.span(parts[0]))) {
		return nil
	}
	head := b.qualifiedType(parts[0])
	members := func() *Block {
		if len(parts) == 1 {
			return nil
		}
		return b.block(parts[1])
	}
	if b.kind(n) == "instance" {
		overlap := readOverlap(b.text, Span{b.span(n + 1).End, head.Start})
		return &Instance{b.span(n), head, members(), overlap != NoOverlap, overlap}
	}

	name, parameters := b.head(n, head.Type)
	if b.failures > failures {
		return nil
	}
	// A pragma may come after the last member.
	extent := Span{b.span(n).Start, tokenAfter(b.text, b.span(n).End).Start}
	return &Class{Span: b.span(n), Context: head.Context, Name: name, Parameters: parameters, Members: members(), Minimal: readMinimal(b.text, extent)}
}
