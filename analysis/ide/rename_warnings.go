package ide

// A file may tell GHC to take warnings for errors. This file finds the warnings that a renaming would give it.

import (
	"fmt"
	"slices"
	"strings"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

func (r renaming) checkFatalWarnings() error {
	if !r.before.hasFatalWarnings() {
		return nil
	}
	if r.isEdited() && strings.HasPrefix(r.name.Text, "_") && !strings.HasPrefix(r.to, "_") {
		return fmt.Errorf("without its underscore `%s` may be unused, and %s has -Werror", r.to, r.fileName())
	}
	for i := range r.after.module.File.PieceCount() {
		was, now := r.before.module.Source(i), r.after.module.Source(i)
		for j, local := range now.Locals[:min(len(was.Locals), len(now.Locals))] {
			if local.Binder.Text == r.to && r.after.shadows(now, local) && !r.before.shadows(was, was.Locals[j]) {
				return fmt.Errorf("the `%s` %s would shadow another, and that file has -Werror", r.to, r.after.place(r.after.module.Span(now.At(local.Binder))))
			}
		}
	}
	return nil
}

func (d *Document) hasFatalWarnings() bool {
	for pragma := range d.module.File.Pragmas() {
		if d.module.File.PieceAt(pragma.Start) < 0 && strings.Contains(d.textOf(pragma.Span), "-Werror") {
			return true
		}
	}
	return false
}

// shadows follows GHC, which lets a name with an underscore do so.
func (d *Document) shadows(source *scope.Source, local *scope.Local) bool {
	text := local.Binder.Text
	outer := d.module.Scope.Lookup(scope.Values, &syntax.Name{Text: text})
	isOuter := func(other *scope.Local) bool {
		return other != local && other.Binder.Text == text && other.Scope.Covers(local.Binder.Span)
	}
	return !strings.HasPrefix(text, "_") && (outer != nil && outer != scope.Hidden || slices.ContainsFunc(source.Locals, isOuter))
}
