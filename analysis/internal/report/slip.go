package report

import (
	"strings"

	"sorrel/syntax"
)

// A Slip is a common mistake that explains a type error: with it undone, the error is gone.
type Slip struct {
	Kind SlipKind
	// At is the code that has the slip, and Edits undo it, if the user need supply nothing.
	At    syntax.Location
	Edits []syntax.Edit
	// Function and Position name an argument that is missing or extra, counting from 1.
	Function syntax.Location
	Position int
}

// SlipKind tells slips apart.
type SlipKind uint8

// The kinds of slip.
const (
	SwappedArguments SlipKind = iota
	SwappedOperands
	UngroupedArgument  // f g x, for f (g x)
	UngroupedOperation // f n - 1, for f (n - 1)
	ComposedValue      // f . g x, for f $ g x
	TupledArguments    // f (a, b), for f a b
	ConsForAppend      // xs : ys
	AppendForCons      // x ++ xs
	AppendedElement    // xs : x, or xs ++ x
	AddedLists         // xs + ys
	DividedIntegers    // m / n
	RaisedIntegers     // m ** n
	DottedField        // p.name
	BracketedIndex     // xs[0]
	UnquotedOperator   // m mod n
	ImpliedProduct     // 2x
	MissingDo          // actions on lines of their own
	MappedActions      // map print xs
	WrongQuotes        // "a" for 'a', or the reverse
	BracketedCons      // [x:xs], for (x:xs)
	LetForBind         // let x = action
	ValueForAction     // a missing `return`
	ActionForValue     // a `return` too many
	UnboundAction      // f action, for f =<< action
	UnmappedAction     // f action, for f <$> action
	UnshownValue       // a missing `show`
	ValueForMaybe      // a missing `Just`
	MissingForall      // a local type that means a variable of the signature around it
	UnscopedVariable   // the same, where only the extension is missing
	MissingArgument
	ExtraArgument
)

var slipLessons = [...]string{
	SwappedArguments:   "Two arguments may be in the wrong order.",
	SwappedOperands:    "The operands may be in the wrong order.",
	UngroupedArgument:  "An argument that is itself a call needs parentheses.",
	UngroupedOperation: "A function takes its arguments before any operator applies, so one with an operator in it needs parentheses.",
	ComposedValue:      "`.` joins two functions. To give a function its argument, use `$` or parentheses.",
	TupledArguments:    "Arguments are separated by spaces; parentheses and commas make one tuple of them.",
	ConsForAppend:      "`:` puts one element before a list, and `++` joins two lists.",
	AppendForCons:      "`++` joins two lists, and `:` puts one element before a list.",
	AppendedElement:    "To put an element at the end of a list, append a list that holds it.",
	AddedLists:         "`+` adds numbers, and `++` joins lists and strings.",
	DividedIntegers:    "`/` divides fractions, and `div` whole numbers.",
	RaisedIntegers:     "`**` raises fractions to a power, and `^` any number to a whole one.",
	DottedField:        "`.` joins two functions. A field is itself a function, so its name comes before the record.",
	BracketedIndex:     "Square brackets make a list. The element at a position comes from `!!`.",
	UnquotedOperator:   "A function stands between its arguments only in backquotes.",
	ImpliedProduct:     "Two things side by side are a function and its argument. A product needs `*`.",
	MissingDo:          "Without a `do` before them, these lines are read as one call.",
	MappedActions:      "`map` only makes a list of actions. `mapM_` runs one for each element.",
	WrongQuotes:        "Single quotes make a Char, and double quotes a String.",
	BracketedCons:      "`x : xs` is already a list, so square brackets make a list of lists. Use parentheses.",
	LetForBind:         "`let` only names an action. To run it and name its result, use `<-`.",
	ValueForAction:     "A plain value becomes an action with `return`.",
	ActionForValue:     "`return` makes an action. A function gives a plain result without it.",
	UnboundAction:      "An action is not the value that it gives. Name that with `<-` in a `do` block, or pass it on with `=<<`.",
	UnmappedAction:     "An action is not the value that it gives. Name that with `<-` in a `do` block, or apply a function to it with `<$>`.",
	UnshownValue:       "A value becomes a String with `show`.",
	MissingForall:      "The type variables here are new ones, unless the signature around them lists its own with `forall`.",
	UnscopedVariable:   "The type variables here are new ones. To mean those of the declaration around them, turn on `ScopedTypeVariables`.",
	ValueForMaybe:      "A value becomes a Maybe with `Just`.",
}

// Mended returns the code with the slip undone, or "" if that is too long to quote.
func (s *Slip) Mended() string {
	edits := make([]syntax.Edit, len(s.Edits))
	for i, edit := range s.Edits {
		edits[i] = syntax.Edit{Span: edit.Shift(-s.At.Span.Start), Text: edit.Text}
	}
	if mended := syntax.Apply(s.At.Text(), edits); len(edits) > 0 && len(mended) <= 2*longestQuote && !strings.ContainsAny(mended, "\r\n") {
		return mended
	}
	return ""
}

func (s *Slip) word(w *writer) {
	switch function := quote(s.Function, "the function"); s.Kind {
	case MissingArgument:
		w.note("%s may be missing its %s argument.", capitalize(function), ordinal(s.Position))
	case ExtraArgument:
		w.note("The %s argument of %s may be one too many.", ordinal(s.Position), function)
	default:
		w.note("%s", slipLessons[s.Kind])
	}
	if !s.At.Span.Touches(w.at.Span) || s.At.Piece != w.at.Piece {
		w.point(s.At, "the likely cause")
	}
}

func ordinal(n int) string {
	if words := []string{"first", "second", "third", "fourth", "fifth", "sixth", "seventh"}; n <= len(words) {
		return words[n-1]
	}
	return "last"
}
