package analysis

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// A Disk returns the contents of a saved file, as os.ReadFile does.
type Disk func(path string) ([]byte, error)

// maxFileSize is the most bytes of text that are checked.
const maxFileSize = 16 << 20

var tooLarge = &report.Violation{Rule: report.FileTooLarge, Subjects: []any{"16 MiB"}}

// A source is the text of a file, or why there is none.
type source struct {
	text       *syntax.Lines // nil only with err
	dialect    syntax.Dialect
	unreadable *report.Violation // its bytes are no text that can be checked
	err        error             // it could not be read
}

func newSource(text *syntax.Lines, dialect syntax.Dialect) source {
	if text.Len() > maxFileSize {
		return unreadableSource(dialect, tooLarge)
	}
	return source{text: text, dialect: dialect}
}

func unreadableSource(dialect syntax.Dialect, why *report.Violation) source {
	return source{text: syntax.NewLines(""), dialect: dialect, unreadable: why}
}

// savedFiles remembers what the disk said, so that it says the same for as long as a snapshot lasts.
type savedFiles struct {
	disk  Disk
	mu    sync.Mutex // guards files
	files map[string]source
	// forgotten has those that the version before had read. They are likely to be read again.
	forgotten map[string]bool
}

func newSavedFiles(disk Disk) *savedFiles { return &savedFiles{disk: disk, files: map[string]source{}} }

func (s *savedFiles) read(path string) source {
	s.mu.Lock()
	defer s.mu.Unlock()
	file, ok := s.files[path]
	if !ok {
		file = s.load(path)
		s.files[path] = file
	}
	return file
}

func (s *savedFiles) load(path string) source {
	data, err := s.disk(path)
	if err != nil {
		return source{err: err}
	}
	dialect, _ := syntax.DialectOf(path)
	text, _, err := syntax.Decode(data)
	if err != nil {
		return unreadableSource(dialect, &report.Violation{Rule: report.Undecodable, Subjects: []any{err.Error()}})
	}
	return newSource(syntax.NewLines(text), dialect)
}

// has reports whether a file has been read, or was until just now.
func (s *savedFiles) has(path string) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	file, ok := s.files[path]
	return ok && file.err == nil || !ok && s.forgotten[path]
}

// without returns a copy that will read these files, and those in these folders, again.
func (s *savedFiles) without(paths []string) *savedFiles {
	s.mu.Lock()
	defer s.mu.Unlock()
	next := &savedFiles{disk: s.disk, files: maps.Clone(s.files), forgotten: map[string]bool{}}
	for file := range s.files {
		if slices.ContainsFunc(paths, func(path string) bool {
			rest, within := strings.CutPrefix(file, path)
			return within && (rest == "" || rest[0] == filepath.Separator)
		}) {
			delete(next.files, file)
			next.forgotten[file] = true
		}
	}
	return next
}
