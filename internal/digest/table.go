package digest

import (
	"iter"
	"slices"
	"sort"
	"strings"
)

// A Table is sorted lines of fields with tabs between them. It is searched as it lies, so reading one costs nothing.
type Table string

// lineBreak stands for one within a field.
const lineBreak = "\v"

// A Builder collects rows. Its zero value is empty.
type Builder struct{ lines []string }

// Add takes fields that have no tabs.
func (b *Builder) Add(fields ...string) {
	b.lines = append(b.lines, strings.ReplaceAll(strings.Join(fields, "\t"), "\n", lineBreak)+"\n")
}

// Table returns the rows, each once.
func (b *Builder) Table() Table {
	slices.Sort(b.lines)
	return Table(strings.Join(slices.Compact(b.lines), ""))
}

// A Row is some fields.
type Row string

// Next takes the first field off the row. Past the last, the fields are empty.
func (r *Row) Next() string {
	field, rest, _ := strings.Cut(string(*r), "\t")
	*r = Row(rest)
	return strings.ReplaceAll(field, lineBreak, "\n")
}

// Rows yields the rest of each row that starts with some fields.
func (t Table) Rows(leading ...string) iter.Seq[Row] {
	text, prefix := string(t), strings.Join(leading, "\t")+"\t"
	lineAt := func(offset int) string { return text[strings.LastIndexByte(text[:offset], '\n')+1:] }
	return func(yield func(Row) bool) {
		first := sort.Search(len(text), func(offset int) bool { return lineAt(offset) >= prefix })
		for line := range strings.Lines(text[first:]) {
			rest, ok := strings.CutPrefix(line, prefix)
			if !ok || !yield(Row(strings.TrimSuffix(rest, "\n"))) {
				return
			}
		}
	}
}

// Row returns the first of Rows.
func (t Table) Row(leading ...string) (Row, bool) {
	for row := range t.Rows(leading...) {
		return row, true
	}
	return "", false
}
