package syntax

// This file builds modules, blocks, and the declarations that do not declare types.

import (
	"math"
	"strconv"
	"strings"
)

func (b *builder) file() []Decl {
	var decls []Decl
	parts := b.parts(0)
	if len(parts) > 1 {
		decls = append(decls, b.decl(parts[0]))
	}
	declared := false
	for _, n := range b.parts(last(parts)) {
		isImport := b.kind(n) == "import"
		if isImport && declared {
			b.reject(MisplacedImport, n+1)
		}
		declared = !isImport
		decls = append(decls, b.decl(n))
	}
	b.useUnicode()
	if strings.HasSuffix(b.text, pragmaCloser) {
		decls = append(decls, b.completePragmas(b.span(0).End)...)
	}
	return decls
}

func (b *builder) block(n id) *Block { return &Block{b.span(n), eachItem(b, n, b.decl)} }

// decl builds a declaration, or a BadDecl if too little of it can be trusted.
func (b *builder) decl(n id) Decl {
	defer b.contain(n)
	var decl Decl
	switch b.kind(n) {
	case "binding":
		decl = b.binding(n)
	case "class", "instance":
		decl = b.classOrInstance(n)
	case "overload_instance":
		decl = b.overloadInstance(n)
	default:
		if failures := b.failures; !b.cutShort(b.span(n)) {
			if decl = b.indivisibleDecl(n); b.failures > failures {
				decl = nil
			}
		}
	}
	if decl == nil {
		return b.guess(b.span(n))
	}
	return decl
}

// indivisibleDecl builds a declaration that any error in it spoils.
func (b *builder) indivisibleDecl(n id) Decl {
	span, parts := b.span(n), b.parts(n)
	switch b.kind(n) {
	case "signature":
		return &Signature{span, each(allButLast(parts), b.variableBinder), b.qualifiedType(last(parts))}
	case "fixity":
		return b.fixity(n, parts)
	case "data":
		return b.data(n)
	case "synonym":
		return b.synonym(n, parts)
	case "kind_signature":
		return b.kindSignature(n, parts)
	case "role_annotation":
		return b.roleAnnotation(n, parts)
	case "family":
		return b.family(n)
	case "type_instance":
		return b.typeInstance(n, parts)
	case "default_signature":
		return b.defaultSignature(n, parts)
	case "standalone_deriving":
		return b.standaloneDeriving(n, parts)
	case "pattern_synonym":
		return b.patternSynonym(n, parts)
	case "pattern_signature":
		return b.patternSignature(n, parts)
	case "default":
		return &Default{span, each(parts, b.typ)}
	case "coercion", "overload", "sort", "phylum", "rule_set", "law":
		return b.addedDecl(n, parts)
	case "header":
		header := &Header{Span: span, Name: b.moduleName(parts[0])}
		if len(parts) > 1 {
			header.Exports = b.items(parts[1], b.name)
		}
		return header
	default:
		return b.importDecl(n, parts)
	}
}

func (b *builder) fixity(n id, parts []id) Decl {
	fixity := &Fixity{Span: b.span(n), Precedence: 9}
	switch b.kind(n + 1) {
	case "infixr":
		fixity.Associativity = RightAssociative
	case "infix":
		fixity.Associativity = NonAssociative
	}
	if b.kind(parts[0]) == "integer" {
		digits, base := strings.ReplaceAll(b.source(parts[0]), "_", ""), 10
		if strings.ContainsAny(digits, "xXoObB") {
			base = 0
		}
		precedence, err := strconv.ParseInt(digits, base, 32)
		if err != nil {
			precedence = math.MaxInt32
		}
		fixity.Precedence, parts = int(precedence), parts[1:]
	}
	fixity.Names = each(parts, b.binder)
	return fixity
}

func (b *builder) importDecl(n id, parts []id) Decl {
	qualified := b.token(n, "qualified")
	decl := &Import{Span: b.span(n), Qualified: qualified != 0, Hiding: b.token(n, "hiding") != 0}
	if b.kind(parts[0]) == "string" {
		b.use(b.span(parts[0]), "PackageImports", "a package in an import")
		decl.Package, parts = strings.Trim(b.source(parts[0]), `"`), parts[1:]
	}
	if qualified > parts[0] {
		b.use(b.span(qualified), "ImportQualifiedPost", "`qualified` after the module")
	}
	decl.Module = b.moduleName(parts[0])
	for _, part := range parts[1:] {
		if b.kind(part) != "items" {
			decl.Alias = b.moduleName(part)
			continue
		}
		decl.Items = b.items(part, b.binder)
		for _, item := range decl.Items.Items {
			if item.Module {
				b.report(Error{Span: item.Span, Kind: Unexpected, Found: "module", Reading: "import", Opened: b.span(n + 1)})
			}
		}
	}
	return decl
}

func (b *builder) items(n id, name func(id) *Name) *ItemList {
	if comma := b.strayComma(n); comma != 0 {
		b.reject(Unexpected, comma)
	}
	return &ItemList{b.span(n), each(b.parts(n), func(n id) *Item {
		parts := b.parts(n)
		if b.kind(n) == "module_item" {
			return &Item{Span: b.span(n), Module: true, Name: b.moduleName(parts[0])}
		}
		item := &Item{Span: b.span(n), Name: name(parts[0]), AllMembers: b.token(n, "..") != 0, Members: each(parts[1:], name)}
		item.Type, item.Pattern = b.kind(n+1) == "type", b.kind(n+1) == "pattern"
		if keyword := b.token(n, "type"); keyword != 0 {
			b.use(b.span(keyword), "ExplicitNamespaces", "`type` in a list of names")
		}
		if item.Pattern || item.AllMembers && len(item.Members) > 0 {
			b.use(item.Span, "PatternSynonyms", "a pattern synonym")
		}
		if open := b.token(n, "("); open != 0 && (item.Pattern || !item.Type && !item.Name.IsConstructor()) {
			b.report(Error{Span: b.span(open), Kind: Unexpected, Found: "(", Expected: []string{",", ")"}})
		}
		return item
	})}
}

// strayComma returns the first comma of a list that follows no item, or 0. The Report allows `(,)`.
func (b *builder) strayComma(list id) id {
	allowed := len(b.parts(list)) == 0
	for child := list + 1; child < b.nodes[list].Next; child = b.nodes[child].Next {
		switch {
		case b.nodes[child].Symbol.Named():
			allowed = true
		case b.kind(child) == "," && !allowed:
			return child
		case b.kind(child) == ",":
			allowed = false
		}
	}
	return 0
}
