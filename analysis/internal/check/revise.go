package check

// Most edits change one body and leave its type alone. Nothing else in the module
// can then come out differently, so this file patches the last version instead of
// going over all that its other declarations read.

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// maxRevised bounds the declarations that are patched before a full check folds them in.
const maxRevised = 64

// A revision is the change of one declaration.
type revision struct {
	piece         int
	before, after *scope.Decl
	job           int
}

// revise returns the new version of the cached module, or nil if that takes a full check.
// Either way, what it works out is added to c.previous.
func (c *checker) revise(input Input) *Module {
	old := c.previous.module
	if old == nil || !old.sameSetting(&input) || len(c.previous.revised) >= maxRevised {
		return nil
	}
	from, oldTo, newTo := syntax.Difference(old.File, input.File)
	if oldTo != newTo || newTo > from+1 {
		return nil
	}
	m := old.successor(input)
	if newTo == from {
		return m
	}
	m.sources = old.sources.with(from, scope.Resolve(input.File.Piece(from)))
	c.previous.module, c.previous.file, c.previous.sources = nil, input.File, m.sources

	r, ok := old.revisionAt(from, m.Source(from))
	if !ok || !m.replace(old, r) {
		return nil
	}
	if !c.inferAgain(m, old.jobs.at(r.job), m.jobs.at(r.job)) {
		return nil
	}
	m.replaceFindings(old.jobs.at(r.job), m.jobs.at(r.job))
	return m
}

// sameSetting reports whether an input differs from the module's in nothing but declarations.
func (m *Module) sameSetting(input *Input) bool {
	sameFile := *input
	sameFile.File = m.File
	return m.Equal(&sameFile) && m.File.Dialect == input.File.Dialect &&
		slices.EqualFunc(m.File.Extensions, input.File.Extensions, func(a, b syntax.Extension) bool { return a.Name == b.Name })
}

// revisionAt returns the revision that gives a piece a new source, if its job is one that can be patched.
func (m *Module) revisionAt(piece int, source *scope.Source) (revision, bool) {
	if len(source.Decls) != 1 || len(m.Source(piece).Decls) != 1 || m.contested {
		return revision{}, false
	}
	r := revision{piece: piece, before: m.Source(piece).Decls[0], after: source.Decls[0]}
	job, ok := m.jobIndexes.get(r.before)
	if r.job = job; !ok || m.Scope.Lenient && len(source.Piece.Errors) != len(r.before.Source.Piece.Errors) {
		return revision{}, false
	}
	sharesPiece := func(decl *scope.Decl) bool { return decl != nil && len(decl.Source.Decls) > 1 }
	involved := func(problem report.Problem) bool { return problem.Involves(r.before.Source.Piece) }
	return r, !slices.ContainsFunc(m.jobs.at(job).decls, sharesPiece) &&
		!slices.ContainsFunc(m.Scope.Problems, involved) && !slices.ContainsFunc(m.problems, involved)
}

// replace puts the new declaration in place of the old one, unless it declares something else or changes the groups.
func (m *Module) replace(old *Module, r revision) bool {
	var work infer.Work
	switch was := old.jobs.at(r.job).work.(type) {
	case infer.Bindings:
		if len(was) > 1 || !old.keepsOrder(r, was[0]) {
			return false
		}
		var binding *scope.Binding
		if m.Scope, binding = old.Scope.WithClause(r.job, r.before, r.after); m.Scope != nil {
			work = infer.Bindings{binding}
		}
	case infer.InstanceBody:
		if m.Scope = old.Scope.WithInstanceBody(r.before, r.after); m.Scope != nil {
			work, m.Instances = infer.InstanceBody{Decl: r.after}, old.Instances.Moved(r.before.Source.Piece, r.after.Source.Piece)
		}
	}
	if work == nil {
		return false
	}
	next := &job{work: work, decls: slices.Clone(old.jobs.at(r.job).decls)}
	next.decls[slices.Index(next.decls, r.before)] = r.after
	m.jobs = old.jobs.with(r.job, next)
	m.jobIndexes = old.jobIndexes.with(r.before, r.after, r.job)
	m.pieceIndexes = old.pieceIndexes.with(r.before.Source.Piece, r.after.Source.Piece, r.piece)
	m.troubled = slices.DeleteFunc(slices.Clone(old.troubled), func(piece int) bool { return piece == r.piece })
	if isTroubled(r.after.Source) {
		m.troubled = append(m.troubled, r.piece)
		slices.Sort(m.troubled)
	}
	if !old.Scope.UseImportsAlike(r.before, r.after) {
		m.unusedImports = m.findUnusedImports()
	}
	return true
}

// keepsOrder reports whether the new clause needs no type that might depend on its own.
func (m *Module) keepsOrder(r revision, binding *scope.Binding) bool {
	if binding.Signatures != nil {
		return true
	}
	return !slices.ContainsFunc(r.after.Mentions, func(mention scope.Mention) bool {
		entity := m.Scope.Own(mention.Namespace, mention.Name.Text)
		if entity == nil || !isInferred(entity) {
			return false
		}
		job, _ := m.jobIndexes.get(entity.Decl)
		return job > r.job
	})
}

// inferAgain runs the new job, and reports whether the rest of the module would see no difference.
func (c *checker) inferAgain(m *Module, before, after *job) bool {
	w := newWorker(m, func(entity *scope.Entity) bool { return slices.Contains(after.decls, entity.Decl) })
	after.unit = w.infer(after, before.unit.locals)
	c.inferred, c.inferredLocally = c.inferred+1, c.inferredLocally+w.inferredLocally

	revised := maps.Clone(c.previous.revised)
	if revised == nil {
		revised = map[unitKey][]*unit{}
	}
	delete(revised, unitKey{inferring, before.decls[0]})
	revised[unitKey{inferring, after.decls[0]}] = []*unit{after.unit}
	c.previous.revised = revised

	was, is := before.inference(), after.inference()
	return was.Open.Equal(is.Open) && slices.EqualFunc(was.meanings, is.meanings, (*scope.Meaning).Equal)
}

func (m *Module) replaceFindings(before, after *job) {
	stale := func(at syntax.Location) bool {
		return slices.ContainsFunc(before.decls, func(decl *scope.Decl) bool { return decl != nil && decl.Source.Piece == at.Piece })
	}
	was := before.inference()
	m.findings = without(m.findings, len(was.Problems)+len(was.Sorts), func(p report.Problem) bool { return stale(p.At) })
	m.Coercions = without(m.Coercions, len(was.Coercions), func(c infer.Coercion) bool { return stale(c.At) })
	m.Defaulted = without(m.Defaulted, len(was.Defaults), func(d infer.Default) bool { return stale(d.At) })
	m.addFindings(after.inference(), sortCache{})
}

// without returns a list that can be appended to, less its stale items, of which there are at most so many.
func without[T any](list []T, most int, stale func(T) bool) []T {
	if most == 0 {
		return slices.Clip(list)
	}
	return slices.DeleteFunc(slices.Clone(list), stale)
}
