package blame

import "sorrel/analysis/internal/report"

// A cost says how unlikely it is that a change is the one that was meant.
type cost = int

// costs has that of each kind of edit. The amounts below are added where an edit is less than typical.
var costs = [...]cost{
	report.WrongQuotes:        10,
	report.LowercaseType:      10,
	report.BracketedCons:      12,
	report.DottedField:        12,
	report.BracketedIndex:     12,
	report.ImpliedProduct:     12,
	report.MissingDo:          12,
	report.DeepStatement:      12,
	report.TupledArguments:    14,
	report.UnqualifiedName:    14,
	report.UnquotedOperator:   15,
	report.UngroupedArgument:  16,
	report.UngroupedOperation: 16,
	report.LetForBind:         17,
	report.BindForLet:         17,
	report.SwappedParameters:  18,
	report.SwappedArguments:   20,
	report.ConfusedName:       20,
	report.UntupledArguments:  21,
	report.MissingArgument:    22,
	report.OtherLocal:         23,
	report.ExtraFunction:      24,
	report.SwappedOperands:    25,
	report.MissingFunction:    26,
	report.MissingList:        24,
	report.ExtraList:          26,
	report.QuotedNumber:       27,
	report.ExtraBrackets:      28,
	report.AppendedElement:    24,
	report.MissingParameter:   30,
	report.ExtraParameter:     30,
	report.ExtraArgument:      30,
	report.SimilarName:        36,
	report.OtherValue:         38,
	report.OtherName:          48,
	report.WrongSignature:     44,
}

const (
	// unusual is for a rarer variant, such as an argument that is missing before the last.
	unusual cost = 3
	// invented is for code that nothing in the text hints at, such as a default value or a variable that is used already.
	invented cost = 10
	// farfetched is for an edit that the errors show no sign of, or that would mend almost anything.
	farfetched cost = 20

	// declaredType is for a change to a constructor or a method, and wholeType for a signature that is written anew.
	declaredType cost = 6
	wholeType    cost = 16

	// likely is the most that an edit may cost to be named in the message.
	likely cost = 35
	// elsewhere is added for one that would move a lone error to another line, unless it costs no more than telling.
	elsewhere cost = 9
	telling   cost = 18
)

// The costs of blaming a place with no edit in mind.
const (
	reportedPlace cost = 50 // it is on the line where inference found the error
	otherPlace    cost = 56
	perName       cost = 4 // of a larger part
)

// margins say how much dearer than the best an edit may be, and still be offered. If moving
// what is there suffices, an edit that brings new code is most often a way to another meaning.
const (
	margin          cost = 16
	rearrangeMargin cost = 5
)

func rearranges(kind report.SlipKind) bool {
	switch kind {
	case report.SwappedArguments, report.SwappedParameters, report.SwappedOperands, report.UngroupedArgument, report.UngroupedOperation:
		return true
	}
	return false
}

// A confusion is a name that learners write for another.
type confusion struct {
	written, meant string
	extra          cost
}

var confusions = func() (all []confusion) {
	for _, family := range [][]string{
		{":", "++"}, {".", "$"}, {"<*>", "<$>"}, {">>=", ">>"}, {">>=", "=<<"}, {"map", "concatMap"}, {"mapM", "mapM_"}, {"forM", "forM_"},
		{"sortBy", "sortOn"}, {"putStrLn", "print"}, {"putStr", "putChar"}, {"fst", "snd"}, {"max", "maximum"}, {"min", "minimum"},
		{"head", "tail"}, {"last", "init"}, {"zip", "zipWith"}, {"words", "unwords"}, {"lines", "unlines"}, {"show", "read"}, {"ord", "chr"},
		{"and", "all"}, {"or", "any"}, {"and", "&&"}, {"or", "||"}, {"take", "takeWhile"}, {"drop", "dropWhile"}, {"Left", "Right"},
		{"runState", "evalState"}, {"runState", "execState"}, {"evalState", "execState"},
		{"getLine", "readLn"}, {"curry", "uncurry"}, {"map", "filter"}, {"repeat", "replicate"}, {"Just", "return"},
	} {
		all = append(all, confusion{family[0], family[1], 0}, confusion{family[1], family[0], 0})
	}
	return append(all, []confusion{
		{"+", "++", 0}, {"++", "+", 0}, {"/", "div", -2}, {"div", "/", 0}, {"**", "^", -2}, {"^", "**", 0}, {"map", "mapM_", -2}, {"map", "mapM", 0},
		{"map", "fmap", 0}, {"$", "<$>", 0}, {"$", "=<<", 0}, {"<$>", "=<<", unusual}, {"<$>", "$", 0}, {"concat", "++", unusual}, {"++", "<>", invented},
		{"putStr", "print", 0}, {"sort", "sortOn", 0}, {"sort", "sortBy", 0}, {"maximum", "maximumBy", 0}, {"minimum", "minimumBy", 0}, {"==", "elem", invented},
		{"foldl", "foldr", invented}, {"foldr", "foldl", invented}, {"foldl'", "foldr", invented}, {"filter", "any", invented}, {"filter", "find", unusual},
	}...)
}()

// A wrapper is a function that is often left out.
type wrapper struct {
	name  string
	extra cost
}

// lifts are the wrappers that make an action. Lists and functions are monads too, but a learner does not mean those.
var lifts = []string{"return", "pure", "liftIO", "lift"}

// folds are those that take any Foldable, such as a Maybe or a pair, but are meant for a list.
var folds = []string{"sum", "length", "concat"}

var wrappers = []wrapper{
	{"return", -2}, {"Just", -3}, {"show", -1}, {"liftIO", -2}, {"lift", 0}, {"Right", 0}, {"Left", unusual}, {"pure", farfetched},
	{"print", invented}, {"putStrLn", unusual}, {"read", invented}, {"concat", unusual}, {"unwords", invented}, {"unlines", invented},
	{"fst", invented}, {"snd", invented}, {"head", invented + unusual}, {"fromJust", invented + unusual}, {"length", invented + unusual},
	{"sum", 2 * unusual}, {"ord", invented}, {"digitToInt", invented}, {"uncurry", unusual}, {"comparing", 0},
}

// lifters are the wrappers for a function that is being called.
var lifters = []wrapper{{"map", unusual}, {"mapM_", unusual}, {"fmap", invented}, {"uncurry", unusual}, {"flip", invented}}

// extraFunctions are those that are often written where none is needed.
var extraFunctions = []string{"return", "pure", "Just", "show", "liftIO", "lift", "fromIntegral", "Right"}

// plainValues are those that a base case or a default most often has.
var plainValues = []string{"0", "[]", `""`, "Nothing", "False", "True", "1", "()"}
