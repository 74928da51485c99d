package check

// This file takes in what a module's imports bring.

import (
	"slices"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// importing is what became of a module's import declarations.
type importing struct {
	indexes  map[string]int // in Input.Imports
	problems []report.Problem
}

func (m *Module) importNamed(name string) Import { return m.Imports[m.imported.indexes[name]] }

// ImportedFiles returns the paths of the user's modules that this one imports directly.
func (m *Module) ImportedFiles() (paths []string) {
	for _, imported := range m.Imports {
		if imported.Interface != nil && !imported.Interface.IsLibrary {
			paths = append(paths, imported.Interface.Path)
		}
	}
	return paths
}

// WithImports returns the module, and then all of the user's that it imports, directly or not, the nearest first.
func (m *Module) WithImports(load Loader) []*Module {
	modules, seen := []*Module{m}, map[string]bool{m.Path: true}
	for next := 0; next < len(modules); next++ { // The list grows.
		for _, path := range modules[next].ImportedFiles() {
			if !seen[path] {
				seen[path], modules = true, append(modules, load(path))
			}
		}
	}
	return modules
}

// resolveImports tells the readers of whatever the imports now give differently.
func (c *checker) resolveImports(change scope.Change) {
	m, before := c.m, c.before
	if before.File == nil || change.Roles[scope.Imports] || !m.hasImportsOf(&before.Input) {
		c.importNames()
		c.importInstances()
		c.stale.order, c.stale.exports = true, true
	}
	if m.Scope.HidesNamesUnlike(before.Scope) {
		c.stale.exports = true
		for _, key := range m.findings[withUnresolved].Keys() {
			c.agenda.add(key)
		}
	}
	loses := m.Scope.LosesInstances() ||
		slices.ContainsFunc(m.Imports, func(i Import) bool { return i.Interface != nil && i.Interface.LosesInstances }) ||
		m.Outer != nil && m.Outer.losesInstances
	if loses != m.losesInstances {
		m.losesInstances = loses
		c.invalidate(lossFact)
	}
}

func (c *checker) importNames() {
	m := c.m
	m.imported = importing{indexes: make(map[string]int, len(m.Imports))}
	for i, imported := range m.Imports {
		m.imported.indexes[imported.Name] = i
	}
	var imports []*scope.Import
	for _, decl := range m.Scope.Decls(scope.Imports) {
		name := decl.Node.(*syntax.Import).Module
		imports = append(imports, m.Scope.Resolved(decl, m.exportsOf(name.Text, decl.Source.At(name))))
	}
	explicit := slices.ContainsFunc(imports, func(i *scope.Import) bool { return i.Module == scope.Prelude })
	if !explicit && m.Outer == nil && m.Language.Has(lang.ImplicitPrelude) {
		imports = append(imports, m.Scope.Resolved(nil, m.exportsOf(scope.Prelude, m.outsidePieces(syntax.Span{}))))
	}
	for _, key := range m.Scope.SetImports(imports) {
		name := key.Name()
		if was, is := c.before.Scope.Lookup(key.Namespace, name), m.Scope.Lookup(key.Namespace, name); !was.Equal(is) {
			c.invalidate(factOf(key))
		}
	}
}

func (c *checker) importInstances() {
	tables := []*overload.Table{}
	if c.m.Base != nil {
		tables = append(tables, c.m.Base.Instances)
	}
	for _, provider := range c.m.providers() {
		tables = append(tables, provider.Interface.Instances)
	}
	isNew, changed := c.m.instances.Import(tables)
	c.stale.instances = c.stale.instances || isNew
	c.instancesChanged(changed)
}

// providers returns the modules whose instances and coercions this one sees.
func (m *Module) providers() []Import {
	providers := slices.DeleteFunc(slices.Clone(m.Imports), func(i Import) bool { return i.Interface == nil })
	if m.Outer != nil {
		providers = slices.Insert(providers, 0, Import{Interface: m.Outer.Interface})
	}
	return providers
}

// exportsOf notes why a module is of no use, if it is.
func (m *Module) exportsOf(name string, at syntax.Location) *scope.Exports {
	fail := func(problem report.Problem) { m.imported.problems = append(m.imported.problems, problem) }
	imported := m.importNamed(name)
	switch other := imported.Interface; {
	case imported.Cycle != nil:
		fail(report.ImportCycle.At(at, report.Chain(imported.Cycle)))
	case other == nil:
		fail(report.UnknownModule.At(at, name))
	case other.Unread != nil:
		fail(report.Problem{At: at, Detail: *other.Unread})
	case other.HidesName:
	case other.Name != name:
		fail(report.MisnamedModule.At(at, name, other.Name))
	default:
		return other.Exports
	}
	return scope.UnknownExports
}

// IsUnread reports whether the module stands for a file that could not be read, which is for its importers to report.
func (m *Module) IsUnread() bool {
	return m.Unreadable != nil && m.Unreadable.Rule == report.UnreadableModule
}

// importWarnings returns none if a part that could not be read may hold the use of an import.
func (m *Module) importWarnings() []report.Problem {
	if m.Scope.HasSyntaxError() {
		return nil
	}
	unused := m.Scope.UnusedImports(m.hasEffects)
	if len(unused) == 0 {
		return nil
	}
	if mentions := scope.PragmaMentions(m.File); len(mentions) > 0 {
		return m.Scope.UnusedImports(m.hasEffects, mentions...)
	}
	return unused
}

func (m *Module) hasEffects(imported *scope.Import) bool {
	other := m.importNamed(imported.Module).Interface
	return other != nil && other.HasEffects
}
