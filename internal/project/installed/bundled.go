package installed

import (
	_ "embed" // for the list
	"strings"
	"sync"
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
