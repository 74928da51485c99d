package report

import "sorrel/syntax"

// A Reason says what expects a type of an expression or pattern, and where that is.
type Reason struct {
	Kind ReasonKind
	At   syntax.Location
}

// ReasonKind tells reasons apart.
type ReasonKind uint8

// The kinds of reason, each with what its place is.
const (
	Context       ReasonKind = iota // none
	Argument                        // the function or operator
	Signature                       // the type in it
	Annotation                      // the type in it
	Method                          // the head of the class or instance
	Field                           // the label
	Update                          // none
	Condition                       // none
	Guard                           // none
	Branch                          // the first branch, alternative or clause
	Clause                          // the name in the first clause
	Element                         // the first element
	Statement                       // the keyword `do`
	Generator                       // none
	Scrutinee                       // the expression that is matched
	Pattern                         // the pattern that is bound
	View                            // the view pattern
	ViewResult                      // its function
	Recursion                       // the name that is being defined
	Extension                       // the record that is being extended
	Term                            // the turnstile
	RuleVariable                    // its first occurrence
	SideCondition                   // none
	LawSide                         // the left side
)

// needs words a reason as the end of "this is an Int, but ...", and points at its place.
func (w *writer) needs(reason Reason, value string) string {
	switch reason.Kind {
	case Argument:
		w.point(reason.At, "this needs %s", value)
		return quote(reason.At, "the function") + " needs " + value + " here"
	case Signature:
		w.point(reason.At, "the signature")
		return "the signature calls for " + value + " here"
	case Annotation:
		w.point(reason.At, "the annotation")
		return "the annotation calls for " + value + " here"
	case Method:
		w.point(reason.At, "the method's type comes from this class")
		return "the class calls for " + value + " here"
	case Field:
		return "the field " + quote(reason.At, "") + " needs " + value + " here"
	case Update:
		return "these fields belong to " + value
	case Condition:
		return "the condition of an `if` must be " + value
	case Guard:
		return "a guard must be " + value
	case Branch:
		w.point(reason.At, "the first result")
		return "the results before it call for " + value + " here"
	case Clause:
		w.point(reason.At, "the first clause")
		return "the clauses before it have " + value + " here"
	case Element:
		w.point(reason.At, "the first element")
		return "the elements before it call for " + value + " here"
	case Statement:
		w.point(reason.At, "the `do` block")
		return "this `do` block needs " + value + " here"
	case Generator:
		return "a generator must draw from " + value
	case Scrutinee:
		w.point(reason.At, "the value that is matched")
		return quote(reason.At, "the value that is matched") + " has " + value + " here"
	case Pattern:
		w.point(reason.At, "the pattern")
		return "the pattern needs " + value + " here"
	case View:
		return "a view of this value must be " + value
	case ViewResult:
		w.point(reason.At, "the view")
		return quote(reason.At, "the view") + " gives " + value + " here"
	case Recursion:
		return "the uses of " + quote(reason.At, "this binding") + " call for " + value + " here"
	case Extension:
		return "the record that is extended must be " + value
	case Term:
		return "the rest of the sequent calls for " + value + " here"
	case RuleVariable:
		w.point(reason.At, "the rule's variable")
		return "the rule has " + value + " under that name"
	case SideCondition:
		return "a side condition must be " + value
	case LawSide:
		w.point(reason.At, "the left side")
		return "the left side of the law is " + value
	case Context:
	}
	return value + " is needed here"
}
