package scope

// This file makes the next version of a module's scope. Only the declarations that share a name
// with a changed one can come out differently, so only that cluster is declared again.

import (
	"cmp"
	"slices"
	"sync"

	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// NewModule returns the scope before the first version of a file.
func NewModule(setting Setting) *Module { return &Module{Setting: setting} }

// Next starts a version that may be changed under an edit, until it is sealed.
func (m *Module) Next(edit *persist.Edit) *Module {
	next := *m
	next.edit, next.entities = edit, next.orderedEntities
	return &next
}

// Seal ends the changes.
func (m *Module) Seal() {
	m.edit, m.entities = nil, sync.OnceValue(m.orderedEntities)
	if m.uses == nil {
		m.uses = sync.OnceValue(m.countUses)
	}
	if m.claims == nil {
		m.claims = sync.OnceValue(m.findClaimants)
	}
}

// A Change is what became of a module's declarations. A source that was only declared again is both removed and added.
type Change struct {
	Removed, Added []*Source
	Bindings       []*Binding // of the added sources
	// Names are those whose entities came, went, or would look different to a user even with the same meaning.
	Names []OwnKey
	// Roles says which ones gained or lost a declaration.
	Roles [roleCount]bool
}

// An OwnKey is the name of one of a module's own entities.
type OwnKey struct {
	Namespace Namespace
	Text      string
}

// Key returns the entity's name within its module.
func (e *Entity) Key() OwnKey { return OwnKey{e.Kind.Namespace(), e.Name.Text} }

// Update takes in another version of the file. An entity that is declared again keeps its meaning until it is given another.
func (m *Module) Update(file *syntax.File) Change {
	removed, added, from := m.update(m.edit, file, m.Resolve)
	return m.exchange(removed, added, from, from+len(added))
}

// exchange takes in some sources of the layout in place of others. The pieces between two indexes are new.
func (m *Module) exchange(removed, added []*Source, from, to int) (change Change) {
	for _, source := range removed {
		m.account(source, false, &change)
	}
	for _, source := range added {
		m.account(source, true, &change)
	}
	isWhole := len(added) == m.file.PieceCount() && len(removed) == 0
	m.reclaim(removed, added, isWhole)
	m.recountUses(removed, added)
	m.Header = headerOf(m.neighbour(0, +1))

	sources, others, claims := added, []*Source(nil), []claim(nil)
	if !isWhole {
		others, claims = m.entangled(removed, added, m.joinedAcross(from, to))
		sources = InOrder(m.Layout, slices.Concat(added, others), (*Source).start)
	}
	change.Removed, change.Added = slices.Concat(removed, others), sources
	declared := declareCluster(m.Setting, m.declsOf(sources))
	change.Bindings, change.Names = declared.block.Bindings, m.adopt(declared, claims)
	m.replaceProblems(change.Removed, declared.problems)
	return change
}

func headerOf(first *Source) *Decl {
	if first == nil {
		return nil
	}
	if _, ok := first.Decls[0].Node.(*syntax.Header); !ok {
		return nil
	}
	return first.Decls[0]
}

// account enters a source in the tables that need no look at any other, or takes it out.
func (m *Module) account(source *Source, present bool, change *Change) {
	piece := source.Piece
	if len(piece.Errors)+len(source.Problems) > 0 || len(piece.Additions) > 0 && m.Dialect != syntax.Sorrel {
		m.troubled.Put(m.edit, source, present)
	}
	if source.HasWildcards() {
		m.expanded.Put(m.edit, source, present)
	}
	if present {
		m.broken += len(piece.Errors)
	} else {
		m.broken -= len(piece.Errors)
	}
	for _, decl := range source.Decls {
		if role, ok := roleOf(decl); ok {
			m.roles[role].Put(m.edit, decl, present)
			change.Roles[role] = true
		}
	}
}

// joinedAcross returns the claims of the source before a changed part, if the one after it shares any. They may be clauses of one function.
func (m *Module) joinedAcross(from, to int) []claim {
	before, after := m.neighbour(from-1, -1), m.neighbour(to, +1)
	if before == nil || after == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Collect(before.claims), func(c claim) bool { return !slices.Contains(m.claims().Get(c), after) })
}

