package blame

// This file looks for the parts whose absence clears the most errors.

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A search is about the errors of one group, and the first of them above all.
type search struct {
	*oracle
	group   *Group
	problem report.Problem

	trees    map[*Group]*hir.Tree
	suspects []*suspect
	best     int // the gain of the best suspects
	// signatures are those that a suspect leads to, and helpers the groups without any.
	signatures []signed
	helpers    []*Group
	members    []*scope.Entity // the constructors, fields and methods that one leads to
}

// A suspect is a place whose absence clears some error.
type suspect struct {
	*place
	outcome
	// depth is 0 if no part of it does as well, and otherwise one more than the least of those.
	depth int
	seen  *observation // or nil, until it is needed
}

// mostHelpers bounds the other groups that are searched.
const mostHelpers = 4

func (o *oracle) search(g *Group, problem report.Problem) *search {
	s := &search{oracle: o, group: g, problem: problem, trees: map[*Group]*hir.Tree{}}
	s.exploreGroup(g)
	for i := 0; i < min(len(s.helpers), mostHelpers); i++ { //nolint:intrange // the list grows
		s.exploreGroup(s.helpers[i])
	}
	s.suspects = slices.DeleteFunc(s.suspects, func(each *suspect) bool { return each.gain < s.best })
	return s
}

func (s *search) exploreGroup(g *Group) {
	tree := infer.Lower(g.Task)
	s.trees[g] = tree
	s.steps -= tree.Size
	var parts []*place
	for _, decl := range g.Decls {
		whole := &place{Node: decl.Node, group: g, source: decl.Source}
		parts = append(parts, whole.parts(tree, nil)...)
	}
	s.noteSignatures(g)
	s.explore(parts)
}

// fewParts is how many are tried one by one. More are halved first.
const fewParts = 4

// explore returns the least depth of the best suspects among some parts, or -1 if it finds none as good as those known.
func (s *search) explore(parts []*place) (depth int) {
	depth = -1
	var subsets [][]*place
	if len(parts) > fewParts {
		subsets = [][]*place{parts[:len(parts)/2], parts[len(parts)/2:]}
	} else {
		subsets = slices.Collect(slices.Chunk(parts, 1))
	}
	slices.SortStableFunc(subsets, func(a, b []*place) int { return cmp.Compare(s.distance(a), s.distance(b)) })
	for _, subset := range subsets {
		best := s.best
		found := s.exploreSubset(subset)
		if found >= 0 && (depth < 0 || found < depth || s.best > best) {
			depth = found
		}
	}
	return depth
}

func (s *search) exploreSubset(parts []*place) (depth int) {
	if s.steps <= 0 {
		return -1
	}
	omitted := make([]syntax.Location, len(parts))
	for i, part := range parts {
		omitted[i] = part.at()
	}
	result := s.suppose(change{omitted: omitted}, parts[0].group)
	if result.cleared == 0 {
		return -1
	}
	if len(parts) > 1 {
		return s.explore(parts)
	}
	part := parts[0]
	s.follow(part)
	if len(s.suspects) > 0 && result.gain < s.best && size(part.Node) > 1 && !s.mentionsOwn(part) {
		return -1
	}
	depth = s.explore(part.parts(s.trees[part.group], part)) + 1
	if len(s.suspects) > 0 && result.gain < s.best {
		return -1
	}
	if result.cleared > 1 && part.group != s.group && !s.usesAgree(part) {
		return -1
	}
	if len(s.suspects) == 0 || result.gain > s.best {
		s.best, depth = result.gain, 0
	}
	s.suspects = append(s.suspects, &suspect{place: part, outcome: result, depth: depth})
	return depth
}

// distance tells how far some neighbours are from the error.
func (s *search) distance(parts []*place) int {
	offset := func(at syntax.Location) int { return s.offset(at.Piece) + at.Span.Start }
	last := parts[len(parts)-1].at()
	start, end, point := offset(parts[0].at()), offset(last)+last.Span.Len(), offset(s.problem.At)
	return max(start-point, point-end, 0)
}

