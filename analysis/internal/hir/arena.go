package hir

// A tree is needed only while its group is inferred. Its commonest nodes
// therefore come from chunks of memory that the next tree uses again.

type arena struct {
	variables    slab[Variable]
	literals     slab[Literal]
	applies      slab[Apply]
	parens       slab[Paren]
	names        slab[VariablePattern]
	constructors slab[ConstructorPattern]
	wrapped      slab[ParenPattern]
	binders      slab[Binder]
	bindings     slab[Binding]
	clauses      slab[Clause]
	branches     slab[Branch]
	groups       slab[Group]
	actions      slab[ExprStatement]

	exprLists      slab[Expr]
	patternLists   slab[Pattern]
	statementLists slab[Statement]
	binderLists    slab[*Binder]
	bindingLists   slab[*Binding]
	clauseLists    slab[*Clause]
}

func (a *arena) reset() {
	for _, s := range [...]interface{ reset() }{
		&a.variables, &a.literals, &a.applies, &a.parens, &a.names, &a.constructors, &a.wrapped, &a.binders, &a.bindings, &a.clauses,
		&a.branches, &a.groups, &a.actions, &a.exprLists, &a.patternLists, &a.statementLists, &a.binderLists, &a.bindingLists, &a.clauseLists,
	} {
		s.reset()
	}
}

// A slab hands out values from its latest chunk.
type slab[T any] struct{ chunk []T }

const firstChunk, largestChunk = 4, 1 << 10

// list returns count zero values.
func (s *slab[T]) list(count int) []T {
	if count > largestChunk {
		return make([]T, count)
	}
	if len(s.chunk)+count > cap(s.chunk) {
		s.chunk = make([]T, 0, max(count, firstChunk, min(2*cap(s.chunk), largestChunk)))
	}
	start := len(s.chunk)
	s.chunk = s.chunk[:start+count]
	return s.chunk[start : start+count : start+count]
}

func (s *slab[T]) add(value T) *T {
	place := &s.list(1)[0]
	*place = value
	return place
}

func (s *slab[T]) reset() {
	clear(s.chunk)
	s.chunk = s.chunk[:0]
}
