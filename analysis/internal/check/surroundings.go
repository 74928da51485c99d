package check

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hbollon/go-edlib"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Printer returns a new printer that spells names as the module does.
func (m *Module) Printer() *types.Printer {
	return &types.Printer{Decisions: m.decisions, Spell: m.speller(scope.Types), SpellOverload: m.speller(scope.Values)}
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
	visible     map[string][]*scope.Entity // by qualifier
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
		s.visible[qualifier] = s.Scope.Visible(qualifier)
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

func (s surroundings) Similar(at syntax.Location, unbound report.Unbound) []string {
	const most = 3
	if !s.maySearch() {
		return nil
	}
	name := unbound.Name
	var candidates []string
	if i, ok := s.PieceIndex(at.Piece); ok && !unbound.IsType && name.Qualifier == "" {
		for _, local := range s.Source(i).Visible(at.Span.Start) {
			candidates = append(candidates, local.Binder.Text)
		}
	}
	for _, entity := range s.visibleAs(name.Qualifier) {
		if entity.Kind.Namespace() == namespaceOf(unbound.IsType) {
			candidates = append(candidates, entity.Name.Text)
		}
	}
	closest := closestTo(name.Text, candidates)
	for i, text := range closest {
		closest[i] = (&syntax.Name{Qualifier: name.Qualifier, Text: text}).String()
	}
	return closest[:min(len(closest), most)]
}

// closestTo returns the candidates that are the fewest slips away from text, if that is few for its length.
func closestTo(text string, candidates []string) (closest []string) {
	fewest := min(len(text)/3, 3)
	for _, candidate := range candidates {
		if max(len(candidate)-len(text), len(text)-len(candidate)) > fewest {
			continue
		}
		switch distance := slips(text, candidate); {
		case distance < fewest:
			closest, fewest = []string{candidate}, distance
		case distance == fewest && !slices.Contains(closest, candidate):
			closest = append(closest, candidate)
		}
	}
	return closest
}

func slips(a, b string) int {
	return edlib.OSADamerauLevenshteinDistance(strings.ToLower(a), strings.ToLower(b))
}

// likeliest are the types that an ambiguous variable is most often meant to be, after the module's own.
var likeliest = []string{"Int", "Integer", "Double", "Bool", "Char", "String", "IO", "Maybe", "[]"}

func (s surroundings) Inhabitants(classes []*types.Class) []*types.Type {
	key := keyOf(classes)
	if _, known := s.inhabitants[key]; !known {
		s.inhabitants[key] = s.findInhabitants(classes)
	}
	return s.inhabitants[key]
}

func keyOf(classes []*types.Class) string {
	var key strings.Builder
	for _, class := range classes {
		key.WriteString(class.Name.Module + "." + class.Name.Text + " ")
	}
	return key.String()
}

func (s surroundings) findInhabitants(classes []*types.Class) []*types.Type {
	found := s.Instances.Inhabitants(classes, []*types.Type{types.Char, types.Int, types.Tuple()})
	for i, t := range found {
		if types.Same(t, types.String) {
			found[i] = types.String
		}
	}
	found = slices.DeleteFunc(found, func(t *types.Type) bool {
		printer := s.Printer()
		printer.Type(t)
		return printer.Lossy
	})
	// A type made up from an instance with variables is only an example, and there is no need for one beside plain types.
	if plain := slices.DeleteFunc(slices.Clone(found), func(t *types.Type) bool { return t.Form() == types.Application }); len(plain) > 0 {
		found = plain
	}
	likelihood := func(t *types.Type) int {
		if t.Con().Name.Module == s.Scope.Name {
			return -1
		}
		return slices.Index(append(slices.Clip(likeliest), new(types.Printer).Type(t)), new(types.Printer).Type(t))
	}
	slices.SortStableFunc(found, func(a, b *types.Type) int { return cmp.Compare(likelihood(a), likelihood(b)) })
	return found
}
