package analysis

// This file takes in what project files say of the sources.

import (
	"io/fs"
	"path/filepath"
	"strings"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/lang"
	"sorrel/syntax"
)

// A Component is a part of a package whose modules are built alike, such as its library or a test suite.
type Component struct {
	// Folder is that of the package.
	Folder string
	// Roots are the folders from which imports resolve: its own, and then those of the project's libraries that it uses.
	Roots []string
	// Importers are the source folders of the components that can import its modules, itself included.
	Importers []string
	// Edition is the language, such as "Haskell2010". It is empty if none is named.
	Edition string
	// Extensions are on in every module, unless a pragma says otherwise.
	Extensions []string
	// Dependencies are the names of the packages that it uses from outside the project.
	Dependencies []string
	// Generated has the texts of the modules that a build tool would write, by their names.
	Generated map[string]string
}

// Projects knows the project files at one moment. Its answers must never change, and it must be safe for concurrent use.
type Projects interface {
	// ComponentOf returns the component that a file is in, or nil. The file need not exist.
	ComponentOf(path string) *Component
}

// SetProjects says what the project files say now. Until it is called, no file is in a component.
func (w *Workspace) SetProjects(projects Projects) {
	w.change(func(next *Snapshot) {
		w.forget(next, generatedPrefix)
		next.saved.projects = projects
		next.ledger = ledger{}
	})
}

// noComponent is that of a file which no project file governs.
var noComponent = &Component{}

func (s *savedFiles) componentOf(path string) *Component {
	if s.projects == nil {
		return noComponent
	}
	if component := s.projects.ComponentOf(path); component != nil {
		return component
	}
	for _, alias := range s.links.Aliases(path) {
		if component := s.projects.ComponentOf(alias); component != nil {
			return component
		}
	}
	return noComponent
}

func (c *Component) defaults() lang.Defaults {
	return lang.Defaults{Edition: c.Edition, Extensions: c.Extensions}
}

// generatedPrefix is like a folder, in which each generated module has the path that it would have in its package's.
const generatedPrefix = "sorrel-generated:"

func (c *Component) generatedPath(module string) string {
	return generatedPrefix + string(filepath.Separator) + filepath.Join(c.Folder, module+".hs")
}

// GeneratedModule returns the name of the module at a path, if a Component has its text and no file does.
func GeneratedModule(path string) (name string, ok bool) {
	if !strings.HasPrefix(path, generatedPrefix) {
		return "", false
	}
	return strings.TrimSuffix(filepath.Base(path), ".hs"), true
}

// generated returns the source of a module for which GeneratedModule holds.
func (s *savedFiles) generated(path, name string) source {
	text, ok := s.componentOf(path[len(generatedPrefix)+1:]).Generated[name]
	if !ok {
		return source{err: fs.ErrNotExist}
	}
	return newSource(syntax.NewLines(text), syntax.Haskell)
}

// KnownExtension reports whether some GHC has an extension. If none does, it returns those that are spelt much like it.
func KnownExtension(name string) (known bool, similar []string) { return check.KnownExtension(name) }
