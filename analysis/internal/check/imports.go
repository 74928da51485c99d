package check

// This file finds what a module imports, and what comes with it.

import (
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// ImportedNames returns the distinct modules that a file imports, the implicit one included.
func ImportedNames(file *syntax.File) []string {
	var names []string
	seen := map[string]bool{}
	if !hasExtension(file, "NoImplicitPrelude") {
		names, seen[scope.Prelude] = append(names, scope.Prelude), true
	}
	for _, piece := range file.Pieces() {
		for _, decl := range piece.Decls {
			if node, ok := decl.(*syntax.Import); ok && !seen[node.Module.Text] {
				names, seen[node.Module.Text] = append(names, node.Module.Text), true
			}
		}
	}
	return names
}

// ModuleName returns the name in a file's header, which is "Main" if it has none.
func ModuleName(file *syntax.File) string {
	if file.PieceCount() > 0 && len(file.Piece(0).Decls) > 0 {
		if header, ok := file.Piece(0).Decls[0].(*syntax.Header); ok {
			return header.Name.Text
		}
	}
	return "Main"
}

// imports resolves the import declarations, and gathers the instances that come with them.
func (c *checker) imports() []*scope.Import {
	var imports []*scope.Import
	for _, source := range c.m.Sources() {
		for _, decl := range source.Decls {
			if node, ok := decl.Node.(*syntax.Import); ok {
				imports = append(imports, scope.NewImport(decl, c.exportsOf(node.Module.Text, source.At(node.Module))))
			}
		}
	}
	explicit := slices.ContainsFunc(imports, func(i *scope.Import) bool { return i.Module == scope.Prelude })
	if !explicit && c.m.Outer == nil && !hasExtension(c.m.File, "NoImplicitPrelude") {
		imports = append(imports, scope.ImplicitImport(scope.Prelude, c.exportsOf(scope.Prelude, c.m.outsidePieces(syntax.Span{}))))
	}

	var tables []*overload.Table
	if c.m.Base != nil {
		tables = append(tables, c.m.Base.Instances)
	}
	for _, provider := range c.m.providers() {
		tables = append(tables, provider.Module.Instances)
	}
	c.m.Instances = overload.NewTable(tables)
	return imports
}

// providers returns the modules whose instances and coercions this one sees.
func (m *Module) providers() []Import {
	providers := slices.DeleteFunc(slices.Clone(m.Imports), func(i Import) bool { return i.Module == nil })
	if m.Outer != nil {
		providers = slices.Insert(providers, 0, Import{Module: m.Outer})
	}
	return providers
}

func (c *checker) exportsOf(name string, at syntax.Location) *scope.Exports {
	imported := c.m.imported(name)
	switch {
	case imported.Cycle != nil:
		c.report(report.ImportCycle.At(at, report.Chain(imported.Cycle)))
	case imported.Module == nil:
		c.report(report.UnknownModule.At(at, name))
	case imported.Module.IsUnread():
		c.report(report.Problem{At: at, Detail: *imported.Module.Unreadable})
	case imported.Module.hidesName():
	case imported.Module.Scope.Name != name:
		c.report(report.MisnamedModule.At(at, name, imported.Module.Scope.Name))
	default:
		return imported.Module.Scope.Exports
	}
	return scope.UnknownExports
}

func (m *Module) imported(name string) Import {
	return m.Imports[m.importIndexes[name]]
}

// IsUnread reports whether the module stands for a file that could not be read, which is for its importers to report.
func (m *Module) IsUnread() bool {
	return m.Unreadable != nil && m.Unreadable.Rule == report.UnreadableModule
}

// hidesName reports whether an error, which is the module's own to report, keeps its header from being read.
func (m *Module) hidesName() bool {
	return m.Unreadable != nil || m.Scope.Header == nil && m.File.PieceCount() > 0 && len(m.File.Piece(0).Errors) > 0
}

func (m *Module) losesInstances() bool {
	return m.Scope.LosesInstances || m.isLenient() ||
		slices.ContainsFunc(m.Scope.Instances, hasOverlapPragma) ||
		slices.ContainsFunc(m.providers(), func(i Import) bool { return i.Module.lossy })
}
