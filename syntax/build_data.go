package syntax

// This file builds data types, their constructors, and deriving.

import "slices"

func (b *builder) data(n id) Decl {
	parts := b.parts(n)
	isInstance := b.token(n, "instance") != 0
	switch {
	case b.home == inClass && !isInstance && b.kind(n+1) == "data" && b.hasOnlyKind(parts):
		return b.family(n)
	case b.home == inClass:
		return b.misplaced(n)
	case b.home == inInstance || isInstance:
		return b.dataInstance(n)
	}
	written := b.headType(parts[0])
	head := b.head(n, written)
	data := b.dataBody(n, written.Context)
	data.Name, data.Parameters, data.ParameterKinds = head.name, head.parameters, head.kinds
	if len(data.Constructors) == 0 && !data.GADT {
		b.use(data.Span, "EmptyDataDecls", "a data type without constructors")
	}
	return data
}

// hasOnlyKind reports whether the parts of a declaration are its head and at most a kind.
func (b *builder) hasOnlyKind(parts []id) bool {
	return len(parts) == 1 || len(parts) == 2 && b.kind(parts[1]) == "result_kind"
}

// dataBody builds all of a data type that follows its head.
func (b *builder) dataBody(n id, context []Type) *Data {
	data := &Data{Span: b.span(n), Newtype: b.kind(n+1) == "newtype", Context: context}
	if len(context) > 0 {
		b.use(context[0].Range().To(last(context).Range()), "DatatypeContexts", "a context on a data type")
	}
	for _, part := range b.parts(n)[1:] {
		switch b.kind(part) {
		case "result_kind":
			b.use(b.span(part), "KindSignatures", "a kind annotation")
			data.Kind = b.resultKind(part)
		case "gadt_constructors":
			b.use(b.span(b.token(n, "where")), "GADTSyntax", "a data type with `where`")
			data.GADT, data.Constructors = true, slices.Concat(each(b.parts(part), b.gadtConstructors)...)
		case "deriving":
			b.deriving(data, part)
		default:
			data.Constructors = append(data.Constructors, b.constructor(part))
		}
	}
	if data.Newtype && len(data.Constructors) != 1 {
		b.reject(NewtypeShape, n+1)
	}
	return data
}

func (b *builder) resultKind(n id) Type {
	kind := b.qualifiedType(b.parts(n)[0])
	if kind.Forall == nil && kind.Context == nil {
		return kind.Type
	}
	return kind
}

func (b *builder) deriving(data *Data, n id) {
	clause := &DerivingClause{Span: b.span(n)}
	for _, part := range b.parts(n) {
		switch b.kind(part) {
		case "strategy", "via":
			clause.Strategy, clause.Via = b.strategy(part)
		default:
			class := b.typ(part)
			clause.Classes = append(clause.Classes, class)
			if name, _ := spine(class); name != nil && name.IsConstructor() {
				data.Deriving = append(data.Deriving, name)
			} else {
				b.report(Error{Span: class.Range(), Kind: Unexpected, Found: b.source(part), Reading: "deriving",
					Opened: b.span(n + 1), Expected: []string{ExpectConstructor}})
			}
		}
	}
	if len(data.Derivings) > 0 {
		b.use(b.span(n+1), "DerivingStrategies", "a second `deriving` clause")
	}
	data.Derivings = append(data.Derivings, clause)
}

var strategies = map[string]Strategy{"stock": StockStrategy, "newtype": NewtypeStrategy, "anyclass": AnyclassStrategy}

func (b *builder) strategy(n id) (strategy Strategy, via Type) {
	if b.kind(n) == "via" {
		b.use(b.span(n+1), "DerivingVia", "`via`")
		return ViaStrategy, b.resultKind(n)
	}
	b.use(b.span(n), "DerivingStrategies", "a strategy of deriving")
	return strategies[b.source(n)], nil
}

func (b *builder) standaloneDeriving(n id, parts []id) Decl {
	b.use(b.span(n+1), "StandaloneDeriving", "`deriving instance`")
	decl := &StandaloneDeriving{Span: b.span(n)}
	if len(parts) > 1 {
		decl.Strategy, decl.Via = b.strategy(parts[0])
	}
	decl.Head = b.instanceHead(last(parts))
	decl.Overlap = readOverlap(b.text, Span{b.span(b.token(n, "instance")).End, decl.Head.Start})
	return decl
}

