package check

import (
	"container/heap"
	"slices"
)

// An agenda has the jobs whose outcomes may be out of date. It hands out those of a stage from the lowest up.
type agenda struct {
	// hasAll is set in a first check, until every job has run. No reader then needs to be looked for.
	hasAll bool
	// stage is the one being worked on. What an earlier one has read of a later one's outcomes, it has not used.
	stage    stage
	waiting  map[jobKey]bool // is not kept while hasAll is set, since each job then comes just once
	unsorted [stageCount][]jobKey
	byHeight map[int][]*job // of the present stage
	heights  heights
}

func (a *agenda) add(key jobKey) {
	if a.waiting == nil {
		a.waiting, a.byHeight = map[jobKey]bool{}, map[int][]*job{}
	}
	if key.stage < a.stage || a.waiting[key] {
		return
	}
	if !a.hasAll {
		a.waiting[key] = true
	}
	a.unsorted[key.stage] = append(a.unsorted[key.stage], key)
}

// next returns the lowest jobs of a stage, which need nothing of each other, or none when the stage is done.
func (a *agenda) next(stage stage, m *Module) (batch []*job) {
	a.stage = stage
	for _, key := range a.unsorted[stage] {
		j := m.jobs.byKey.Get(key)
		if j == nil {
			delete(a.waiting, key)
			continue
		}
		height := j.height
		if stage == deriving {
			height = m.derivingHeight(j)
		}
		peers := a.byHeight[height]
		if peers == nil {
			heap.Push(&a.heights, height)
		}
		a.byHeight[height] = append(peers, j)
	}
	a.unsorted[stage] = nil
	if len(a.heights) == 0 {
		return nil
	}
	height := heap.Pop(&a.heights).(int)
	batch = a.byHeight[height]
	delete(a.byHeight, height)
	if len(a.waiting) > 0 {
		for _, j := range batch {
			delete(a.waiting, j.key())
		}
	}
	return batch
}

// derivingHeight puts what types derive in the order of the types. A data instance comes just after those that it mentions.
func (m *Module) derivingHeight(j *job) (height int) {
	if leader := m.jobs.byKey.Get(jobKey{declaringTypes, j.decls[0]}); leader != nil {
		return 2 * leader.height
	}
	for _, mention := range j.decls[0].Mentions {
		if entity := m.Scope.Dependency(mention); entity != nil && entity.Decl.TypeName() != nil {
			height = max(height, 2*m.jobs.having(declaringTypes, entity.Decl).height+1)
		}
	}
	return height
}

// rest returns the jobs that have not been handed out.
func (a *agenda) rest() []jobKey {
	keys := slices.Concat(a.unsorted[:]...)
	for _, peers := range a.byHeight {
		for _, j := range peers {
			keys = append(keys, j.key())
		}
	}
	return keys
}

// heights is a heap.
type heights []int

func (h heights) Len() int           { return len(h) }
func (h heights) Less(i, j int) bool { return h[i] < h[j] }
func (h heights) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *heights) Push(height any)   { *h = append(*h, height.(int)) }

func (h *heights) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
