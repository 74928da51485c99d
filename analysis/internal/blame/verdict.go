package blame

// This file decides which place to blame, and which errors that stands for.

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// The steps for the errors of one group: a fixed number, and so many for each of its nodes. A module has
// the steps of a few such searches, so that a file full of errors is still checked at once.
const (
	stepsPerSearch = 12_000
	stepsPerNode   = 40
	mostSearches   = 12
	// stepsForFixes is for one error, when its fixes are asked for.
	stepsForFixes = 400_000
)

// An Error is one that inference found.
type Error struct {
	report.Problem
	Freedom Freedom
}

// Freedom says what may become of an error. Any of them may be the effect of another's cause.
type Freedom uint8

// The freedoms.
const (
	Movable  Freedom = iota // its cause may be anywhere
	Anchored                // it may be right as it stands, so only a cause on its own line counts
	Passive                 // no cause is looked for
)

// Assign returns some errors, which are in source order, with those that have one cause as one.
func Assign(m Module, found []Error) (assigned []report.Problem) {
	o := &oracle{Module: m, baselines: map[*Group]errors{}}
	pending := slices.Clone(found)
	slices.SortStableFunc(pending, func(a, b Error) int { return cmp.Compare(a.Freedom, b.Freedom) })
	for searches := 0; len(pending) > 0; searches++ {
		first := pending[0]
		verdict, rest := first.Problem, pending[1:]
		if g := m.GroupAt(first.At); g != nil && first.Freedom != Passive && searches < mostSearches {
			o.steps = stepsPerSearch + stepsPerNode*infer.Lower(g.Task).Size
			verdict, rest = o.search(g, first.Problem).verdict(pending)
		}
		assigned, pending = append(assigned, verdict), rest
	}
	return assigned
}

// mostFixes is how many corrections are offered for one error.
const mostFixes = 5

// Corrections returns the edits that mend an error which Assign returned, the likeliest first.
func Corrections(m Module, problem report.Problem) []report.Slip {
	if problem.Cause == nil {
		return nil
	}
	if slips := correctionsIn(m, problem); len(slips) > 0 {
		return slips
	}
	// The error may hide another in a user, which only seems sound.
	users := m.Users
	m.Users = func(name scope.OwnKey) []*Group {
		return slices.DeleteFunc(slices.Clone(users(name)), func(user *Group) bool { return user.IsSound })
	}
	return correctionsIn(m, problem)
}

func correctionsIn(m Module, problem report.Problem) (slips []report.Slip) {
	o := &oracle{Module: m, baselines: map[*Group]errors{}, steps: stepsForFixes, excused: problem.Cause.Excused}
	s := o.search(m.GroupAt(problem.Cause.Found), report.Problem{At: problem.Cause.Found})
	limit := reportedPlace + farfetched
	if problem.Cause.IsAnchored {
		limit = likely
	}
	for slip, result := range s.corrections(append(s.retypings(), s.proposals(limit)...)) {
		if slip.Cost > limit || len(slips) == mostFixes {
			break
		}
		if result.gain < problem.Cause.Gain || isOneOfMany(slip, slips) {
			continue
		}
		if len(slips) == 0 && rearranges(slip.Kind) {
			limit = slip.Cost + rearrangeMargin
		} else if len(slips) == 0 {
			limit = min(limit, slip.Cost+margin)
		}
		slips = append(slips, slip)
	}
	return slips
}

// isOneOfMany reports whether two edits like one are offered already. A placeholder is like no other.
func isOneOfMany(slip report.Slip, offered []report.Slip) bool {
	alike := slices.DeleteFunc(slices.Clone(offered), func(other report.Slip) bool { return other.Kind != slip.Kind })
	isPlaceholder := slices.ContainsFunc(slip.Edits, func(edit syntax.Edit) bool { return edit.Text == " undefined" })
	return len(alike) >= 2 && !isPlaceholder
}

// A culprit is a place that could be blamed.
type culprit struct {
	at      syntax.Location
	cost    cost
	outcome outcome
	slip    *report.Slip // or nil
	suspect *suspect     // or nil, for a signature
}

// culprits returns the places that gain the most, the cheapest first.
func (s *search) culprits() (all []culprit) {
	s.steps = max(s.steps, stepsPerSearch/2)
	for slip, result := range s.corrections(s.retypings()) {
		if result.gain > s.best {
			s.best, s.suspects, all = result.gain, nil, nil
		}
		at := syntax.Location{Piece: slip.At.Piece, Span: slip.Focus}
		if !slices.ContainsFunc(all, func(c culprit) bool { return c.slip.At == slip.At }) {
			all = append(all, culprit{at: at, cost: s.costOfSignature(slip, result), outcome: result, slip: &slip})
		}
	}
	for _, each := range s.suspects {
		if each.depth == 0 {
			all = append(all, culprit{at: each.at(), cost: s.costOfPlace(each), outcome: each.outcome, suspect: each})
		}
	}
	s.steps = max(s.steps, stepsPerSearch/2)
	for slip := range s.corrections(s.proposals(likely)) {
		all = append(all, s.culpritOf(slip))
		break
	}
	slices.SortStableFunc(all, func(a, b culprit) int {
		return cmp.Or(cmp.Compare(a.cost, b.cost), cmp.Compare(s.linesFromError(a.at), s.linesFromError(b.at)))
	})
	return all
}

