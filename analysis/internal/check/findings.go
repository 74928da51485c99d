package check

// This file gathers what the jobs found into the module.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// collect takes the results of the last round.
func (c *checker) collect(settlement infer.Settlement) {
	m, sorts := c.m, sortCache{}
	c.report(settlement.Problems...)
	for _, job := range m.jobs.all() {
		done := job.inference()
		m.addFindings(done, sorts)
		for _, law := range done.Laws {
			law.Scheme = settlement.Close(law.Scheme)
			m.Laws = append(m.Laws, law)
		}
		if _, rejected := settlement.Rejected[done.Open]; rejected {
			c.report(report.Unsettled.At(firstLine(job.decls[0].At())))
		}
	}
	m.decisions, m.unsettled = settlement.Decisions, map[types.Name]*scope.Meaning{}
	for _, entity := range m.Scope.Entities() {
		switch meaning := entity.Meaning; {
		case meaning == nil || !isInferred(entity):
		case entity.Kind == scope.Variable && meaning.Scheme.Open():
			m.unsettled[entity.Name], entity.Meaning = meaning, &scope.Meaning{Scheme: settlement.Close(meaning.Scheme)}
		case slices.ContainsFunc(meaning.Relations, (*types.Scheme).Open):
			m.unsettled[entity.Name], entity.Meaning = meaning, &scope.Meaning{}
			for _, relation := range meaning.Relations {
				entity.Meaning.Relations = append(entity.Meaning.Relations, settlement.Close(relation))
			}
		}
	}
}

// A sortCache says which lists of classes have no type in common.
type sortCache map[string]bool

// addFindings also warns of empty sorts. Those depend on all instances, which no group should.
func (m *Module) addFindings(done *inference, empty sortCache) {
	m.findings = append(m.findings, done.Problems...)
	m.Coercions, m.Defaulted = append(m.Coercions, done.Coercions...), append(m.Defaulted, done.Defaults...)
	for _, sort := range done.Sorts {
		key := keyOf(sort.Classes)
		if _, known := empty[key]; !known {
			empty[key] = !m.lossy && m.Instances.Disjoint(sort.Classes)
		}
		if empty[key] {
			var names report.Names
			for _, class := range sort.Classes {
				names = append(names, class.Name.Text)
			}
			m.findings = append(m.findings, report.EmptySort.At(sort.At, names, sort.At.Text()))
		}
	}
}

func firstLine(at syntax.Location) syntax.Location {
	if end := strings.IndexAny(at.Text(), "\r\n"); end >= 0 {
		at.Span.End = at.Span.Start + end
	}
	return at
}
