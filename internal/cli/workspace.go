package cli

// This file sets analysis up for a command, and shows what is wrong with the project files.

import (
	"context"
	"os"

	"sorrel/analysis"
	"sorrel/internal/project"
	"sorrel/internal/project/installed"
	"sorrel/internal/terminal"
	"sorrel/syntax"
)

// A workspace is the files as one command finds them.
type workspace struct {
	*analysis.Workspace
	projects *project.Finder
	packages *installed.Store
	// show is called once for each project file that has diagnostics.
	show  func(*project.File)
	shown map[*project.File]bool
}

// newWorkspace returns one that shows project files on standard error.
func (c *console) newWorkspace() *workspace {
	w := &workspace{Workspace: analysis.NewWorkspace(os.ReadFile), projects: project.NewFinder(nil), shown: map[*project.File]bool{}}
	w.show = func(file *project.File) { reportProjectFile(c.stderr, file) }
	w.packages = installed.NewStore(context.Background(), os.Getenv(installed.Variable), func(message string) {
		c.stderr.Printf("sorrel: %s\n", terminal.Printable(message))
	})
	w.SetProjects(w.projects)
	w.SetPackages(w.packages)
	return w
}

// forRunning makes an import from a package an error, and spares reading it.
func (w *workspace) forRunning() *workspace {
	w.SetPackages(w.packages.ForRunning())
	return w
}

// withoutPackages is for a command that needs no types.
func (w *workspace) withoutPackages() *workspace {
	w.SetPackages(nil)
	return w
}

// snapshotFor shows the project files that bear on a source.
func (w *workspace) snapshotFor(path string) *analysis.Snapshot {
	for _, file := range w.projects.FilesFor(path) {
		if len(file.Diagnostics) > 0 && !w.shown[file] {
			w.shown[file] = true
			w.show(file)
		}
	}
	return w.Snapshot()
}

func sourceOf(file *project.File) terminal.Source {
	return terminal.Source{Name: nearby(file.Path), Lines: syntax.NewLines(file.Text)}
}

func reportProjectFile(out *terminal.Printer, file *project.File) {
	for _, diagnostic := range file.Diagnostics {
		out.Report(sourceOf(file), diagnostic, nil)
		out.Printf("\n")
	}
}
