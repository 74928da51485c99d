package types

// A Type is a node of the graph.
//
// A node of rank Closed holds no variable and is never written, so modules and
// goroutines may share it. Any other node belongs to the Graph that made it.
type Type struct {
	form    Form
	generic bool  // holds a Quantified variable, so instantiation copies it
	tainted bool  // a variable that has met Unknown
	shared  bool  // a variable that several groups decide; name is its key
	height  uint8 // bounds the chain of links that ends at this variable
	// higherRank marks a node that holds a polytype, and a variable that may be bound to one.
	higherRank bool
	inferred   bool  // a quantified or rigid variable that no type application can choose
	calls      bool  // it was built with a type family
	rank       Rank  // of a variable; otherwise at least that of every variable within
	slot       int32 // a generic node's place in its scheme; otherwise scratch space
	mark       uint32

	left  *Type // a Variable's link, an Application's function, an Alias as written
	right *Type // an Application's argument
	con   *Con
	name  *string
}

// Form tells the sorts of node apart.
type Form uint8

// The forms of a node.
const (
	Variable    Form = iota // to be found by unification
	Rigid                   // promised by a signature, so equal only to itself
	Quantified              // bound by a Scheme
	Constant                // a type constructor
	Application             // a type applied to one argument
	Alias                   // a synonym with all its arguments, still folded
	Unknowable              // what an error left behind; see Unknown
)

// A Rank counts the lets around the place where a variable is visible. A let
// generalizes just the variables ranked above it, with no look at the environment.
type Rank int32

const (
	// Closed is the rank of a type with no variables.
	Closed Rank = iota
	// Outermost is the rank of a module, outside every binding.
	Outermost
)

// Unknown unifies with anything, and taints the variables that it meets so that
// what follows from an error is not reported.
var Unknown = &Type{form: Unknowable}

// Apply returns head applied to arguments.
func Apply(head *Type, arguments ...*Type) *Type {
	head = head.Resolve()
	for _, argument := range arguments {
		argument = argument.Resolve()
		head = &Type{
			form: Application, left: head, right: argument, rank: max(head.rank, argument.rank),
			higherRank: head.holdsPolytype() || argument.holdsPolytype(), calls: head.calls || argument.calls,
		}
	}
	return head
}

// Fold returns a synonym applied to exactly as many arguments as it takes.
func Fold(synonym *Con, arguments ...*Type) *Type {
	return fold(synonym, Apply(synonym.Type(), arguments...))
}

func fold(synonym *Con, written *Type) *Type {
	body := synonym.Synonym.Body.Body
	return &Type{form: Alias, con: synonym, left: written, rank: written.rank, higherRank: body.higherRank, calls: written.calls || body.calls}
}

func (t *Type) holdsPolytype() bool { return t.higherRank && t.form != Variable }

// Resolve follows the links that unification made, to the node that stands for t.
// It writes nothing, so a finished graph can be read concurrently.
func (t *Type) Resolve() *Type {
	for t.form == Variable && t.left != nil {
		t = t.left
	}
	return t
}

// Expand resolves t and unfolds synonyms until it is something else.
func (t *Type) Expand() *Type {
	for t = t.Resolve(); t.form == Alias; {
		t = t.unfold().Resolve()
	}
	return t
}

func (t *Type) unfold() *Type {
	_, arguments := t.left.writtenSpine()
	return t.con.Synonym.Body.Substitute(arguments)
}

// Form returns the form of the node that stands for t.
func (t *Type) Form() Form { return t.Resolve().form }

// Rank returns the rank of a variable, or a bound on the ranks within any other type.
func (t *Type) Rank() Rank { return t.Resolve().rank }

// Generic reports whether t holds a variable of a scheme.
func (t *Type) Generic() bool { return t.Resolve().generic }

// IsBase reports whether the node t itself is a constructor or a synonym, and not a variable that was bound to one.
func (t *Type) IsBase() bool { return t.form == Constant || t.form == Alias }

// Tainted reports whether t is Unknown or a variable that has met it.
func (t *Type) Tainted() bool {
	t = t.Resolve()
	return t.tainted || t.form == Unknowable
}

// Con returns the constructor at the head of t, or nil if something else is there, such as a call.
func (t *Type) Con() *Con {
	head := t.Head()
	if head.calls && head != t.Expand() {
		return nil
	}
	return head.con
}

// Head returns what t applies to its arguments, looking through synonyms.
func (t *Type) Head() *Type {
	for t = t.Expand(); t.form == Application; {
		t = t.left.Expand()
	}
	return t
}

// Spine returns the head of t and its arguments, looking through synonyms.
func (t *Type) Spine() (head *Type, arguments []*Type) { return t.spine((*Type).Expand) }

func (t *Type) writtenSpine() (head *Type, arguments []*Type) { return t.spine((*Type).Resolve) }

func (t *Type) spine(step func(*Type) *Type) (*Type, []*Type) {
	count := 0
	for node := step(t); node.form == Application; node = step(node.left) {
		count++
	}
	arguments := make([]*Type, count)
	for t = step(t); count > 0; t = step(t.left) {
		count--
		arguments[count] = t.right
	}
	return t, arguments
}

// Split takes an application apart into its function and its last argument. A call is none.
func (t *Type) Split() (function, argument *Type, ok bool) {
	if t = t.Expand(); t.form != Application || t.isCall() {
		return nil, nil, false
	}
	return t.left, t.right, true
}

// Arrow takes a function type apart.
func (t *Type) Arrow() (parameter, result *Type, ok bool) {
	if partial, result, ok := t.Split(); ok {
		if arrow, parameter, ok := partial.Split(); ok && arrow.Expand().con == ArrowCon {
			return parameter, result, true
		}
	}
	return nil, nil, false
}

// Parameters returns the types before each arrow of t, and the one after the last.
func (t *Type) Parameters() (parameters []*Type, result *Type) {
	for {
		parameter, rest, ok := t.Arrow()
		if !ok {
			return parameters, t
		}
		parameters, t = append(parameters, parameter), rest
	}
}

// IsString reports whether t is a list of characters.
func (t *Type) IsString() bool { return Same(t, String) }

// IsAction reports whether t is made with IO.
func (t *Type) IsAction() bool { return t.Con().Is(IO.Con()) }

// IsMaybe reports whether t is made with Maybe.
func (t *Type) IsMaybe() bool { return t.Con() != nil && t.Con().Name == Base("Maybe") }

// Element returns the element type of a list type.
func (t *Type) Element() (element *Type, ok bool) {
	list, element, ok := t.Split()
	return element, ok && list.Expand().con == ListCon
}
