package ide

// This file finds the modules that could give a document a name, and writes the imports.

import (
	"context"
	"iter"
	"maps"
	"slices"
	"strings"
	"unicode"

	"sorrel/analysis"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// mostProviders bounds how many of the project's modules are checked for the sake of one name.
const mostProviders = 20

// importable returns, by path, the names of the project's modules that the document could import.
func (d *Document) importable() map[string]string {
	return analysis.ImportNames(d.module.Path, d.module.Scope.Name, d.project.paths())
}

// importableNames returns those of the project's modules, and those of the library's that they do not hide.
func (d *Document) importableNames() (own, public []string) {
	own = slices.Compact(slices.Sorted(maps.Values(d.importable())))
	return own, slices.DeleteFunc(slices.Clone(library.Modules()), func(name string) bool { return slices.Contains(own, name) })
}

// projectModules yields the project's modules that have some text in them, and that the document can import without making a cycle.
func (d *Document) projectModules(ctx context.Context, text string) iter.Seq[*scope.Module] {
	return func(yield func(*scope.Module) bool) {
		names, checked := d.importable(), 0
		for other := range d.project.having(ctx, slices.Sorted(maps.Keys(names)), text) {
			fits := other.module.Scope.Name == names[other.module.Path] && !slices.Contains(other.importedPaths(), d.module.Path)
			if checked++; fits && !yield(other.module.Scope) || checked == mostProviders {
				return
			}
		}
	}
}

// An offer is an entity that an import of a module would bring into scope.
type offer struct {
	module string
	entity *scope.Entity
}

// offers returns the entities with wanted names that are not in scope with a qualifier, and that could be: the
// project's and then the library's. A name that is wanted has some text in it, which spares a look at most files.
func (d *Document) offers(ctx context.Context, qualifier, text string, wanted func(name string) bool) (offers []offer) {
	meant := func(module string) bool { return qualifier == "" || abbreviates(qualifier, module) }
	if qualified := slices.DeleteFunc(slices.Clone(d.module.Scope.Imports), func(i *scope.Import) bool { return i.Qualifier != qualifier }); len(qualified) > 0 {
		meant = func(module string) bool {
			return slices.ContainsFunc(qualified, func(i *scope.Import) bool { return i.Module == module })
		}
	}
	lacks := func(namespace scope.Namespace, name string) bool {
		return wanted(name) && d.module.Scope.Lookup(namespace, &syntax.Name{Qualifier: qualifier, Text: name}) == nil
	}
	for module := range d.projectModules(ctx, text) {
		for _, entity := range module.Exports.Entities() {
			if meant(module.Name) && lacks(entity.Kind.Namespace(), entity.Name.Text) {
				offers = append(offers, offer{module.Name, entity})
			}
		}
	}
	for export := range library.Exports() {
		if !lacks(namespaceOf(export.IsType), export.Name) {
			continue
		}
		for _, module := range export.Modules() {
			if meant(module) {
				exports := analysis.PublicInterface(module).Exports
				offers = append(offers, offer{module, exports.Lookup(namespaceOf(export.IsType), export.Name)})
			}
		}
	}
	// A module that is imported already is the likeliest.
	slices.SortStableFunc(offers, func(a, b offer) int { return rank(d.hasImport(a.module)) - rank(d.hasImport(b.module)) })
	return offers
}

func (d *Document) hasImport(module string) bool {
	return slices.ContainsFunc(d.module.Scope.Imports, func(i *scope.Import) bool { return i.Module == module })
}

func namespaceOf(isType bool) scope.Namespace {
	if isType {
		return scope.Types
	}
	return scope.Values
}

// abbreviates reports whether a qualifier is a likely one for a module, as Map and M are for Data.Map.Strict.
func abbreviates(qualifier, module string) bool {
	if module == qualifier {
		return true
	}
	parts := strings.Split(module, ".")
	last := strings.TrimSuffix(module, ".Strict")
	last = last[strings.LastIndex(last, ".")+1:]
	initials := strings.Map(func(r rune) rune {
		if unicode.IsUpper(r) {
			return r
		}
		return -1
	}, last)
	return qualifier == last || qualifier == initials || qualifier == parts[len(parts)-1]
}
