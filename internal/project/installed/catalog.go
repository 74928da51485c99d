package installed

// This file lists the packages of one GHC.

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"sorrel/internal/digest"
	"sorrel/internal/lazy"
)

// A catalog is a table of these rows:
//
//	ghc      version, the global database, and the state of all the databases
//	package  id, name, version, hash, rank, folders, and the ids of its dependencies
//	named    name, id
//	exposes  module, id, and the id and the module that define it
//	defines  id, module
type catalog struct{ digest.Table }

// A unit is an installed package.
type unit struct {
	id, name, version, hash string
	rank                    string // the lower, the likelier it is meant where no project says
	folders, dependencies   string
}

// The ranks.
const (
	exposedRank = "0"
	storedRank  = "1"
	hiddenRank  = "2"
)

// A place is a module of a package.
type place struct {
	unit   unit
	module string
}

func (c catalog) unit(id string) unit {
	row, _ := c.Row("package", id)
	return unit{id, row.Next(), row.Next(), row.Next(), row.Next(), row.Next(), row.Next()}
}

func (c catalog) has(name string) bool {
	_, ok := c.Row("named", name)
	return ok
}

// An offer is a module that a package exposes, which may be another's.
type offer struct {
	by unit
	place
}

func (c catalog) offers(module string) (offers []offer) {
	for row := range c.Rows("exposes", module) {
		offers = append(offers, offer{c.unit(row.Next()), place{c.unit(row.Next()), row.Next()}})
	}
	return offers
}

// choose prefers a dependency, then a package that GHC itself would show, and then the latest version.
func (c catalog) choose(module string, dependencies []string) (offer, bool) {
	offers := slices.DeleteFunc(c.offers(module), func(o offer) bool { return !o.by.isVisibleTo(dependencies) })
	if len(offers) == 0 {
		return offer{}, false
	}
	isStranger := func(o offer) string { return strconv.FormatBool(!slices.Contains(dependencies, o.by.name)) }
	return slices.MinFunc(offers, func(a, b offer) int {
		return cmp.Or(cmp.Compare(isStranger(a), isStranger(b)), cmp.Compare(a.by.rank, b.by.rank), compareVersions(b.by.version, a.by.version))
	}), true
}

func (u unit) isVisibleTo(dependencies []string) bool {
	return u.rank != hiddenRank || slices.Contains(dependencies, u.name)
}

func compareVersions(a, b string) int {
	return slices.CompareFunc(strings.Split(a, "."), strings.Split(b, "."), func(x, y string) int {
		return cmp.Or(cmp.Compare(len(x), len(y)), cmp.Compare(x, y))
	})
}

// exposed returns the modules of the packages that a test accepts, sorted.
func (c catalog) exposed(accepts func(unit) bool) (modules []string) {
	for row := range c.Rows("exposes") {
		if module := row.Next(); accepts(c.unit(row.Next())) {
			modules = append(modules, module)
		}
	}
	return slices.Compact(modules)
}

// closure returns the ids of a package and of all that it depends on, the nearest first.
func (c catalog) closure(id string) []string {
	ids := []string{id}
	for next := 0; next < len(ids); next++ { // The list grows.
		for dependency := range strings.FieldsSeq(c.unit(ids[next]).dependencies) {
			if !slices.Contains(ids, dependency) {
				ids = append(ids, dependency)
			}
		}
	}
	return ids
}

// file returns the path of a module's interface, or "".
func (p place) file() string {
	for _, folder := range filepath.SplitList(p.unit.folders) {
		for _, extension := range []string{".hi", ".dyn_hi"} {
			path := filepath.Join(folder, strings.ReplaceAll(p.module, ".", string(filepath.Separator))+extension)
			if _, err := os.Stat(path); err == nil && filepath.IsAbs(path) {
				return path
			}
		}
	}
	return ""
}

// isCurrent reports whether no database has changed, come or gone.
func (c catalog) isCurrent() bool {
	row, _ := c.Row("ghc")
	return stateOfDatabases(row.Next(), row.Next()) == row.Next()
}

func stateOfDatabases(version, global string) (state string) {
	user, stores := databases(version)
	for _, database := range slices.Concat([]string{global}, user, stores, filepath.SplitList(os.Getenv("GHC_PACKAGE_PATH"))) {
		state += stateOf(filepath.Join(database, "package.cache")) + ";"
	}
	return state
}

