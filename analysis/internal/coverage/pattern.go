package coverage

// This file goes from the patterns of the tree to the few forms that matter for coverage.

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// A pattern is a constructor, a record or a literal, with its arguments. The nil pattern matches anything.
type pattern struct {
	key       string // the same for two patterns of one type that have the same head
	arguments []*pattern
	data      *types.Data   // of a constructor
	qualifier string        // with which it is written
	spelling  string        // of a literal
	synonym   *scope.Entity // until its column is split
	labels    []string      // of a record, one for each argument
}

func isSpecific(p *pattern) bool { return p != nil }

func constructed(constructor *types.Constructor, data *types.Data, qualifier string) *pattern {
	return &pattern{key: constructor.Name.Text, arguments: make([]*pattern, len(constructor.Fields)), data: data, qualifier: qualifier}
}

func (p *pattern) with(arguments []*pattern) *pattern {
	copied := *p
	copied.arguments = arguments
	return &copied
}

func cons(head, tail *pattern) *pattern {
	return &pattern{key: ":", arguments: []*pattern{head, tail}, data: types.ListData}
}

var emptyList = &pattern{key: "[]", data: types.ListData}

type lowering struct {
	matched map[hir.Pattern]*types.Type
	views   *[]view // those of the match so far
	row     *hir.Clause
	depth   int
	unknown bool // an error or a bound hides what some pattern means
}

func (l *lowering) all(written []hir.Pattern) []*pattern {
	lowered := make([]*pattern, len(written))
	for i, part := range written {
		lowered[i] = l.lower(part)
	}
	return lowered
}

func (l *lowering) lower(written hir.Pattern) *pattern {
	if l.depth > maxDepth {
		l.unknown = true
		return nil
	}
	l.depth++
	defer func() { l.depth-- }()
	switch node := written.(type) {
	case *hir.VariablePattern:
		return l.lower(node.Inner)
	case *hir.ParenPattern:
		return l.lower(node.Inner)
	case *hir.BangPattern:
		return l.lower(node.Inner)
	case *hir.ViewPattern:
		return l.view(node)
	case *hir.SynonymPattern:
		return l.synonym(node)
	case *hir.LiteralPattern:
		if t := l.matched[node]; t != nil && !types.Same(t, types.String) {
			return opaque(node.At().Text())
		}
		return lowerLiteral(node.Kind, node.At().Text())
	case *hir.TuplePattern:
		tuple := types.TupleConstructor(len(node.Elements))
		return constructed(tuple, tuple.Data, "").with(l.all(node.Elements))
	case *hir.ListPattern:
		list := emptyList
		for _, element := range slices.Backward(node.Elements) {
			list = cons(l.lower(element), list)
		}
		return list
	case *hir.ConstructorPattern:
		return l.constructor(node, node.Constructor, func(_ *types.Constructor, arguments []*pattern) { copy(arguments, l.all(node.Arguments)) })
	case *hir.RecordPattern:
		return l.constructor(node, node.Constructor, func(constructor *types.Constructor, arguments []*pattern) {
			for j, label := range node.Labels {
				if i := constructor.FieldIndex(label.Name.Text); i >= 0 {
					arguments[i] = l.lower(node.Fields[j])
				}
			}
		})
	case *hir.RowPattern:
		return l.record(node)
	case *hir.BadPattern:
		l.unknown = l.unknown || node.Guess == nil
		return l.lower(node.Guess)
	}
	return nil
}

func (l *lowering) constructor(node hir.Pattern, name *hir.Variable, fill func(*types.Constructor, []*pattern)) *pattern {
	constructor := name.Constructor()
	if constructor == nil {
		l.unknown = true
		return nil
	}
	data := constructor.Data
	if t := l.matched[node]; t != nil && t.Phylum() != nil {
		data = t.Phylum().Data
	}
	lowered := constructed(constructor, data, name.Name.Qualifier)
	fill(constructor, lowered.arguments)
	return lowered
}

func (l *lowering) record(node *hir.RowPattern) *pattern {
	record := l.lower(node.Rest)
	l.unknown = l.unknown || isView(record)
	for i, field := range node.Fields {
		if record == nil {
			record = &pattern{key: "(|)"}
		}
		record.labels, record.arguments = append(record.labels, node.Labels[i].Text), append(record.arguments, l.lower(field))
	}
	return record
}

// alwaysAnswers reports whether some value is given whatever the guards find.
func (l *lowering) alwaysAnswers(body *hir.Body) bool {
	// Guards that match one variable in turn form a match of their own.
	var rows []row
	var subject *scope.Local
	for _, branch := range body.Branches {
		guards := slices.DeleteFunc(slices.Clone(branch.Guards), l.alwaysHolds)
		if len(guards) == 0 {
			return true
		}
		if bind, ok := guards[0].(*hir.BindStatement); ok && len(guards) == 1 {
			if local := localAt(bind.Value); local != nil && (subject == nil || subject == local) {
				subject, rows = local, append(rows, row{0, []*pattern{l.lower(bind.Pattern)}, true})
			}
		}
	}
	return l.covers(rows)
}

func (l *lowering) covers(rows []row) bool {
	if len(rows) == 0 {
		return false
	}
	s := splitter{reached: []bool{false}}
	missing := s.split(rows, 1)
	l.unknown = l.unknown || s.gaveUp
	return len(missing) == 0
}

func localAt(expr hir.Expr) *scope.Local {
	if name, ok := expr.(*hir.Variable); ok {
		return name.Local
	}
	return nil
}

func (l *lowering) alwaysHolds(guard hir.Statement) bool {
	switch guard := guard.(type) {
	case *hir.BindStatement:
		return l.covers([]row{{0, []*pattern{l.lower(guard.Pattern)}, true}})
	case *hir.ExprStatement:
		name, isName := guard.Expr.(*hir.Variable)
		return isName && name.Entity == scope.Hidden || hir.Refers(guard.Expr, "otherwise") || hir.Refers(guard.Expr, "True")
	}
	return true
}
