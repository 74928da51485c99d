package types

// This file has extensible records, after Rémy (1992). A record type is RecordCon
// applied to a row, and a row is a chain of fields that ends in EmptyRow or a
// variable. Rows are equal up to the order of their labels. That no label comes
// twice is kept by the predicate Lacks, which is the sort of a row variable.

import (
	"cmp"
	"slices"
	"sync"
)

// The kind of rows, the row with no fields, and the constructor of records.
var (
	RowKind   = NewCon(Name{Text: "row"}, nil).Type()
	EmptyRow  = NewCon(Name{Text: "(|)"}, RowKind).Type()
	RecordCon = NewCon(Name{Text: "record"}, Function(RowKind, Star))
)

// A RowField is a label with its type.
type RowField struct {
	Label string
	Type  *Type
}

var fieldCons sync.Map // from label to *Con

// Extend returns the row that has fields before those of tail.
func Extend(fields []RowField, tail *Type) *Type {
	for _, field := range slices.Backward(fields) {
		con, ok := fieldCons.Load(field.Label)
		if !ok {
			fresh := NewCon(Name{Text: field.Label + " ::"}, Curried([]*Type{Star, RowKind}, RowKind))
			fresh.label = field.Label
			con, _ = fieldCons.LoadOrStore(field.Label, fresh)
		}
		tail = Apply(con.(*Con).Type(), field.Type, tail)
	}
	return tail
}

// Record returns the type of the records with this row.
func Record(row *Type) *Type { return Apply(RecordCon.Type(), row) }

// Row returns the row of a record type.
func (t *Type) Row() (row *Type, ok bool) {
	t = t.Expand()
	return t.right, t.isRecord()
}

// IsField reports whether c puts a field in front of a row.
func (c *Con) IsField() bool { return c.label != "" }

func (t *Type) isRecord() bool { return t.form == Application && t.left.con == RecordCon }

func (t *Type) isExtension() bool {
	return t.form == Application && t.left.form == Application && t.left.left.form == Constant && t.left.left.con.label != ""
}

// Fields returns the fields of a row in alphabetical order, and what it ends in.
func Fields(row *Type) (fields []RowField, tail *Type) {
	for row = row.Expand(); row.isExtension(); row = row.right.Expand() {
		fields = append(fields, RowField{row.left.left.con.label, row.left.right})
	}
	slices.SortStableFunc(fields, func(a, b RowField) int { return cmp.Compare(a.Label, b.Label) })
	return fields, row
}

// SeekLabel reports whether a row has a label. If not, it returns what the row ends in.
func SeekLabel(row *Type, label string) (tail *Type, found bool) {
	for row = row.Expand(); row.isExtension(); row = row.right.Expand() {
		if row.left.left.con.label == label {
			return nil, true
		}
	}
	return row, false
}

// An alignment is two rows, split by which of them has each label.
type alignment struct {
	common              [][2]*Type
	onlyLeft, onlyRight []RowField
	leftTail, rightTail *Type
}

func align(leftRow, rightRow *Type) (a alignment) {
	var left, right []RowField
	left, a.leftTail = Fields(leftRow)
	right, a.rightTail = Fields(rightRow)
	for len(left) > 0 || len(right) > 0 {
		switch {
		case len(right) == 0 || len(left) > 0 && left[0].Label < right[0].Label:
			a.onlyLeft, left = append(a.onlyLeft, left[0]), left[1:]
		case len(left) == 0 || right[0].Label < left[0].Label:
			a.onlyRight, right = append(a.onlyRight, right[0]), right[1:]
		default:
			a.common, left, right = append(a.common, [2]*Type{left[0].Type, right[0].Type}), left[1:], right[1:]
		}
	}
	return a
}

// maxPassedFields bounds the fields that one graph may copy from rows that have more than a few.
// Selecting n fields of one record copies n²/2.
const (
	fewFields       = 32
	maxPassedFields = 1 << 19
)

// unifyRows gives each tail the fields that only the other row has.
func (g *Graph) unifyRows(left, right *Type) *Conflict {
	if g.passed > maxPassedFields {
		return &Conflict{Kind: TooLarge, Left: left, Right: right}
	}
	a := align(left, right)
	if passed := len(a.onlyLeft) + len(a.onlyRight); passed > fewFields {
		g.passed += passed
	}
	grows := func(tail *Type) bool {
		return tail.form == Unknowable || tail.form == Variable && a.leftTail != a.rightTail
	}
	var conflict *Conflict
	switch {
	case len(a.onlyRight) > 0 && !grows(a.leftTail):
		return &Conflict{Kind: LeftLacks, Left: left, Right: right, Label: a.onlyRight[0].Label}
	case len(a.onlyLeft) > 0 && !grows(a.rightTail):
		return &Conflict{Kind: RightLacks, Left: left, Right: right, Label: a.onlyLeft[0].Label}
	case len(a.onlyLeft) == 0 || len(a.onlyRight) == 0:
		conflict = g.unify(Extend(a.onlyLeft, a.leftTail), Extend(a.onlyRight, a.rightTail))
	default:
		rest := g.Fresh()
		if conflict = g.unify(a.leftTail, Extend(a.onlyRight, rest)); conflict == nil {
			conflict = g.unify(Extend(a.onlyLeft, rest), a.rightTail)
		}
	}
	for i := 0; conflict == nil && i < len(a.common); i++ {
		conflict = g.unify(a.common[i][0], a.common[i][1])
	}
	return conflict
}

// rows compares the fields that two rows share, and then the tail of the first with the rest of the second.
func (c *comparison) rows(left, right *Type, compare func(left, right *Type) bool) bool {
	a := align(left, right)
	return len(a.onlyLeft) == 0 && compare(a.leftTail, Extend(a.onlyRight, a.rightTail)) &&
		!slices.ContainsFunc(a.common, func(pair [2]*Type) bool { return !compare(pair[0], pair[1]) })
}

// Shown returns the Lacks predicates that the rows in some types show by themselves.
func Shown(roots ...*Type) (predicates []Predicate) {
	eachRow(roots, func(fields []RowField, tail *Type) {
		for _, field := range fields {
			if tail.form != Constant && tail.form != Unknowable {
				predicates = append(predicates, Lacks(tail, field.Label))
			}
		}
	})
	return predicates
}

// RepeatedLabel returns a label that some row in t has twice, or "".
func RepeatedLabel(t *Type) (label string) {
	eachRow([]*Type{t}, func(fields []RowField, _ *Type) {
		for i := 1; i < len(fields); i++ {
			if fields[i].Label == fields[i-1].Label {
				label = fields[i].Label
			}
		}
	})
	return label
}

func eachRow(roots []*Type, visit func(fields []RowField, tail *Type)) {
	seen := map[*Type]bool{}
	var walk func(t *Type)
	walk = func(t *Type) {
		if t = t.Resolve(); seen[t] {
			return
		}
		seen[t] = true
		switch {
		case t.form == Alias && len(seen) < maxSchemeSize:
			walk(t.unfold())
		case t.isExtension():
			fields, tail := Fields(t)
			visit(fields, tail)
			for _, field := range fields {
				walk(field.Type)
			}
		case t.form == Application:
			walk(t.left)
			walk(t.right)
		}
	}
	for _, root := range roots {
		walk(root)
	}
}

// Labels returns the distinct labels of the rows within some types, in order of appearance.
func Labels(roots ...*Type) (labels []string) {
	for _, leaf := range Leaves(roots...) {
		if leaf.form == Constant && leaf.con.label != "" {
			labels = append(labels, leaf.con.label)
		}
	}
	return labels
}
