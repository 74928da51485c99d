package answer

import "sorrel/syntax"

// Completions are the names that could stand where one is being typed. They are
// only the best for what has been typed so far, so ask again when that changes.
type Completions struct {
	Span  syntax.Span // what one of them replaces
	Items []Completion
}

// A Completion is one name or keyword.
type Completion struct {
	Text   string
	Closer string // to insert after the text: the backquote that it lacks
	Kind   Kind
	Detail string // code: a value's type
	Doc    string
	Module string        // that it has to be imported from, if it is not in scope yet
	Import []syntax.Edit // does so
}
