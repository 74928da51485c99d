package check

// This file has what the imports of installed packages add to a check.

import (
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
)

// IsInstalled reports whether the import is of a module that was read from an installed package.
func (i Import) IsInstalled() bool {
	return i.Interface != nil && i.Interface.IsLibrary && len(i.Interface.Instances.Supplies()) > 0
}

// supplies returns those of the imports. No list of differences tells whom a change of them bears on, so it starts the check afresh.
func (in *Input) supplies() (supplies []overload.Environment) {
	for _, imported := range in.Imports {
		if imported.Interface != nil {
			supplies = overload.JoinSupplies(supplies, imported.Interface.Instances)
		}
	}
	return supplies
}

// unknownTypes warns at the first use of each installed value whose type is not wholly known.
func (m *Module) unknownTypes() (warnings []report.Problem) {
	if !slices.ContainsFunc(m.Imports, Import.IsInstalled) {
		return nil
	}
	seen := map[scope.MentionKey]bool{}
	for _, source := range m.Sources() {
		for _, decl := range source.Decls {
			for _, mention := range decl.Mentions {
				if mention.Namespace != scope.Values || seen[mention.Key()] || source.Local(mention.Name) != nil {
					continue
				}
				seen[mention.Key()] = true
				entity := m.Scope.Lookup(scope.Values, mention.Name)
				if entity != nil && entity.IsDeferred() && (entity.Meaning == nil || entity.Meaning.Scheme.Doubtful()) {
					warnings = append(warnings, report.UnknownType.At(source.At(mention.Name), mention.Name.String()))
				}
			}
		}
	}
	return warnings
}
