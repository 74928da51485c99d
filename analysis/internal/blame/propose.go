package blame

// This file gathers the edits that might be meant, and tries them from the cheapest.

import (
	"cmp"
	"iter"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A proposer lists the edits at one suspect.
type proposer struct {
	*search
	*place
	suspect *suspect
	limit   cost
	slips   *[]report.Slip
}

// reach is how many suspects around a smallest one are edited too.
const reach = 3

func (s *search) proposals(limit cost) (slips []report.Slip) {
	for _, each := range s.suspects {
		if each.depth > reach {
			continue
		}
		p := proposer{s, each.place, each, limit, &slips}
		p.reorder()
		p.regroup()
		p.notation()
		p.statement()
		p.literal()
		if !p.isPattern() {
			p.arguments()
			p.unwrap()
			p.wrap()
			p.rename()
		}
	}
	return slips
}

func (p proposer) add(kind report.SlipKind, extra cost, edits []syntax.Edit, subjects ...string) {
	p.addAt(p.Node, kind, extra, edits, subjects...)
}

func (p proposer) addAt(node syntax.Node, kind report.SlipKind, extra cost, edits []syntax.Edit, subjects ...string) {
	if !p.affords(kind, extra) {
		return
	}
	at := p.source.At(node)
	for _, edit := range edits {
		at.Span = syntax.Span{Start: min(at.Span.Start, edit.Start), End: max(at.Span.End, edit.End)}
	}
	edits = slices.DeleteFunc(edits, func(edit syntax.Edit) bool { return edit.Len() == 0 && edit.Text == "" })
	// A call that lacks an argument is well typed by itself, so its error is most often elsewhere.
	if p.suspect.cleared == 1 && kind != report.MissingArgument && costs[kind]+extra > telling && !p.coversLine(at, p.problem.At) {
		extra += elsewhere
	}
	if p.affords(kind, extra) {
		*p.slips = append(*p.slips, report.Slip{Kind: kind, At: at, Edits: edits, Subjects: subjects, Cost: costs[kind] + extra})
	}
}

func (p proposer) affords(kind report.SlipKind, extra cost) bool { return costs[kind]+extra <= p.limit }

// corrections yields the proposals that gain as much as the best suspects, the cheapest first, while steps are left.
func (s *search) corrections(slips []report.Slip) iter.Seq2[report.Slip, outcome] {
	slices.SortStableFunc(slips, func(a, b report.Slip) int {
		return cmp.Or(cmp.Compare(a.Cost, b.Cost), cmp.Compare(s.linesFromError(a.At), s.linesFromError(b.At)))
	})
	type version struct {
		piece *syntax.Piece
		text  string
	}
	return func(yield func(report.Slip, outcome) bool) {
		tried := map[version]bool{}
		for _, slip := range slips {
			v := version{slip.At.Piece, syntax.Apply(slip.At.Piece.Text, slip.Edits)}
			if s.steps <= 0 {
				return
			}
			if tried[v] || v.text == v.piece.Text {
				continue
			}
			tried[v] = true
			result, ok := s.try(slip)
			isVague := result.ambiguities > 0 && slip.Kind != report.MissingArgument
			if ok && result.cleared > 0 && result.gain >= max(s.best, 1) && !isVague && !yield(slip, result) {
				return
			}
		}
	}
}

func (s *search) linesFromError(at syntax.Location) int {
	distance := s.line(at) - s.line(s.problem.At)
	return max(distance, -distance)
}

// An observation is the type that a suspect has, and the one that all else expects of it.
type observation struct {
	// both is the pair of them, with the predicates on their variables. It is nil if nothing was seen.
	both *types.Scheme
}

func (s *search) observe(each *suspect) *types.Scheme {
	if each.seen == nil {
		supposition := infer.Supposition{Observed: each.at()}
		each.seen = &observation{}
		if each.group != s.group {
			each.seen.both = s.jointly(each.place.group, supposition).Observed
		} else {
			each.seen.both = s.infer(s.group.Task, supposition).Observed
		}
	}
	return each.seen.both
}

// fits reports whether a scheme could have a type that is made of the suspect's own and the expected one.
func (p proposer) fits(scheme *types.Scheme, shape func(actual, expected *types.Type) *types.Type) bool {
	both := p.observe(p.suspect)
	if both == nil {
		return true
	}
	p.steps--
	solver := overload.Solver{Env: p.Env, Graph: types.NewGraph()}
	context, pair := solver.Graph.Instantiate(both)
	own, t := solver.Graph.Instantiate(scheme)
	_, parts := pair.Spine()
	return solver.Graph.Unifies(t, shape(parts[0], parts[1])) &&
		!slices.ContainsFunc(slices.Concat(context, own), func(predicate types.Predicate) bool { return !solver.Possible(predicate) })
}

func inItsPlace(_, expected *types.Type) *types.Type { return expected }

// expected returns the type that the rest of the code calls for at the suspect. It is a variable if anything would do.
func (p proposer) expected() *types.Type {
	both := p.observe(p.suspect)
	if both == nil {
		return types.Unknown
	}
	_, pair := both.Body.Spine()
	return pair[1]
}
