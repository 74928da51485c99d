package edit

// This file writes names and coercion terms for code that is to go into a file.

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Speller writes names as they are in scope, and collects the imports for those that are not.
type Speller struct {
	Importer Importer
	// SourceOf returns the module to import a name from, and its entity there.
	SourceOf func(scope.Namespace, types.Name) (string, *scope.Entity)
	// NewPrinter returns one that knows only the names that are in scope.
	NewPrinter func() *types.Printer

	missing []syntax.Edit
}

// Name returns how to refer to a top-level entity at an offset.
func (s *Speller) Name(namespace scope.Namespace, name types.Name, offset int) *syntax.Name {
	shadowed := namespace == scope.Values && s.isLocal(name.Text, offset)
	for _, spelling := range s.Importer.Scope.Spellings(namespace, name) {
		if spelling.Qualifier != "" || !shadowed {
			return spelling
		}
	}
	module, entity := s.SourceOf(namespace, name)
	spelling := &syntax.Name{Text: name.Text}
	if shadowed || s.Importer.Scope.Lookup(namespace, spelling) != nil {
		spelling.Qualifier = module
	}
	if edit := s.Importer.ImportOf(module, spelling.Qualifier, entity); !slices.Contains(s.missing, edit) {
		s.missing = append(s.missing, edit)
	}
	return spelling
}

func (s *Speller) isLocal(text string, offset int) bool {
	file := s.Importer.File
	piece := file.PieceAt(offset)
	return piece >= 0 && slices.ContainsFunc(s.Importer.Scope.Source(piece).Locals, func(local *scope.Local) bool {
		return local.Binder.Text == text && local.Scope.Touches(point(offset-file.Offset(piece)))
	})
}

// Value is Name for a value that stands by itself.
func (s *Speller) Value(name types.Name, offset int) Code {
	return Code{syntax.PrefixForm(s.Name(scope.Values, name, offset).String()), AtomShape}
}

// Dot returns the operator that composes functions.
func (s *Speller) Dot(offset int) string {
	return s.Name(scope.Values, types.Base("."), offset).String()
}

// Printer returns one that imports the data types and classes of the user's own modules as it needs them.
func (s *Speller) Printer() *types.Printer {
	printer := s.NewPrinter()
	inScope := printer.Spell
	printer.Spell = func(name types.Name) (string, bool) {
		if spelling, ok := inScope(name); ok || !s.canImport(name) {
			return spelling, ok
		}
		return s.Name(scope.Types, name, 0).String(), true
	}
	return printer
}

func (s *Speller) canImport(name types.Name) bool {
	return slices.ContainsFunc(s.Importer.Scope.Imports, func(imported *scope.Import) bool {
		entity := imported.Exports.Lookup(scope.Types, name.Text)
		return imported.Module == name.Module && entity != nil && entity.Name == name && entity.Kind != scope.Synonym
	})
}

// Imports returns the edits that add the missing imports.
func (s *Speller) Imports() []syntax.Edit { return slices.Clone(s.missing) }

// The Prelude's map functions for pairs and functions have no names in Haskell.
var (
	pairMap     = types.Base("mapPair")
	functionMap = types.Base("mapFunction")
)

// Function returns a coercion as a function that is in scope at an offset.
func (s *Speller) Function(term *coerce.Term, offset int) Code {
	switch {
	case term == nil:
		return s.Value(types.Base("id"), offset)
	case term.Map == nil:
		composed := s.Value(term.Steps[0].Function, offset)
		for _, step := range term.Steps[1:] {
			composed = Code{s.Value(step.Function, offset).Text + " " + s.Dot(offset) + " " + composed.Text, chainShape}
		}
		return composed
	case term.Map.Function == pairMap:
		x, y := unusedBy(term, "x"), unusedBy(term, "y")
		pair := "(" + s.converted(x, term.Arguments[0], offset) + ", " + s.converted(y, term.Arguments[1], offset) + ")"
		return Code{"\\(" + x + ", " + y + ") -> " + pair, OpenShape}
	case term.Map.Function == functionMap:
		f := unusedBy(term, "f")
		return Code{"\\" + f + " -> " + s.converted(f, term, offset), OpenShape}
	}
	applied := s.Value(term.Map.Function, offset)
	for _, argument := range term.Arguments {
		applied = applied.Applied(s.Function(argument, offset))
	}
	return applied
}

// Convert wraps an expression in a coercion.
func (s *Speller) Convert(w *Wrapper, term *coerce.Term, offset int) {
	switch {
	case term == nil:
	case term.Map == nil:
		for _, step := range term.Steps {
			w.Apply(s.Value(step.Function, offset))
		}
	case term.Map.Function == functionMap:
		var sides [2]Code
		for i, argument := range term.Arguments {
			if argument != nil {
				sides[i] = s.Function(argument, offset)
			}
		}
		w.Compose(s.Dot(offset), sides[1], sides[0])
	default:
		w.Apply(s.Function(term, offset))
	}
}

// converted returns a variable with a coercion around it.
func (s *Speller) converted(variable string, term *coerce.Term, offset int) string {
	w := Wrapper{shape: AtomShape}
	s.Convert(&w, term, offset)
	return w.before + variable + w.after
}

// unusedBy returns a name for a variable that captures none of the functions of a term.
func unusedBy(term *coerce.Term, stem string) string {
	for term.Mentions(stem) {
		stem += "'"
	}
	return stem
}
