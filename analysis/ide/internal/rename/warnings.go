package rename

// A file may tell GHC to take warnings for errors. This file finds the warnings that a renaming would give it.

import (
	"fmt"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

func (r renaming) checkFatalWarnings() error {
	if !hasFatalWarnings(r.before) {
		return nil
	}
	if r.isEdited() && strings.HasPrefix(r.Name.Text, "_") && !strings.HasPrefix(r.to, "_") {
		return fmt.Errorf("without its underscore `%s` may be unused, and %s has -Werror", r.to, r.fileName())
	}
	for i := range r.after.Module.File.PieceCount() {
		was, now := r.before.Module.Source(i), r.after.Module.Source(i)
		for j, local := range now.Locals[:min(len(was.Locals), len(now.Locals))] {
			if local.Binder.Text == r.to && shadows(r.after, now, local) && !shadows(r.before, was, was.Locals[j]) {
				return fmt.Errorf("the `%s` %s would shadow another, and that file has -Werror", r.to, placeOf(r.after, r.after.Module.Span(now.At(local.Binder))))
			}
		}
	}
	return nil
}

func hasFatalWarnings(d *document.Document) bool {
	for pragma := range d.Module.File.Pragmas() {
		if d.Module.File.PieceAt(pragma.Start) < 0 && strings.Contains(d.TextOf(pragma.Span), "-Werror") {
			return true
		}
	}
	return false
}

// shadows follows GHC, which lets a name with an underscore do so.
func shadows(d *document.Document, source *scope.Source, local *scope.Local) bool {
	text := local.Binder.Text
	outer := d.Module.Scope.Lookup(scope.Values, &syntax.Name{Text: text})
	isOuter := func(other *scope.Local) bool {
		return other != local && other.Binder.Text == text && other.Scope.Covers(local.Binder.Span)
	}
	return !strings.HasPrefix(text, "_") && (outer != nil && outer != scope.Hidden || slices.ContainsFunc(source.Locals, isOuter))
}
