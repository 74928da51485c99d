// Package coverage finds the values that a match misses, and the rows that no value reaches.
//
// It splits the matrix of patterns by the constructors in its first column, as a
// compiler of matches would, and notes where the splitting ends.
package coverage

import (
	"iter"
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Match is the clauses of a function or the alternatives of a `case`. Its patterns should be well typed.
type Match struct {
	At     syntax.Location // the function's first name, or the keyword
	IsCase bool
	Rows   []*hir.Clause
}

const (
	// maxSteps bounds the splitting, which can take exponential time. Past it, nothing is reported.
	maxSteps = 1 << 20
	// wideRow is how many patterns of a row can be copied in one step.
	wideRow = 16
	// maxDepth bounds the constructors that one value is split by, as in a long list, in the same way.
	maxDepth = 1 << 12
	// maxMissing bounds the missing cases that are collected.
	maxMissing = 64
)

// Check returns the warnings for a match. For the pattern of a phylum's constructor and for an overloaded
// string, matched has the type that it is tried on, and for a view that of its result.
func Check(match Match, matched map[hir.Pattern]*types.Type) (problems []report.Problem) {
	rows := make([]row, len(match.Rows))
	var views []view
	for i, written := range match.Rows {
		l := lowering{matched: matched, views: &views, row: written}
		rows[i] = row{index: i, patterns: l.all(written.Patterns), total: l.alwaysAnswers(&written.Body)}
		if l.unknown || len(rows[i].patterns) != len(rows[0].patterns) {
			return nil
		}
	}
	s := splitter{reached: make([]bool, len(rows))}
	missing := s.split(rows, len(rows[0].patterns))
	if s.gaveUp {
		return nil
	}
	if len(missing) > 0 {
		detail := report.Incomplete{IsCase: match.IsCase, Guarded: s.fellThrough}
		for _, patterns := range missing {
			detail.Missing = append(detail.Missing, show(patterns, match.IsCase))
		}
		problems = append(problems, report.Problem{At: match.At, Detail: detail})
	}
	for i, written := range match.Rows {
		if !s.reached[i] {
			problems = append(problems, report.Redundant.At(written.At()))
		}
	}
	return problems
}

// A row has the patterns that are still to be matched.
type row struct {
	index    int
	patterns []*pattern
	total    bool // its guards cannot all fail
}

type splitter struct {
	reached      []bool
	fellThrough  bool // some value passes a row's patterns, fails its guards, and matches no other
	steps, depth int
	gaveUp       bool
}

// spend reports whether the bounds allow some more steps.
func (s *splitter) spend(steps int) bool {
	s.steps += steps
	s.gaveUp = s.gaveUp || s.steps > maxSteps || s.depth > maxDepth
	return !s.gaveUp
}

// split returns the vectors of width patterns that no row answers.
func (s *splitter) split(rows []row, width int) [][]*pattern {
	s.depth++
	defer func() { s.depth-- }()
	if !s.spend(1) {
		return nil
	}
	guarded := false
	for ; len(rows) > 0 && !slices.ContainsFunc(rows[0].patterns, isSpecific); rows, guarded = rows[1:], true {
		if s.reached[rows[0].index] = true; rows[0].total {
			return nil
		}
	}
	if len(rows) == 0 {
		s.fellThrough = s.fellThrough || guarded
		return [][]*pattern{make([]*pattern, width)}
	}
	heads, parts, others := s.partition(rows)
	var missing [][]*pattern
	add := func(first *pattern, rest []*pattern) {
		if len(missing) < maxMissing && s.spend(1+len(rest)/wideRow) {
			missing = append(missing, append([]*pattern{first}, rest...))
		}
	}
	for i, head := range heads {
		arity := len(head.arguments)
		for _, vector := range s.split(parts[i], width-1+arity) {
			add(head.with(vector[:arity]), vector[arity:])
		}
	}
	var vectors [][]*pattern // the same for every absent head
	for head := range absentHeads(heads) {
		if vectors == nil {
			vectors = s.split(others, width-1)
		}
		for _, vector := range vectors {
			add(head, vector)
		}
		if vectors == nil || len(missing) == maxMissing {
			break
		}
	}
	return missing
}

// partition returns the distinct heads in the first column, the rows that each
// lets through with its arguments in its place, and the rows that any value passes.
func (s *splitter) partition(rows []row) (heads []*pattern, parts [][]row, others []row) {
	rows = alignRecords(separateViews(rows))
	indexes := map[string]int{}
	for _, r := range rows {
		if first := r.patterns[0]; isSpecific(first) {
			if _, seen := indexes[first.key]; !seen {
				indexes[first.key], heads = len(heads), append(heads, first)
			}
		}
	}
	parts = make([][]row, len(heads))
	for _, r := range rows {
		first, rest := r.patterns[0], r.patterns[1:]
		copies := 1
		if !isSpecific(first) {
			copies += len(heads)
		}
		if !s.spend(copies * (1 + len(rest)/wideRow)) {
			return nil, nil, nil
		}
		if isSpecific(first) {
			i := indexes[first.key]
			if len(first.arguments) != len(heads[i].arguments) { // an error has let two types into one column
				continue
			}
			parts[i] = append(parts[i], row{r.index, slices.Concat(first.arguments, rest), r.total})
			continue
		}
		for i, head := range heads {
			parts[i] = append(parts[i], row{r.index, append(make([]*pattern, len(head.arguments)), rest...), r.total})
		}
		others = append(others, row{r.index, rest, r.total})
	}
	return heads, parts, others
}

// alignRecords gives the records in the first column the same labels.
func alignRecords(rows []row) []row {
	var labels []string
	for _, r := range rows {
		if first := r.patterns[0]; isSpecific(first) {
			labels = append(labels, first.labels...)
		}
	}
	if len(labels) == 0 {
		return rows
	}
	slices.Sort(labels)
	labels, rows = slices.Compact(labels), slices.Clone(rows)
	for i, r := range rows {
		if first := r.patterns[0]; isSpecific(first) {
			aligned := &pattern{key: first.key, labels: labels, arguments: make([]*pattern, len(labels))}
			for j, label := range first.labels {
				aligned.arguments[slices.Index(labels, label)] = first.arguments[j]
			}
			rows[i].patterns = append([]*pattern{aligned}, r.patterns[1:]...)
		}
	}
	return rows
}

// absentHeads yields patterns for the values that have none of the heads. A type may have thousands, of which few are shown.
func absentHeads(heads []*pattern) iter.Seq[*pattern] {
	return func(yield func(*pattern) bool) {
		switch {
		case len(heads) > 0 && heads[0].labels != nil:
			return
		case len(heads) == 0 || heads[0].data == nil || heads[0].data == unlisted:
			yield(nil)
			return
		}
		present := make(map[string]bool, len(heads))
		for _, head := range heads {
			present[head.key] = true
		}
		for _, constructor := range heads[0].data.Constructors {
			if !present[constructor.Name.Text] && !yield(constructed(constructor, heads[0].data, heads[0].qualifier)) {
				return
			}
		}
	}
}

// Empty returns the warning for a `case` with no alternatives on a value of a data type, if that has any values.
func Empty(at syntax.Location, data *types.Data) (problems []report.Problem) {
	detail := report.Incomplete{IsCase: true}
	for _, constructor := range data.Constructors[:min(len(data.Constructors), maxMissing)] {
		if !slices.ContainsFunc(constructor.Fields, func(field types.Field) bool { return field.Strict }) { // whose type may have no values
			detail.Missing = append(detail.Missing, show([]*pattern{constructed(constructor, data, "")}, true))
		}
	}
	if detail.Missing == nil {
		return nil
	}
	return []report.Problem{{At: at, Detail: detail}}
}
