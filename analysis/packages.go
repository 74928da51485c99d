package analysis

// This file takes in the modules that come from neither the project nor the library.

import (
	"path/filepath"
	"strings"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/foreign"
	"sorrel/analysis/internal/iface"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/internal/digest"
	"sorrel/internal/parallel"
)

// Packages knows the packages that are installed. It must be comparable, and safe for concurrent use.
// The dependencies are those that the asking file's Component declares.
type Packages interface {
	// Find is asked at most once for a module and its dependencies, until SetPackages is called again.
	Find(module string, dependencies []string) PackageModule
	// Modules returns those that are worth offering for an import.
	Modules(dependencies []string) []string
	// Exports returns the names that are worth offering with an import, the likeliest first.
	Exports() []PackageExport
}

// A PackageModule is what became of looking for one.
type PackageModule struct {
	Status ModuleStatus
	// Packages has the name of the one that has it, or of those that may.
	Packages []string
	// Digest has the module if it was read, in a form that is private to Sorrel.
	Digest string
	// Reason is why it is unreadable.
	Reason string
}

// A ModuleStatus tells the outcomes of looking for a module apart.
type ModuleStatus uint8

// The statuses.
const (
	ModuleAbsent      ModuleStatus = iota // no package has it, nor can any dependency
	ModuleRead                            // it has a Digest
	ModulePending                         // the answer is being worked out
	ModuleUninstalled                     // a dependency that is not installed may have it
	ModuleUnreadable                      // GHC is missing, or has failed
	ModuleUnrunnable                      // it is a package's, and the program is to be run
)

// A PackageExport is a name that an installed module exports.
type PackageExport struct {
	Module, Name string
	IsType       bool
}

// outside has the answers of Packages for as long as they hold.
type outside struct {
	packages Packages
	registry *foreign.Registry
	answers  parallel.Memo[[2]string, *iface.Interface]
}

// SetPackages says where to look for the modules that no file and no module of the library has; nil is nowhere.
// Call it again, with the same value, when that would answer differently.
func (w *Workspace) SetPackages(packages Packages) {
	w.change(func(next *Snapshot) {
		switch {
		case packages == nil:
			next.outside = nil
		case next.outside != nil && next.outside.packages == packages:
			next.outside = &outside{packages: packages, registry: next.outside.registry}
		default:
			next.outside = &outside{packages: packages, registry: foreign.NewRegistry(libraryInterfaces.Load)}
		}
		next.ledger = ledger{}
	})
}

// Provided returns the interface of a module that a file can import from the library or from a package,
// or nil. If it cannot be read, its interface says why. Like Module, it is for package ide.
func (s *Snapshot) Provided(importer, module string) *iface.Interface {
	if public := PublicInterface(module); public != nil {
		return public
	}
	component := s.saved.componentOf(importer)
	if source := s.preprocessed(component, module); source != "" {
		return unread(module, report.PreprocessedModule, module, filepath.Base(source))
	}
	if s.outside == nil {
		return nil
	}
	return s.outside.answers.Get([2]string{module, strings.Join(component.Dependencies, " ")}, func() *iface.Interface {
		return s.outside.interfaceOf(module, s.outside.packages.Find(module, component.Dependencies))
	})
}

// preprocessed returns the file from which a tool such as alex or happy would make a module, or "".
func (s *Snapshot) preprocessed(component *Component, module string) string {
	for _, root := range component.Roots {
		for _, extension := range []string{".x", ".y", ".ly", ".hsc", ".chs"} {
			if path := filepath.Join(root, strings.ReplaceAll(module, ".", string(filepath.Separator))+extension); s.source(path).err == nil {
				return path
			}
		}
	}
	return ""
}

func (o *outside) interfaceOf(module string, found PackageModule) *iface.Interface {
	packages := report.Alternatives(found.Packages)
	switch found.Status {
	case ModuleRead:
		return o.registry.Interface(module, digest.Table(found.Digest))
	case ModulePending:
		return unread(module, report.PendingModule, module)
	case ModuleUninstalled:
		return unread(module, report.UninstalledModule, module, packages)
	case ModuleUnreadable:
		return unread(module, report.UnreadablePackage, module, packages, found.Reason)
	case ModuleUnrunnable:
		return unread(module, report.UnrunnableModule, module, packages)
	}
	return nil
}

// unread returns the interface of a module that exists, and so may have any name and any instance.
func unread(module string, why *report.Rule, subjects ...any) *iface.Interface {
	made := foreign.Plain(module, scope.UnknownExports)
	made.LosesInstances = true
	made.Unread = &report.Violation{Rule: why, Subjects: subjects}
	return made
}

// PackageModules returns the installed modules that are worth offering to a file.
func (s *Snapshot) PackageModules(importer string) []string {
	if s.outside == nil {
		return nil
	}
	return s.outside.packages.Modules(s.saved.componentOf(importer).Dependencies)
}

// PackageExports returns the names in installed modules that are worth offering.
func (s *Snapshot) PackageExports() []PackageExport {
	if s.outside == nil {
		return nil
	}
	return s.outside.packages.Exports()
}

// InstalledModule returns the name of the module at a path, if that stands for declarations that were read from a package.
func InstalledModule(path string) (name string, ok bool) { return foreign.ModuleAt(path) }

// installedView returns the module at such a path, and nil for any other.
func (s *Snapshot) installedView(path string) *check.Module {
	if _, ok := InstalledModule(path); !ok || s.outside == nil {
		return nil
	}
	return s.outside.registry.View(path)
}

// LibraryExporters returns the public modules of the library that export a name, the likeliest first.
func LibraryExporters(name string, isType bool) []string { return library.Exporters(name, isType) }

// LibraryFingerprint changes whenever an answer of LibraryExporters does.
func LibraryFingerprint() string { return library.Fingerprint() }
