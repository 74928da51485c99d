package project

// This file has all the I/O. It remembers each answer, to tell later whether the disk has changed.

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"sorrel/internal/parallel"
	"sorrel/syntax"
)

const maxFileSize = 1 << 20

type disk struct {
	unsaved map[string]string

	mu     sync.Mutex // guards checks
	checks []func() (same bool)

	listings parallel.Memo[string, []string]
}

// observe asks a question of the disk, and keeps it for hasChanged.
func observe[T comparable](d *disk, ask func() []T) []T {
	answer := ask()
	d.mu.Lock()
	defer d.mu.Unlock()
	d.checks = append(d.checks, func() bool { return slices.Equal(ask(), answer) })
	return answer
}

func (d *disk) hasChanged() bool {
	d.mu.Lock()
	checks := d.checks
	d.mu.Unlock()
	return slices.ContainsFunc(checks, func(same func() bool) bool { return !same() })
}

// projectFilesIn returns their names, sorted.
func (d *disk) projectFilesIn(folder string) []string {
	return d.listings.Get(folder, func() []string {
		return observe(d, func() []string {
			names := slices.DeleteFunc(namesIn(folder), func(name string) bool { return !IsFile(name) || !isRegular(filepath.Join(folder, name)) })
			for path := range d.unsaved {
				if filepath.Dir(path) == folder {
					names = appendNew(names, filepath.Base(path))
				}
			}
			slices.Sort(names)
			return names
		})
	})
}

// namesIn returns none for a folder that cannot be listed.
func namesIn(folder string) []string {
	if info, err := os.Stat(folder); err != nil || !info.IsDir() { // opening a pipe would block
		return nil
	}
	opened, err := os.Open(folder)
	if err != nil {
		return nil
	}
	defer opened.Close()
	names, _ := opened.Readdirnames(0)
	return names
}

func isRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// glob returns the paths that match a pattern within a folder, whose own name is no pattern.
func (d *disk) glob(folder, pattern string) []string {
	return observe(d, func() []string {
		paths := []string{folder}
		if filepath.IsAbs(pattern) {
			paths[0] = filepath.VolumeName(pattern) + string(filepath.Separator)
		}
		for _, part := range splitPath(pattern[len(filepath.VolumeName(pattern)):]) {
			paths = matchesIn(paths, part)
		}
		slices.Sort(paths)
		return slices.Compact(paths)
	})
}

func matchesIn(folders []string, pattern string) (paths []string) {
	for _, folder := range folders {
		if _, err := os.Stat(filepath.Join(folder, pattern)); err == nil {
			paths = append(paths, filepath.Join(folder, pattern))
			continue
		}
		for _, name := range namesIn(folder) {
			if matches, _ := filepath.Match(pattern, name); matches && name[0] != '.' {
				paths = append(paths, filepath.Join(folder, name))
			}
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

// open returns an empty file with a diagnostic if it cannot be read.
func (d *disk) open(path string) *File {
	if text, ok := d.unsaved[path]; ok {
		return &File{Path: path, Text: text}
	}
	answer := observe(d, func() []string {
		text, err := readText(path)
		if pathError, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathError.Err
		}
		if err != nil {
			return []string{"", err.Error()}
		}
		return []string{text, ""}
	})
	file := &File{Path: path, Text: answer[0]}
	if reason := answer[1]; reason != "" {
		file.fail(syntax.Span{}, "this file cannot be read: %s", reason)
	}
	return file
}

func readText(path string) (string, error) {
	if info, err := os.Stat(path); err != nil || info.Size() > maxFileSize {
		return "", cmp.Or(err, errors.New("it is larger than 1 MiB"))
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	if text, _, err := syntax.Decode(data); err == nil {
		return text, nil
	}
	return string(data), nil // cabal allows an author's name in Latin-1
}
