package check

import (
	"container/heap"
	"maps"
	"slices"
)

// An agenda has the jobs whose outcomes may be out of date. It hands out those of a stage from the lowest up.
type agenda struct {
	// hasAll is set in a first check, until every job has run. No reader then needs to be looked for.
	hasAll bool
	// stage is the one being worked on. What an earlier one has read of a later one's outcomes, it has not used.
	stage    stage
	waiting  map[jobKey]bool
	unsorted [stageCount][]jobKey
	byHeight map[int][]jobKey // of the present stage
	heights  heights
}

func (a *agenda) add(key jobKey) {
	if a.waiting == nil {
		a.waiting, a.byHeight = map[jobKey]bool{}, map[int][]jobKey{}
	}
	if key.stage >= a.stage && !a.waiting[key] {
		a.waiting[key] = true
		a.unsorted[key.stage] = append(a.unsorted[key.stage], key)
	}
}

// next returns the lowest jobs of a stage, which need nothing of each other, or none when the stage is done.
func (a *agenda) next(stage stage, jobs jobTable) (batch []*job) {
	a.stage = stage
	for _, key := range a.unsorted[stage] {
		leader := key
		if stage == deriving { // which goes in the order of the types
			leader.stage = declaringTypes
		}
		j := jobs.byKey.Get(leader)
		if j == nil || stage == deriving && !jobs.byKey.Has(key) {
			delete(a.waiting, key)
			continue
		}
		if a.byHeight[j.height] == nil {
			heap.Push(&a.heights, j.height)
		}
		a.byHeight[j.height] = append(a.byHeight[j.height], key)
	}
	a.unsorted[stage] = nil
	if len(a.heights) == 0 {
		return nil
	}
	height := heap.Pop(&a.heights).(int)
	for _, key := range a.byHeight[height] {
		delete(a.waiting, key)
		batch = append(batch, jobs.byKey.Get(key))
	}
	delete(a.byHeight, height)
	return batch
}

// rest returns the jobs that have not been handed out.
func (a *agenda) rest() []jobKey { return slices.Collect(maps.Keys(a.waiting)) }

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
