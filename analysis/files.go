package analysis

import (
	"errors"
	"io/fs"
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

// Links tells which paths lead to one file.
type Links interface {
	// Resolve returns the one path by which a file is known, however it is reached. The file need not exist.
	Resolve(path string) string
	// Aliases returns the other paths that are known to lead to a resolved one. Its imports are looked for from those too.
	Aliases(path string) []string
}

// noLinks takes each path for a file of its own.
type noLinks struct{}

func (noLinks) Resolve(path string) string { return path }
func (noLinks) Aliases(string) []string    { return nil }

// maxFileSize is the most bytes of text that are checked.
const maxFileSize = 16 << 20

var tooLarge = &report.Violation{Rule: report.FileTooLarge, Subjects: []any{"16 MiB"}}

// A source is the text of a file, or why there is none.
type source struct {
	text       *syntax.Lines // nil if there is no such file
	dialect    syntax.Dialect
	unreadable *report.Violation // its bytes are no text that can be checked
	err        error             // it could not be read
	target     string            // if its path is an alias, the resolved one; it then counts as missing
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
	disk     Disk
	links    Links
	projects Projects // or nil

	mu      sync.Mutex // guards the fields of this group, and is not held while the disk is read
	files   map[string]source
	reading map[string]func() source
}

func newSavedFiles(disk Disk, links Links) *savedFiles {
	return &savedFiles{disk: disk, links: links, files: map[string]source{}, reading: map[string]func() source{}}
}

func (s *savedFiles) read(path string) source {
	s.mu.Lock()
	if file, ok := s.files[path]; ok {
		s.mu.Unlock()
		return file
	}
	read := s.reading[path]
	if read == nil {
		read = sync.OnceValue(func() source { return s.keep(path, s.load(path)) })
		s.reading[path] = read
	}
	s.mu.Unlock()
	return read()
}

func (s *savedFiles) keep(path string, file source) source {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.files[path] = file
	delete(s.reading, path)
	return file
}

func (s *savedFiles) load(path string) source {
	if name, ok := GeneratedModule(path); ok {
		return s.generated(path, name)
	}
	if target := s.links.Resolve(path); target != path {
		return source{err: fs.ErrNotExist, target: target}
	}
	data, err := s.disk(path)
	if isMissing(err) {
		return source{err: err}
	}
	dialect, _ := syntax.DialectOf(path)
	if err != nil {
		file := unreadableSource(dialect, &report.Violation{Rule: report.UnreadableModule, Subjects: []any{filepath.Base(path), reasonOf(err)}})
		file.err = err
		return file
	}
	text, _, err := syntax.Decode(data)
	if err != nil {
		return unreadableSource(dialect, &report.Violation{Rule: report.Undecodable, Subjects: []any{err.Error()}})
	}
	return newSource(syntax.NewLines(text), dialect)
}

// isMissing reports whether an error says that there is no such file, or that its folder is a file. Package fs has no name for the second.
func isMissing(err error) bool {
	return errors.Is(err, fs.ErrNotExist) || err != nil && reasonOf(err) == "not a directory"
}

// reasonOf words an error without the system call and the path.
func reasonOf(err error) string {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err.Error()
	}
	return err.Error()
}

// has reports whether a file has been read.
func (s *savedFiles) has(path string) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	file, ok := s.files[path]
	return ok && file.text != nil
}

// without returns a copy that will read these files, and those in these folders, again, and will follow
// every link again. It also returns the paths that were dropped.
func (s *savedFiles) without(paths []string) (next *savedFiles, dropped []string) {
	next = newSavedFiles(s.disk, s.links)
	next.projects = s.projects
	s.mu.Lock()
	next.files = maps.Clone(s.files)
	s.mu.Unlock()
	for file, source := range next.files {
		if source.target != "" || slices.ContainsFunc(paths, func(path string) bool {
			rest, within := strings.CutPrefix(file, path)
			return within && (rest == "" || rest[0] == filepath.Separator)
		}) {
			delete(next.files, file)
			dropped = append(dropped, file)
		}
	}
	return next, dropped
}
