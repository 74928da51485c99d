package naming

// This file says what the names in pragmas and examples stand for.

import (
	"slices"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// Asides returns the document's pragmas and examples, in no fixed order.
func Asides(d *document.Document) []syntax.Aside {
	return slices.AppendSeq(slices.Collect(d.Module.File.Pragmas()), d.Module.File.Examples())
}

// AsideUses returns the names in the pragmas and examples that have any of some words.
func AsideUses(d *document.Document, words ...string) (uses []Use) {
	for _, aside := range Asides(d) {
		if document.HasAny(d.TextOf(aside.Span), words) {
			uses = append(uses, namesInAside(d, aside)...)
		}
	}
	return uses
}

// asideUseAt returns the name in a pragma or an example that is at or just before an offset.
func asideUseAt(d *document.Document, offset int) (found Use, ok bool) {
	for _, aside := range Asides(d) {
		if !document.Holds(aside.Span, offset) {
			continue
		}
		for _, u := range namesInAside(d, aside) {
			if document.Holds(u.Name.Shift(u.Offset), offset) && found.Span != u.Span {
				found, ok = u, true
			}
		}
	}
	return found, ok
}

func namesInAside(d *document.Document, aside syntax.Aside) (uses []Use) {
	bound := map[string]syntax.Span{} // by the earlier parts
	for _, part := range aside.Parts() {
		if part.Kind == syntax.AsideRule {
			clear(bound)
		}
		for _, u := range namesInPart(d, part) {
			at, isBound := bound[u.Name.String()]
			if isBound && part.Kind == syntax.AsideCode && u.Binder == nil && document.Is[*syntax.Reference](u.Parent) {
				u.Entity, u.BoundAt = nil, at
			}
			uses = append(uses, u)
		}
		for _, name := range part.Binds {
			bound[name.Text] = name.Shift(part.Offset)
		}
	}
	return uses
}

func namesInPart(d *document.Document, part syntax.AsidePart) []Use {
	module := d.Module.Scope
	named := func(role Role, entity *scope.Entity) Use {
		return newUse(Occurrence{Name: part.Name, Role: role, Entity: document.RealEntity(entity)}, nil, 0)
	}
	switch part.Kind {
	case syntax.AsideCode:
		return NamesIn(d, module.Resolve(part.Piece).Decls[0], part.Offset)
	case syntax.AsideVariable:
		return []Use{newUse(Occurrence{Name: part.Name, Binder: part.Name, Declares: true}, nil, 0)}
	case syntax.AsideType:
		return []Use{named(TypeRole, module.Lookup(scope.Types, part.Name))}
	case syntax.AsideValue:
		return []Use{named(ValueRole, module.Lookup(scope.Values, part.Name))}
	case syntax.AsideDeprecated:
		ofType, ofValue := module.Own(scope.Types, part.Name.Text), module.Own(scope.Values, part.Name.Text)
		both := []Use{named(TypeRole, ofType), named(ValueRole, ofValue)}
		both[0].Twin, both[1].Twin = ofValue != nil, ofType != nil
		return slices.DeleteFunc(both, func(u Use) bool { return u.Entity == nil && (u.Twin || u.Role == TypeRole) })
	case syntax.AsideSubject, syntax.AsideSpecialized:
		if part.Block != nil {
			return []Use{subjectIn(d, part)}
		}
		if part.Kind == syntax.AsideSubject {
			return []Use{named(ValueRole, module.Own(scope.Values, part.Name.Text))}
		}
		return []Use{named(ValueRole, module.Lookup(scope.Values, part.Name))}
	}
	return nil
}

// subjectIn gives the name in a pragma the meaning that it has in the bindings and signatures of its block.
func subjectIn(d *document.Document, part syntax.AsidePart) Use {
	subject := newUse(Occurrence{Name: part.Name}, nil, 0)
	var declared []*syntax.Name
	for _, decl := range part.Block.Decls {
		declared = append(declared, document.Binders(decl)...)
	}
	for decl, offset := range d.Decls(document.Point(part.Start)) {
		for _, u := range NamesIn(d, decl, offset) {
			if u.Name.Text == part.Name.Text && slices.Contains(declared, u.Name) {
				subject.Entity, subject.BoundAt = u.Entity, u.BoundAt
			}
		}
	}
	return subject
}

// UnreadInAsides returns the place of one of some names in a pragma or an example that could not be parsed.
func UnreadInAsides(d *document.Document, names ...string) (syntax.Span, bool) {
	isOne := func(name *syntax.Name) bool {
		return slices.Contains(names, name.Text) || slices.Contains(names, name.Qualifier)
	}
	for _, aside := range Asides(d) {
		if !document.HasAny(d.TextOf(aside.Span), names) {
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
