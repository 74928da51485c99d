package overload

// This file has what is special to sorts, after Nipkow (1992). An instance of a sort
// is filed under every sort above it too, so several may fit one type. If one of
// those is always the most general, it alone is needed, and types stay principal.

import (
	"slices"

	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/types"
)

// coregular returns the instances of sorts that can join a table, which is all but the later one of each conflict: two that
// put a type in a sort, with none more general than both. They are judged together, so that the most general may be declared last.
func (t *Table) coregular(instances []*Instance) (accepted []*Instance, conflicts []Conflict) {
	for {
		trial, edit := *t, new(persist.Edit)
		for _, instance := range instances {
			for _, key := range instance.keys() {
				trial.own.set(edit, key, join(trial.own.get(key), []*Instance{instance}))
			}
		}
		conflict, found := trial.firstConflict(instances)
		if !found {
			return instances, conflicts
		}
		conflicts = append(conflicts, conflict)
		instances = slices.DeleteFunc(instances, func(instance *Instance) bool { return instance == conflict.Instance })
	}
}

// keys returns those under which an instance is filed.
func (i *Instance) keys() (keys []Key) {
	if i.Class.Flavor != types.Sort {
		return []Key{i.key()}
	}
	for _, sort := range i.Class.Ancestors() {
		keys = append(keys, KeyOf(sort, i.Scheme.Body.Con()))
	}
	return keys
}

func (t *Table) firstConflict(instances []*Instance) (Conflict, bool) {
	for i, instance := range instances {
		for _, sort := range instance.Class.Ancestors() {
			peers := t.rivals(sort, instance)
			for _, rival := range peers {
				subsumesBoth := func(peer *Instance) bool { return subsumes(peer, instance) && subsumes(peer, rival) }
				if !slices.Contains(instances[i:], rival) && instance.overlaps(rival) && !slices.ContainsFunc(peers, subsumesBoth) {
					return Conflict{Instance: instance, Rival: rival, Remedy: remedy(sort, instance, rival)}, true
				}
			}
		}
	}
	return Conflict{}, false
}

// subsumes reports whether one instance applies wherever another does.
func subsumes(general, special *Instance) bool {
	if general == special {
		return true
	}
	givens, head := types.NewGraph().Skolemize(special.Scheme)
	arguments, ok := general.Scheme.Match(head)
	return ok && !slices.ContainsFunc(general.Scheme.SubstituteContext(arguments), func(p types.Predicate) bool { return !Entails(givens, p) })
}

// remedy returns an instance of a sort that asks of each argument only what both a and b do.
func remedy(sort *types.Class, a, b *Instance) *Instance {
	g := types.NewGraph()
	givens, head := g.Skolemize(a.Scheme)
	var context []types.Predicate
	arguments, matches := b.Scheme.Match(head)
	_, other := g.Skolemize(b.Scheme)
	if _, mutual := a.Scheme.Match(other); matches && mutual {
		for _, predicate := range b.Scheme.SubstituteContext(arguments) {
			for _, above := range predicate.Class.Ancestors() {
				if common := (types.Predicate{Class: above, Type: predicate.Type}); Entails(givens, common) {
					context = append(context, common)
				}
			}
		}
	} else {
		constructor, parts := head.Spine()
		head = types.Apply(constructor, g.FreshList(len(parts))...)
	}
	return &Instance{Class: sort, Scheme: g.Freeze(Minimize(context), head)}
}
