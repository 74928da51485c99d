package server

// The library is inside the executable. So that any editor can show a module of it, the
// module is copied to a read-only file, which stands for the original when it is opened.

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"sorrel/analysis"
)

// libraryFolder is in the user's cache. It has a folder for each text, named by its hash, so that no file ever changes.
const libraryFolder = "sorrel-library"

// copyOfLibrary returns the path of a file with the text of a module, and writes it if it is missing or damaged.
func copyOfLibrary(name, text string) (string, error) {
	cache, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	hash := sha256.Sum256([]byte(text))
	path := filepath.Join(cache, libraryFolder, fmt.Sprintf("%x", hash[:6]), name)
	if saved, err := os.ReadFile(path); err == nil && string(saved) == text {
		return path, nil
	}
	return path, writeReadOnly(path, text)
}

// writeReadOnly writes a whole file or none, even if another server is writing it too.
func writeReadOnly(path, text string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	temporary, err := os.CreateTemp(filepath.Dir(path), ".copy")
	if err != nil {
		return err
	}
	defer os.Remove(temporary.Name())
	_, err = temporary.WriteString(text)
	if err := errors.Join(err, temporary.Chmod(0o444), temporary.Close()); err != nil {
		return err
	}
	return os.Rename(temporary.Name(), path)
}

func isLibraryCopy(path string) bool {
	return filepath.Base(filepath.Dir(filepath.Dir(path))) == libraryFolder
}

// sourcePath returns the path by which analysis is asked about a document. A copy that was changed is an ordinary file.
func (v *view) sourcePath(d *document) string {
	if isLibraryCopy(d.path) {
		original := analysis.LibraryPath(strings.TrimSuffix(filepath.Base(d.path), ".srl"))
		if text, ok := v.project.Snapshot.Text(original); ok && text == d.Lines().Text() {
			return original
		}
	}
	return d.path
}

// moduleWithoutFile returns a name for the copy of the module at a path of analysis, if only a copy can be shown.
func moduleWithoutFile(path string) (string, bool) {
	if name, ok := analysis.GeneratedModule(path); ok {
		return name + ".hs", true
	}
	if name, ok := analysis.InstalledModule(path); ok {
		return name + ".hs", true
	}
	name, ok := analysis.LibraryModule(path)
	return name + ".srl", ok
}

// isOnlyToRead reports whether a file is the copy of a generated or an installed module, which is not meant to be checked.
func isOnlyToRead(path string) bool { return isLibraryCopy(path) && filepath.Ext(path) == ".hs" }
