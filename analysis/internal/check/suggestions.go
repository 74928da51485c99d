package check

// This file finds the names that could stand where one is missing.

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/hbollon/go-edlib"

	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (s surroundings) Exporters(unbound report.Unbound) []string {
	name := unbound.Name
	var modules []string
	for _, imported := range s.Scope.Imports {
		if entity := imported.Exports.Lookup(namespaceOf(unbound.IsType), name.Text); entity != nil && entity != scope.Hidden {
			modules = append(modules, imported.Module)
		}
	}
	for _, module := range library.Exporters(name.Text, unbound.IsType) {
		if !slices.Contains(modules, module) {
			modules = append(modules, module)
		}
	}
	if name.Qualifier == "" {
		return modules
	}
	// A qualifier is most often the end of its module's name, the start of that, or its initials.
	remoteness := func(module string) int {
		last := module[strings.LastIndex(module, ".")+1:]
		return slices.Index([]bool{module == name.Qualifier, last == name.Qualifier, strings.HasPrefix(last, name.Qualifier), abbreviates(name.Qualifier, module), true}, true)
	}
	slices.SortStableFunc(modules, func(a, b string) int { return cmp.Compare(remoteness(a), remoteness(b)) })
	return modules
}

// abbreviates reports whether a qualifier is made of the capitals of a module, as IM is of Data.IntMap, and T and TIO are of Data.Text.IO.
func abbreviates(qualifier, module string) bool {
	_, specific, _ := strings.Cut(module, ".")
	capitals := strings.Join(strings.FieldsFunc(specific, func(c rune) bool { return !unicode.IsUpper(c) }), "")
	return strings.HasPrefix(capitals, qualifier) || len(qualifier) > 1 && strings.HasSuffix(capitals, qualifier)
}

// Fits puts the module's own names first, and then those with the fewest type variables.
func (s surroundings) Fits(expected types.Bundle) []string {
	const most = 6
	solver := overload.Solver{Env: s.Instances, Graph: types.NewGraph()}
	_, hole := solver.Graph.Skolemize(expected.Scheme(0))
	if hole.Form() == types.Rigid || !s.maySearch() {
		return nil
	}
	fits := slices.DeleteFunc(s.Scope.Visible(""), func(entity *scope.Entity) bool {
		if entity.Meaning == nil || entity.Meaning.Scheme == nil || entity.Meaning.Scheme.Body.Generic() && entity.Meaning.Scheme.Body.Con() == nil {
			return true
		}
		return !solver.Fits(entity.Meaning.Scheme, hole)
	})
	looseness := func(entity *scope.Entity) int {
		if entity.Name.Module == s.Scope.Name {
			return -1
		}
		return len(entity.Meaning.Scheme.Quantifiers)
	}
	slices.SortStableFunc(fits, func(a, b *scope.Entity) int { return cmp.Compare(looseness(a), looseness(b)) })
	var names []string
	for _, entity := range fits[:min(len(fits), most)] {
		names = append(names, syntax.PrefixForm(entity.Name.Text))
	}
	return names
}

func (s surroundings) HasType(name string) bool {
	entity := s.Scope.Lookup(scope.Types, &syntax.Name{Text: name})
	return entity != nil && (entity.Kind == scope.DataType || entity.Kind == scope.Synonym)
}

func (s surroundings) Namesake(unbound report.Unbound) (relatives []string, ok bool) {
	switch entity := s.Scope.Lookup(namespaceOf(!unbound.IsType), unbound.Name); {
	case entity == nil:
	case entity.Kind == scope.Constructor && entity.Parent != nil:
		return []string{entity.Parent.Name.Text}, true
	case entity.Kind == scope.DataType || entity.Kind == scope.Synonym:
		for _, member := range entity.Members {
			if spelling := s.Scope.Spell(scope.Values, member.Name); spelling != nil && member.Kind == scope.Constructor {
				relatives = append(relatives, spelling.String())
			} else if member.Name.Text == entity.Name.Text {
				return nil, false // there is such a constructor, which only lacks an import
			}
		}
		return relatives, true
	}
	return nil, false
}

// borrowed has names from other languages, each with Haskell's.
var borrowed = map[string]string{
	"!=": "/=", "!==": "/=", "=/=": "/=", "===": "==", "=<": "<=", "%": "mod", "&": "&&", "//": "div",
	"len": "length", "str": "show", "toString": "show", "println": "putStrLn", "reduce": "foldl",
	"Some": "Just", "None": "Nothing", "Boolean": "Bool", "Str": "String",
}

// IsBorrowed reports whether a name is one from another language, for which Haskell's is suggested.
func IsBorrowed(name string) bool { return borrowed[name] != "" }

func (s surroundings) Similar(at syntax.Location, unbound report.Unbound) []string {
	const most = 3
	if !s.maySearch() {
		return nil
	}
	name := unbound.Name
	candidates := append(s.localsLike(at, unbound), s.globalsLike(unbound)...)
	var closest []string
	switch ours, isBorrowed := borrowed[name.Text]; {
	case unbound.Maybe:
		closest = closestTo(name.Text, oneSlipFrom(name, candidates))
	case isBorrowed && slices.Contains(candidates, ours):
		closest = []string{ours}
	default:
		closest = closestTo(name.Text, candidates)
	}
	for i, text := range closest {
		closest[i] = (&syntax.Name{Qualifier: name.Qualifier, Text: text}).String()
	}
	return closest[:min(len(closest), most)]
}

// localsLike returns the local variables that could stand where an unbound name does.
func (s surroundings) localsLike(at syntax.Location, unbound report.Unbound) (names []string) {
	if i, ok := s.PieceIndex(at.Piece); ok && !unbound.IsType && unbound.Name.Qualifier == "" {
		for _, local := range s.Source(i).Visible(at.Span.Start) {
			names = append(names, local.Binder.Text)
		}
	}
	return names
}

// globalsLike returns the top-level names with the namespace and the qualifier of an unbound one.
func (s surroundings) globalsLike(unbound report.Unbound) (names []string) {
	for _, entity := range s.visibleAs(unbound.Name.Qualifier) {
		if entity.Kind.Namespace() == namespaceOf(unbound.IsType) {
			names = append(names, entity.Name.Text)
		}
	}
	if s.Scope.IsLarge() {
		for _, text := range neighbours(unbound.Name.Text) {
			mention := scope.Mention{Namespace: namespaceOf(unbound.IsType), Name: &syntax.Name{Qualifier: unbound.Name.Qualifier, Text: text}}
			if s.Scope.Dependency(mention) != nil {
				names = append(names, text)
			}
		}
	}
	return names
}

// neighbours returns the texts that one slip of the keyboard makes of a name.
func neighbours(name string) (texts []string) {
	const keys = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'"
	for i := range len(name) + 1 {
		before, rest := name[:i], name[min(i+1, len(name)):]
		for k := range len(keys) {
			texts = append(texts, before+keys[k:k+1]+name[i:], before+keys[k:k+1]+rest)
		}
		texts = append(texts, before+rest)
		if rest != "" {
			texts = append(texts, before+rest[:1]+name[i:i+1]+rest[1:])
		}
	}
	return texts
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
