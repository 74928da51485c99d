// Package concrete runs the tree-sitter parser, and hands out its trees as flat
// arrays. It is the only package that touches the tree-sitter binding.
package concrete

// #cgo CFLAGS: -I${SRCDIR}/../../grammar/src
// #include "runtime.h"
import "C"

import (
	"context"
	"runtime"
	"strings"
	"sync"
	"unicode/utf8"
	"unsafe"

	sitter "github.com/smacker/go-tree-sitter"

	"sorrel/syntax/internal/placed"
)

// A Node is one entry of a Flat tree. It reaches from its first token with text
// to its last; one without text lies at the end of the token before it.
type Node struct {
	Symbol     Symbol
	Token      Symbol // the symbol as the parse table knows it, before any alias
	Start, End int32
	Next       int32 // the index after its last descendant
}

// Flat is a tree in pre-order, without comments. The root is at index 0.
type Flat struct {
	Nodes  []Node
	Depth  int
	Broken bool // the parser met an error; only the tokens up to it mean anything
}

// IsLeaf reports whether the node at index has no children.
func (f *Flat) IsLeaf(index int) bool { return int(f.Nodes[index].Next) == index+1 }

// A Tree is a parse tree in the C heap, for one goroutine at a time. Close it.
type Tree struct {
	tree *sitter.Tree
	text string
}

var parsers = sync.Pool{New: func() any {
	parser := sitter.NewParser()
	parser.SetLanguage(language)
	return parser
}}

// Parse parses text. It takes over old, which may be nil, and reuses the parts
// that did not change. The result does not depend on old.
func Parse(text string, old *Tree) *Tree {
	if old == nil {
		return parse(text, nil)
	}
	defer old.Close()
	old.tree.Edit(editBetween(old.text, text))
	tree := parse(text, old.tree)
	if tree.tree.RootNode().HasError() {
		// The parser's recovery does depend on the old tree.
		tree.Close()
		return parse(text, nil)
	}
	return tree
}

func parse(text string, old *sitter.Tree) *Tree {
	parser := parsers.Get().(*sitter.Parser)
	defer parsers.Put(parser)
	// A context that is cancelled too late would fail the parser's later calls.
	tree, err := parser.ParseCtx(context.Background(), old, unsafe.Slice(unsafe.StringData(text), len(text)))
	if err != nil {
		panic("the grammar does not fit the tree-sitter runtime: " + err.Error())
	}
	return &Tree{tree, text}
}

// editBetween returns an edit from before to after that takes in the rest of its
// last line, because a block that opens there may have changed its column.
func editBetween(before, after string) sitter.EditInput {
	prefix, suffix := placed.CommonEnds(before, after)
	if lineEnd := strings.IndexByte(before[len(before)-suffix:], '\n'); lineEnd >= 0 {
		suffix -= lineEnd + 1
	} else {
		suffix = 0
	}
	return sitter.EditInput{
		StartIndex:  uint32(prefix),
		OldEndIndex: uint32(len(before) - suffix),
		NewEndIndex: uint32(len(after) - suffix),
		StartPoint:  pointAfter(before[:prefix]),
		OldEndPoint: pointAfter(before[:len(before)-suffix]),
		NewEndPoint: pointAfter(after[:len(after)-suffix]),
	}
}

func pointAfter(text string) sitter.Point {
	return sitter.Point{
		Row:    uint32(strings.Count(text, "\n")),
		Column: uint32(len(text) - 1 - strings.LastIndexByte(text, '\n')),
	}
}

// Flatten writes the tree into flat, whose memory it reuses.
func (t *Tree) Flatten(flat *Flat) {
	root := *(*C.TSNode)(unsafe.Pointer(t.tree.RootNode())) // a sitter.Node starts with its TSNode
	flat.fill(func(nodes *C.FlatNode, capacity C.uint32_t) C.FlatTree {
		return C.sorrel_flatten(root, C.TSSymbol(comment), nodes, capacity)
	})
	runtime.KeepAlive(t)
}

// fill has a C function write a tree, and calls it again if it needs more room.
func (f *Flat) fill(write func(nodes *C.FlatNode, capacity C.uint32_t) C.FlatTree) {
	for {
		result := write((*C.FlatNode)(unsafe.Pointer(unsafe.SliceData(f.Nodes))), C.uint32_t(cap(f.Nodes)))
		if count := int(result.count); count > cap(f.Nodes) {
			f.Nodes = make([]Node, count, count+count/2)
			continue
		}
		*f = Flat{f.Nodes[:result.count], int(result.depth), bool(result.broken)}
		return
	}
}

var table = C.sorrel_new_table(generated)

// ParseDirectly writes into flat what Parse and Flatten would, several times faster. It keeps no tree
// for an edit to reuse, and cannot recover: at an error it returns false, and flat means nothing.
func ParseDirectly(text string, flat *Flat) bool {
	if !utf8.ValidString(text) {
		return false
	}
	flat.fill(func(nodes *C.FlatNode, capacity C.uint32_t) C.FlatTree {
		return C.sorrel_parse_directly(table, (*C.char)(unsafe.Pointer(unsafe.StringData(text))), C.uint32_t(len(text)), nodes, capacity)
	})
	return !flat.Broken
}

// Copy returns a tree that shares its nodes with t, for use by another goroutine.
func (t *Tree) Copy() *Tree { return &Tree{t.tree.Copy(), t.text} }

// Close frees the tree, which may be nil.
func (t *Tree) Close() {
	if t == nil {
		return
	}
	runtime.SetFinalizer(t.tree.BaseTree, nil)
	t.tree.Close()
}
