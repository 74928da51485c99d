package syntax

import (
	"sync"

	"sorrel/syntax/internal/concrete"
)

// recent holds the parse trees of the pieces that were edited last, in any file.
// People edit in one place for a while, and a tree is many times the size of its text.
var recent treeCache

// A treeCache is a short list of trees, the one used last in front.
type treeCache struct {
	mutex   sync.Mutex // guards entries and their trees
	entries [16]cachedTree
}

type cachedTree struct {
	piece *Piece
	tree  *concrete.Tree
}

// find returns a copy of the tree of a piece, or nil.
func (c *treeCache) find(piece *Piece) *concrete.Tree {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	for i, entry := range c.entries {
		if entry.piece == piece {
			c.promote(i, entry)
			return entry.tree.Copy()
		}
	}
	return nil
}

// keep takes over the tree of a piece, and closes the one that was used longest ago.
func (c *treeCache) keep(piece *Piece, tree *concrete.Tree) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	last := len(c.entries) - 1
	if oldest := c.entries[last].tree; oldest != nil {
		oldest.Close()
	}
	c.promote(last, cachedTree{piece, tree})
}

// promote drops the entry at index, and puts entry in front.
func (c *treeCache) promote(index int, entry cachedTree) {
	copy(c.entries[1:index+1], c.entries[:index])
	c.entries[0] = entry
}
