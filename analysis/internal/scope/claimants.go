package scope

// This file keeps the index from each name to the sources that have a say in it.

import (
	"slices"

	"sorrel/analysis/internal/persist"
)

type claimants struct{ persist.Map[claim, []*Source] }

// PrepareForEdits does now what the first edit would otherwise have to.
func (m *Module) PrepareForEdits() {
	m.uses()
	m.claims()
}

func (m *Module) findClaimants() (all claimants) {
	all.exchange(new(persist.Edit), nil, m.Sources())
	return all
}

// reclaim brings the claimants up to date. A version that is declared as a whole has no need of them.
func (m *Module) reclaim(removed, added []*Source, isWhole bool) {
	var all claimants
	switch {
	case isWhole:
		m.claims = nil
		return
	case m.claims == nil:
		all = m.findClaimants()
	default:
		all = m.claims()
		all.exchange(m.edit, removed, added)
	}
	m.claims = func() claimants { return all }
}

// exchange copies each list once, since a function may have thousands of clauses.
func (all *claimants) exchange(edit *persist.Edit, removed, added []*Source) {
	gone, lists := map[*Source]bool{}, make(map[claim][]*Source, len(added)/2)
	for _, source := range removed {
		gone[source] = true
	}
	listOf := func(c claim) []*Source {
		if list, copied := lists[c]; copied {
			return list
		}
		return slices.DeleteFunc(slices.Clone(all.Get(c)), func(source *Source) bool { return gone[source] })
	}
	for _, source := range removed {
		for c := range source.claims {
			lists[c] = listOf(c)
		}
	}
	for _, source := range added {
		for c := range source.claims {
			if list := listOf(c); len(list) == 0 || list[len(list)-1] != source {
				lists[c] = append(list, source)
			}
		}
	}
	for c, list := range lists {
		if len(list) > 0 {
			all.Set(edit, c, list)
		} else {
			all.Delete(edit, c)
		}
	}
}
