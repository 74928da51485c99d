package complete

// This file completes the fields of constructors and the labels of records.

import (
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// addFields reports whether the name of a field belongs here, between braces, and if so adds those that are not given yet.
func (c *completer) addFields() bool {
	before, opener := c.typed.before, c.typed.opener()
	if opener < 1 || before[opener] != "{" || c.typed.last() != "{" && c.typed.last() != "," ||
		slices.Contains([]string{"case", "do", "let", "of", "where"}, before[opener-1]) || before[0] == "data" || before[0] == "newtype" {
		return false
	}
	subject := &syntax.Name{Text: before[opener-1]}
	if opener > 2 && before[opener-2] == "." {
		subject.Qualifier = before[opener-3]
	}
	constructor := document.RealEntity(c.Module.Scope.Lookup(scope.Values, subject))
	if subject.IsConstructor() && constructor == nil {
		return false
	}
	c.addInScope(func(field *scope.Entity) bool {
		if field.Kind != scope.Field && (field.Shape == nil || field.Kind == scope.PatternSynonym) || slices.Contains(before[opener:], field.Name.Text) {
			return false
		}
		if subject.IsConstructor() && constructor.Shape != nil {
			return slices.Contains(constructor.Shape.Labels, field.Name.Text)
		}
		if !subject.IsConstructor() || constructor.Meaning == nil || constructor.Meaning.Constructor == nil {
			return true
		}
		return constructor.Meaning.Constructor.FieldIndex(field.Name.Text) >= 0
	})
	return true
}

// addLabels adds the labels in the types around the cursor, those that the document has written, and those in the types that it imports.
func (c *completer) addLabels(p probe) {
	seen := map[string]bool{placeholder: true}
	add := func(distance distance, labels ...string) {
		for _, label := range labels {
			if !seen[label] {
				seen[label] = true
				c.add(label, answer.Field, distance)
			}
		}
	}
	for _, fact := range p.facts.All {
		add(inDeclaration, types.Labels(fact.Type)...)
	}
	for decl, offset := range c.Decls(c.Whole()) {
		if len(decl.Source.Piece.Additions) == 0 {
			continue
		}
		for _, o := range naming.Occurrences(c.Document, decl) {
			if o.Role == naming.LabelRole && !o.Name.Shift(offset).Covers(c.typed.Span) {
				add(inModule, o.Name.Text)
			}
		}
	}
	for _, imported := range c.Module.Imports {
		if other := imported.Interface; other != nil && !other.IsLibrary {
			for _, entity := range other.Exports.Entities() {
				add(inImports, types.Labels(document.SchemeOf(entity).Body)...)
			}
		}
	}
}
