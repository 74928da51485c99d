// Package digest is the form in which compiled modules pass from their reader to the checker, and lie in the cache.
//
// A digest has a module's exports, with declarations and instances as Haskell text. In that text each name
// of a type or class is an Origin between backquotes, and what Sorrel cannot express is Unknown.
package digest

import (
	"iter"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Version changes whenever the form or the meaning of a digest does.
const Version = "2"

// An Origin is a name with the module that defines it, as in "GHC.Types.Int".
type Origin string

// Unknown stands for a type or a class of which nothing is known.
const Unknown Origin = "Unknown"

// Split returns an empty module for a name that has none.
func (o Origin) Split() (module, text string) {
	text = string(o)
	for {
		initial, _ := utf8.DecodeRuneInString(text)
		part, rest, _ := strings.Cut(text, ".")
		if !unicode.IsUpper(initial) || rest == "" {
			return module, text
		}
		module, text = string(o)[:len(o)-len(text)+len(part)], rest
	}
}

// Module returns the first half of Split.
func (o Origin) Module() string {
	module, _ := o.Split()
	return module
}

// Text returns the second half of Split.
func (o Origin) Text() string {
	_, text := o.Split()
	return text
}

// Quoted returns the origin as it stands in a text.
func (o Origin) Quoted() string { return "`" + string(o) + "`" }

// Mentions returns the origins in a text.
func Mentions(text string) (origins []Origin) {
	Rewrite(text, func(origin Origin) string {
		origins = append(origins, origin)
		return ""
	})
	return origins
}

// Rewrite spells each origin in a text.
func Rewrite(text string, spell func(Origin) string) string {
	parts := strings.Split(text, "`")
	for i := 1; i < len(parts); i += 2 {
		parts[i] = spell(Origin(parts[i]))
	}
	return strings.Join(parts, "")
}

// A Kind tells the sorts of name apart.
type Kind string

// The kinds.
const (
	Variable    Kind = "variable"
	Constructor Kind = "constructor"
	Pattern     Kind = "pattern"
	Field       Kind = "field"
	Method      Kind = "method"
	Data        Kind = "data"
	Synonym     Kind = "synonym"
	Family      Kind = "family"
	Class       Kind = "class"
)

// IsType reports whether the names of a kind are in the namespace of types.
func (k Kind) IsType() bool { return k == Data || k == Synonym || k == Family || k == Class }

// A Key identifies a name.
type Key struct {
	IsType bool
	Origin Origin
}

// TypeKey returns that of a type or a class.
func TypeKey(origin Origin) Key { return Key{true, origin} }

func (k Key) String() string {
	if k.IsType {
		return "T" + string(k.Origin)
	}
	return "v" + string(k.Origin)
}

func parseKey(text string) Key {
	return Key{strings.HasPrefix(text, "T"), Origin(text[min(1, len(text)):])}
}

// An Export is a name that a module offers.
type Export struct {
	Key
	Parent Origin // the type or class under which it is offered, or empty
}

// A Declaration is what is known of one name.
type Declaration struct {
	Key
	Kind    Kind
	Fixity  string // as in "infixl 5", or empty
	Parent  Origin // of a member, whose Text has it
	Members []Key
	Arity   int // of a pattern synonym
	// Head declares a type or a class as others need it: without its constructors or methods.
	Head string
	// Text declares it in full.
	Text string
}

// An Instance is one of a class, or an equation of an open family.
type Instance struct {
	Class Origin
	// Head is the constructor of its one argument. It is empty for a variable, for several arguments, and for a family.
	Head   Origin
	Module string
	Text   string
}

// A Digest is a Table with these rows.
type Digest struct{ Table }

// AddExport adds a row for Exports.
func (b *Builder) AddExport(e Export) { b.Add("export", e.String(), string(e.Parent)) }

// Exports yields the names that the module offers.
func (d Digest) Exports() iter.Seq[Export] {
	return mapped(d.Rows("export"), func(row Row) Export { return Export{parseKey(row.Next()), Origin(row.Next())} })
}

// AddDeclaration adds a row for Declaration.
func (b *Builder) AddDeclaration(d Declaration) {
	members := make([]string, len(d.Members))
	for i, member := range d.Members {
		members[i] = member.String()
	}
	b.Add("declare", d.String(), string(d.Kind), d.Fixity, string(d.Parent), strings.Join(members, " "), strconv.Itoa(d.Arity), d.Head, d.Text)
}

// Declaration returns false for a name that is the library's, or of which nothing is known.
func (d Digest) Declaration(key Key) (Declaration, bool) {
	row, ok := d.Row("declare", key.String())
	return declarationOf(key, row), ok
}

// Declarations yields them all, by key.
func (d Digest) Declarations() iter.Seq[Declaration] {
	return mapped(d.Rows("declare"), func(row Row) Declaration {
		key := parseKey(row.Next())
		return declarationOf(key, row)
	})
}

func declarationOf(key Key, row Row) Declaration {
	d := Declaration{Key: key, Kind: Kind(row.Next()), Fixity: row.Next(), Parent: Origin(row.Next())}
	for member := range strings.FieldsSeq(row.Next()) {
		d.Members = append(d.Members, parseKey(member))
	}
	d.Arity, _ = strconv.Atoi(row.Next())
	d.Head, d.Text = row.Next(), row.Next()
	return d
}

// AddBundled adds a row for Bundled.
func (b *Builder) AddBundled(key Key, module string) { b.Add("bundled", key.String(), module) }

// Bundled returns a module of Sorrel's library that exports a name, or "" if the name is not the library's.
func (d Digest) Bundled(key Key) string {
	row, _ := d.Row("bundled", key.String())
	return row.Next()
}

// AddInstance adds a row for Instances.
func (b *Builder) AddInstance(i Instance) {
	b.Add("instance", i.Class.Text(), i.Head.Text(), string(i.Class), string(i.Head), i.Module, i.Text)
}

// Instances yields them all, or those whose class, or whose class and head, are spelt with some texts.
func (d Digest) Instances(texts ...string) iter.Seq[Instance] {
	return mapped(d.Rows(append([]string{"instance"}, texts...)...), func(row Row) Instance {
		for range 2 - len(texts) {
			row.Next()
		}
		return Instance{Origin(row.Next()), Origin(row.Next()), row.Next(), row.Next()}
	})
}

// AddOrphan adds a row for Orphans.
func (b *Builder) AddOrphan(module string) { b.Add("orphan", module) }

// Orphans yields the modules with orphan instances that this one imports, directly or not.
func (d Digest) Orphans() iter.Seq[string] {
	return mapped(d.Rows("orphan"), func(row Row) string { return row.Next() })
}

func mapped[T any](rows iter.Seq[Row], convert func(Row) T) iter.Seq[T] {
	return func(yield func(T) bool) {
		for row := range rows {
			if !yield(convert(row)) {
				return
			}
		}
	}
}
