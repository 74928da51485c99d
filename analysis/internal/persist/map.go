// Package persist has a map whose versions share all that did not change between them.
//
// It is a hash array mapped trie (Bagwell, 2001). The libraries that offer one either copy a path
// for every change, which a cold check cannot afford, or cannot skip what two versions share.
package persist

import (
	"hash/maphash"
	"iter"
	"math/bits"
	"slices"
)

// An Edit stands for one series of changes. What the series has made it changes in place, so a map
// must not be copied or shared until its Edit is out of use. All else is copied before it is changed.
type Edit struct{ _ byte }

// A Map is a value: copying it makes a version. The zero Map is empty.
type Map[K comparable, V any] struct {
	root *node[K, V]
	size int
}

// A node has an entry or a child for some values of the next few bits of a hash.
// Past the last bit it is a plain list of entries.
type node[K comparable, V any] struct {
	owner              *Edit
	hasEntry, hasChild uint32
	entries            []entry[K, V]
	children           []*node[K, V]
}

type entry[K comparable, V any] struct {
	hash  uint64
	key   K
	value V
}

const (
	levelBits = 5
	hashBits  = 64
)

var seed = maphash.MakeSeed()

func bitOf(hash uint64, shift uint) uint32 { return 1 << (hash >> shift & (1<<levelBits - 1)) }

func indexOf(bitmap, bit uint32) int { return bits.OnesCount32(bitmap & (bit - 1)) }

// Len returns the number of keys.
func (m Map[K, V]) Len() int { return m.size }

// Get returns the value of a key, or the zero value.
func (m Map[K, V]) Get(key K) V {
	value, _ := m.Lookup(key)
	return value
}

// Has reports whether a key is there.
func (m Map[K, V]) Has(key K) bool {
	_, ok := m.Lookup(key)
	return ok
}

// Lookup returns the value of a key, and whether it has one.
func (m Map[K, V]) Lookup(key K) (value V, ok bool) {
	if m.size == 0 {
		return value, false
	}
	hash := maphash.Comparable(seed, key)
	n, shift := m.root, uint(0)
	for ; n.hasChild&bitOf(hash, shift) != 0; shift += levelBits {
		n = n.children[indexOf(n.hasChild, bitOf(hash, shift))]
	}
	if i := n.find(hash, key, shift); i >= 0 {
		return n.entries[i].value, true
	}
	return value, false
}

// find returns the index of a key among the node's own entries, or -1.
func (n *node[K, V]) find(hash uint64, key K, shift uint) int {
	if shift >= hashBits {
		return slices.IndexFunc(n.entries, func(e entry[K, V]) bool { return e.key == key })
	}
	bit := bitOf(hash, shift)
	if i := indexOf(n.hasEntry, bit); n.hasEntry&bit != 0 && n.entries[i].hash == hash && n.entries[i].key == key {
		return i
	}
	return -1
}

func (n *node[K, V]) writable(edit *Edit) *node[K, V] {
	switch {
	case n == nil:
		return &node[K, V]{owner: edit}
	case n.owner == edit:
		return n
	}
	return &node[K, V]{edit, n.hasEntry, n.hasChild, slices.Clone(n.entries), slices.Clone(n.children)}
}

// Set gives a key a value.
func (m *Map[K, V]) Set(edit *Edit, key K, value V) {
	m.root = m.root.writable(edit)
	if m.root.set(entry[K, V]{maphash.Comparable(seed, key), key, value}, 0) {
		m.size++
	}
}

