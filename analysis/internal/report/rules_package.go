package report

import "strings"

const restIsChecked = "What it might provide has an unknown type, and the rest of the file is checked."

// The rules for imports from packages.
var (
	PendingModule = &Rule{
		code: CodeUnknownModule, warning: true, text: "`{0}` is being looked for among the installed packages",
		note: "Until then, what it might provide has an unknown type.",
	}
	UninstalledModule = &Rule{
		code: CodeUnknownModule, warning: true, text: "no installed package has `{0}`, which may be in the dependency {1}",
		note: "Install it with `cabal build --only-dependencies` or `stack build --only-dependencies`. " + restIsChecked,
	}
	UnreadablePackage = &Rule{
		code: CodeUnknownModule, warning: true, text: "`{0}` cannot be read from {1}, since {2}",
		note: "Sorrel reads it with your GHC, once `cabal build` or `stack build` has installed it. " + restIsChecked,
	}
	PreprocessedModule = &Rule{
		code: CodeUnsupported, warning: true, text: "`{0}` is made from `{1}` by a tool that Sorrel does not run", note: restIsChecked,
	}
	UnrunnableModule = &Rule{
		code: CodeUnsupported, text: "Sorrel cannot run `{0}`, which is in the package {1}",
		note: "It runs only the project's modules and those of its own library. `cabal run` can run this program.",
	}
	UnknownType = &Rule{
		code: CodeUnsupported, warning: true, text: "the type of `{0}` is more than Sorrel can express",
		note: "Its uses are checked only as far as the type is known.",
	}
)

// Alternatives returns a subject that reads "`a`, `b` or `c`". It names only the first few.
func Alternatives(names []string) string {
	const most = 4
	if len(names) > most {
		return strings.Join(each(names[:most], code), ", ") + " or another"
	}
	return series(each(names, code), "or")
}
