package report

import (
	"slices"
	"strconv"
	"strings"

	"sorrel/syntax"
)

// A Slip is a mistake that explains a type error: with it undone, the error is gone.
type Slip struct {
	Kind SlipKind
	// At is the code that has the slip, and Edits undo it. Focus is the part of a signature that is wrong.
	At    syntax.Location
	Focus syntax.Span
	Edits []syntax.Edit
	// Subjects stand for {0} and {1} in the texts of its kind.
	Subjects []string
	Cost     int
}

// SlipKind tells slips apart.
type SlipKind uint8

// The kinds of slip.
const (
	SwappedArguments SlipKind = iota
	SwappedParameters
	SwappedOperands
	MissingArgument // of the function {0}, at the position {1}
	ExtraArgument
	MissingParameter
	ExtraParameter

	UngroupedArgument  // f g x, for f (g x)
	UngroupedOperation // f n - 1, for f (n - 1)
	ExtraBrackets
	TupledArguments // f (a, b), for f a b
	UntupledArguments
	BracketedCons // [x:xs], for (x:xs)

	MissingFunction // {0}
	ExtraFunction
	MissingList
	ExtraList
	AppendedElement // xs : x

	ConfusedName // {0}, for {1}
	UnqualifiedName
	SimilarName
	OtherLocal
	OtherName
	OtherValue
	WrongQuotes
	QuotedNumber

	DottedField      // p.name
	BracketedIndex   // xs[0]
	UnquotedOperator // m mod n
	ImpliedProduct   // 2x
	MissingDo
	DeepStatement
	LetForBind
	BindForLet

	WrongSignature // of {0}, which should be {1}
	LowercaseType
	MissingForall    // a local type that means a variable of the signature around it
	UnscopedVariable // the same, where only the extension is missing
)

// IsHabit reports whether people make this slip whatever the names around it are. The other kinds would explain a wrong name too.
func (k SlipKind) IsHabit() bool {
	return !slices.Contains([]SlipKind{MissingArgument, ExtraArgument, ExtraFunction, SimilarName, OtherLocal, OtherName, OtherValue, ConfusedName}, k)
}

// slipTexts has the title of the fix for each kind, and the lesson.
var slipTexts = [...]struct{ title, lesson string }{
	SwappedArguments:  {"Reorder the arguments", "The arguments may be in the wrong order."},
	SwappedParameters: {"Reorder the parameters", "The parameters may be in the wrong order."},
	SwappedOperands:   {"Swap the two", "The operands may be in the wrong order."},
	MissingArgument:   {"Add an argument", "`{0}` may be missing its {1} argument."},
	ExtraArgument:     {"Remove an argument", "The {1} argument of `{0}` may be one too many."},
	MissingParameter:  {"Add a parameter", "The lambda may be missing a parameter."},
	ExtraParameter:    {"Remove a parameter", "The lambda may have a parameter too many."},

	UngroupedArgument:  {"Add parentheses", "An argument that is itself a call needs parentheses."},
	UngroupedOperation: {"Add parentheses", "A function takes its arguments before any operator applies, and some operators apply before others. Parentheses change that."},
	ExtraBrackets:      {"Change the parentheses", "All that is in parentheses is one argument."},
	TupledArguments:    {"Separate by spaces", "Arguments are separated by spaces; parentheses and commas make one tuple of them."},
	UntupledArguments:  {"Make a tuple", "The parts of a tuple go in parentheses, with commas between them."},
	BracketedCons:      {"Use parentheses", "`x : xs` is already a list, so square brackets make a list of lists. Use parentheses."},

	MissingFunction: {"Apply {0}", "`{0}` may be missing here."},
	ExtraFunction:   {"Remove {0}", "`{0}` may be one too many here."},
	MissingList:     {"Make a list", "A list has square brackets, even if it has just one element."},
	ExtraList:       {"Remove the square brackets", "Square brackets make a list of what is in them."},
	AppendedElement: {"Append a list", "To put an element at the end of a list, append a list that holds it."},

	ConfusedName:    {"Change {0} to {1}", "Did you mean `{1}`?"},
	UnqualifiedName: {"Change {0} to {1}", "Several modules have a function of this name, each for its own type. Did you mean `{1}`?"},
	SimilarName:     {"Change {0} to {1}", "Did you mean `{1}`?"},
	OtherLocal:      {"Change {0} to {1}", "`{1}` would fit in place of `{0}`."},
	OtherName:       {"Change {0} to {1}", "`{1}` would fit in place of `{0}`."},
	OtherValue:      {"Change {0} to {1}", "`{1}` would fit in place of `{0}`."},
	WrongQuotes:     {"Change the quotes", "Single quotes make a Char, and double quotes a String."},
	QuotedNumber:    {"Change the quotes", "Digits in quotes are text, and without them a number."},

	DottedField:      {"Apply the field", "`.` joins two functions. A field is itself a function, so its name comes before the record."},
	BracketedIndex:   {"Use !!", "Square brackets make a list. The element at a position comes from `!!`."},
	UnquotedOperator: {"Add backquotes", "A function stands between its arguments only in backquotes."},
	ImpliedProduct:   {"Multiply", "Two things side by side are a function and its argument. A product needs `*`."},
	MissingDo:        {"Add do", "Without a `do` before them, these lines are read as one call."},
	DeepStatement:    {"Line up the statements", "A line that is indented further continues the statement above it."},
	LetForBind:       {"Run the action with <-", "`let` only names an action. To run it and name its result, use `<-`."},
	BindForLet:       {"Name the value with let", "`<-` runs an action. A plain value is named with `let`."},

	WrongSignature:   {"Change the signature", ""},
	LowercaseType:    {"Capitalize the type", ""},
	MissingForall:    {"Add forall", "The type variables here are new ones, unless the signature around them lists its own with `forall`."},
	UnscopedVariable: {"", "The type variables here are new ones. To mean those of the declaration around them, turn on `ScopedTypeVariables`."},
}

