package document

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
	return d.Project.Snapshot.ImportNames(d.Module.Path, d.Module.Scope.Name, d.Project.Paths())
}

// ImportableNames returns those of the project's modules, and those of the library's and the installed ones that they do not hide.
func (d *Document) ImportableNames() (own, public []string) {
	own = slices.Compact(slices.Sorted(maps.Values(d.importable())))
	public = slices.Concat(library.Modules(), d.Project.Snapshot.PackageModules(d.Module.Path))
	slices.Sort(public)
	return own, slices.DeleteFunc(slices.Compact(public), func(name string) bool { return slices.Contains(own, name) })
}

// ProjectModules yields the project's modules that have some text in them, and that the document can import without making a cycle.
func (d *Document) ProjectModules(ctx context.Context, text string) iter.Seq[*scope.Module] {
	return func(yield func(*scope.Module) bool) {
		names, checked := d.importable(), 0
		for other := range d.Project.Having(ctx, slices.Sorted(maps.Keys(names)), text) {
			fits := other.Module.Scope.Name == names[other.Module.Path] && !slices.Contains(other.ImportedPaths(), d.Module.Path)
			if checked++; fits && !yield(other.Module.Scope) || checked == mostProviders {
				return
			}
		}
	}
}

// An Offer is an entity that an import of a module would bring into scope.
type Offer struct {
	Module string
	Entity *scope.Entity
}

// Offers returns the entities with wanted names that are not in scope with a qualifier, and that could be: the
// project's, the library's, and those of the packages in use. A name that is wanted has some text in it, which spares a look at most files.
func (d *Document) Offers(ctx context.Context, qualifier, text string, wanted func(name string) bool) (offers []Offer) {
	meant := func(module string) bool { return qualifier == "" || abbreviates(qualifier, module) }
	if qualified := slices.DeleteFunc(slices.Clone(d.Module.Scope.Imports), func(i *scope.Import) bool { return i.Qualifier != qualifier }); len(qualified) > 0 {
		meant = func(module string) bool {
			return slices.ContainsFunc(qualified, func(i *scope.Import) bool { return i.Module == module })
		}
	}
	hasSplice := d.Module.Scope.FirstSplice() != nil // which might define any name, but seldom does
	lacks := func(namespace scope.Namespace, name string) bool {
		if !wanted(name) {
			return false
		}
		found := d.Module.Scope.Lookup(namespace, &syntax.Name{Qualifier: qualifier, Text: name})
		return found == nil || found == scope.Hidden && hasSplice
	}
	for module := range d.ProjectModules(ctx, text) {
		for _, entity := range module.Exports.Entities() {
			if meant(module.Name) && lacks(entity.Kind.Namespace(), entity.Name.Text) {
				offers = append(offers, Offer{module.Name, entity})
			}
		}
	}
	for export := range library.Exports() {
		if !lacks(NamespaceOf(export.IsType), export.Name) {
			continue
		}
		for _, module := range export.Modules() {
			if meant(module) {
				exports := analysis.PublicInterface(module).Exports
				offers = append(offers, Offer{module, exports.Lookup(NamespaceOf(export.IsType), export.Name)})
			}
		}
	}
	offers = append(offers, d.installedOffers(meant, lacks)...)
	// A module that is imported already is the likeliest.
	slices.SortStableFunc(offers, func(a, b Offer) int { return Rank(d.HasImport(a.Module)) - Rank(d.HasImport(b.Module)) })
	return offers
}

// installedOffers has the names of the installed modules that are imported, and of the others in their packages.
func (d *Document) installedOffers(meant func(module string) bool, lacks func(scope.Namespace, string) bool) (offers []Offer) {
	for _, imported := range d.Module.Imports {
		if !imported.IsInstalled() || !meant(imported.Name) {
			continue
		}
		for _, entity := range imported.Interface.Exports.Entities() {
			if lacks(entity.Kind.Namespace(), entity.Name.Text) {
				offers = append(offers, Offer{imported.Name, entity})
			}
		}
	}
	offered := map[string]int{} // a package may export one name from many modules, each of which has to be loaded
	for _, export := range d.Project.Snapshot.PackageExports() {
		const mostModules = 3
		namespace := NamespaceOf(export.IsType)
		if !lacks(namespace, export.Name) || !meant(export.Module) || d.HasImport(export.Module) || offered[export.Name] == mostModules {
			continue
		}
		if provided := d.Project.Snapshot.Provided(d.Module.Path, export.Module); provided != nil {
			if entity := RealEntity(provided.Exports.Lookup(namespace, export.Name)); entity != nil {
				offered[export.Name]++
				offers = append(offers, Offer{export.Module, entity})
			}
		}
	}
	return offers
}

func (d *Document) HasImport(module string) bool {
	return slices.ContainsFunc(d.Module.Scope.Imports, func(i *scope.Import) bool { return i.Module == module })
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
