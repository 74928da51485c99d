package scope

import (
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// A Source is a piece with its local names resolved. It lasts as long as the piece does,
// unless the fields that one of its wildcards stands for change.
type Source struct {
	Piece *syntax.Piece
	Decls []*Decl
	// Blocks has the bindings of each `let`, `where`, class and instance.
	Blocks   map[*syntax.Block]*Block
	Locals   []*Local
	Problems []report.Problem
	// LosesLocals is set when a pattern that could not be read may bind any variable.
	LosesLocals bool

	extensions lang.Set
	bound      []*Local  // by Name.Index
	implicit   *implicit // or nil
}

// Has reports whether the piece's module has an extension on.
func (s *Source) Has(extension lang.Extension) bool { return s.extensions.Has(extension) }

// A Decl is a declaration together with the source that holds it.
type Decl struct {
	Source *Source
	Node   syntax.Decl
	// Mentions are the top-level names that a top-level declaration refers to.
	Mentions []Mention
}

// A Mention is an occurrence of a name that no local binding captures.
type Mention struct {
	Namespace Namespace
	Name      *syntax.Name
}

// A MentionKey is the same for all mentions that mean the same.
type MentionKey struct {
	Namespace       Namespace
	Qualifier, Text string
}

// Name returns a name with the key.
func (k MentionKey) Name() *syntax.Name { return &syntax.Name{Qualifier: k.Qualifier, Text: k.Text} }

func (m Mention) Key() MentionKey { return MentionKey{m.Namespace, m.Name.Qualifier, m.Name.Text} }

// A Local is a variable bound by a pattern, a `let`, a `where`, a law or a sequent.
type Local struct {
	Binder *syntax.Name
	Scope  syntax.Span // where it is visible, unless it is shadowed
	Fixity Fixity
	// Unknown marks a variable of a rule or query, which unification binds.
	Unknown bool
	// Equals is the unknown that this `let` binding of a rule gives its value to, or nil.
	Equals *Local

	tentative bool // an unknown of a query, unless a top-level variable has its name
	shadowed  *Local
	position  int       // in the resolver's stack
	block     *blockUse // nil for the variable of a parameter or alternative
	binding   int       // its index in that block
	signed    bool
	used      bool
}

// IsLetBound reports whether a `let` or `where` binds the variable.
func (l *Local) IsLetBound() bool { return l.block != nil }

// At returns the location of a node of the piece.
func (s *Source) At(node syntax.Node) syntax.Location {
	return syntax.Location{Piece: s.Piece, Span: node.Range()}
}

// Local returns the local variable that a name binds or refers to, or nil.
func (s *Source) Local(name *syntax.Name) *Local {
	if name.Index >= len(s.bound) {
		return nil
	}
	return s.bound[name.Index]
}

// Visible returns the local variables in scope at an offset, the innermost first.
func (s *Source) Visible(offset int) []*Local {
	var visible []*Local
	seen := map[string]bool{}
	for i := len(s.Locals) - 1; i >= 0; i-- {
		local := s.Locals[i]
		if local.Scope.Start <= offset && offset <= local.Scope.End && !seen[local.Binder.Text] {
			seen[local.Binder.Text] = true
			visible = append(visible, local)
		}
	}
	return visible
}

// At returns the location of the whole declaration.
func (d *Decl) At() syntax.Location { return d.Source.At(d.Node) }

// Firsts has the first of some names with each text.
type Firsts map[string]*syntax.Name

// Add returns the earlier name with the text of this one, or nil if it is the first.
func (f Firsts) Add(name *syntax.Name) *syntax.Name {
	first := f[name.Text]
	if first == nil {
		f[name.Text] = name
	}
	return first
}

// TypeKey returns the key of TypeName. An operator does not show its namespace.
func (d *Decl) TypeKey() OwnKey {
	if overload, ok := d.Node.(*syntax.Overload); ok {
		return OwnKey{Values, overload.Name.Text}
	}
	return OwnKey{Types, d.TypeName().Text}
}
