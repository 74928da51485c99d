package syntax

// This file builds the forms that Sorrel adds to Haskell, and lists them.

import "slices"

// add lists an added form in place of those inside it, which were built first.
func (b *builder) add(span Span, form string) {
	for len(b.additions) > 0 && span.Covers(last(b.additions).Span) {
		b.additions = allButLast(b.additions)
	}
	b.additions = append(b.additions, Addition{span, form})
}

const recordForm = "extensible records"

// addedDecl builds an added declaration that any error in it spoils.
func (b *builder) addedDecl(n id, parts []id) Decl {
	var decl Decl
	span, keyword := b.span(n), b.kind(n+1)
	switch keyword {
	case "coercion":
		decl = &Coercion{span, b.reference(parts[0]), b.qualifiedType(parts[1])}
	case "overload":
		decl = &Overload{span, b.variableBinder(parts[0]), b.qualifiedType(parts[1])}
	case "sort":
		decl = &Sort{span, b.binder(parts[0]), each(parts[1:], b.name)}
	case "syntax":
		decl = b.phylum(n, parts)
	case "rules":
		decl = &RuleSet{span, b.binder(parts[0]), each(b.parts(parts[1]), b.rule)}
	default:
		decl = b.law(n, parts)
	}
	b.add(span, "`"+keyword+"` declarations")
	return decl
}

// overloadInstance returns nil if the head is broken.
func (b *builder) overloadInstance(n id) Decl {
	parts, failures := b.parts(n), b.failures
	if b.cutShort(b.span(n).To(b.span(parts[1]))) {
		return nil
	}
	name, typ := b.variable(b.name(parts[0])), b.qualifiedType(parts[1])
	if b.failures > failures {
		return nil
	}
	instance := &OverloadInstance{b.span(n), name, typ, b.body(n, parts[1:])}
	b.add(instance.Span, "instances of overloaded names")
	return instance
}

// headName builds a name of the given kind in the head of the declaration n.
func (b *builder) headName(n, part id, kind string) *Name {
	if b.kind(part) != kind {
		b.rejectHead(n, b.span(part))
		return nil
	}
	return b.name(part)
}

func (b *builder) phylum(n id, parts []id) Decl {
	name := b.headName(n, parts[0], "constructor")
	if parts[1] < b.token(n, "::=") {
		b.rejectHead(n, b.span(parts[1]))
		return nil
	}
	return &Phylum{b.span(n), name, each(parts[1:], b.constructor)}
}

func (b *builder) law(n id, parts []id) Decl {
	if b.home == inInstance {
		return b.misplaced(n)
	}
	head, sides := parts[:len(parts)-2], parts[len(parts)-2:]
	names := each(head, func(part id) *Name { return b.headName(n, part, "variable") })
	return &Law{b.span(n), names[0], names[1:], b.expr(sides[0]), b.expr(sides[1])}
}

func (b *builder) rule(n id) *Rule {
	parts := b.parts(n)
	rule := &Rule{Span: b.span(n), Conclusion: b.sequent(parts[0])}
	if len(parts) > 1 {
		rule.Premises = each(b.parts(parts[1]), b.premise)
	}
	return rule
}

func (b *builder) premise(n id) Statement {
	if b.kind(n) != "terms" {
		return b.statement(n)
	}
	if terms := b.parts(n); len(terms) == 1 && b.turnstiles(terms[0]) == nil {
		return b.statement(terms[0])
	}
	return b.sequent(n)
}

// query builds a labelled sequent.
func (b *builder) query(n id) Statement {
	parts, failures := b.parts(n), b.failures
	if b.cutShort(b.span(n)) {
		return &ExprStatement{b.span(n), &Bad{b.span(n)}}
	}
	label, sequent := b.name(parts[0]), b.sequent(parts[1])
	if b.failures > failures {
		return &ExprStatement{b.span(n), &Bad{b.span(n)}}
	}
	sequent.Span, sequent.Label = b.span(n), label
	b.add(sequent.Span, "queries of rule sets")
	return sequent
}

// sequent parts a list of terms at its turnstile, which the grammar read as an operator in one of them.
func (b *builder) sequent(n id) *Sequent {
	sequent := &Sequent{Span: b.span(n)}
	side := &sequent.Left
	for _, term := range b.parts(n) {
		turnstiles := b.turnstiles(term)
		if turnstiles == nil {
			*side = append(*side, b.expr(term))
			continue
		}
		if len(turnstiles) > 1 || side == &sequent.Right {
			b.reject(NotASequent, last(turnstiles))
		}
		links := b.parts(term)
		at := slices.Index(links, turnstiles[0])
		sequent.Left = append(sequent.Left, b.chain(links[:at]))
		sequent.Turnstile = b.span(links[at])
		sequent.Right, side = []Expr{b.chain(links[at+1:])}, &sequent.Right
	}
	if sequent.Right == nil {
		b.report(Error{Span: sequent.Span, Kind: NotASequent})
	}
	return sequent
}

// turnstiles returns those among the operators of a term.
func (b *builder) turnstiles(term id) []id {
	if b.kind(term) != "infix" {
		return nil
	}
	var found []id
	for _, link := range b.parts(term) {
		if b.source(link) == "|-" {
			found = append(found, link)
		}
	}
	return found
}

// buildRow builds the fields of a record or of its type, and what follows the bar.
// It reports false if a field has no proper label.
func buildRow[F, R any](b *builder, n id, field func(id) F, tail func(id) R) (fields []F, rest R, ok bool) {
	defer b.add(b.span(n), recordForm)
	bar := b.token(n, "|")
	for _, part := range b.parts(n) {
		switch kind := b.kind(part); {
		case bar != 0 && part > bar:
			rest = tail(part)
		case kind != "field_value" && kind != "labelled_type":
			b.report(Error{Span: b.span(part), Kind: NotALabel})
			return nil, rest, false
		case b.kind(part+1) != "variable":
			b.reject(NotALabel, part+1)
			return nil, rest, false
		default:
			fields = append(fields, field(part))
		}
	}
	return fields, rest, true
}

func (b *builder) row(n id) Expr {
	if fields, rest, ok := buildRow(b, n, b.fieldValue, b.expr); ok {
		return &Row{b.span(n), fields, rest}
	}
	return &Bad{b.span(n)}
}

func (b *builder) rowPattern(n id) Pattern {
	if fields, rest, ok := buildRow(b, n, b.fieldPattern, b.pattern); ok {
		return &RowPattern{b.span(n), fields, rest}
	}
	return &Bad{b.span(n)}
}

func (b *builder) rowType(n id, span Span) Type {
	if fields, rest, ok := buildRow(b, n, b.labelledType, b.typ); ok {
		return &RowType{span, fields, rest}
	}
	return &Bad{span}
}

func (b *builder) labelledType(n id) *LabelledType {
	parts := b.parts(n)
	return &LabelledType{b.span(n), b.variable(b.name(parts[0])), b.typ(parts[1])}
}

func (b *builder) selector(n id) Expr {
	b.add(b.span(n), recordForm)
	return &Selector{b.span(n), b.name(b.parts(n)[0])}
}
