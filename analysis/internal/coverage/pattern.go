package coverage

// This file goes from written patterns to the few forms that matter for coverage.

import (
	"slices"

	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A pattern is a constructor, a record or a literal, with its arguments. The nil pattern matches anything.
type pattern struct {
	key       string // the same for two patterns of one type that have the same head
	arguments []*pattern
	data      *types.Data // of a constructor
	qualifier string      // with which it is written
	spelling  string      // of a literal
	labels    []string    // of a record, one for each argument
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
	env     Environment
	source  *scope.Source
	depth   int
	unknown bool // an error or a bound hides what some pattern means
}

func (l *lowering) all(written []syntax.Pattern) []*pattern {
	lowered := make([]*pattern, len(written))
	for i, part := range written {
		lowered[i] = l.lower(part)
	}
	return lowered
}

func (l *lowering) lower(written syntax.Pattern) *pattern {
	if l.depth > maxDepth {
		l.unknown = true
		return nil
	}
	l.depth++
	defer func() { l.depth-- }()
	switch node := written.(type) {
	case *syntax.VariablePattern:
		return l.lower(node.Inner)
	case *syntax.ParenPattern:
		return l.lower(node.Inner)
	case *syntax.BangPattern:
		return l.lower(node.Inner)
	case *syntax.Literal:
		return lowerLiteral(node.Kind, l.source.At(node).Text())
	case *syntax.InfixPattern:
		tree, _ := l.source.AssociatePattern(l.env, node)
		return l.lower(tree)
	case *syntax.TuplePattern:
		tuple := types.TupleConstructor(len(node.Elements))
		return constructed(tuple, tuple.Data, "").with(l.all(node.Elements))
	case *syntax.ListPattern:
		list := emptyList
		for _, element := range slices.Backward(node.Elements) {
			list = cons(l.lower(element), list)
		}
		return list
	case *syntax.ConstructorPattern:
		return l.constructor(node, node.Name, func(_ *types.Constructor, arguments []*pattern) { copy(arguments, l.all(node.Arguments)) })
	case *syntax.RecordPattern:
		return l.constructor(node, node.Name, func(constructor *types.Constructor, arguments []*pattern) {
			for _, field := range node.Fields {
				if i := constructor.FieldIndex(field.Label.Text); i >= 0 {
					arguments[i] = l.lower(field.Pattern)
				}
			}
		})
	case *syntax.RowPattern:
		return l.record(node)
	case *syntax.Bad:
		l.unknown = true
	}
	return nil
}

func (l *lowering) constructor(node syntax.Pattern, name *syntax.Name, fill func(*types.Constructor, []*pattern)) *pattern {
	_, meaning := l.env.Lookup(scope.Values, name)
	if meaning == nil || meaning.Constructor == nil {
		l.unknown = true
		return nil
	}
	lowered := constructed(meaning.Constructor, l.env.Matched(l.source.At(node), meaning.Constructor), name.Qualifier)
	fill(meaning.Constructor, lowered.arguments)
	return lowered
}

func (l *lowering) record(node *syntax.RowPattern) *pattern {
	record := l.lower(node.Rest)
	for _, field := range node.Fields {
		if record == nil {
			record = &pattern{key: "(|)"}
		}
		record.labels, record.arguments = append(record.labels, field.Label.Text), append(record.arguments, l.lower(field.Pattern))
	}
	return record
}

// alwaysAnswers reports whether some value is given whatever the guards find.
func (l *lowering) alwaysAnswers(body *syntax.Body) bool {
	// Guards that match one variable in turn form a match of their own.
	var rows []row
	var subject *scope.Local
	for _, branch := range body.Branches {
		guards := slices.DeleteFunc(slices.Clone(branch.Guards), l.alwaysHolds)
		if len(guards) == 0 {
			return true
		}
		if bind, ok := guards[0].(*syntax.BindStatement); ok && len(guards) == 1 {
			if local := l.localAt(bind.Source); local != nil && (subject == nil || subject == local) {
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

func (l *lowering) localAt(expr syntax.Expr) *scope.Local {
	if reference, ok := expr.(*syntax.Reference); ok {
		return l.source.Local(reference.Name)
	}
	return nil
}

func (l *lowering) alwaysHolds(guard syntax.Statement) bool {
	switch guard := guard.(type) {
	case *syntax.BindStatement:
		return l.covers([]row{{0, []*pattern{l.lower(guard.Pattern)}, true}})
	case *syntax.ExprStatement:
		reference, ok := guard.Expr.(*syntax.Reference)
		if !ok || l.source.Local(reference.Name) != nil {
			return false
		}
		entity, _ := l.env.Lookup(scope.Values, reference.Name)
		return entity == scope.Hidden || entity != nil && (entity.Name == types.Base("otherwise") || entity.Name == types.Base("True"))
	}
	return true
}