// entangled returns the unchanged sources that share a claim with a changed one, directly or not, and all those claims.
func (m *Module) entangled(removed, added []*Source, more []claim) (others []*Source, claims []claim) {
	met, seen := map[*Source]bool{}, map[claim]bool{}
	note := func(c claim) bool {
		if !seen[c] {
			seen[c], claims = true, append(claims, c)
		}
		return true
	}
	for _, c := range more {
		note(c)
	}
	for _, source := range slices.Concat(removed, added) {
		met[source] = true
		source.claims(note)
	}
	for next := 0; next < len(claims); next++ { //nolint:intrange // the list grows
		for _, source := range m.claims().Get(claims[next]) {
			if !met[source] {
				met[source], others = true, append(others, source)
				source.claims(note)
			}
		}
	}
	return others, claims
}

// declsOf returns the declarations of some sources that are in order, with a gap wherever the file has others between them.
func (m *Module) declsOf(sources []*Source) []*Decl {
	decls := make([]*Decl, 0, len(sources))
	for _, source := range sources {
		if len(decls) > 0 && len(source.Decls) > 0 && len(sources) < m.file.PieceCount() {
			index, _ := m.PieceIndex(source.Piece)
			if m.neighbour(index-1, -1) != decls[len(decls)-1].Source {
				decls = append(decls, gap)
			}
		}
		decls = append(decls, source.Decls...)
	}
	return decls
}

// gap stands for declarations that are left out of a list.
var gap = &Decl{}

// adopt puts the entities of a cluster in place of those that had its claims, and returns the names that now look different.
func (m *Module) adopt(declared *cluster, claims []claim) (changed []OwnKey) {
	for _, c := range claims {
		if c.isLaw {
			continue
		}
		before, after := m.Own(c.Namespace, c.Text), declared.own[c.Namespace][c.Text]
		switch {
		case before == nil && after == nil:
		case before != nil && after != nil && before.declaredLike(after):
			after.Meaning = before.Meaning
		default:
			changed = append(changed, c.OwnKey)
			m.own[c.Namespace].Delete(m.edit, c.Text)
		}
	}
	for _, entity := range declared.entities {
		entity.edit = m.edit
		m.own[entity.Kind.Namespace()].Set(m.edit, entity.Name.Text, entity)
	}
	return changed
}

func (m *Module) replaceProblems(removed []*Source, problems []report.Problem) {
	for _, source := range removed {
		m.problems.Delete(m.edit, source.Piece)
	}
	for _, problem := range problems {
		m.problems.Set(m.edit, problem.At.Piece, append(m.problems.Get(problem.At.Piece), problem))
	}
}

// Define gives meanings to some of the module's own entities. With any parent or member, they must include the others.
func (m *Module) Define(entities []*Entity, meaningOf func(*Entity) *Meaning) {
	var copies map[*Entity]*Entity
	for _, entity := range entities {
		if entity.edit == m.edit {
			entity.Meaning = meaningOf(entity)
			continue
		}
		renewed := *entity
		renewed.edit, renewed.Meaning = m.edit, meaningOf(entity)
		if copies == nil {
			copies = map[*Entity]*Entity{}
		}
		copies[entity] = &renewed
	}
	for _, renewed := range copies {
		renewed.Parent, renewed.Members = cmp.Or(copies[renewed.Parent], renewed.Parent), slices.Clone(renewed.Members)
		for i, member := range renewed.Members {
			renewed.Members[i] = cmp.Or(copies[member], member)
		}
		m.own[renewed.Kind.Namespace()].Set(m.edit, renewed.Name.Text, renewed)
	}
}
