package check

// This file hands the type errors of a module to package blame.

import (
	"slices"

	"sorrel/analysis/internal/blame"
	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Corrections returns the edits that would mend one of the module's Diagnostics, the likeliest first.
func (m *Module) Corrections(problem report.Problem) []report.Slip {
	return blame.Corrections(m.forBlame(), problem)
}

// withCauses returns diagnostics in source order, with each type error at its cause.
func (m *Module) withCauses(diagnostics []Diagnostic) []Diagnostic {
	var kept []Diagnostic
	var errors []blame.Error
	for _, d := range diagnostics {
		if report.ConcernsTypes(d.Problem) {
			errors = append(errors, blame.Error{Problem: d.Problem, Freedom: m.freedomOf(d.Problem)})
		} else {
			kept = append(kept, d)
		}
	}
	if !slices.ContainsFunc(errors, func(e blame.Error) bool { return e.Freedom != blame.Passive }) {
		return diagnostics
	}
	surroundings := newSurroundings(m)
	for _, problem := range blame.Assign(m.forBlame(), errors) {
		kept = append(kept, Diagnostic{problem, report.Word(problem, surroundings), m.Span(problem.At)})
	}
	slices.SortStableFunc(kept, inSourceOrder)
	return kept
}

func (m *Module) freedomOf(problem report.Problem) blame.Freedom {
	missing, isMissing := problem.Detail.(report.NoInstance)
	switch {
	case !problem.IsError():
		return blame.Anchored
	case !report.IsTypeError(problem) || problem.Slip != nil:
		return blame.Passive
	case !isMissing:
		return blame.Movable
	case missing.Origin.Kind == report.Superclass || missing.Origin.Kind == report.Deriving:
		return blame.Passive
	case m.couldProvide(missing):
		return blame.Anchored
	}
	return blame.Movable
}

// couldProvide reports whether a context or an instance of the module's own may be all that is missing.
func (m *Module) couldProvide(missing report.NoInstance) bool {
	con, isOwn := missing.Types.Types()[0].Con(), func(name types.Name) bool { return name.Module == m.Scope.Name }
	return con == nil || con != types.ArrowCon && (isOwn(missing.Missing.Name) || isOwn(con.Name) && declare.Derivable(missing.Missing))
}

func (m *Module) forBlame() blame.Module {
	groups := map[*job]*blame.Group{nil: nil}
	groupOf := func(j *job) *blame.Group {
		if _, known := groups[j]; !known {
			result := j.unit.result
			isSound := len(result.Coercions) == 0 && !slices.ContainsFunc(result.Problems, func(p report.Problem) bool { return p.IsError() || report.ConcernsTypes(p) })
			groups[j] = &blame.Group{Task: m.task(j, m.Environment()), Decls: j.decls, IsSound: isSound}
		}
		return groups[j]
	}
	users := map[scope.OwnKey][]*blame.Group{}
	return blame.Module{
		File: m.File, Scope: m.Scope, Env: m.Environment(), Printer: m.Printer, WorkOn: workOn,
		GroupAt: func(at syntax.Location) *blame.Group {
			if decl := m.DeclAt(at); decl != nil {
				return groupOf(m.inferenceOf(decl))
			}
			return nil
		},
		Users: func(name scope.OwnKey) []*blame.Group {
			if _, known := users[name]; !known {
				users[name] = nil
				for _, j := range m.usersOf(name) {
					users[name] = append(users[name], groupOf(j))
				}
			}
			return users[name]
		},
	}
}

// mostUsersListed is the number of users from which only those with problems are listed.
const mostUsersListed = 64

// usersOf returns, in source order, the jobs that infer a use of one of the module's own names.
func (m *Module) usersOf(name scope.OwnKey) []*job {
	index := m.readers()
	var keys []jobKey
	for _, f := range m.spellings(name) {
		readers := index.byFact.Get(f)
		if readers.Len() < mostUsersListed {
			keys = append(keys, readers.Keys()...)
			continue
		}
		keys = append(keys, slices.DeleteFunc(m.findings[withProblems].Keys(), func(key jobKey) bool { return !readers.Has(key) })...)
	}
	keys = slices.DeleteFunc(keys, func(key jobKey) bool { return key.stage != inferring })
	return slices.DeleteFunc(slices.Compact(m.jobsInOrder(keys)), func(j *job) bool {
		return !slices.ContainsFunc(j.decls, func(decl *scope.Decl) bool {
			return slices.ContainsFunc(decl.Mentions, func(mention scope.Mention) bool { return mention.Name.Text == name.Text })
		})
	})
}
