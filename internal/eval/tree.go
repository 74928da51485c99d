package eval

// This file rebalances the tree behind maps and sets, which each change does at every level.
// It knows the layout of the type Map in Sorrel.Map.Tree, whose subtrees are always evaluated.

import (
	"unsafe"

	"sorrel/internal/eval/ir"
)

type treeNode struct{ size, left, key, element, right value }

func (v value) node() *treeNode { return (*treeNode)(v.p) }

func treeSize(tree value) int64 {
	if tree.p == nil {
		return 0
	}
	return tree.node().size.n
}

func newNode(left, key, element, right value) value {
	size := word(treeSize(left) + treeSize(right) + 1)
	return value{constructorMark(1, 5), unsafe.Pointer(&treeNode{size, left, key, element, right})}
}

// with returns a node with the same entry, and other subtrees.
func (n *treeNode) with(left, right value) value { return newNode(left, n.key, n.element, right) }

func balance(left, key, element, right value) value {
	switch m, n := treeSize(left), treeSize(right); {
	case m > 3*n+2:
		heavy := left.node()
		if inner := heavy.right.node(); treeSize(heavy.right) > 2*treeSize(heavy.left) {
			return inner.with(heavy.with(heavy.left, inner.left), newNode(inner.right, key, element, right))
		}
		return heavy.with(heavy.left, newNode(heavy.right, key, element, right))
	case n > 3*m+2:
		heavy := right.node()
		if inner := heavy.left.node(); treeSize(heavy.left) > 2*treeSize(heavy.right) {
			return inner.with(newNode(left, key, element, inner.left), heavy.with(inner.right, heavy.right))
		}
		return heavy.with(newNode(left, key, element, heavy.left), heavy.right)
	}
	return newNode(left, key, element, right)
}

func deleteMin(tree value) value {
	switch n := tree.node(); {
	case n == nil:
		return tree
	case n.left.p == nil:
		return n.right
	default:
		return balance(deleteMin(n.left), n.key, n.element, n.right)
	}
}

func deleteMax(tree value) value {
	switch n := tree.node(); {
	case n == nil:
		return tree
	case n.right.p == nil:
		return n.left
	default:
		return balance(n.left, n.key, n.element, deleteMax(n.right))
	}
}

func (c *compiler) treeBalance(arguments []ir.Expr, live *liveness) code {
	left := c.evaluated(arguments[0], c.before(live, arguments[1:]...))
	key := c.evaluated(arguments[1], c.before(live, arguments[2:]...))
	element := c.delay(arguments[2])
	right := c.evaluated(arguments[3], c.before(live))
	return func(f frame) value { return balance(left.get(f), key.get(f), element.get(f), right.get(f)) }
}
