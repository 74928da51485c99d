package check

// This file replaces the jobs of the declarations that changed.

import (
	"slices"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A planner keeps what the jobs that it takes out leave for those that it puts in.
type planner struct {
	*checker
	gone     map[*scope.Source]bool
	types    grouping
	bindings grouping
	units    map[jobKey][]*unit
	locals   map[string]*unit // those with local groups, by the first name that their jobs bind
}

func (c *checker) plan(change scope.Change) {
	p := &planner{checker: c, gone: map[*scope.Source]bool{}, units: map[jobKey][]*unit{}, locals: map[string]*unit{}}
	p.types, p.bindings = newGrouping(p, declaringTypes), newGrouping(p, inferring)
	for _, source := range change.Removed {
		p.gone[source] = true
	}
	for _, source := range change.Removed {
		for _, decl := range source.Decls {
			for stage := range stageCount {
				p.retire(c.m.jobs.having(stage, decl))
			}
		}
	}
	for _, name := range change.Names {
		p.forget(name)
	}
	if change.Roles[scope.Phyla] {
		for _, phylum := range c.m.Scope.Decls(scope.Phyla) {
			p.retire(c.m.jobs.having(declaringTypes, phylum))
		}
	}
	for _, source := range change.Added {
		for _, decl := range source.Decls {
			p.planDecl(decl)
		}
	}
	for _, binding := range change.Bindings {
		p.bindings.add(member{binding.Decls[0], binding})
	}
	p.types.regroup()
	p.bindings.regroup()

	c.stale.exports = c.stale.exports || len(change.Names) > 0 || c.m.Scope.Header != c.before.Scope.Header
	c.stale.order = c.stale.order || change.Roles[scope.Coercions] || change.Roles[scope.Phyla]
}

// forget deals with the readers of a name that now has another entity, or none. Their groups may change too.
func (p *planner) forget(name scope.OwnKey) {
	p.m.shared.unsettled.Delete(p.edit, name)
	for _, reader := range p.readersOf(p.m.spellings(name)...) {
		if j := p.m.jobs.byKey.Get(reader); j != nil && (j.stage == declaringTypes || j.bindings != nil) {
			p.retire(j)
		} else {
			p.agenda.add(reader)
		}
	}
}

// retire takes a job, which may be nil, out of the module. What is left of its group is grouped again.
func (p *planner) retire(j *job) {
	if j == nil {
		return
	}
	p.willChange(j.key(), j)
	p.m.jobs.remove(p.edit, j)
	p.account(j, false)
	p.units[j.key()] = j.units()
	if j.unit != nil && j.unit.locals != nil {
		p.locals[j.title()] = j.unit
	}
	switch {
	case j.stage == declaringTypes:
		p.retire(p.m.jobs.byKey.Get(jobKey{deriving, j.decls[0]}))
		p.types.dissolve(j)
	case j.bindings != nil:
		p.bindings.dissolve(j)
	}
}

// title returns a name by which to find the job's next version, most of the time.
func (j *job) title() string {
	if len(j.bindings) > 0 && len(j.bindings[0].Names) > 0 {
		return j.bindings[0].Names[0].Text
	}
	return firstLine(j.decls[0].At()).Text()
}

// planDecl adds the jobs that a declaration has to itself.
func (p *planner) planDecl(decl *scope.Decl) {
	alone := func(stages ...stage) {
		for _, stage := range stages {
			p.add(&job{stage: stage, decls: []*scope.Decl{decl}, height: unneeded})
		}
	}
	switch decl.Node.(type) {
	case *syntax.Instance, *syntax.OverloadInstance:
		alone(declaringInstances, inferring)
	case *syntax.StandaloneDeriving:
		alone(declaringInstances, declaringValues)
	case *syntax.TypeInstance, *syntax.DataInstance:
		alone(declaringInstances)
	case *syntax.Coercion:
		if p.m.File.Dialect == syntax.Sorrel {
			alone(declaringValues, inferring)
		}
	case *syntax.Default, *syntax.KindSignature, *syntax.RoleAnnotation:
		alone(declaringValues)
	case *syntax.Law:
		alone(inferring)
	case *syntax.Class:
		if members := decl.Members(); len(members.Bindings)+len(members.Laws) > 0 {
			alone(inferring)
		}
	}
	if slices.ContainsFunc(decl.DataInstances(), func(node *syntax.DataInstance) bool { return len(node.Data.Derivings) > 0 }) {
		alone(deriving)
	}
	if decl.Signs() != nil {
		alone(declaringValues)
	}
	if decl.TypeName() != nil {
		p.types.add(member{decl: decl})
	}
}

// addGroup adds the jobs of some members that depend on each other, and returns the one that gives them their meanings.
func (p *planner) addGroup(stage stage, members []member, height int) *job {
	j := &job{stage: stage, height: height}
	for _, m := range members {
		j.decls = append(j.decls, m.decls()...)
		if m.binding != nil {
			j.bindings = append(j.bindings, m.binding)
			j.decls = append(j.decls, m.binding.Signatures...)
		}
	}
	j.decls = slices.DeleteFunc(j.decls, func(decl *scope.Decl) bool { return decl == nil })
	p.add(j)
	if stage == declaringTypes && slices.ContainsFunc(j.decls, derives) {
		p.add(&job{stage: deriving, decls: j.decls})
	}
	return j
}

func derives(decl *scope.Decl) bool {
	data, isData := decl.Node.(*syntax.Data)
	return isData && len(data.Deriving) > 0 || isPhylum(decl)
}

func isPhylum(decl *scope.Decl) bool {
	_, ok := decl.Node.(*syntax.Phylum)
	return ok
}

func (p *planner) add(j *job) {
	j.edit, j.others = p.edit, p.units[j.key()]
	if len(p.locals) > 0 && j.stage == inferring && len(j.others) == 0 && p.locals[j.title()] != nil {
		j.others = []*unit{p.locals[j.title()]}
	}
	p.willChange(j.key(), nil)
	p.m.jobs.put(p.edit, j)
	p.agenda.add(j.key())
}
