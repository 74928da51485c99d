package syntax

// This file builds types and contexts.

import "slices"

func (b *builder) typ(n id) Type {
	span, parts := b.span(n), b.parts(n)
	switch b.kind(n) {
	case "variable", "constructor", "qualified_constructor":
		return &NamedType{span, b.name(n)}
	case "star":
		return &NamedType{span, b.newName(span, "*")}
	case "prefix_name":
		return &NamedType{span, b.typeOperator(n)}
	case "wildcard":
		return &WildcardType{span}
	case "builtin_type":
		return &NamedType{span, b.builtInName(n)}
	case "parenthesized_type":
		return b.typ(parts[0])
	case "applied_type":
		return b.appliedType(parts)
	case "infix_type":
		return b.typeChain(parts)
	case "function_type":
		return &FunctionType{span, b.typ(parts[0]), b.typ(parts[1])}
	case "forall_type", "qualified_type":
		b.use(span, "RankNTypes", "a `forall` or a context inside a type")
		return b.qualifiedType(n)
	case "list_type":
		return &ListType{span, b.typ(parts[0])}
	case "tuple_type":
		return &TupleType{span, each(parts, b.typ)}
	case "row_type":
		return b.rowOrKindedType(n, span)
	case "labelled_type", "lacks":
		return b.reject(MisplacedPredicate, n)
	case "strict_type", "fields":
		return b.reject(NotAConstructor, n)
	}
	return &Bad{span}
}

func (b *builder) appliedType(parts []id) Type {
	if len(parts) == 1 {
		return b.typ(parts[0])
	}
	span, head, arguments := b.spanOfAll(parts), b.typ(parts[0]), each(parts[1:], b.typ)
	if inner, ok := head.(*AppliedType); ok {
		head, arguments = inner.Head, append(inner.Arguments, arguments...)
	}
	return &AppliedType{span, head, arguments}
}

// typeChain builds types with operators between them. The `&` of an intersection binds less tightly than any.
func (b *builder) typeChain(parts []id) Type {
	if len(parts) == 1 {
		return b.typ(parts[0])
	}
	var sides []Type
	start := 0
	for i := 1; i < len(parts) && b.readsIntersections(); i += 2 {
		if b.source(parts[i]) == "&" {
			sides, start = append(sides, b.typeChain(parts[start:i])), i+1
		}
	}
	span := b.spanOfAll(parts)
	if sides == nil {
		operands, operators := alternate(parts, b.typ, b.typeOperator)
		return &InfixType{span, operands, operators}
	}
	sides = append(sides, b.typeChain(parts[start:]))
	b.add(span, "intersection types")
	return &Intersection{span, sides}
}

func (b *builder) readsIntersections() bool { return b.dialect == Sorrel || b.mode&typeOperators == 0 }

func (b *builder) typeOperator(n id) *Name {
	name := b.name(n)
	switch name.Text {
	case "*":
	case "~":
		b.use(name.Span, "TypeFamilies", EqualityForm)
	case "_":
		b.reject(ReservedWord, n)
	default:
		b.use(name.Span, "TypeOperators", "an operator in a type")
	}
	return name
}

// rowOrKindedType builds the brackets at a span of n. `(a :: K)` gives a kind, and not a record, if it
// is in the head of a declaration, if `a` cannot be a label, or if K looks like a kind.
func (b *builder) rowOrKindedType(n id, span Span) Type {
	parts := b.parts(n)
	if len(parts) != 1 || b.token(n, "|") != 0 {
		return b.rowType(n, span)
	}
	sides := b.parts(parts[0])
	if b.kind(sides[0]) == "qualified_variable" || b.kind(sides[0]) == "prefix_name" ||
		b.kind(sides[0]) == "variable" && !b.inHead && !b.looksLikeKind(sides[1]) {
		return b.rowType(n, span)
	}
	b.use(span, "KindSignatures", "a kind annotation")
	return &KindedType{span, b.typ(sides[0]), b.typ(sides[1])}
}

// looksLikeKind reports whether a type ends in `*`, or in Haskell in `Type`, `Constraint` or a variable such as `k`.
func (b *builder) looksLikeKind(n id) bool {
	for b.kind(n) == "function_type" || b.kind(n) == "parenthesized_type" {
		n = last(b.parts(n))
	}
	text := b.source(n)
	isKindName := text == "Type" || text == "Constraint" || b.kind(n) == "variable" && text[0] == 'k'
	return b.kind(n) == "star" || b.dialect != Sorrel && (isKindName || b.mode&dataKinds != 0)
}

// typeArgument builds `@T`, whose brackets are children of n itself.
func (b *builder) typeArgument(n id) Expr {
	parts, first := b.parts(n), n+2
	span := b.span(first).To(b.span(n))
	b.use(b.span(n), "TypeApplications", "a type argument")
	var typ Type
	switch {
	case len(parts) == 0:
		typ = &NamedType{span, b.builtInNameAt(span, first, b.nodes[n].Next)}
	case b.kind(first) == "[":
		typ = &ListType{span, b.typ(parts[0])}
	case b.kind(parts[0]) == "labelled_type" || b.token(n, "|") != 0:
		typ = b.rowOrKindedType(n, span)
	case len(parts) > 1:
		typ = &TupleType{span, each(parts, b.typ)}
	default:
		typ = b.typ(parts[0])
	}
	return &TypeArgument{b.span(n), typ}
}

