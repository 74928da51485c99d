// Package scope says what each name means: within a declaration, within a
// module, and across imports. It also groups bindings by what they depend on.
package scope

import (
	"slices"

	"sorrel/analysis/internal/persist"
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

// An Entity is something declared at the top level of a module. Compare two with Is.
type Entity struct {
	Name types.Name
	Home string // the path of that module; empty for built-in syntax
	Kind Kind
	// IsGuessed is set if a declaration that could not be read only seems to declare it. Its kind may then be wrong.
	IsGuessed bool
	// Yields is set on the export of a name that base has gained lately. Any other of that spelling hides it.
	Yields  bool
	Fixity  Fixity
	Roles   string    // of a type with a role annotation: a byte for each syntax.Role
	Parent  *Entity   // the type of a constructor or field, or the class of a method
	Shape   *Shape    // of a pattern synonym or of a field of one, or nil
	Members []*Entity // those whose Parent this is, and the constructors that a phylum shares

	// Its syntax is for its own module alone. In another it is missing, or that of an earlier version.
	Decl      *Decl        // the declaration that introduces it
	Binder    *syntax.Name // its name there
	Node      syntax.Node  // the part of Decl that is about this entity alone
	Signature *Decl        // of a variable, or nil
	Binding   *Binding     // of a variable or rule set, or nil

	// Meaning is filled in while the module is checked. It stays nil if an error hides it.
	Meaning *Meaning

	settle func()        // fills in Meaning, if that is deferred
	phase  uint8         // the pass that declared it
	edit   *persist.Edit // the one that may still change it
}

// An ID is the same for all versions of an entity, and for no other.
type ID struct {
	home string
	key  OwnKey
}

// ID returns that of the entity.
func (e *Entity) ID() ID { return ID{e.Home, e.Key()} }

// Is reports whether two entities, which may be nil, are versions of the same one.
func (e *Entity) Is(other *Entity) bool {
	return e == other || e != nil && other != nil && e.ID() == other.ID() && e.Name == other.Name
}

// Resembles reports whether two entities, which may be nil, are the same to a user but for their meanings.
func (e *Entity) Resembles(other *Entity) bool {
	return e == other || e.Is(other) && e.Kind == other.Kind && e.IsGuessed == other.IsGuessed && e.Fixity == other.Fixity && e.Roles == other.Roles &&
		e.Shape.Equal(other.Shape)
}

// Equal reports whether no other module could tell two entities, which may be nil, apart.
func (e *Entity) Equal(other *Entity) bool {
	return e == other || e.Resembles(other) && e.Yields == other.Yields && e.Parent.Is(other.Parent) &&
		slices.EqualFunc(e.Members, other.Members, (*Entity).Is) && e.Meaning.Equal(other.Meaning)
}

// declaredLike reports whether two versions resemble each other, and get their meanings in the same way.
func (e *Entity) declaredLike(other *Entity) bool {
	return e.Resembles(other) && e.Parent.Is(other.Parent) && slices.EqualFunc(e.Members, other.Members, (*Entity).Is) &&
		(e.Signature == nil) == (other.Signature == nil) && (e.Binding == nil) == (other.Binding == nil) &&
		(e.Decl.TypeName() == nil) == (other.Decl.TypeName() == nil)
}

// IsInferred reports whether one of a module's own entities gets its meaning from inference.
func (e *Entity) IsInferred() bool { return e.Binding != nil && e.Signature == nil }

// Kind tells the sorts of entity apart.
type Kind uint8

// The kinds of entity.
const (
	Variable Kind = iota
	Constructor
	Field
	Method
	PatternSynonym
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
