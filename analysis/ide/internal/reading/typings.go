package reading

import (
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
)

// Typings implements ide.Document.Typings.
func Typings(d *document.Document) []string {
	var typings []string
	for _, entity := range d.Module.Scope.Entities() {
		switch entity.Kind {
		case scope.Variable:
			typings = append(typings, document.Typing(entity.Binder, d.Printer().Scheme(document.SchemeOf(entity))))
		case scope.RuleSet:
			typings = append(typings, d.Relations(entity)...)
		}
	}
	return typings
}
