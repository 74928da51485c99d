package check

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// Printer returns a new printer that spells names as the module does.
func (m *Module) Printer() *types.Printer {
	return &types.Printer{Decisions: m.Decisions(), Spell: m.speller(scope.Types), SpellOverload: m.speller(scope.Values)}
}

func (m *Module) speller(namespace scope.Namespace) func(types.Name) (string, bool) {
	return func(name types.Name) (string, bool) {
		if spelling := m.Scope.Spell(namespace, name); spelling != nil {
			return spelling.String(), true
		}
		return name.Text, false
	}
}

// Surroundings returns what the wording of the module's problems may ask. It is not safe for concurrent use.
func (m *Module) Surroundings() report.Surroundings { return newSurroundings(m) }

type surroundings struct {
	*Module
	visible     map[string][]*scope.Entity // by qualifier; without the module's own, if it has too many
	inhabitants map[string][]*types.Type   // by the key of their classes
	searches    *int
}

func newSurroundings(m *Module) surroundings {
	return surroundings{m, map[string][]*scope.Entity{}, map[string][]*types.Type{}, new(0)}
}

// mostSearches is how many messages get suggestions that take a look at every name in scope.
const mostSearches = 100

func (s surroundings) maySearch() bool {
	*s.searches++
	return *s.searches <= mostSearches
}

func (s surroundings) visibleAs(qualifier string) []*scope.Entity {
	if _, ok := s.visible[qualifier]; !ok {
		s.visible[qualifier] = s.Scope.VisibleAmong(qualifier, func() []*scope.Entity {
			if s.Scope.IsLarge() {
				return nil
			}
			return slices.Clone(s.Scope.Entities())
		})
	}
	return s.visible[qualifier]
}

func namespaceOf(isType bool) scope.Namespace {
	if isType {
		return scope.Types
	}
	return scope.Values
}

func (s surroundings) Origins(clash report.NameClash) []types.Name {
	var origins []types.Name
	for _, entity := range s.Scope.Candidates(namespaceOf(clash.IsType), clash.Name) {
		origins = append(origins, types.Name{Module: s.Provider(entity), Text: entity.Name.Text})
	}
	return origins
}

// Provider returns the module that a user knows an entity from: this one, or the first import that has it.
func (m *Module) Provider(entity *scope.Entity) string {
	for _, imported := range m.Scope.Imports {
		if imported.Provides(entity) {
			return imported.Module
		}
	}
	if m.Outer != nil {
		return m.Outer.Provider(entity)
	}
	return entity.Name.Module
}
