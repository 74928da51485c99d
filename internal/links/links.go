// Package links gives a file one path, whatever symbolic links it is reached through.
package links

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// A Table remembers the aliases that it has resolved. Its zero value is empty, and it is safe for concurrent use.
type Table struct {
	mu      sync.Mutex          // guards the fields below
	aliases map[string][]string // sorted, by resolved path
	changed bool
}

// Follow returns a path without symbolic links, as far as it exists. What is not an absolute path stays as it is.
func Follow(path string) string {
	if !filepath.IsAbs(path) || filepath.Dir(path) == path {
		return path
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return followFolder(path)
}

func followFolder(path string) string {
	return filepath.Join(Follow(filepath.Dir(path)), filepath.Base(path))
}

// Identity is Follow for a source file. It stops at a link that changes the extension, which says what language the file is in.
func Identity(path string) string {
	if resolved := Follow(path); filepath.Ext(resolved) == filepath.Ext(path) {
		return resolved
	}
	return followFolder(path)
}

// Resolve returns the Identity of a path, and remembers the path if it is an alias of a file that exists.
func (t *Table) Resolve(path string) string {
	resolved := Identity(path)
	if resolved == path {
		return path
	}
	if _, err := os.Stat(resolved); err == nil {
		t.add(resolved, path)
	}
	return resolved
}

// Add is Resolve for a file that may have yet to be saved.
func (t *Table) Add(path string) string {
	resolved := Identity(path)
	if resolved != path {
		t.add(resolved, path)
	}
	return resolved
}

func (t *Table) add(resolved, alias string) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.aliases == nil {
		t.aliases = map[string][]string{}
	}
	if i, known := slices.BinarySearch(t.aliases[resolved], alias); !known {
		t.aliases[resolved] = slices.Insert(t.aliases[resolved], i, alias)
		t.changed = true
	}
}

// Aliases returns the other paths that have led to a resolved one.
func (t *Table) Aliases(resolved string) []string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return slices.Clone(t.aliases[resolved])
}

// Prune forgets the aliases that no longer lead where they did.
func (t *Table) Prune() {
	t.mu.Lock()
	targets := map[string]string{}
	for resolved, aliases := range t.aliases {
		for _, alias := range aliases {
			targets[alias] = resolved
		}
	}
	t.mu.Unlock() // the disk may be slow
	for alias, resolved := range targets {
		if Identity(alias) != resolved {
			t.remove(resolved, alias)
		}
	}
}

func (t *Table) remove(resolved, alias string) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.aliases[resolved] = slices.DeleteFunc(t.aliases[resolved], func(other string) bool { return other == alias })
	t.changed = true
}

// TakeChanged reports whether aliases have come or gone since it was last called.
func (t *Table) TakeChanged() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	changed := t.changed
	t.changed = false
	return changed
}

// Within reports whether a path is a folder, or lies in it. It goes by their spelling.
func Within(path, folder string) bool {
	rest, ok := strings.CutPrefix(path, strings.TrimSuffix(folder, string(filepath.Separator)))
	return ok && (rest == "" || rest[0] == filepath.Separator)
}