// qualifiedType builds a type in a place where it may start with a `forall` and a context.
func (b *builder) qualifiedType(n id) *QualifiedType {
	qualified := &QualifiedType{Span: b.span(n)}
	if b.kind(n) == "forall_type" {
		parts := b.parts(n)
		qualified.Forall, n = b.forall(parts[0]), parts[1]
	}
	for b.kind(n) == "qualified_type" {
		parts := b.parts(n)
		qualified.Context, n = append(qualified.Context, b.assertions(parts[0])...), parts[1]
	}
	qualified.Type = b.typ(n)
	return qualified
}

func (b *builder) forall(n id) *Forall {
	b.use(b.span(n+1), "ExplicitForAll", "`forall`")
	return &Forall{b.span(n), each(b.parts(n), b.typeBinder)}
}

func (b *builder) typeBinder(n id) *TypeBinder {
	if b.kind(n) != "type_binder" {
		return &TypeBinder{Span: b.span(n), Name: b.binder(n)}
	}
	parts := b.parts(n)
	binder := &TypeBinder{Span: b.span(n), Name: b.binder(parts[0]), Inferred: b.kind(n+1) == "{"}
	if len(parts) > 1 {
		b.use(binder.Span, "KindSignatures", "a kind annotation")
		binder.Kind = b.typ(parts[1])
	}
	return binder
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
		if !b.isLabel(parts[0]) {
			return []Type{b.reject(NotAVariable, parts[0])}
		}
		predicate := b.labelledType(n)
		b.add(span, "predicates on overloaded names")
		return []Type{predicate}
	case "lacks":
		b.add(span, recordForm)
		return []Type{&Lacks{span, b.name(parts[0]), b.name(parts[1])}}
	case "forall_type", "qualified_type":
		sign := n + 2
		if b.kind(n) == "qualified_type" {
			sign = b.token(n, "=>")
		}
		b.reject(Unexpected, sign)
		return []Type{&Bad{span}}
	}
	return []Type{b.typ(n)}
}

func (b *builder) isLabel(n id) bool {
	return b.kind(n) == "variable" || b.kind(n) == "qualified_variable" || b.kind(n) == "prefix_name"
}

// A typeHead is the `T a (b :: K)` of a declaration.
type typeHead struct {
	name       *Name
	parameters []*Name
	kinds      []Type
}

// headType builds a type in the head of a declaration.
func (b *builder) headType(n id) *QualifiedType {
	b.inHead = true
	defer func() { b.inHead = false }()
	return b.qualifiedType(n)
}

// instanceHead builds the head of an instance, in which a Sorrel file may have the type of a record.
func (b *builder) instanceHead(n id) *QualifiedType {
	if b.dialect == Sorrel {
		return b.qualifiedType(n)
	}
	return b.headType(n)
}

// spine returns the name that a type applies, prefix or infix, and its arguments. The name is nil if there is none.
func spine(t Type) (*Name, []Type) {
	switch t := t.(type) {
	case *NamedType:
		return t.Name, nil
	case *AppliedType:
		name, arguments := spine(t.Head)
		return name, slices.Concat(arguments, t.Arguments)
	case *InfixType:
		if len(t.Operators) == 1 {
			return t.Operators[0], t.Operands
		}
	}
	return nil, nil
}

// head takes apart the head of the declaration n.
func (b *builder) head(n id, t *QualifiedType) (head typeHead) {
	name, arguments := spine(t.Type)
	switch {
	case t.Forall != nil:
		b.rejectHead(n, t.Forall.Span)
	case name == nil:
		b.rejectHead(n, t.Type.Range())
	case !startsUpper(name.Text) && (!name.IsOperator() || name.Text == "->"):
		b.rejectHead(n, name.Span)
	default:
		b.unqualified(name)
	}
	head.name = name
	for i, argument := range arguments {
		variable := argument
		if kinded, ok := argument.(*KindedType); ok {
			if head.kinds == nil {
				head.kinds = make([]Type, len(arguments))
			}
			variable, head.kinds[i] = kinded.Type, kinded.Kind
		}
		named, ok := variable.(*NamedType)
		if !ok || !startsLower(named.Name.Text) {
			b.rejectHead(n, argument.Range())
			continue
		}
		head.parameters = append(head.parameters, named.Name)
	}
	return head
}

// rejectHead reports that a span cannot be in the head of the declaration n.
func (b *builder) rejectHead(n id, span Span) {
	b.report(Error{Span: span, Kind: NotAHead, Found: b.text[span.Start:span.End], Reading: b.kind(n + 1), Opened: b.span(n + 1)})
}
