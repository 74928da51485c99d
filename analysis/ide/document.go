// Package ide answers an editor's questions about one file of a snapshot. It
// counts in bytes, and knows nothing of any protocol.
//
// The types of the answers are defined, with their fields and methods, in package [answer]:
//
//	go doc -all sorrel/analysis/ide/internal/answer
package ide

import (
	"context"

	"sorrel/analysis"
	"sorrel/analysis/ide/internal/document"
)

// A Document is a checked file. It is immutable, and safe for concurrent use.
type Document struct {
	checked *document.Document
}

// A Project is a snapshot, and the files in it that a search is to cover.
type Project struct {
	Snapshot *analysis.Snapshot
	// Files returns their paths. It is called only when they are needed, and may be nil.
	Files func() []string
	// Search returns the paths of the source files that may import from a folder, which need not be among Files,
	// and why there may be others. For "", it returns the saved ones among Files. It may be nil.
	Search func(folder string) ([]string, error)
}

// Open checks a file, as the only one of its project. It fails only if the file cannot be read or ctx is done.
func Open(ctx context.Context, snapshot *analysis.Snapshot, path string) (*Document, error) {
	return Project{Snapshot: snapshot}.Open(ctx, path)
}

// Open checks a file. It fails only if the file cannot be read or ctx is done.
func (p Project) Open(ctx context.Context, path string) (*Document, error) {
	checked, err := document.Project(p).Open(ctx, path)
	if err != nil {
		return nil, err
	}
	return &Document{checked}, nil
}

// Text returns the text in which the document's offsets count.
func (d *Document) Text() string { return d.checked.Text() }

// Diagnostics returns all that is wrong with the document, in source order.
func (d *Document) Diagnostics() []Diagnostic { return d.checked.Diagnostics() }

// DiagnosticsWithImports is Diagnostics with an error at each import that leads, directly or not, to a file with errors.
// It leaves out the files that are reported on by themselves. Name gives the name by which the user knows a path.
func (d *Document) DiagnosticsWithImports(isReported func(path string) bool, name func(path string) string) []Diagnostic {
	return d.checked.DiagnosticsWithImports(isReported, name)
}
