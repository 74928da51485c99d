package report

import "strings"

// Incomplete is a match that some values fall through.
type Incomplete struct {
	// Missing has the parameters of each clause, or the pattern of each alternative, that would complete it.
	Missing []string
	IsCase  bool
	// Guarded is set when some of those values pass a pattern, but may fail all its guards.
	Guarded bool
}

func (Incomplete) warns() bool { return true }

func (i Incomplete) word(w *writer) {
	subject, what := quote(w.at, "this function"), "clause"
	if i.IsCase {
		subject, what = "this `case`", "alternative"
	}
	if w.at.Text() == "if" {
		subject = "this `if`"
	}
	if i.Guarded && len(i.Missing) == 1 && isCatchAll(i.Missing[0]) {
		w.say(CodeIncomplete, "the guards of %s may all fail", subject)
	} else {
		w.say(CodeIncomplete, "%s has no %s for %s", subject, what, series(each(i.Missing, code), "or"))
	}
	if i.Guarded {
		w.note("Sorrel does not evaluate guards. If the last one always holds, write `otherwise` for it.")
	}
}

func isCatchAll(patterns string) bool { return strings.Trim(patterns, "_ ") == "" }

// Redundant is the rule against a row of a match that no value reaches.
var Redundant = &Rule{code: CodeRedundant, warning: true, text: "this case is never reached, because those before it match all that it would"}
