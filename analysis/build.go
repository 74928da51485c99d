package analysis

// This file checks a file after those that it imports, on as many cores as the imports allow.

import (
	"context"
	"slices"
	"sync"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/digraph"
	"sorrel/internal/parallel"
)

// A build has the files that are asked for and those that they need, as far as they are not current.
// Any number of builds may run at once. They meet only in the histories of the files that they both need.
type build struct {
	*Snapshot
	nodes   []*node
	edges   [][]int
	indexes map[string]int
}

type node struct {
	path    string
	history *history
	parsed  parse
	imports
	finished sync.WaitGroup // its check is over, or was cancelled
}

// filesPerCore is how many files it takes to pay for another core.
const filesPerCore = 2

// checkFiles makes some files current. It takes one that exists but cannot be read for an empty one, and fails only if ctx is done.
func (s *Snapshot) checkFiles(ctx context.Context, paths ...string) error {
	s.workspace.started.Do(func() { go baseInterface() }) // which every file needs, while the first ones are parsed
	for next := s.pending(paths); len(next) > 0; next = s.pending(paths) {
		if err := ctx.Err(); err != nil {
			return err
		}
		b := &build{Snapshot: s, indexes: map[string]int{}}
		b.run(ctx, next)
	}
	return nil
}

// run checks each file after those that it imports, until ctx is done. Every import
// on a cycle fails, so the outcome does not depend on where the check began.
func (b *build) run(ctx context.Context, paths []string) {
	for _, path := range paths {
		b.add(path)
	}
	if b.discover(ctx) == nil {
		components := digraph.Components(b.edges)
		parallel.For(len(components), filesPerCore, func(i int) { b.checkComponent(ctx, components[i]) })
	}
}

func (b *build) add(path string) int {
	if _, ok := b.indexes[path]; !ok {
		n := &node{path: path, history: b.workspace.histories.of(path)}
		n.finished.Add(1)
		b.indexes[path], b.nodes, b.edges = len(b.nodes), append(b.nodes, n), append(b.edges, nil)
	}
	return b.indexes[path]
}

// discover parses the nodes and adds their imports, a generation at a time. It fails only if ctx is done.
func (b *build) discover(ctx context.Context) error {
	for first := 0; first < len(b.nodes); {
		generation := b.nodes[first:]
		parallel.For(len(generation), filesPerCore, func(i int) { b.read(ctx, generation[i]) })
		if err := ctx.Err(); err != nil {
			return err
		}
		known := b.known()
		for _, n := range generation {
			for _, target := range n.targets {
				if target != "" && known.current(target) == nil {
					imported := b.add(target)
					b.edges[first] = append(b.edges[first], imported)
				}
			}
			first++
		}
	}
	return nil
}

func (b *build) read(ctx context.Context, n *node) {
	if ctx.Err() != nil {
		return
	}
	if parsed, err := b.parse(ctx, n.history, b.source(n.path), b.saved.componentOf(n.path).defaults()); err == nil {
		n.parsed, n.imports = parsed, b.importsOf(n.path, parsed.head)
	}
}

func (b *build) checkComponent(ctx context.Context, component []int) {
	defer func() {
		for _, i := range component {
			b.nodes[i].finished.Done()
		}
	}()
	closure, ok := b.awaitImports(component)
	// It may be current by now: nothing that it imports has changed after all, or another build was first.
	isCurrent := func(l ledger) bool { return l.current(b.nodes[component[0]].path) != nil }
	if !ok || isCurrent(b.known()) {
		return
	}
	entries := make([]*entry, len(component))
	for k, i := range component {
		n := b.nodes[i]
		module := b.check(ctx, n.history, b.input(i, component))
		if module == nil {
			return
		}
		entries[k] = &entry{module: module, self: only(n.history.number), closure: closure, sought: n.sought}
	}
	b.learn(func(l *ledger) {
		if !isCurrent(*l) {
			l.record(entries...)
		}
	})
}

// awaitImports returns the closure of a component. It fails if the check of an import was cancelled.
func (b *build) awaitImports(component []int) (closure fileSet, ok bool) {
	for _, i := range component {
		for _, other := range b.edges[i] {
			if !slices.Contains(component, other) {
				b.nodes[other].finished.Wait()
			}
		}
		closure = closure.union(only(b.nodes[i].history.number))
		known := b.known()
		for _, target := range b.nodes[i].targets {
			if target == "" || b.isAmong(component, target) {
				continue
			}
			imported := known.current(target)
			if imported == nil {
				return nil, false
			}
			closure = closure.union(imported.closure)
		}
	}
	return closure, true
}

func (b *build) isAmong(component []int, path string) bool {
	index, ok := b.indexes[path]
	return ok && slices.Contains(component, index)
}

func (b *build) input(index int, component []int) check.Input {
	n, known := b.nodes[index], b.known()
	input := check.Input{Path: n.path, File: n.parsed.file, Unreadable: b.source(n.path).unreadable, Defaults: n.parsed.head.Defaults}
	input.Imports = make([]check.Import, len(n.targets))
	for i, name := range n.parsed.head.Imports {
		imported := &input.Imports[i]
		imported.Name = name
		switch target := n.targets[i]; {
		case target == "":
			imported.Interface = b.Provided(n.path, name)
		case b.isAmong(component, target):
			imported.Cycle = b.cycle(index, b.indexes[target])
		default:
			imported.Interface = known.entries.Get(target).module.Interface
		}
	}
	input.Base = baseInterface() // last, since it may still be loading
	return input
}

// cycle returns the names on the shortest way from one module, through the next, back to the first.
func (b *build) cycle(first, next int) []string {
	cameFrom := map[int]int{next: first}
	for queue := []int{next}; queue[0] != first; queue = queue[1:] {
		for _, target := range b.edges[queue[0]] {
			if _, seen := cameFrom[target]; !seen {
				cameFrom[target], queue = queue[0], append(queue, target)
			}
		}
	}
	names := []string{b.nodes[first].parsed.head.Name}
	for node := cameFrom[first]; ; node = cameFrom[node] {
		if names = append(names, b.nodes[node].parsed.head.Name); node == first {
			slices.Reverse(names)
			return names
		}
	}
}
