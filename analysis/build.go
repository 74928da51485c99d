package analysis

// This file checks a file after those that it imports, on as many cores as the imports allow.

import (
	"context"
	"slices"
	"sync"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/digraph"
	"sorrel/internal/parallel"
	"sorrel/syntax"
)

// A build has the files that are asked for and those that they need, as far as they are not known yet.
type build struct {
	*ledger
	nodes   []*node
	edges   [][]int
	indexes map[string]int
}

type node struct {
	path string
	*history
	known   []*check.Module // for each import, its module if that is not in the build
	checked sync.WaitGroup
	done    bool // it was checked, and not cancelled
}

// filesPerCore is how many files it takes to pay for another core.
const filesPerCore = 2

// checkWithImports checks each file after those that it imports. Every import
// on a cycle fails, so the outcome does not depend on where the check began.
func (l *ledger) checkWithImports(ctx context.Context, paths []string) error {
	b := &build{ledger: l, indexes: map[string]int{}}
	for _, path := range paths {
		if module := l.known(path); module != nil {
			l.modules.Store(path, module)
		} else {
			b.add(path)
		}
	}
	if err := b.discover(ctx); err != nil {
		return err
	}
	components := digraph.Components(b.edges)
	parallel.For(len(components), filesPerCore, func(i int) { b.checkComponent(ctx, components[i]) })
	for _, component := range components {
		if !slices.ContainsFunc(component, func(i int) bool { return !b.nodes[i].done }) {
			for _, i := range component {
				l.record(b.nodes[i].path, b.nodes[i].history)
			}
		}
	}
	if slices.ContainsFunc(b.nodes, func(n *node) bool { return !n.done }) {
		return ctx.Err()
	}
	return nil
}

func (b *build) add(path string) int {
	if _, ok := b.indexes[path]; !ok {
		n := &node{path: path, history: b.history(path)}
		n.checked.Add(1)
		b.indexes[path], b.nodes, b.edges = len(b.nodes), append(b.nodes, n), append(b.edges, nil)
	}
	return b.indexes[path]
}

// discover parses the nodes and adds their imports, a generation at a time. It fails only if ctx is done.
func (b *build) discover(ctx context.Context) error {
	for first := 0; first < len(b.nodes); {
		generation := b.nodes[first:]
		parallel.For(len(generation), filesPerCore, func(i int) {
			if ctx.Err() == nil {
				b.parse(generation[i])
			}
		})
		if err := ctx.Err(); err != nil {
			return err
		}
		for _, n := range generation {
			n.known = make([]*check.Module, len(n.imports.targets))
			for i, target := range n.imports.targets {
				if target == "" {
					continue
				}
				if n.known[i] = b.known(target); n.known[i] == nil {
					imported := b.add(target)
					b.edges[first] = append(b.edges[first], imported)
				}
			}
			first++
		}
	}
	return nil
}

func (b *build) parse(n *node) {
	old := n.file
	if source := b.source(n.path); old == nil || old.Dialect != source.dialect {
		n.file = syntax.ParseLines(source.text, source.dialect)
	} else if !old.Lines().Equal(source.text) {
		n.file = old.UpdateLines(source.text)
	}
	if n.file != old && !b.trial {
		b.workspace.parsed.Add(int64(n.file.Parsed))
	}
	n.imports = b.importsOf(n.path, n.file, n.imports)
}

func (b *build) checkComponent(ctx context.Context, component []int) {
	defer func() {
		for _, i := range component {
			b.nodes[i].checked.Done()
		}
	}()
	for _, i := range component {
		if input, ok := b.input(i, component); ok {
			b.nodes[i].done = b.check(ctx, b.nodes[i].history, input)
		}
	}
}

// input waits for the imports of a node. It fails if the check of one was cancelled.
func (b *build) input(index int, component []int) (check.Input, bool) {
	n := b.nodes[index]
	input := check.Input{Path: n.path, File: n.file, Unreadable: b.source(n.path).unreadable}
	input.Imports = make([]check.Import, len(n.imports.targets))
	for i, name := range n.imports.head.Imports {
		imported := &input.Imports[i]
		imported.Name = name
		switch target, found := b.indexes[n.imports.targets[i]]; {
		case n.known[i] != nil:
			imported.Interface = n.known[i].Interface
		case !found:
			imported.Interface = PublicInterface(name)
		case slices.Contains(component, target):
			imported.Cycle = b.cycle(index, target)
		default:
			other := b.nodes[target]
			if other.checked.Wait(); !other.done {
				return input, false
			}
			imported.Interface = other.module.Interface
		}
	}
	input.Base = baseInterface()
	return input, true
}

func (b *build) check(ctx context.Context, h *history, input check.Input) bool {
	if h.module != nil && h.module.Equal(&input) {
		return true
	}
	if ctx.Err() != nil {
		return false
	}
	outcome := check.Check(ctx, input, h.cache)
	if h.cache, h.module = outcome.Cache, outcome.Module; !b.trial {
		b.workspace.inferred.Add(int64(outcome.Inferred))
		b.workspace.inferredLocally.Add(int64(outcome.InferredLocally))
	}
	return outcome.Module != nil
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
	names := []string{check.ModuleName(b.nodes[first].file)}
	for node := cameFrom[first]; ; node = cameFrom[node] {
		if names = append(names, check.ModuleName(b.nodes[node].file)); node == first {
			slices.Reverse(names)
			return names
		}
	}
}
