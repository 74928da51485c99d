package report

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A writer builds one message, and has the turns of phrase that messages share.
type writer struct {
	at           syntax.Location
	surroundings Surroundings
	printer      *types.Printer
	explained    bool // a slip will be named, so no guess at the cause is needed
	message      Message
}

const (
	longestQuote = 40 // characters of source text that a message may repeat
	longestList  = 10 // items that a message may list
)

func (w *writer) say(code Code, format string, arguments ...any) {
	w.message.Code, w.message.Text = code, fmt.Sprintf(format, arguments...)
}

func (w *writer) note(format string, arguments ...any) {
	w.message.Notes = append(w.message.Notes, fmt.Sprintf(format, arguments...))
}

func (w *writer) point(at syntax.Location, format string, arguments ...any) {
	if at.Piece != nil && at != w.at {
		w.message.Related = append(w.message.Related, Related{at, fmt.Sprintf(format, arguments...)})
	}
}

// unpack returns captured types, with the names of their variables reserved.
func (w *writer) unpack(bundle types.Bundle) []*types.Type {
	captured := bundle.Types()
	w.printer.Reserve(captured...)
	return captured
}

func (w *writer) typ(t *types.Type) string { return code(w.printer.Type(t)) }

// value describes a value of type t, as in "an Int" or "a function `a -> b`".
func (w *writer) value(t *types.Type) string {
	printed := w.printer.Type(t)
	_, _, isFunction := t.Arrow()
	_, isList := t.Element()
	_, isRecord := t.Row()
	switch {
	case isRecord && strings.HasPrefix(printed, "("):
		return "a record " + code(printed)
	case isFunction:
		return "a function " + code(printed)
	case isList && strings.HasPrefix(printed, "["):
		return "a list " + code(printed)
	case strings.HasPrefix(printed, "(") && printed != "()":
		return "a tuple " + code(printed)
	case t.Con() == nil || printed == "()":
		return "a value of type " + code(printed)
	}
	article := "a "
	if strings.ContainsAny(printed[:1], "AEIO") {
		article = "an "
	}
	if strings.Contains(printed, " ") {
		return article + code(printed)
	}
	return article + printed
}

// quote returns the source text at a place if it is short, and otherwise fallback.
func quote(at syntax.Location, fallback string) string {
	if at.Piece == nil {
		return fallback
	}
	text := at.Text()
	if bare := strings.Trim(text, "`"); !strings.Contains(bare, "`") && !strings.Contains(bare, " ") {
		text = bare
	}
	if text == "" || utf8.RuneCountInString(text) > longestQuote || strings.ContainsAny(text, "`\r\n") {
		return fallback
	}
	return code(text)
}

func code(text string) string { return "`" + text + "`" }

func capitalize(text string) string { return strings.ToUpper(text[:1]) + text[1:] }

func each[T any](items []T, word func(T) string) []string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = word(item)
	}
	return words
}

// series joins items as in "a, b or c".
func series(items []string, conjunction string) string {
	if len(items) > longestList {
		items = append(items[:longestList-1:longestList-1], count(len(items)-longestList+1, "other"))
	}
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " " + conjunction + " " + items[len(items)-1]
}

// count returns "no things", "1 thing" or "2 things".
func count(n int, thing string) string {
	switch n {
	case 0:
		return "no " + thing + "s"
	case 1:
		return "1 " + thing
	}
	return strconv.Itoa(n) + " " + thing + "s"
}
