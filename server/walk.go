package server

// This file finds the source files in a folder.

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"sorrel/internal/links"
	"sorrel/syntax"
)

// generatedFolders hold what build tools made or fetched. They are passed over, as all that is hidden is.
var generatedFolders = []string{"dist", "dist-newstyle", "node_modules"}

// sources are what a walk found.
type sources struct {
	paths []string // resolved, so one may be there twice
	gap   error    // the first reason why there may be others
}

type walker struct {
	links       *links.Table
	mostEntries int
}

// A visit is a folder as a walk reached it.
type visit struct {
	mount
	parent *visit
}

// leadsBack reports whether a folder holds one of those on the way to v, so that entering it would never end.
func (v *visit) leadsBack(folder string) bool {
	return v != nil && (links.Within(v.path, folder) || v.parent.leadsBack(folder))
}

// walk lists a resolved folder, and those within it that enters accepts. It goes breadth first
// and takes linked folders last, so that what the bound cuts off is what lies farthest away.
func (w walker) walk(top string, enters func(folder string) bool) (found sources) {
	plain, linked := []*visit{{mount: mount{top, top}}}, []*visit{}
	for seen := 0; len(plain)+len(linked) > 0; {
		if seen > w.mostEntries {
			found.gap = cmp.Or(found.gap, fmt.Errorf("%s has more than the %d files and folders that Sorrel searches", top, w.mostEntries))
			break
		}
		if len(plain) == 0 {
			plain, linked = linked, nil
		}
		here := plain[0]
		plain = plain[1:]
		entries, err := os.ReadDir(here.name)
		found.note(here.name, err)
		seen += len(entries)
		for _, entry := range entries {
			if strings.HasPrefix(entry.Name(), ".") {
				continue
			}
			name := filepath.Join(here.name, entry.Name())
			isLink := entry.Type()&fs.ModeSymlink != 0
			kind, err := kindOf(name, entry)
			_, isSource := syntax.DialectOf(name)
			switch {
			case err != nil:
				if isSource || enters(name) {
					found.note(name, err)
				}
			case kind.IsRegular() && isSource && (isLink || here.name != here.path):
				found.paths = append(found.paths, w.links.Resolve(name))
			case kind.IsRegular() && isSource:
				found.paths = append(found.paths, name)
			case !kind.IsDir() || slices.Contains(generatedFolders, entry.Name()) || !enters(name):
			case !isLink:
				plain = append(plain, &visit{mount{name, filepath.Join(here.path, entry.Name())}, here})
			case !here.leadsBack(links.Follow(name)):
				linked = append(linked, &visit{newMount(name), here})
			}
		}
	}
	return found
}

// kindOf returns the type of an entry, or of what it links to.
func kindOf(name string, entry fs.DirEntry) (fs.FileMode, error) {
	if entry.Type()&fs.ModeSymlink == 0 {
		return entry.Type(), nil
	}
	info, err := os.Stat(name)
	if err != nil {
		return 0, err
	}
	return info.Mode().Type(), nil
}

// note records a failure to read a path, unless it means that nothing is there.
func (s *sources) note(path string, err error) {
	if err == nil || errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) || errors.Is(err, syscall.ELOOP) {
		return
	}
	s.gap = cmp.Or(s.gap, fmt.Errorf("%s cannot be read: %w", path, cmp.Or(errors.Unwrap(err), err)))
}
