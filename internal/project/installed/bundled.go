package installed

import (
	"bytes"
	_ "embed" // for the list
	"maps"
	"os"
	"slices"
	"strings"
	"sync"
	"unicode"

	"sorrel/internal/digest"
)

// bundledModules has each package that Sorrel's library stands for, with all its modules, whether the library has them or not.
//
//go:embed bundled.txt
var bundledModules string

// bundledPackages maps each of them to the set of its modules.
var bundledPackages = sync.OnceValue(func() map[string]map[string]bool {
	packages := map[string]map[string]bool{}
	var modules map[string]bool
	for word := range strings.FieldsSeq(bundledModules) {
		if name, isPackage := strings.CutSuffix(word, ":"); isPackage {
			modules = map[string]bool{}
			packages[name] = modules
		} else {
			modules[word] = true
		}
	}
	return packages
})

func isBundled(name string) bool { return bundledPackages()[name] != nil }

// bundledUnits returns the installed ones, in a fixed order.
func (c catalog) bundledUnits() (units []unit) {
	for _, name := range slices.Sorted(maps.Keys(bundledPackages())) {
		for row := range c.Rows("named", name) {
			units = append(units, c.unit(row.Next()))
		}
	}
	return units
}

// An instanceHome is a module of a bundled package, with the names that GHC gave its instances: their classes and then their types.
type instanceHome struct {
	place
	names []string
}

// instanceHomes looks at the bytes of the interfaces, since running GHC on them all would take a minute.
// Such a module may have instances for a name that Sorrel's library lacks, though nothing leads from the name to there.
func (c catalog) instanceHomes() (homes []instanceHome) {
	for _, u := range c.bundledUnits() {
		for row := range c.Rows("defines", u.id) {
			home := instanceHome{place: place{u, row.Next()}}
			data, _ := os.ReadFile(home.file())
			for _, marker := range []string{"$f", "D:R:"} {
				for _, rest := range bytes.Split(data, []byte(marker))[1:] {
					home.names = append(home.names, string(rest[:len(rest)-len(bytes.TrimLeftFunc(rest, isNamePart))]))
				}
			}
			slices.Sort(home.names)
			home.names = slices.Compact(home.names)
			homes = append(homes, home)
		}
	}
	return homes
}

func isNamePart(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// mayBeAbout may be wrong when it says yes.
func (h instanceHome) mayBeAbout(d digest.Declaration) bool {
	return slices.ContainsFunc(h.names, func(name string) bool {
		if d.Kind == digest.Data {
			return strings.Contains(name[min(1, len(name)):], d.Origin.Text())
		}
		return strings.HasPrefix(name, d.Origin.Text())
	})
}
