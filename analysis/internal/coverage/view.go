package coverage

// A view pattern or a pattern synonym tests what some function makes of a value. This file takes each
// such function for one more part of the value, which is free to be anything, as the fields of a record are.

import (
	"slices"
	"strconv"
	"strings"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// viewsKey is that of a pattern whose labels name views. The label of the value itself is empty.
const viewsKey = "->"

// A view is the function of the view patterns that are sure to give the same result.
type view struct {
	text   string
	result *types.Type
}

func viewed(label string, inner *pattern) *pattern {
	return &pattern{key: viewsKey, labels: []string{label}, arguments: []*pattern{inner}}
}

// hidden starts the part of a label that only tells it from others.
const hidden = "\x00"

func (l *lowering) view(node *hir.ViewPattern) *pattern {
	if node.View.At() == node.At() { // it stands for a literal, or for `n + k`
		return opaque(node.At().Text())
	}
	inner := l.lower(node.Inner)
	if inner == nil {
		return nil
	}
	own := view{node.View.At().Text(), l.matched[node]}
	isOwn := func(other view) bool { return other.text == own.text && types.Same(other.result, own.result) }
	i := slices.IndexFunc(*l.views, isOwn)
	if slices.ContainsFunc(node.Uses, l.isBoundInRow) {
		i, *l.views = len(*l.views), append(*l.views, view{result: own.result})
	} else if i < 0 {
		i, *l.views = len(*l.views), append(*l.views, own)
	}
	return viewed(own.text+hidden+strconv.Itoa(i), inner)
}

func (l *lowering) isBoundInRow(use *hir.Variable) bool {
	return use.Local != nil && l.row.At().Span.Covers(use.Local.Binder.Span)
}

func (l *lowering) synonym(node *hir.SynonymPattern) *pattern {
	shape := node.Shape()
	p := &pattern{key: shape.Name, arguments: make([]*pattern, len(shape.Labels)), qualifier: node.Synonym.Name.Qualifier, synonym: node.Synonym.Entity}
	for i, argument := range node.Arguments {
		p.arguments[node.Positions[i]] = l.lower(argument)
	}
	return p
}

func isView(p *pattern) bool { return p != nil && (p.key == viewsKey || p.synonym != nil) }

// separateViews gives each view in the first column a label of its own. The members of one COMPLETE set share theirs.
func separateViews(rows []row) []row {
	if !slices.ContainsFunc(rows, func(r row) bool { return isView(r.patterns[0]) }) {
		return rows
	}
	set := completeSet(rows)
	rows = slices.Clone(rows)
	for i, r := range rows {
		first := r.patterns[0]
		switch {
		case first == nil || first.key == viewsKey:
			continue
		case set != nil && slices.ContainsFunc(set.Constructors, func(c *types.Constructor) bool { return c.Name.Text == first.key }):
			first = viewed(hidden, first.among(set))
		case first.synonym != nil:
			first = viewed(hidden+first.synonym.Name.Module+"."+first.key, first.among(unlisted))
		default:
			first = viewed("", first)
		}
		rows[i].patterns = append([]*pattern{first}, r.patterns[1:]...)
	}
	return rows
}

// unlisted is the data of a synonym that is in no COMPLETE set, so that nothing can be named as its rival.
var unlisted = &types.Data{}

func (p *pattern) among(data *types.Data) *pattern {
	copied := *p
	copied.data, copied.synonym = data, nil
	return &copied
}

// completeSet returns the set that the first column lacks the fewest members of, as a data type, or nil.
func completeSet(rows []row) *types.Data {
	present := map[string]bool{}
	var synonyms []*scope.Entity
	for _, r := range rows {
		if first := r.patterns[0]; first != nil {
			present[first.key] = true
			if first.synonym != nil {
				synonyms = append(synonyms, first.synonym)
			}
		}
	}
	var best []scope.Alternative
	absent := func(set []scope.Alternative) int {
		return len(slices.DeleteFunc(slices.Clone(set), func(member scope.Alternative) bool { return present[member.Name] }))
	}
	for _, synonym := range synonyms {
		for _, set := range synonym.Shape.Complete {
			if best == nil || absent(set) < absent(best) {
				best = set
			}
		}
	}
	if best == nil {
		return nil
	}
	data := &types.Data{}
	for _, member := range best {
		data.Constructors = append(data.Constructors, &types.Constructor{Name: types.Name{Text: member.Name}, Fields: make([]types.Field, member.Arity)})
	}
	return data
}

// viewText shows the first view that a missing case says something of.
func (p *pattern) viewText() (text string, compound bool) {
	i := slices.IndexFunc(p.arguments, isSpecific)
	if i < 0 {
		return "_", false
	}
	if function, _, _ := strings.Cut(p.labels[i], hidden); function != "" {
		return "(" + function + " -> " + show(p.arguments[i:i+1], true) + ")", false
	}
	return p.arguments[i].text()
}
