// Package installed reads modules from the packages of the user's own GHC, and keeps them in a cache.
//
// It runs `ghc --info`, `ghc-pkg dump` and `ghc --show-iface`, and nothing else. With a warm cache it runs nothing.
package installed

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"

	"sorrel/analysis"
	"sorrel/internal/digest"
	"sorrel/internal/parallel"
	"sorrel/internal/project/showiface"
)

// A Store is an analysis.Packages that waits for GHC. It does nothing until it is asked, and is safe for concurrent use.
type Store struct {
	setting string
	runner  *runner
	// complain tells the user of the first failure only.
	complain func(message string)

	ghc           func() (string, error)
	catalog       func() (catalog, error)
	instanceHomes func() []instanceHome
	summaries     parallel.Memo[place, result]
	digests       parallel.Memo[place, result]
}

type result struct {
	table digest.Table
	err   error
}

// NewStore takes the user's setting: the path of a ghc, Off, or "" for the one on the PATH. No run outlasts the context.
func NewStore(lifetime context.Context, setting string, complain func(message string)) *Store {
	var first sync.Once
	s := &Store{setting: setting, runner: newRunner(lifetime)}
	s.complain = func(message string) {
		if lifetime.Err() == nil {
			first.Do(func() { complain(message) })
		}
	}
	s.ghc = sync.OnceValues(func() (string, error) { return locate(setting) })
	s.catalog = sync.OnceValues(s.readCatalog)
	s.instanceHomes = sync.OnceValue(func() []instanceHome {
		c, _ := s.catalog()
		return c.instanceHomes()
	})
	return s
}

func (s *Store) catalogFile() cacheFile {
	ghc, _ := s.ghc()
	home, _ := os.UserHomeDir()
	return cacheFileOf("catalog", stateOf(ghc), home)
}

func (s *Store) cachedCatalog() (catalog, bool) {
	table, ok := s.catalogFile().read()
	return catalog{table}, ok && catalog{table}.isCurrent()
}

func (s *Store) readCatalog() (catalog, error) {
	ghc, err := s.ghc()
	if errors.Is(err, errNoGHC) || errors.Is(err, errOff) {
		return catalog{}, err
	}
	if cached, ok := s.cachedCatalog(); ok && err == nil {
		return cached, nil
	}
	var table digest.Table
	if err == nil {
		table, err = s.list(ghc)
	}
	if err != nil {
		s.complain("installed packages cannot be read: " + err.Error())
		return catalog{}, err
	}
	s.keep(s.catalogFile(), table)
	return catalog{table}, nil
}

func (s *Store) keep(file cacheFile, table digest.Table) {
	if err := file.write(table); err != nil {
		s.complain("installed packages will be slow to read, since they cannot be cached: " + err.Error())
	}
}

// cached returns the table in a file, and makes it if that is missing or damaged.
func (s *Store) cached(file cacheFile, build func() (digest.Table, error)) result {
	if table, ok := file.read(); ok {
		return result{table: table}
	}
	table, err := build()
	if err == nil {
		s.keep(file, table)
	}
	return result{table, err}
}

// summary returns the digest of one module by itself.
func (s *Store) summary(at place) (digest.Digest, error) {
	found := s.summaries.Get(at, func() result {
		return s.cached(cacheFileOf("module", at.unit.id, at.unit.hash, at.module), func() (digest.Table, error) { return s.show(at) })
	})
	return digest.Digest{Table: found.table}, found.err
}

func (s *Store) show(at place) (digest.Table, error) {
	ghc, _ := s.ghc()
	file := at.file()
	if file == "" {
		return "", fmt.Errorf("%s has no interface file for `%s`", at.unit.name, at.module)
	}
	output, err := s.runner.run(ghc, append([]string{"--show-iface", file, "-clear-package-db"}, showiface.Flags...)...)
	if err != nil {
		return "", err
	}
	read, err := showiface.Read(output)
	return read.Table, err
}

// digestFile depends on the library too, which decides what names are its own, and on the packages that it stands for.
func (c catalog) digestFile(at place) cacheFile {
	parts := []string{"digest", at.module, analysis.LibraryFingerprint()}
	for _, u := range append(c.bundledUnits(), at.unit) {
		parts = append(parts, u.id, u.hash)
	}
	return cacheFileOf(parts...)
}

func (s *Store) linked(c catalog, at place) result {
	return s.cached(c.digestFile(at), func() (digest.Table, error) { return s.link(c, at) })
}

// Find implements analysis.Packages.
func (s *Store) Find(module string, dependencies []string) analysis.PackageModule {
	c, err := s.catalog()
	chosen, isInstalled := c.choose(module, dependencies)
	if !isInstalled {
		return missing(module, dependencies, c, err)
	}
	found := s.digests.Get(chosen.place, func() result { return s.linked(c, chosen.place) })
	if found.err != nil {
		return analysis.PackageModule{Status: analysis.ModuleUnreadable, Packages: []string{chosen.by.name}, Reason: found.err.Error()}
	}
	return analysis.PackageModule{Status: analysis.ModuleRead, Packages: []string{chosen.by.name}, Digest: string(found.table)}
}

// missing finds the dependencies that may have a module which no installed package has. The error is why none could be listed, or nil.
func missing(module string, dependencies []string, c catalog, err error) analysis.PackageModule {
	var likely, possible []string
	for _, name := range dependencies {
		switch {
		case bundledPackages()[name][module]:
			likely = append(likely, name)
		case isBundled(name) || c.has(name):
		case strings.Contains(strings.ToLower(strings.ReplaceAll(module, ".", "")), strings.ToLower(strings.ReplaceAll(name, "-", ""))):
			likely = append(likely, name)
		default:
			possible = append(possible, name)
		}
	}
	if likely == nil {
		likely = possible
	}
	switch {
	case likely == nil:
		return analysis.PackageModule{Status: analysis.ModuleAbsent}
	case err != nil:
		return analysis.PackageModule{Status: analysis.ModuleUnreadable, Packages: likely, Reason: err.Error()}
	}
	return analysis.PackageModule{Status: analysis.ModuleUninstalled, Packages: likely}
}

// Modules implements analysis.Packages.
func (s *Store) Modules(dependencies []string) []string {
	c, _ := s.catalog()
	return c.exposed(func(u unit) bool {
		return slices.Contains(dependencies, u.name) || dependencies == nil && u.rank == exposedRank
	})
}

// Exports implements analysis.Packages. A command reads no more than it is asked for.
func (*Store) Exports() []analysis.PackageExport { return nil }

// ForRunning returns the packages as a program that is to be run finds them. It reads no module.
func (s *Store) ForRunning() analysis.Packages { return running{s} }

type running struct{ *Store }

func (r running) Find(module string, dependencies []string) analysis.PackageModule {
	c, err := r.catalog()
	found := missing(module, dependencies, c, err)
	if chosen, isInstalled := c.choose(module, dependencies); isInstalled {
		found.Packages = []string{chosen.by.name}
	}
	if found.Packages != nil {
		found.Status = analysis.ModuleUnrunnable
	}
	return found
}
