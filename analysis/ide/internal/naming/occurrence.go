package naming

// This file says what each name in a declaration stands for.

import (
	"slices"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// An Occurrence is a name with its meaning. An unbound name has neither a binder nor an entity.
type Occurrence struct {
	Name   *syntax.Name
	Parent syntax.Node
	Role   Role
	Local  *scope.Local
	Binder *syntax.Name // of a local or a type variable
	Entity *scope.Entity
	// Shorthand is the pun or wildcard that stands for it, or nil.
	Shorthand *Shorthand
	// Declares is set for a name in its own definition or signature.
	Declares bool
	// CrossesDecls marks a type variable that a top-level signature shares with its clauses. In those, Binder is a copy with the signature's place.
	CrossesDecls bool
}

// A Role is the sort of thing that a name stands for.
type Role uint8

const (
	ValueRole Role = iota
	TypeRole       // a type, class, sort or rule set
	TypeVariableRole
	ModuleRole
	LabelRole // of an extensible record
	LawRole
)

// OccurrenceAt returns the name under a cursor, or within the parentheses or backquotes under it.
func OccurrenceAt(d *document.Document, c document.Cursor) (Occurrence, bool) {
	name, ok := c.Innermost().(*syntax.Name)
	switch node := c.Innermost().(type) {
	case *syntax.Reference:
		name, ok = node.Name, true
	case *syntax.Selector:
		name, ok = node.Label, true
	}
	if ok {
		for _, o := range Occurrences(d, c.Decl) {
			if o.Name == name {
				return o, true
			}
		}
	}
	return Occurrence{}, false
}

// Occurrences returns the names that a top-level declaration writes, in source order.
func Occurrences(d *document.Document, decl *scope.Decl) []Occurrence {
	return slices.DeleteFunc(withWildcards(d, decl), Occurrence.IsImplicit)
}

// withWildcards is Occurrences with the names that wildcards stand for.
func withWildcards(d *document.Document, decl *scope.Decl) []Occurrence {
	if document.Is[*syntax.Complete](decl.Node) { // its names are found with those of the other pragmas
		return nil
	}
	namer := newNamer(d, decl)
	var all []Occurrence
	var around []syntax.Node
	syntax.Inspect(decl.Node, func(node syntax.Node) bool {
		for len(around) > 1 && !around[len(around)-1].Range().Covers(node.Range()) {
			around = around[:len(around)-1]
		}
		if name, ok := node.(*syntax.Name); ok {
			o := namer.resolve(name)
			o.Parent = around[len(around)-1]
			all = append(all, o)
		} else if wildcard, ok := node.(*syntax.RecordWildcard); ok {
			all = append(all, namer.expansion(wildcard)...)
		} else {
			namer.enter(node)
			around = append(around, node)
		}
		return true
	})
	return all
}
