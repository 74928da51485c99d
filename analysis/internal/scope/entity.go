// Package scope says what each name means: within a declaration, within a
// module, and across imports. It also groups bindings by what they depend on.
package scope

import (
	"slices"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Namespace keeps a type apart from a constructor of the same name.
type Namespace uint8

// The namespaces.
const (
	Values Namespace = iota // variables, constructors, fields and methods
	Types                   // types, classes and rule sets
)

// An Entity is something declared at the top level of one version of a module.
type Entity struct {
	Name    types.Name
	Kind    Kind
	Fixity  Fixity
	Parent  *Entity   // the type of a constructor or field, or the class of a method
	Members []*Entity // those whose Parent this is, and the constructors that a phylum shares

	Decl      *Decl        // the declaration that introduces it
	Binder    *syntax.Name // its name there
	Node      syntax.Node  // the part of Decl that is about this entity alone
	Signature *Decl        // of a variable, or nil

	// Meaning is filled in while the module is checked. It stays nil if an error hides it.
	Meaning *Meaning
}

// Kind tells the sorts of entity apart.
type Kind uint8

// The kinds of entity.
const (
	Variable Kind = iota
	Constructor
	Field
	Method
	Overload
	DataType // or a phylum
	Synonym
	Class // or a sort
	RuleSet
)

// Namespace returns the namespace of the entities of this kind.
func (k Kind) Namespace() Namespace {
	if k >= DataType {
		return Types
	}
	return Values
}

// The results of a lookup that are no declared entity.
var (
	// Hidden may exist, but an unknown module or a syntax error hides it.
	Hidden = &Entity{Name: types.Name{Text: "hidden"}, Fixity: unknownFixity}
	// Clashing stands for several entities in scope under one name.
	Clashing = &Entity{Name: types.Name{Text: "clashing"}, Fixity: unknownFixity}
)

// Location returns the place of the entity's name in its declaration.
func (e *Entity) Location() syntax.Location { return e.Decl.Source.At(e.Binder) }

// A Meaning is all that the users of an entity know of it. It is immutable.
type Meaning struct {
	Scheme      *types.Scheme      // of any value
	Constructor *types.Constructor // of a constructor
	Data        *types.Data        // of a constructor, field or data type
	Con         *types.Con         // of a data type or synonym
	Class       *types.Class       // of a class, method or overload
	Methods     []*types.Scheme    // of a class, in the order of Class.Methods
	Relations   []*types.Scheme    // of a rule set; at least one
}

// Equal reports whether no user could tell the two meanings, which may be nil, apart.
func (m *Meaning) Equal(other *Meaning) bool {
	if m == other || m == nil || other == nil {
		return m == other
	}
	return m.Scheme.Equal(other.Scheme) && m.Data.Equal(other.Data) && m.Con.Equal(other.Con) &&
		m.Class.Equal(other.Class) && slices.EqualFunc(m.Methods, other.Methods, (*types.Scheme).Equal) &&
		slices.EqualFunc(m.Relations, other.Relations, (*types.Scheme).Equal)
}

// An Environment resolves the top-level names of one module.
type Environment interface {
	// Lookup returns nil, nil for a name that is not in scope.
	Lookup(Namespace, *syntax.Name) (*Entity, *Meaning)
}

// builtin returns the entity of a constructor or type with syntax of its own, or nil.
func builtin(namespace Namespace, name *syntax.Name) *Entity {
	if name.Qualifier != "" {
		return nil
	}
	if entity, ok := commonBuiltins[namespace][name.Text]; ok {
		return entity
	}
	return newBuiltin(namespace, name.Text)
}

var commonBuiltins = func() (tables [2]map[string]*Entity) {
	for _, namespace := range []Namespace{Values, Types} {
		tables[namespace] = map[string]*Entity{}
		for _, text := range []string{":", "[]", "()", "(,)", "->"} {
			tables[namespace][text] = newBuiltin(namespace, text)
		}
	}
	return tables
}()

func newBuiltin(namespace Namespace, text string) *Entity {
	if namespace == Types {
		if con := types.BuiltinCon(text); con != nil {
			return &Entity{Name: con.Name, Kind: DataType, Meaning: &Meaning{Con: con}}
		}
		return nil
	}
	constructor := types.BuiltinConstructor(text)
	if constructor == nil {
		return nil
	}
	meaning := &Meaning{Scheme: constructor.Scheme, Constructor: constructor, Data: constructor.Data}
	fixity := Fixity{Associativity: syntax.RightAssociative, Precedence: 5} // only `:` can be infix
	return &Entity{Name: constructor.Name, Kind: Constructor, Fixity: fixity, Meaning: meaning}
}
