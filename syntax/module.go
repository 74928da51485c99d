package syntax

// A Header is `module M (exports) where`. A module's name is all in Name.Text.
type Header struct {
	Span
	Name    *Name
	Exports *ItemList // or nil
}

// An Import is `import qualified M as N hiding (items)`.
type Import struct {
	Span
	Module    *Name
	Qualified bool
	Alias     *Name // or nil
	Hiding    bool
	Items     *ItemList // or nil
	Package   string    // as in `import "base" M`, without the quotes
}

// An ItemList is the parenthesized list of a Header or an Import.
type ItemList struct {
	Span
	Items []*Item
}

// An Item is `x`, `T`, `T(..)`, `T(A, b)`, `T(.., P)`, `type (+)`, `pattern P` or `module M`.
type Item struct {
	Span
	Module     bool
	Name       *Name
	AllMembers bool
	Members    []*Name
	Type       bool // Name follows `type`
	Pattern    bool // Name follows `pattern`
}