func (b *builder) constructor(n id) *Constructor {
	parts := b.parts(n)
	constructor := &Constructor{Span: b.span(n)}
	name := parts[0]
	switch b.kind(n) {
	case "existential_constructor":
		return b.existentialConstructor(n, parts)
	case "prefix_constructor":
		constructor.Fields = each(parts[1:], b.field)
	case "record_constructor":
		constructor.Fields = slices.Concat(each(parts[1:], b.labelledFields)...)
	default:
		at := b.infixOperator(parts)
		name, constructor.Infix = parts[at], true
		constructor.Fields = []*Field{b.operandField(parts[:at]), b.operandField(parts[at+1:])}
	}
	constructor.Name = b.constructorBinder(name)
	return constructor
}

// infixOperator returns the index of the operator among the parts of an infix constructor.
func (b *builder) infixOperator(parts []id) int {
	return slices.IndexFunc(parts, func(n id) bool {
		return slices.Contains([]string{"operator", "constructor_operator", "qualified_operator", "infix_name"}, b.kind(n))
	})
}

func (b *builder) constructorBinder(n id) (name *Name) {
	switch b.kind(n) {
	case "constructor", "qualified_constructor", "constructor_operator", "prefix_name", "infix_name":
		name = b.binder(n)
	}
	if name == nil || !name.IsConstructor() {
		b.reject(NotAConstructor, n)
	}
	return name
}

func (b *builder) existentialConstructor(n id, parts []id) *Constructor {
	b.use(b.spanOfAll(allButLast(parts)), "ExistentialQuantification", ExistentialForm)
	var forall *Forall
	var context []Type
	for _, part := range allButLast(parts) {
		if b.kind(part) == "forall" {
			forall = &Forall{b.span(part), each(b.parts(part), b.typeBinder)}
		} else {
			context = b.constructorContext(part)
		}
	}
	constructor := b.constructor(last(parts))
	constructor.Span, constructor.Forall, constructor.Context = b.span(n), forall, context
	return constructor
}

// constructorContext builds a context that the grammar read as a constructor.
func (b *builder) constructorContext(n id) []Type {
	switch parts := b.parts(n); {
	case b.kind(n) == "record_constructor":
		return []Type{b.reject(NotAConstructor, n)}
	case b.kind(n) == "infix_constructor":
		at := b.infixOperator(parts)
		operands := []Type{b.appliedType(parts[:at]), b.appliedType(parts[at+1:])}
		return []Type{&InfixType{b.span(n), operands, []*Name{b.typeOperator(parts[at])}}}
	case len(parts) == 1:
		return b.assertions(parts[0])
	default:
		return []Type{b.appliedType(parts)}
	}
}

// gadtConstructors builds `A, B :: forall a. context => field -> result`.
func (b *builder) gadtConstructors(n id) []*Constructor {
	var shared Constructor
	var names []id
	colons, parts := b.token(n, "::"), b.parts(n)
	for _, part := range allButLast(parts) {
		switch sign := b.nodes[part].Next; {
		case part < colons:
			names = append(names, part)
		case b.kind(part) == "forall":
			shared.Forall = b.forall(part)
		case b.kind(sign) == "=>" && shared.Fields == nil:
			shared.Context = append(shared.Context, b.assertions(part)...)
		case b.kind(sign) == "=>":
			b.reject(Unexpected, sign)
		case b.kind(part) == "fields" && shared.Fields == nil && part == parts[len(parts)-2]:
			shared.Fields = slices.Concat(each(b.parts(part), b.labelledFields)...)
		default:
			shared.Fields = append(shared.Fields, b.field(part))
		}
	}
	shared.Result = b.typ(last(parts))
	return each(names, func(name id) *Constructor {
		constructor := shared
		constructor.Span, constructor.Name = b.span(name).To(b.span(n)), b.constructorBinder(name)
		return &constructor
	})
}

func (b *builder) field(n id) *Field {
	if b.kind(n) != "strict_type" {
		return &Field{Span: b.span(n), Type: b.typ(n)}
	}
	mark, inner := b.span(n+1), n+2
	if b.kind(n+1) == "~" {
		b.use(mark, "StrictData", "a lazy field")
		return &Field{Span: b.span(n), Lazy: true, Type: b.typ(inner)}
	}
	if mark.End < b.span(inner).Start || startsWith(b.text[mark.Start-1:], namePart) {
		b.report(Error{Span: mark, Kind: LooseMark, Found: "!"})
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
		field := *shared
		field.Span, field.Label = b.span(label).To(shared.Span), b.variableBinder(label)
		return &field
	})
}
