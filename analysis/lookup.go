package analysis

// This file answers questions about files without checking them.

import (
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf8"

	"sorrel/analysis/internal/library"
)

// Text returns the text of a file or of a library module, and false if it cannot be read.
func (s *Snapshot) Text(path string) (string, bool) {
	if name, ok := LibraryModule(path); ok {
		return library.Source(name)
	}
	if view := s.installedView(path); view != nil {
		return view.File.Text(), true
	}
	source := s.source(path)
	if source.err != nil || source.unreadable != nil {
		return "", false
	}
	return source.text.Text(), true
}

// WhyNoText returns why a file that exists has no Text, or "".
func (s *Snapshot) WhyNoText(path string) string {
	switch source := s.source(path); {
	case source.unreadable == nil:
		return ""
	case source.err != nil:
		return reasonOf(source.err)
	case source.unreadable == tooLarge:
		return "the file is too large"
	default:
		return "the file is not in UTF-8 or UTF-16"
	}
}

// ImportNames returns, by path, the names under which a module can import those of some files that are within its reach.
// It knows of no project files.
func ImportNames(importerPath, importerName string, paths []string) map[string]string {
	return importNames(searchRoots(importerPath, importerName), importerPath, paths)
}

// ImportNames is the function of that name, with the source folders that the project files give.
func (s *Snapshot) ImportNames(importerPath, importerName string, paths []string) map[string]string {
	return importNames(s.reachOf(importerPath, importerName).roots, importerPath, paths)
}

func importNames(roots []string, importerPath string, paths []string) map[string]string {
	names := map[string]string{}
	for _, root := range roots {
		for _, path := range paths {
			below, within := strings.CutPrefix(path, root+string(filepath.Separator))
			if !within || path == importerPath {
				continue
			}
			name := strings.ReplaceAll(strings.TrimSuffix(below, filepath.Ext(below)), string(filepath.Separator), ".")
			if _, found := names[path]; !found && isModuleName(name) {
				names[path] = name
			}
		}
	}
	return names
}

func isModuleName(name string) bool {
	for part := range strings.SplitSeq(name, ".") {
		if first, _ := utf8.DecodeRuneInString(part); !unicode.IsUpper(first) || strings.ContainsAny(part, " -") {
			return false
		}
	}
	return true
}
