// Package core is the explicit program that inference hands to evaluation.
//
// It is a lazy System F with data types. A predicate has become a parameter that
// takes a dictionary, a discharge an application, and a coercion a call. Patterns
// are one constructor deep, and all the phyla of a module are one type.
// Variables are told apart by identity, not by name.
package core

// An Expr is an expression.
type Expr interface{ expr() }

type (
	// A Local is a variable bound by a Lambda, a Let or an Alternative.
	Local struct {
		Name string
		Type Type
	}

	// A Global is a top-level value.
	Global struct {
		Module, Name string
		Type         Type
		Instance     bool // it is a dictionary, or a function from dictionaries to one
		// Body builds the definition when it is first called. It is nil for a primitive.
		Body func() Expr
	}

	// A Constructor builds the values of a Data. As an expression it is a function of its fields.
	Constructor struct {
		Name   string
		Data   *Data
		Tag    int // its position in Data.Constructors
		Fields []Field
		// Existentials are the variables that it hides. As an expression it takes them after those of its Data.
		Existentials []*TypeVariable
	}

	// A Literal holds an Int as int64, a Double as float64, a Char as rune, a
	// String as []rune, an Integer as *big.Int or a Rational as *big.Rat.
	Literal struct{ Value any }

	// An Apply passes arguments, unevaluated, to a function.
	Apply struct {
		Function  Expr
		Arguments []Expr
	}

	// A Lambda is a function.
	Lambda struct {
		Parameters []*Local
		Body       Expr
	}

	// A Generalize abstracts over types.
	Generalize struct {
		Variables []*TypeVariable
		Body      Expr
	}

	// An Instantiate gives a type for each variable of a Forall.
	Instantiate struct {
		Generic Expr
		Types   []Type
	}

	// A Let binds variables lazily. Each is in scope in all the values.
	Let struct {
		Bindings []Binding
		Body     Expr
	}

	// A Case evaluates its subject, unless it matches the constructor of a
	// newtype. Default is nil when the alternatives cover the type.
	Case struct {
		Subject      Expr
		Alternatives []Alternative
		Default      Expr
	}

	// An Otherwise is First, or Second if First ends in a Fall.
	Otherwise struct{ First, Second Expr }

	// A Fall leaves the First of the nearest Otherwise, of which it must be a result.
	Fall struct{ Type Type }

	// A Select takes a method or a superclass out of a dictionary.
	Select struct {
		Dictionary Expr
		Class      *Constructor
		Index      int
	}

	// A Located is a use of the library, and the place to blame if that fails.
	Located struct {
		At   *Place
		Expr Expr
	}
)

// A Binding is one variable of a Let.
type Binding struct {
	Local *Local
	Value Expr
}

// An Alternative is one arm of a Case.
type Alternative struct {
	Constructor *Constructor
	Fields      []*Local
	Body        Expr
	Types       []*TypeVariable // one for each of the constructor's Existentials
}

// A Data is an algebraic type.
type Data struct {
	Con          TypeCon
	Form         Form
	Parameters   []*TypeVariable
	Constructors []*Constructor
	// Arguments, if not nil, are those of Con in place of the Parameters, as for an instance of a data family.
	Arguments []Type
}

// whole returns the type that the constructors build.
func (d *Data) whole() Type {
	if d.Arguments != nil {
		return Applied(d.Con, d.Arguments...)
	}
	return Applied(d.Con, asTypes(d.Parameters)...)
}

// argumentsIn returns what the Parameters stand for in a type, if the constructors build that.
func (d *Data) argumentsIn(t Type) ([]Type, bool) {
	head, arguments := Spine(t)
	if d.Arguments == nil || head != d.Con {
		return arguments, head == d.Con && len(arguments) == len(d.Parameters)
	}
	s, found := substitution{}, make([]Type, len(d.Parameters))
	ok := s.matchAll(d.Arguments, arguments)
	for i, parameter := range d.Parameters {
		found[i] = s[parameter]
	}
	return found, ok
}

// Form says what declared a Data.
type Form uint8

// The forms. The one constructor of a class has a field for each superclass and each method.
const (
	Algebraic Form = iota
	Newtype
	Class
)

// A Field is one argument of a Constructor. Its label may be empty.
type Field struct {
	Label  string
	Type   Type
	Strict bool
}

// A Place is some bytes of a source file.
type Place struct {
	Path, Text  string
	Module      string
	Offset, End int
}

// The names of the primitives on records. All but the last are followed by a label.
const (
	SelectField = "#"       // (x :: a | r) -> a
	AddField    = "add#"    // a -> (| r) -> (x :: a | r)
	RemoveField = "remove#" // (x :: a | r) -> (| r)
	EmptyRecord = "(|)"
)

// A Law is one law at one type.
type Law struct {
	Name string
	Type string // of the instance, or empty at the top level
	// Trials is a list of pairs: some arguments as text, and whether the law holds for them.
	Trials *Global
	// Obstacle says why there are no Trials.
	Obstacle string
}

// A Module is what one file declares.
type Module struct {
	Name    string
	Data    []*Data
	Globals []*Global
}

func (*Local) expr()       {}
func (*Global) expr()      {}
func (*Constructor) expr() {}
func (*Literal) expr()     {}
func (*Apply) expr()       {}
func (*Lambda) expr()      {}
func (*Generalize) expr()  {}
func (*Instantiate) expr() {}
func (*Let) expr()         {}
func (*Case) expr()        {}
func (*Otherwise) expr()   {}
func (*Fall) expr()        {}
func (*Select) expr()      {}
func (*Located) expr()     {}
