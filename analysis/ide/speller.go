package ide

// This file writes names and coercion terms for code that is to go into a document.

import (
	"cmp"
	"slices"

	"sorrel/analysis"
	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A speller writes names as they are in scope, and collects the imports for those that are not.
type speller struct {
	*Document
	missing []syntax.Edit
}

func (d *Document) newSpeller() *speller { return &speller{Document: d} }

// name returns how to refer to a top-level entity at an offset.
func (s *speller) name(namespace scope.Namespace, name types.Name, offset int) *syntax.Name {
	shadowed := namespace == scope.Values && s.isLocal(name.Text, offset)
	for _, spelling := range s.module.Scope.Spellings(namespace, name) {
		if spelling.Qualifier != "" || !shadowed {
			return spelling
		}
	}
	source, spelling := s.sourceOf(namespace, name), &syntax.Name{Text: name.Text}
	if shadowed || s.module.Scope.Lookup(namespace, spelling) != nil {
		spelling.Qualifier = source.module
	}
	if edit := s.importOf(source.module, spelling.Qualifier, source.entity); !slices.Contains(s.missing, edit) {
		s.missing = append(s.missing, edit)
	}
	return spelling
}

// sourceOf returns the module to import a name from: a public one of the library, or else its own, which may not export it.
func (d *Document) sourceOf(namespace scope.Namespace, name types.Name) offer {
	for _, module := range library.Exporters(name.Text, namespace == scope.Types) {
		if entity := analysis.PublicInterface(module).Exports.Lookup(namespace, name.Text); entity.Name == name {
			return offer{module, entity}
		}
	}
	return offer{name.Module, cmp.Or(d.entityNamed(namespace, name), &scope.Entity{Name: name})}
}

func (d *Document) isLocal(text string, offset int) bool {
	piece := d.module.File.PieceAt(offset)
	return piece >= 0 && slices.ContainsFunc(d.module.Source(piece).Locals, func(local *scope.Local) bool {
		return local.Binder.Text == text && holds(local.Scope, offset-d.module.File.Offset(piece))
	})
}

func (s *speller) value(name types.Name, offset int) code {
	return code{syntax.PrefixForm(s.name(scope.Values, name, offset).String()), atomLevel}
}

func (s *speller) dot(offset int) string {
	return s.name(scope.Values, types.Base("."), offset).String()
}

// printer returns one that imports the data types and classes of the user's own modules as it needs them.
func (s *speller) printer() *types.Printer {
	printer := s.module.Printer()
	inScope := printer.Spell
	printer.Spell = func(name types.Name) (string, bool) {
		if spelling, ok := inScope(name); ok || !s.canImport(name) {
			return spelling, ok
		}
		return s.name(scope.Types, name, 0).String(), true
	}
	return printer
}

func (s *speller) canImport(name types.Name) bool {
	return slices.ContainsFunc(s.module.Scope.Imports, func(imported *scope.Import) bool {
		entity := imported.Exports.Lookup(scope.Types, name.Text)
		return imported.Module == name.Module && entity != nil && entity.Name == name && entity.Kind != scope.Synonym
	})
}

// imports returns the edits that add the missing imports.
func (s *speller) imports() []syntax.Edit { return slices.Clone(s.missing) }

// The Prelude's map functions for pairs and functions have no names in Haskell.
var (
	pairMap     = types.Base("mapPair")
	functionMap = types.Base("mapFunction")
)

// function returns a coercion as a function that is in scope at an offset.
func (s *speller) function(term *coerce.Term, offset int) code {
	switch {
	case term == nil:
		return s.value(types.Base("id"), offset)
	case term.Map == nil:
		composed := s.value(term.Steps[0].Function, offset)
		for _, step := range term.Steps[1:] {
			composed = code{s.value(step.Function, offset).text + " " + s.dot(offset) + " " + composed.text, chainLevel}
		}
		return composed
	case term.Map.Function == pairMap:
		x, y := unusedBy(term, "x"), unusedBy(term, "y")
		pair := "(" + s.converted(x, term.Arguments[0], offset) + ", " + s.converted(y, term.Arguments[1], offset) + ")"
		return code{"\\(" + x + ", " + y + ") -> " + pair, anyLevel}
	case term.Map.Function == functionMap:
		f := unusedBy(term, "f")
		return code{"\\" + f + " -> " + s.converted(f, term, offset), anyLevel}
	}
	applied := s.value(term.Map.Function, offset).text
	for _, argument := range term.Arguments {
		applied += " " + s.function(argument, offset).within(atomLevel)
	}
	return code{applied, applicationLevel}
}

// convert wraps an expression in a coercion.
func (s *speller) convert(w *wrapper, term *coerce.Term, offset int) {
	switch {
	case term == nil:
	case term.Map == nil:
		for _, step := range term.Steps {
			w.apply(s.value(step.Function, offset))
		}
	case term.Map.Function == functionMap:
		var sides [2]code
		for i, argument := range term.Arguments {
			if argument != nil {
				sides[i] = s.function(argument, offset)
			}
		}
		w.compose(s.dot(offset), sides[1], sides[0])
	default:
		w.apply(s.function(term, offset))
	}
}

// converted returns a variable with a coercion around it.
func (s *speller) converted(variable string, term *coerce.Term, offset int) string {
	w := wrapper{level: atomLevel}
	s.convert(&w, term, offset)
	return w.before + variable + w.after
}

// unusedBy returns a name for a variable that captures none of the functions of a term.
func unusedBy(term *coerce.Term, stem string) string {
	for term.Mentions(stem) {
		stem += "'"
	}
	return stem
}