// follow notes where the type of a name comes from, if that is in the module.
func (s *search) follow(p *place) {
	var name *syntax.Name
	switch node := p.Node.(type) {
	case *syntax.Reference:
		name = node.Name
	case *syntax.ConstructorPattern:
		name = node.Name
	default:
		return
	}
	entity := s.own(p.source, name)
	if entity == nil {
		return
	}
	if entity.Binding == nil {
		s.noteMember(entity)
		return
	}
	g := s.GroupAt(entity.Location())
	switch {
	case g == nil || g == s.group:
	case entity.Signature != nil:
		s.noteSignature(signed{decl: entity.Signature, group: g, name: entity.Name.Text})
	case !slices.Contains(s.helpers, g):
		s.helpers = append(s.helpers, g)
	}
}

// mentionsOwn reports whether a part has a name that may lead to a better suspect in another group.
func (s *search) mentionsOwn(p *place) (found bool) {
	syntax.Inspect(p.Node, func(node syntax.Node) bool {
		if reference, ok := node.(*syntax.Reference); ok && s.own(p.source, reference.Name) != nil {
			found = true
		}
		return !found
	})
	return found
}

// noteSignatures notes those of a group's own bindings, and the local ones within them.
func (s *search) noteSignatures(g *Group) {
	for _, binding := range g.bindings() {
		if len(binding.Names) == 1 && binding.Signature(0) != nil {
			s.noteSignature(signed{decl: binding.Signature(0), group: g, name: binding.Names[0].Text})
		}
	}
	if g.bindings() == nil {
		for _, method := range g.Decls[0].Members().Bindings {
			if len(method.Names) == 1 && method.Decls[0].Node.Range().To(method.Decls[len(method.Decls)-1].Node.Range()).Covers(s.problem.At.Span) {
				s.noteMember(s.Scope.Own(scope.Values, method.Names[0].Text))
			}
		}
	}
	for _, decl := range g.Decls {
		syntax.Inspect(decl.Node, func(node syntax.Node) bool {
			if block, ok := node.(*syntax.Block); ok && decl.Source.Blocks[block] != nil {
				for _, signature := range decl.Source.Blocks[block].Signatures {
					s.noteSignature(signed{decl: signature, group: g})
				}
			}
			return true
		})
	}
}

// mostSignatures bounds those that are suspected.
const mostSignatures = 8

func (s *search) noteSignature(each signed) {
	_, isRead := each.decl.Node.(*syntax.Signature)
	if isRead && len(s.signatures) < mostSignatures && !slices.ContainsFunc(s.signatures, func(known signed) bool { return known.decl == each.decl }) {
		s.signatures = append(s.signatures, each)
	}
}

// noteMember notes a constructor, a field or a method, which may be nil.
func (s *search) noteMember(entity *scope.Entity) {
	if entity != nil && entity.Parent != nil && len(s.members) < mostSignatures && !slices.Contains(s.members, entity) {
		s.members = append(s.members, entity)
	}
}

// jointly infers a group together with its users, so that they all have to agree on one type for each of its names.
func (s *search) jointly(g *Group, supposition infer.Supposition) infer.Finding {
	task := g.Task
	var users []*Group
	for _, binding := range g.bindings() {
		for _, name := range binding.Names {
			users = s.withUsers(users, valueNamed(name.Text), g)
		}
	}
	work := slices.Clone(g.bindings())
	for _, user := range users {
		if !slices.ContainsFunc(user.bindings(), func(b *scope.Binding) bool { return b.RuleSet() != nil }) {
			work = append(work, user.bindings()...)
		}
	}
	task.Work, task.Options.NoMonomorphismRestriction = work, true
	return s.infer(task, supposition)
}

// usesAgree reports whether one type at a place would satisfy the users that its absence does.
func (s *search) usesAgree(p *place) bool {
	return len(errorsOf(s.jointly(p.group, infer.Supposition{Omitted: []syntax.Location{p.at()}})).faults) == 0
}