// costOfSignature leaves an error in the body, where that and the signature merely disagree.
func (s *search) costOfSignature(slip report.Slip, result outcome) cost {
	if result.cleared == 1 {
		return max(slip.Cost, otherPlace)
	}
	return slip.Cost + unusual
}

func (s *search) costOfPlace(each *suspect) cost {
	base := otherPlace
	if s.linesFromError(each.at()) == 0 {
		base = reportedPlace
	}
	return base + perName*max(size(each.Node)-1, 0)
}

// culpritOf returns the smallest suspect that an edit changes.
func (s *search) culpritOf(slip report.Slip) culprit {
	found := culprit{cost: slip.Cost, slip: &slip}
	for _, each := range s.suspects {
		at := each.at()
		if at.Piece == slip.At.Piece && at.Span.Touches(slip.At.Span) && (found.suspect == nil || misfit(at.Span, slip.At.Span) < misfit(found.at.Span, slip.At.Span)) {
			found.at, found.outcome, found.suspect = at, each.outcome, each
		}
	}
	return found
}

func misfit(a, b syntax.Span) int {
	return max(a.Start-b.Start, b.Start-a.Start) + max(a.End-b.End, b.End-a.End)
}

// coversLine reports whether a place has a part of the line on which another starts.
func (s *search) coversLine(whole, at syntax.Location) bool {
	end := syntax.Location{Piece: whole.Piece, Span: syntax.Span{Start: whole.Span.End, End: whole.Span.End}}
	return s.line(whole) <= s.line(at) && s.line(at) <= s.line(end)
}

// mostOthers is how many other culprits an error names.
const mostOthers = 3

// verdict returns the error for the search's problem, which is the first of those pending, and the others that it does not stand for.
func (s *search) verdict(pending []Error) (verdict report.Problem, rest []Error) {
	culprits := s.culprits()
	i := slices.IndexFunc(culprits, func(c culprit) bool { return s.clears(c.outcome, s.problem) })
	if i < 0 {
		return s.problem, pending[1:]
	}
	best := culprits[i]
	cause := &report.Cause{Found: s.problem.At, Gain: s.best, Excused: s.excused, IsAnchored: pending[0].Freedom == Anchored}
	isConvincing := s.convinces(best, pending)
	for i, each := range pending {
		isBeside := each.Freedom != Anchored && s.line(each.At) == s.line(s.problem.At)
		if s.clears(best.outcome, each.Problem) && (isConvincing || isBeside || i == 0) {
			cause.Effects = append(cause.Effects, each.Problem)
		} else {
			rest = append(rest, each)
		}
	}
	if !isConvincing {
		best = culprit{at: s.problem.At}
	}
	verdict = s.errorAt(best, cause)
	lines := []int{s.line(verdict.At)}
	for _, other := range culprits {
		if verdict.Slip == nil && other.slip != nil && other.slip.Cost <= likely {
			verdict.Slip = other.slip
		}
		if !slices.Contains(lines, s.line(other.at)) && len(cause.Others) < mostOthers {
			lines, cause.Others = append(lines, s.line(other.at)), append(cause.Others, other.at)
		}
	}
	if best.suspect != nil && len(rest) > 0 {
		s.excused = append(slices.Clip(s.excused), best.at)
		clear(s.baselines)
	}
	return verdict, rest
}

// convinces reports whether a culprit should take the errors that it clears. A written type needs
// several against it. Two that are in other declarations may well be two mistakes, unless a slip explains them.
func (s *search) convinces(c culprit, pending []Error) bool {
	cleared, isInBody := 0, false
	for _, each := range pending {
		if s.clears(c.outcome, each.Problem) {
			cleared++
			isInBody = isInBody || s.GroupAt(each.At) == s.GroupAt(c.at)
		}
	}
	switch {
	case pending[0].Freedom == Anchored:
		return false
	case c.suspect != nil:
		return isInBody || cleared != 2 || c.slip != nil
	case isInBody:
		return cleared >= 2
	}
	return cleared >= 3 && c.slip.Cost < costs[report.WrongSignature]+wholeType
}

// clears reports whether an error that was reported is gone in an outcome.
func (s *search) clears(result outcome, problem report.Problem) bool {
	g := s.GroupAt(problem.At)
	after, wasInferred := result.errors[g]
	return wasInferred && (len(after.faults) == 0 || s.baseline(g).hasFaultAt(problem.At) && !after.hasFaultAt(problem.At))
}

// errorAt returns an effect that is on the culprit's own line, since its wording is more precise, or else a new error.
func (s *search) errorAt(c culprit, cause *report.Cause) (problem report.Problem) {
	i := slices.IndexFunc(cause.Effects, func(effect report.Problem) bool {
		isWithin := c.suspect != nil && c.slip == nil && effect.At.Piece == c.at.Piece && c.at.Span.Covers(effect.At.Span)
		return effect.IsError() == s.problem.IsError() && (s.line(effect.At) == s.line(c.at) || isWithin)
	})
	switch {
	case i >= 0:
		problem = cause.Effects[i]
		cause.Effects = slices.Delete(slices.Clone(cause.Effects), i, i+1)
	case c.suspect == nil:
		problem = report.Problem{At: c.at, Detail: report.SignatureAtOdds{Name: c.slip.Subjects[0], Meant: c.slip.Subjects[1]}}
	default:
		problem = report.Problem{At: c.at, Detail: report.AtOdds{Types: s.observe(c.suspect), IsPattern: c.suspect.isPattern()}}
	}
	problem.Cause = cause
	return problem
}