// set needs a writable node. It reports whether the key is new.
func (n *node[K, V]) set(e entry[K, V], shift uint) bool {
	if i := n.find(e.hash, e.key, shift); i >= 0 {
		n.entries[i] = e
		return false
	}
	if shift >= hashBits {
		n.entries = append(n.entries, e)
		return true
	}
	bit := bitOf(e.hash, shift)
	entryIndex, childIndex := indexOf(n.hasEntry, bit), indexOf(n.hasChild, bit)
	switch {
	case n.hasEntry&bit != 0:
		child := &node[K, V]{owner: n.owner, entries: make([]entry[K, V], 0, 2)}
		child.set(n.entries[entryIndex], shift+levelBits)
		n.entries = slices.Delete(n.entries, entryIndex, entryIndex+1)
		n.children = slices.Insert(n.children, childIndex, child)
		n.hasEntry, n.hasChild = n.hasEntry&^bit, n.hasChild|bit
	case n.hasChild&bit == 0:
		n.entries = slices.Insert(n.entries, entryIndex, e)
		n.hasEntry |= bit
		return true
	}
	n.children[childIndex] = n.children[childIndex].writable(n.owner)
	return n.children[childIndex].set(e, shift+levelBits)
}

// Delete removes a key, if it is there.
func (m *Map[K, V]) Delete(edit *Edit, key K) {
	if m.Has(key) {
		m.root = m.root.writable(edit)
		m.root.delete(maphash.Comparable(seed, key), key, 0)
		m.size--
	}
}

// delete needs a writable node that has the key, in itself or below.
func (n *node[K, V]) delete(hash uint64, key K, shift uint) {
	bit := bitOf(hash, shift)
	if i := n.find(hash, key, shift); i >= 0 {
		n.entries = slices.Delete(n.entries, i, i+1)
		n.hasEntry &^= bit
		return
	}
	i := indexOf(n.hasChild, bit)
	child := n.children[i].writable(n.owner)
	n.children[i] = child
	child.delete(hash, key, shift+levelBits)
	if len(child.entries) == 1 && len(child.children) == 0 { // so that no nodes are left over from keys long gone
		n.children = slices.Delete(n.children, i, i+1)
		n.entries = slices.Insert(n.entries, indexOf(n.hasEntry, bit), child.entries[0])
		n.hasEntry, n.hasChild = n.hasEntry|bit, n.hasChild&^bit
	}
}

// All yields the keys with their values, in an order that differs from run to run. The map must not change meanwhile.
func (m Map[K, V]) All() iter.Seq2[K, V] {
	return func(yield func(K, V) bool) { m.root.eachUnshared(nil, yield) }
}

// Keys returns the keys, in an order that differs from run to run.
func (m Map[K, V]) Keys() []K {
	keys := make([]K, 0, m.size)
	for key := range m.All() {
		keys = append(keys, key)
	}
	return keys
}

// Unshared yields every key whose value may differ between two maps, some of them twice.
// For two versions of one map, it yields few others.
func Unshared[K comparable, V any](a, b Map[K, V]) iter.Seq[K] {
	return func(yield func(K) bool) {
		keys := func(key K, _ V) bool { return yield(key) }
		_ = a.root.eachUnshared(b.root, keys) && b.root.eachUnshared(a.root, keys)
	}
}

// eachUnshared yields the entries in and below a node, but for those below the nodes that its counterpart has too.
func (n *node[K, V]) eachUnshared(other *node[K, V], yield func(K, V) bool) bool {
	if n == nil || n == other {
		return true
	}
	for i := range n.entries {
		if !yield(n.entries[i].key, n.entries[i].value) {
			return false
		}
	}
	rest := n.hasChild
	for _, child := range n.children {
		bit := rest & -rest
		rest &^= bit
		var counterpart *node[K, V]
		if other != nil && other.hasChild&bit != 0 {
			counterpart = other.children[indexOf(other.hasChild, bit)]
		}
		if !child.eachUnshared(counterpart, yield) {
			return false
		}
	}
	return true
}

// A Set is a Map with no values.
type Set[K comparable] struct{ Map[K, struct{}] }

// Put adds a key or removes it.
func (s *Set[K]) Put(edit *Edit, key K, present bool) {
	if present {
		s.Set(edit, key, struct{}{})
	} else {
		s.Delete(edit, key)
	}
}
