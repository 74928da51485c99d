package ide

// This file says what the names in pragmas and examples stand for.

import (
	"slices"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// asides returns the document's pragmas and examples, in no fixed order.
func (d *Document) asides() []syntax.Aside {
	return slices.AppendSeq(slices.Collect(d.module.File.Pragmas()), d.module.File.Examples())
}

// asideUses returns the names in the pragmas and examples that have any of some words.
func (d *Document) asideUses(words ...string) (uses []use) {
	for _, aside := range d.asides() {
		if hasAny(d.textOf(aside.Span), words) {
			uses = append(uses, d.namesInAside(aside)...)
		}
	}
	return uses
}

// asideUseAt returns the name in a pragma or an example that is at or just before an offset.
func (d *Document) asideUseAt(offset int) (found use, ok bool) {
	for _, aside := range d.asides() {
		if !holds(aside.Span, offset) {
			continue
		}
		for _, u := range d.namesInAside(aside) {
			if holds(u.name.Shift(u.offset), offset) && found.span != u.span {
				found, ok = u, true
			}
		}
	}
	return found, ok
}

func (d *Document) namesInAside(aside syntax.Aside) (uses []use) {
	bound := map[string]syntax.Span{} // by the earlier parts
	for _, part := range aside.Parts() {
		if part.Kind == syntax.AsideRule {
			clear(bound)
		}
		for _, u := range d.namesInPart(part) {
			at, isBound := bound[u.name.String()]
			if isBound && part.Kind == syntax.AsideCode && u.binder == nil && is[*syntax.Reference](u.parent) {
				u.entity, u.boundAt = nil, at
			}
			uses = append(uses, u)
		}
		for _, name := range part.Binds {
			bound[name.Text] = name.Shift(part.Offset)
		}
	}
	return uses
}

func (d *Document) namesInPart(part syntax.AsidePart) []use {
	module := d.module.Scope
	named := func(role role, entity *scope.Entity) use {
		return newUse(occurrence{name: part.Name, role: role, entity: realEntity(entity)}, nil, 0)
	}
	switch part.Kind {
	case syntax.AsideCode:
		return d.namesIn(scope.Resolve(part.Piece).Decls[0], part.Offset)
	case syntax.AsideVariable:
		return []use{newUse(occurrence{name: part.Name, binder: part.Name, declares: true}, nil, 0)}
	case syntax.AsideType:
		return []use{named(typeRole, module.Lookup(scope.Types, part.Name))}
	case syntax.AsideValue:
		return []use{named(valueRole, module.Lookup(scope.Values, part.Name))}
	case syntax.AsideDeprecated:
		ofType, ofValue := module.Own(scope.Types, part.Name.Text), module.Own(scope.Values, part.Name.Text)
		both := []use{named(typeRole, ofType), named(valueRole, ofValue)}
		both[0].twin, both[1].twin = ofValue != nil, ofType != nil
		return slices.DeleteFunc(both, func(u use) bool { return u.entity == nil && (u.twin || u.role == typeRole) })
	case syntax.AsideSubject, syntax.AsideSpecialized:
		if part.Block != nil {
			return []use{d.subjectIn(part)}
		}
		if part.Kind == syntax.AsideSubject {
			return []use{named(valueRole, module.Own(scope.Values, part.Name.Text))}
		}
		return []use{named(valueRole, module.Lookup(scope.Values, part.Name))}
	}
	return nil
}

// subjectIn gives the name in a pragma the meaning that it has in the bindings and signatures of its block.
func (d *Document) subjectIn(part syntax.AsidePart) use {
	subject := newUse(occurrence{name: part.Name}, nil, 0)
	var declared []*syntax.Name
	for _, decl := range part.Block.Decls {
		declared = append(declared, binders(decl)...)
	}
	for decl, offset := range d.decls(point(part.Start)) {
		for _, u := range d.namesIn(decl, offset) {
			if u.name.Text == part.Name.Text && slices.Contains(declared, u.name) {
				subject.entity, subject.boundAt = u.entity, u.boundAt
			}
		}
	}
	return subject
}

// unreadInAsides returns the place of one of some names in a pragma or an example that could not be parsed.
func (d *Document) unreadInAsides(names ...string) (syntax.Span, bool) {
	isOne := func(name *syntax.Name) bool {
		return slices.Contains(names, name.Text) || slices.Contains(names, name.Qualifier)
	}
	for _, aside := range d.asides() {
		if !hasAny(d.textOf(aside.Span), names) {
			continue
		}
		for _, part := range aside.Parts() {
			if i := slices.IndexFunc(part.Guesses, isOne); i >= 0 {
				return part.Guesses[i].Span, true
			}
		}
	}
	return syntax.Span{}, false
}
