package report

import (
	"strconv"
	"strings"

	"sorrel/syntax"
)

// A Rule is a static rule of the language, with the message for breaking it.
// In its texts, {0}, {1} and so on stand for the subjects of a Violation.
type Rule struct {
	code    Code
	warning bool
	text    string
	note    string
	other   string // describes the second place, if there is one
}

// A Violation is a problem that needs only names and numbers to be worded.
type Violation struct {
	Rule     *Rule
	Subjects []any // each a string, a Names, a Chain or a Count
	Other    syntax.Location
}

// Names is a subject that reads "`a`, `b` and `c`".
type Names []string

// Chain is a subject that reads "`A` -> `B` -> `A`".
type Chain []string

// Count is a subject that reads "2 arguments".
type Count struct {
	N     int
	Thing string
}

// At returns the problem of breaking r at a place.
func (r *Rule) At(at syntax.Location, subjects ...any) Problem {
	return r.Between(at, syntax.Location{}, subjects...)
}

// Between is At for a problem in which another place has a part.
func (r *Rule) Between(at, other syntax.Location, subjects ...any) Problem {
	return Problem{At: at, Detail: Violation{r, subjects, other}}
}

func (v Violation) warns() bool { return v.Rule.warning }

func (v Violation) word(w *writer) {
	var pairs []string
	for i, subject := range v.Subjects {
		pairs = append(pairs, "{"+strconv.Itoa(i)+"}", wordSubject(subject))
	}
	fill := strings.NewReplacer(pairs...).Replace
	w.say(v.Rule.code, "%s", fill(v.Rule.text))
	if v.Rule.note != "" {
		w.note("%s", fill(v.Rule.note))
	}
	w.point(v.Other, "%s", fill(v.Rule.other))
}

func wordSubject(subject any) string {
	switch subject := subject.(type) {
	case Names:
		return series(each(subject, code), "and")
	case Chain:
		return strings.Join(each(subject, code), " -> ")
	case Count:
		return count(subject.N, subject.Thing)
	case string:
		return subject
	}
	return "?"
}
