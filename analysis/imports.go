package analysis

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/digraph"
	"sorrel/syntax"
)

// An importGraph has the files that one file needs, and that its snapshot has not checked yet.
type importGraph struct {
	nodes   []importer
	edges   [][]int
	indexes map[string]int
}

type importer struct {
	path    string
	file    *syntax.File
	names   []string // the modules that it imports
	targets []string // the file of each, or "" if it has none
}

// checkWithImports checks each file after those that it imports. Every import
// on a cycle fails, so the outcome does not depend on where the check began.
func (s *Snapshot) checkWithImports(ctx context.Context, path string) error {
	if s.checked(path) != nil {
		return nil
	}
	g := s.importGraph(path)
	for _, component := range digraph.Components(g.edges) {
		for _, node := range component {
			if err := s.check(ctx, s.input(g, node, component)); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *Snapshot) importGraph(root string) *importGraph {
	g := &importGraph{indexes: map[string]int{}}
	add := func(path string) int {
		if _, ok := g.indexes[path]; !ok {
			g.indexes[path] = len(g.nodes)
			g.nodes, g.edges = append(g.nodes, importer{path: path}), append(g.edges, nil)
		}
		return g.indexes[path]
	}
	for i := add(root); i < len(g.nodes); i++ {
		node := g.nodes[i]
		node.file = s.parse(node.path)
		node.names = check.ImportedNames(node.file)
		roots := searchRoots(node.path, check.ModuleName(node.file))
		for _, name := range node.names {
			target := s.find(roots, name)
			if node.targets = append(node.targets, target); target != "" && s.checked(target) == nil {
				imported := add(target)
				g.edges[i] = append(g.edges[i], imported)
			}
		}
		g.nodes[i] = node
	}
	return g
}

func (s *Snapshot) input(g *importGraph, index int, component []int) check.Input {
	node := g.nodes[index]
	input := check.Input{Path: node.path, File: node.file, Unreadable: s.source(node.path).unreadable, Base: baseLibrary()}
	for i, name := range node.names {
		imported := check.Import{Name: name}
		target, unchecked := g.indexes[node.targets[i]]
		switch {
		case node.targets[i] == "":
			imported.Module = publicLibrary(name)
		case unchecked && slices.Contains(component, target):
			imported.Cycle = g.cycle(index, target)
		default:
			imported.Module = s.checked(node.targets[i])
		}
		input.Imports = append(input.Imports, imported)
	}
	return input
}

// cycle returns the names on the shortest way from one module, through the next, back to the first.
func (g *importGraph) cycle(first, next int) []string {
	cameFrom := map[int]int{next: first}
	for queue := []int{next}; queue[0] != first; queue = queue[1:] {
		for _, target := range g.edges[queue[0]] {
			if _, seen := cameFrom[target]; !seen {
				cameFrom[target], queue = queue[0], append(queue, target)
			}
		}
	}
	names := []string{check.ModuleName(g.nodes[first].file)}
	for node := cameFrom[first]; ; node = cameFrom[node] {
		if names = append(names, check.ModuleName(g.nodes[node].file)); node == first {
			slices.Reverse(names)
			return names
		}
	}
}

// searchRoots returns the folders from which a file's imports resolve: its own,
// the root that its module name implies, and a `src` in or beside that root.
func searchRoots(path, module string) []string {
	if !filepath.IsAbs(path) {
		return nil
	}
	folder := filepath.Dir(path)
	root := folder
	for range strings.Count(module, ".") {
		root = filepath.Dir(root)
	}
	return slices.Compact([]string{root, folder, filepath.Join(root, "src"), filepath.Join(filepath.Dir(root), "src")})
}

// find returns the file of a module, or "". The Prelude is always the library's.
func (s *Snapshot) find(roots []string, module string) string {
	if module == check.Prelude {
		return ""
	}
	for _, root := range roots {
		stem := filepath.Join(root, strings.ReplaceAll(module, ".", string(filepath.Separator)))
		for _, extension := range []string{".srl", ".hs", ".lhs"} {
			if s.source(stem+extension).err == nil {
				return stem + extension
			}
		}
	}
	return ""
}
