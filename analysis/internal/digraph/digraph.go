// Package digraph orders the nodes of a directed graph.
package digraph

import (
	"math"
	"slices"
)

// Components returns the strongly connected components of the graph in which
// node i has an edge to each of edges[i]. A component comes after all those that
// it reaches, and otherwise lower nodes come first.
//
// This is Tarjan's algorithm with its own stack, since a chain of dependencies
// can be as long as a file.
func Components(edges [][]int) [][]int {
	const done = math.MaxInt
	type frame struct{ node, next, position int }
	var (
		components = make([][]int, 0, len(edges))
		path       = make([]frame, 0, 16)
		open       = make([]int, 0, 16)
		low        = make([]int, len(edges)) // 0 until visited, then a position in open, from 1
		members    = make([]int, 0, len(edges))
	)
	enter := func(node int) {
		open = append(open, node)
		low[node] = len(open)
		path = append(path, frame{node: node, position: len(open)})
	}
	for root := range edges {
		if low[root] == 0 {
			enter(root)
		}
		for len(path) > 0 {
			top := &path[len(path)-1]
			if top.next < len(edges[top.node]) {
				if target := edges[top.node][top.next]; low[target] == 0 {
					enter(target)
				} else {
					low[top.node] = min(low[top.node], low[target])
					top.next++
				}
				continue
			}
			if low[top.node] == top.position {
				start := len(members)
				members = append(members, open[top.position-1:]...)
				open = open[:top.position-1]
				component := members[start:len(members):len(members)]
				slices.Sort(component)
				for _, node := range component {
					low[node] = done
				}
				components = append(components, component)
			}
			path = path[:len(path)-1]
		}
	}
	return components
}

// Group returns the Components of a graph whose i'th node is nodes[i].
func Group[T any](nodes []T, edges [][]int) [][]T {
	components := Components(edges)
	ordered := make([]T, 0, len(nodes))
	groups := make([][]T, len(components))
	for i, component := range components {
		for _, member := range component {
			ordered = append(ordered, nodes[member])
		}
		groups[i] = slices.Clip(ordered[len(ordered)-len(component):])
	}
	return groups
}

// Cyclic reports whether a component of the graph contains a cycle.
func Cyclic(edges [][]int, component []int) bool {
	return len(component) > 1 || slices.Contains(edges[component[0]], component[0])
}
