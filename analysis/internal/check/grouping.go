package check

// This file keeps up the groups of declarations that depend on each other, and their order.
//
// A job is higher than all that it needs. So a job that is no higher than any of those that were taken
// out cannot lead back to one, and the search for new cycles stops there.

import (
	"slices"

	"sorrel/analysis/internal/digraph"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A grouping is the members of one stage that are in no job at present.
type grouping struct {
	*planner
	stage   stage
	loose   []member
	indexes map[*scope.Decl]int // of those, once they are being explored
	// floor is the least height of the jobs that were taken out, and heights has the least at which each name was defined.
	floor   int
	heights map[scope.OwnKey]int
}

func newGrouping(p *planner, stage stage) grouping {
	return grouping{planner: p, stage: stage, floor: unneeded, heights: map[scope.OwnKey]int{}}
}

func (g *grouping) add(m member) {
	if g.indexes != nil {
		g.indexes[m.decl] = len(g.loose)
	}
	g.loose = append(g.loose, m)
}

// dissolve takes back the members of a job that was taken out, if their sources are still there.
func (g *grouping) dissolve(j *job) {
	g.floor = min(g.floor, j.height)
	for _, m := range j.members() {
		for _, name := range m.names() {
			if other, twice := g.heights[name]; !twice || j.height < other {
				g.heights[name] = j.height
			}
		}
		if !g.gone[m.decl.Source] {
			g.add(m)
		}
	}
}

// names returns those that a member defines and that another of its stage may need.
func (m member) names() (names []scope.OwnKey) {
	if m.binding == nil {
		return []scope.OwnKey{m.decl.TypeKey()}
	}
	for i, name := range m.binding.Names {
		if m.binding.Signature(i) == nil {
			names = append(names, m.binding.Key(name))
		}
	}
	return names
}

// needs yields the first declaration of each member that one needs. A use of a variable with a signature needs nothing from its body.
func (g *grouping) needs(m member, yield func(*scope.Decl)) {
	for _, decl := range m.decls() {
		for _, mention := range decl.Mentions {
			switch entity := g.m.Scope.Dependency(mention); {
			case entity == nil:
			case m.binding != nil && entity.IsInferred():
				yield(entity.Binding.Decls[0])
			case m.binding == nil && entity.Kind >= scope.Overload && entity.Decl.TypeName() != nil:
				yield(entity.Decl)
			}
		}
	}
}

// regroup puts the loose members in jobs.
func (g *grouping) regroup() {
	edges, least := g.explore()
	heights := make([]int, len(g.loose))
	var raised []*job
	for _, component := range digraph.Components(edges) {
		members, height, former := make([]member, len(component)), 0, unneeded
		isNeeded := false
		for i, node := range component {
			members[i], height = g.loose[node], max(height, least[node])
			for _, target := range edges[node] {
				height = max(height, heights[target])
			}
			for _, name := range members[i].names() {
				isNeeded = true
				if before, ok := g.heights[name]; ok {
					height, former = max(height, before), min(former, before)
				}
			}
		}
		for _, node := range component {
			heights[node] = height + 1
		}
		if !isNeeded {
			height = unneeded
		}
		j := g.addGroup(g.stage, scope.InOrder(g.m.Scope.Layout, members, member.at), height)
		if isNeeded && height > former {
			raised = append(raised, j)
		}
	}
	g.raiseReaders(raised)
}

func (m member) at() syntax.Location { return m.decl.At() }

// explore returns the edges between the loose members, and the least height that the other jobs leave to each.
// It takes out the jobs that it reaches and that might be on a cycle with them. All phyla are on one.
func (g *grouping) explore() (edges [][]int, least []int) {
	g.indexes = make(map[*scope.Decl]int, len(g.loose))
	for node, m := range g.loose {
		g.indexes[m.decl] = node
	}
	edges, least = make([][]int, 0, len(g.loose)), make([]int, 0, len(g.loose))
	lastPhylum := -1
	for node := 0; node < len(g.loose); node++ { //nolint:intrange // the list grows
		edges, least = append(edges, nil), append(least, 0)
		g.needs(g.loose[node], func(needed *scope.Decl) {
			target, isLoose := g.indexes[needed]
			if !isLoose {
				other := g.m.jobs.having(g.stage, needed)
				if other.height <= g.floor {
					least[node] = max(least[node], other.height+1)
					return
				}
				g.retire(other)
				target = g.indexes[needed]
			}
			edges[node] = append(edges[node], target)
		})
		if isPhylum(g.loose[node].decl) {
			if lastPhylum >= 0 {
				edges[node], edges[lastPhylum] = append(edges[node], lastPhylum), append(edges[lastPhylum], node)
			}
			lastPhylum = node
		}
	}
	return edges, least
}

// raiseReaders keeps each job above those that it needs, after some have risen.
func (g *grouping) raiseReaders(raised []*job) {
	for ; len(raised) > 0; raised = raised[1:] {
		risen := raised[0]
		for _, m := range risen.members() {
			for _, name := range m.names() {
				for _, key := range g.readersOf(g.m.spellings(name)...) {
					reader := g.m.jobs.byKey.Get(key)
					if reader != nil && reader != risen && reader.stage == g.stage && reader.height <= risen.height && g.jobNeeds(reader, m) {
						reader = g.writable(reader)
						reader.height = risen.height + 1
						raised = append(raised, reader)
					}
				}
			}
		}
	}
}

func (g *grouping) jobNeeds(j *job, needed member) bool {
	return slices.ContainsFunc(j.members(), func(m member) (found bool) {
		g.needs(m, func(decl *scope.Decl) { found = found || decl == needed.decl })
		return found
	})
}