// nameLessons has better lessons for some names: one that is missing or extra, or two that are confused, in alphabetical order.
var nameLessons = map[string]string{
	"++ :":           "`:` puts one element before a list, and `++` joins two lists.",
	"+ ++":           "`+` adds numbers, and `++` joins lists and strings.",
	"/ div":          "`/` divides fractions, and `div` whole numbers.",
	"** ^":           "`**` raises fractions to a power, and `^` any number to a whole one.",
	"$ .":            "`.` joins two functions. To give a function its argument, use `$` or parentheses.",
	"<$> <*>":        "`<$>` has a plain function on its left, and `<*>` one that is itself wrapped.",
	"map mapM_":      "`map` only makes a list of actions. `mapM_` runs one for each element.",
	"&& and":         "`&&` joins two conditions, and `and` a list of them.",
	"or ||":          "`||` joins two conditions, and `or` a list of them.",
	"+return":        "A plain value becomes an action with `return`.",
	"-return":        "`return` makes an action. A function gives a plain result without it.",
	"+=<<":           "An action is not the value that it gives. Name that with `<-` in a `do` block, or pass it on with `=<<`.",
	"+<$>":           "An action is not the value that it gives. Name that with `<-` in a `do` block, or apply a function to it with `<$>`.",
	"+show":          "A value becomes a String with `show`.",
	"+Just":          "A value becomes a Maybe with `Just`.",
	"+liftIO":        "An `IO` action runs in another monad by way of `liftIO`.",
	"print putStrLn": "`putStrLn` writes a String, and `print` anything that can be shown.",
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

// Title says what undoing the slip does, and shows the code unless that adds nothing.
func (s *Slip) Title() string {
	title, mended := s.fill(slipTexts[s.Kind].title), s.Mended()
	if mended == "" || strings.HasSuffix(title, " "+strings.Trim(mended, "`()")) {
		return title
	}
	return title + ": " + mended
}

func (s *Slip) fill(text string) string {
	for i, subject := range s.Subjects {
		if position, err := strconv.Atoi(subject); err == nil && s.Kind <= ExtraArgument {
			subject = ordinal(position)
		}
		text = strings.ReplaceAll(text, "{"+strconv.Itoa(i)+"}", subject)
	}
	return text
}

func (s *Slip) lesson() string {
	var key string
	switch s.Kind {
	case ConfusedName:
		key = min(s.Subjects[0], s.Subjects[1]) + " " + max(s.Subjects[0], s.Subjects[1])
	case MissingFunction:
		key = "+" + s.Subjects[0]
	case ExtraFunction:
		key = "-" + s.Subjects[0]
	}
	if lesson := nameLessons[key]; lesson != "" {
		return lesson
	}
	return s.fill(slipTexts[s.Kind].lesson)
}

func (s *Slip) word(w *writer) {
	if lesson := s.lesson(); lesson != "" {
		w.note("%s", lesson)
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
