package infer

// This file puts wanted predicates to the solver, and reports those that cannot hold.

import (
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// reduce discharges what it can, reports what is missing, and returns what waits on variables.
func (c *checker) reduce(predicates []wanted) (waiting []wanted) {
	waiting = c.reduceOnce(predicates)
	if !slices.ContainsFunc(waiting, mayImprove) {
		return waiting
	}
	for rounds := overload.Rounds(len(waiting)); c.solver.Improve(predicatesOf(waiting)); rounds-- {
		if rounds == 0 {
			growing := waiting[slices.IndexFunc(waiting, mayImprove)]
			c.reportOnce(report.EndlessImprovement.At(growing.origin.At, growing.Class.Name.Text))
			c.taint(growing.Type, growing.first.Type)
			return slices.DeleteFunc(waiting, mayImprove)
		}
		waiting = c.reduceOnce(waiting)
	}
	return c.withoutContradicted(waiting)
}

func mayImprove(predicate wanted) bool { return predicate.Class.MayImprove() }

func predicatesOf(all []wanted) []types.Predicate {
	predicates := make([]types.Predicate, len(all))
	for i, each := range all {
		predicates[i] = each.Predicate
	}
	return predicates
}

func (c *checker) reduceOnce(predicates []wanted) (waiting []wanted) {
	givens := c.solver.Givens
	defer func() { c.solver.Givens = givens }()
	for _, predicate := range predicates {
		c.solver.Givens = givens
		if predicate.implication != nil {
			c.solver.Givens = predicate.implication.givens
		}
		c.solver.Reduce(predicate.Predicate, func(left types.Predicate, verdict overload.Verdict) {
			predicate.Predicate = left
			if verdict == overload.Missing && c.assumesMissing && c.mayAssume(predicate) {
				verdict, predicate.isMissing = overload.Waiting, true
			}
			switch verdict {
			case overload.Missing:
				c.missing(predicate, syntax.Location{})
			case overload.Overlapping:
				c.reportOverlap(predicate)
			case overload.TooLarge:
				c.reportOnce(report.TypeTooLarge.At(predicate.origin.At))
			case overload.Endless:
				c.reportEndless(predicate)
			case overload.Waiting:
				if !lengthensRun(waiting, left) {
					waiting = append(waiting, predicate)
				}
			}
		})
	}
	return waiting
}

// mayAssume reports whether an inferred context could have a predicate that no instance fits.
func (c *checker) mayAssume(predicate wanted) bool {
	return c.options.FlexibleContexts && predicate.Class.Flavor == types.TypeClass && predicate.Class != types.Equality &&
		slices.ContainsFunc(c.graph.Variables(types.Outermost, predicate.Type), isFlexible)
}

func isFlexible(variable *types.Type) bool { return variable.Form() == types.Variable }

// isHopeless reports whether a predicate of a class waits in vain, since no choice of its variables would help.
func (c *checker) isHopeless(predicate wanted) bool {
	return predicate.Class.Flavor == types.TypeClass && predicate.Class != types.Equality &&
		(predicate.isMissing || predicate.Class.Arity() > 1) && c.solver.IsHopeless(predicate.Predicate)
}

func (c *checker) reportEndless(predicate wanted) {
	detail := report.EndlessChain{Origin: predicate.origin, Class: predicate.first.Class, Type: c.graph.Capture(predicate.first.Type)}
	c.reportOnce(report.Problem{At: predicate.origin.At, Detail: detail})
	c.taint(predicate.Type, predicate.first.Type)
}

// withoutContradicted reports the predicates that break a dependency, and returns the others, in place.
func (c *checker) withoutContradicted(predicates []wanted) []wanted {
	for _, demand := range c.solver.Contradictions(predicatesOf(predicates)) {
		detail := report.DependencyConflict{
			Origin: predicates[demand.Index].origin, Class: demand.Own.Class, IsGiven: demand.Source == overload.FromGiven,
			Types: c.graph.Capture(demand.Own.Type, demand.Rival.Type, overload.Pick(demand.Own.Arguments(), demand.Dependency.From), demand.Left, demand.Right),
		}
		if demand.Source == overload.FromWanted {
			detail.RivalOrigin = predicates[demand.RivalIndex].origin
		}
		if demand.Source != overload.FromWanted || predicates[demand.RivalIndex].Class != nil {
			c.report(report.Problem{At: detail.Origin.At, Detail: detail})
		}
		c.taint(demand.Left)
		predicates[demand.Index].Class = nil
	}
	return slices.DeleteFunc(predicates, func(predicate wanted) bool { return predicate.Class == nil })
}

// reportOverlap reports whether a predicate fails because it cannot choose among instances.
func (c *checker) reportOverlap(predicate wanted) bool {
	fitting, contending := c.solver.Rivals(predicate.Predicate)
	switch {
	case fitting == nil:
		return false
	case predicate.Class.Flavor != types.TypeClass || len(fitting) > 1 && fitting[0].HasHeadOf(fitting[1]):
		c.report(report.RivalInstances.At(predicate.origin.At, new(types.Printer).Predicate(predicate.Predicate)))
	default:
		c.report(report.Problem{At: predicate.origin.At, Detail: report.Overlap{
			Origin: predicate.origin, Class: predicate.Class, Type: c.graph.Capture(predicate.Type),
			Fitting: schemesOf(fitting), Contending: schemesOf(contending),
		}})
	}
	return true
}

func schemesOf(instances []*overload.Instance) (schemes []*types.Scheme) {
	for _, instance := range instances {
		schemes = append(schemes, instance.Scheme)
	}
	return schemes
}

// anchorDetermined keeps the let just left from generalizing the variables that outer ones determine.
func (c *checker) anchorDetermined(predicates []wanted) {
	if slices.ContainsFunc(predicates, mayImprove) {
		c.anchor(predicatesOf(predicates), c.graph.Rank())
	}
}

// anchor lowers to a rank the variables that those at or below it determine.
func (c *checker) anchor(predicates []types.Predicate, rank types.Rank) {
	determined := map[*types.Type]bool{}
	overload.Determine(c.graph, rank, determined, predicates)
	for variable := range determined {
		c.graph.Lower(variable, rank)
	}
}
