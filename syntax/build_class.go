package syntax

// This file builds classes, instances, synonyms and families.

// A home is where a declaration stands. The same words declare different things in each.
type home uint8

const (
	atTopLevel home = iota
	inClass
	inInstance
)

// classOrInstance returns nil if the head is broken.
func (b *builder) classOrInstance(n id) Decl {
	parts, failures := b.parts(n), b.failures
	var block id
	if b.kind(last(parts)) == "declarations" {
		parts, block = allButLast(parts), last(parts)
	}
	if b.cutShort(b.span(n).To(b.span(last(parts)))) {
		return nil
	}
	build := b.headType
	if b.kind(n) == "instance" {
		build = b.instanceHead
	}
	written := build(parts[0])
	if name, arguments := spine(written.Type); name != nil && len(arguments) != 1 {
		b.use(written.Type.Range(), "MultiParamTypeClasses", "a class without exactly one parameter")
	}
	if b.kind(n) == "instance" {
		overlap := readOverlap(b.text, Span{b.span(n + 1).End, written.Start})
		return &Instance{b.span(n), written, b.members(block, inInstance), overlap != NoOverlap, overlap}
	}

	head := b.head(n, written)
	if b.failures > failures {
		return nil
	}
	// A pragma may come after the last member.
	extent := Span{b.span(n).Start, tokenAfter(b.text, b.span(n).End).Start}
	return &Class{
		Span: b.span(n), Context: written.Context, Name: head.name, Parameters: head.parameters, ParameterKinds: head.kinds,
		Dependencies: each(parts[1:], b.dependency), Members: b.members(block, inClass), Minimal: readMinimal(b.text, extent),
	}
}

// members returns nil if n is 0.
func (b *builder) members(n id, where home) *Block {
	if n == 0 {
		return nil
	}
	b.home = where
	block := b.block(n)
	b.home = atTopLevel
	for _, decl := range block.Decls {
		if signature, ok := decl.(*Signature); ok && where == inInstance {
			b.use(signature.Span, "InstanceSigs", "a signature in an instance")
		}
	}
	return block
}

// misplaced reports that a declaration cannot stand where it does.
func (b *builder) misplaced(n id) Decl {
	b.reject(Unexpected, n+1)
	return nil
}

func (b *builder) dependency(n id) *Dependency {
	b.use(b.span(n), "FunctionalDependencies", "a functional dependency")
	dependency, arrow := &Dependency{Span: b.span(n)}, b.token(n, "->")
	for _, part := range b.parts(n) {
		if part < arrow {
			dependency.Determining = append(dependency.Determining, b.name(part))
		} else {
			dependency.Determined = append(dependency.Determined, b.name(part))
		}
	}
	return dependency
}

func (b *builder) defaultSignature(n id, parts []id) Decl {
	if b.home != inClass {
		return b.misplaced(n)
	}
	b.use(b.span(n+1), "DefaultSignatures", "a default signature")
	return &DefaultSignature{b.span(n), each(allButLast(parts), b.variableBinder), b.qualifiedType(last(parts))}
}

func (b *builder) synonym(n id, parts []id) Decl {
	if b.home != atTopLevel {
		return b.equation(n)
	}
	head := b.head(n, b.headType(parts[0]))
	return &Synonym{b.span(n), head.name, head.parameters, b.typ(parts[1]), head.kinds}
}

func (b *builder) kindSignature(n id, parts []id) Decl {
	if b.home != atTopLevel {
		return b.family(n)
	}
	b.use(b.span(n), "StandaloneKindSignatures", "a standalone kind signature")
	head := b.head(n, b.headType(parts[0]))
	if len(head.parameters) > 0 {
		b.report(Error{Span: b.span(parts[1] + 1), Kind: Unexpected, Found: "::", Reading: "type", Opened: b.span(n + 1), Expected: []string{"="}})
	}
	return &KindSignature{b.span(n), head.name, b.resultKind(parts[1])}
}

var roles = map[string]Role{"_": InferredRole, "nominal": NominalRole, "representational": RepresentationalRole, "phantom": PhantomRole}

func (b *builder) roleAnnotation(n id, parts []id) Decl {
	b.use(b.span(n), "RoleAnnotations", "a role annotation")
	return &RoleAnnotation{b.span(n), b.binder(parts[0]), each(parts[1:], func(part id) Role {
		role, found := roles[b.source(part)]
		if !found {
			b.report(Error{Span: b.span(part), Kind: Unexpected, Found: b.source(part), Reading: "type", Opened: b.span(n + 1),
				Expected: []string{"nominal", "representational", "phantom", "_"}})
		}
		return role
	})}
}

func (b *builder) family(n id) Decl {
	if b.home == inInstance {
		return b.misplaced(n)
	}
	b.use(b.span(n+1), "TypeFamilies", "a family")
	parts := b.parts(n)
	head := b.head(n, b.headType(parts[0]))
	family := &Family{Span: b.span(n), Data: b.kind(n+1) == "data", Name: head.name, Parameters: head.parameters, ParameterKinds: head.kinds}
	for _, part := range parts[1:] {
		switch {
		case b.kind(part) == "result_kind":
			family.Kind = b.resultKind(part)
		case family.Data || b.home == inClass:
			b.reject(Unexpected, b.token(n, "where"))
		default:
			family.Closed, family.Equations = true, each(b.parts(part), b.equation)
		}
	}
	return family
}

func (b *builder) typeInstance(n id, parts []id) Decl {
	instance := b.equation(parts[0])
	instance.Span = b.span(n)
	return instance
}

func (b *builder) equation(n id) *TypeInstance {
	instance, parts := &TypeInstance{Span: b.span(n)}, b.parts(n)
	if b.kind(parts[0]) == "forall" {
		instance.Forall, parts = b.forall(parts[0]), parts[1:]
	}
	instance.Left = b.instanceHead(parts[0]).Type
	b.use(instance.Left.Range(), "TypeFamilies", "an instance of a family")
	instance.Right = b.typ(parts[1])
	return instance
}

func (b *builder) dataInstance(n id) Decl {
	written := b.instanceHead(b.parts(n)[0])
	b.use(written.Span, "TypeFamilies", "an instance of a family")
	data := b.dataBody(n, written.Context)
	data.Name, _ = spine(written.Type)
	if data.Name == nil || startsLower(data.Name.Text) {
		b.rejectHead(n, written.Span)
	}
	return &DataInstance{b.span(n), written.Forall, written.Type, data}
}