// databases returns those that a version of GHC has for the user, and those in the stores of cabal and stack.
func databases(version string) (user, stores []string) {
	home, _ := os.UserHomeDir()
	roaming := os.Getenv("APPDATA")
	folder := func(variable, usual string) string { return cmp.Or(os.Getenv(variable), filepath.Join(home, usual)) }
	find := func(pattern string, folders ...string) (found []string) {
		for _, top := range folders {
			if filepath.IsAbs(top) {
				matches, _ := filepath.Glob(filepath.Join(top, filepath.FromSlash(pattern)))
				found = append(found, matches...)
			}
		}
		return found
	}
	data := folder("XDG_DATA_HOME", ".local/share")
	cabals := []string{folder("CABAL_DIR", ".cabal"), filepath.Join(folder("XDG_STATE_HOME", ".local/state"), "cabal"), filepath.Join(roaming, "cabal")}
	user = find("*-"+version+"/package.conf.d", filepath.Join(home, ".ghc"), filepath.Join(data, "ghc"), filepath.Join(roaming, "ghc"))
	return user, slices.Concat(
		find("store/ghc-"+version+"/package.db", cabals...), find("store/ghc-"+version+"-*/package.db", cabals...),
		find("snapshots/*/*/"+version+"/pkgdb", folder("STACK_ROOT", ".stack"), filepath.Join(data, "stack"), filepath.Join(roaming, "stack")))
}

var infoPair = lazy.Regexp(`\("(Project version|Global Package DB)",("(?:[^"\\]|\\.)*")\)`)

// list asks ghc-pkg. It passes over a store that cannot be read.
func (s *Store) list(ghc string) (digest.Table, error) {
	output, err := s.runner.run(ghc, "--info")
	if err != nil {
		return "", err
	}
	info := map[string]string{}
	for _, pair := range infoPair().FindAllStringSubmatch(output, -1) {
		info[pair[1]], _ = strconv.Unquote(pair[2])
	}
	version, global := info["Project version"], info["Global Package DB"]
	if version == "" {
		return "", errors.New("what `ghc --info` prints is in an unfamiliar form")
	}
	packager, err := packagerOf(ghc)
	if err != nil {
		return "", err
	}
	var rows digest.Builder
	rows.Add("ghc", version, global, stateOfDatabases(version, global))
	output, err = s.runner.run(packager, "dump", "--expand-pkgroot")
	if err != nil {
		return "", err
	}
	if addPackages(&rows, output, exposedRank) == 0 {
		return "", errors.New("what `ghc-pkg dump` prints is in an unfamiliar form")
	}
	_, stores := databases(version)
	for _, store := range stores {
		output, err := s.runner.run(packager, "dump", "--expand-pkgroot", "--package-db="+store)
		if err != nil {
			s.complain("the packages in " + store + " cannot be listed: " + err.Error())
		}
		addPackages(&rows, output, storedRank)
	}
	return rows.Table(), nil
}

var (
	fieldStart = lazy.Regexp(`(?m)^([a-z-]+):`)
	listItem   = lazy.Regexp(`"(?:[^"\\]|\\.)*"|[^\s,]+`)
)

// addPackages reads what `ghc-pkg dump` prints, and returns how many packages that has.
func addPackages(rows *digest.Builder, dump, rank string) (count int) {
	for description := range strings.SplitSeq(strings.ReplaceAll(dump, "\r", ""), "\n---\n") {
		fields := fieldsOf(description)
		one := func(name string) string { return strings.Join(fields[name], " ") }
		id, ownRank := one("id"), rank
		if id == "" {
			continue
		}
		if rank == exposedRank && one("exposed") != "True" {
			ownRank = hiddenRank
		}
		count++
		name, folders := cmp.Or(one("package-name"), one("name")), strings.Join(fields["import-dirs"], string(filepath.ListSeparator))
		rows.Add("package", id, name, one("version"), one("abi"), ownRank, folders, one("depends"))
		rows.Add("named", name, id)
		for _, module := range fields["hidden-modules"] {
			rows.Add("defines", id, module, "")
		}
		for items := fields["exposed-modules"]; len(items) > 0; items = items[1:] {
			if module := items[0]; len(items) > 2 && items[1] == "from" {
				other, original, _ := strings.Cut(items[2], ":")
				rows.Add("exposes", module, id, other, original)
				items = items[2:]
			} else {
				rows.Add("exposes", module, id, id, module)
				rows.Add("defines", id, module, "")
			}
		}
	}
	return count
}

func fieldsOf(description string) map[string][]string {
	fields, values := map[string][]string{}, fieldStart().Split(description, -1)
	for i, match := range fieldStart().FindAllStringSubmatch(description, -1) {
		for _, item := range listItem().FindAllString(values[i+1], -1) {
			if unquoted, err := strconv.Unquote(item); err == nil {
				item = unquoted
			}
			fields[match[1]] = append(fields[match[1]], item)
		}
	}
	return fields
}
