package cli

// This file finds the source files among the paths that a command is given.

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// eachProgram visits each file once, whatever links lead to it. One that fails, or cannot be read, does not stop the others.
func eachProgram(ctx context.Context, workspace *workspace, paths []string, visit func(program) error) error {
	var names, absolute []string
	var problems []error
	for _, path := range paths {
		found, err := sourcesIn(path)
		names, problems = append(names, found...), append(problems, err)
	}
	for _, name := range names {
		if path, err := pathOf(name); err == nil {
			absolute = append(absolute, path)
		}
	}
	if err := workspace.Snapshot().Check(ctx, absolute...); err != nil {
		return err
	}
	given := map[string]bool{}
	for _, path := range absolute {
		given[resolve(path)] = true
	}
	visited := map[string]bool{}
	for _, name := range names {
		p, err := load(ctx, workspace, name)
		if err == nil && !visited[resolve(p.path)] {
			visited[resolve(p.path)] = true
			p.given = given
			err = visit(p)
		}
		problems = append(problems, err)
	}
	return errors.Join(problems...)
}

// resolve returns the path without symbolic links, or as it is if it leads nowhere.
func resolve(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

// sourcesIn returns path itself, or if that is a folder, the source files within.
func sourcesIn(path string) ([]string, error) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return []string{path}, nil //nolint:nilerr // load words the error
	}
	var names []string
	var problems []error
	root := path + string(filepath.Separator) // the separator follows a link to a folder
	_ = filepath.WalkDir(root, func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			problems = append(problems, unreadable(name, err))
		case name != root && isIgnored(entry.Name()):
			if entry.IsDir() {
				return filepath.SkipDir
			}
		case isSource(name) && isRegular(name):
			names = append(names, name)
		}
		return nil
	})
	if len(names)+len(problems) == 0 {
		return nil, callErrorf("there is no .srl, .hs or .lhs file in %s", path)
	}
	return names, errors.Join(problems...)
}

// isIgnored reports whether an entry of a folder is hidden, or belongs to a build tool.
func isIgnored(name string) bool {
	return strings.HasPrefix(name, ".") || name == "dist-newstyle" || name == "node_modules"
}

func isRegular(name string) bool {
	info, err := os.Stat(name)
	return err == nil && info.Mode().IsRegular()
}
