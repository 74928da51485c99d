package placed

import (
	"strings"
	"sync/atomic"
)

// A Text is an immutable string, which shares with its edited versions all the blocks that an edit does not touch.
type Text struct {
	blocks List[string] // at least one; only the last may be empty
	length int
	joined atomic.Pointer[string] // the whole, once anyone has had it
}

// blockSize is the most bytes in a block.
const blockSize = 4 << 10

// NewText returns a Text that shares its bytes with a string.
func NewText(whole string) *Text {
	t := &Text{length: len(whole)}
	blocks, offsets := cutBlocks(whole, 0)
	t.blocks = t.blocks.Splice(0, 0, blocks, offsets, 0)
	t.joined.Store(&whole)
	return t
}

// cutBlocks cuts a string that lies at an offset into blocks of about one size.
func cutBlocks(text string, offset int) (blocks []string, offsets []int32) {
	count := max((len(text)+blockSize-1)/blockSize, 1)
	for i := range count {
		start, end := i*len(text)/count, (i+1)*len(text)/count
		blocks, offsets = append(blocks, text[start:end]), append(offsets, int32(offset+start))
	}
	return blocks, offsets
}

// Len returns the number of bytes.
func (t *Text) Len() int { return t.length }

// start returns the offset of a block. The one after the last starts at the end.
func (t *Text) start(block int) int {
	if block == t.blocks.Len() {
		return t.length
	}
	_, offset := t.blocks.At(block)
	return offset
}

// Replace returns the text that has other bytes in place of those from one offset up to another.
func (t *Text) Replace(start, end int, with string) *Text {
	from, to := t.blocks.Find(start), t.blocks.Find(end)+1
	// Unlike +, Join always copies, so that no block keeps a whole version alive.
	changed := strings.Join([]string{t.Slice(t.start(from), start), with, t.Slice(end, t.start(to))}, "")
	blocks, offsets := cutBlocks(changed, t.start(from))
	growth := len(with) - (end - start)
	return &Text{blocks: t.blocks.Splice(from, to, blocks, offsets, growth), length: t.length + growth}
}

// String returns the whole text. After an edit, the first call copies it.
func (t *Text) String() string {
	if t.joined.Load() == nil {
		t.joined.Store(new(t.Slice(0, t.length)))
	}
	return *t.joined.Load()
}

// Slice returns the bytes from one offset up to another.
func (t *Text) Slice(start, end int) string {
	if joined := t.joined.Load(); joined != nil {
		return (*joined)[start:end]
	}
	from := t.blocks.Find(start)
	first, offset := t.blocks.At(from)
	if end <= offset+len(first) {
		return first[start-offset : end-offset]
	}
	var text strings.Builder
	text.Grow(end - start)
	text.WriteString(first[start-offset:])
	for _, block := range t.blocks.Range(from+1, t.blocks.Find(end)+1) {
		text.WriteString(block[:min(len(block), end-start-text.Len())])
	}
	return text.String()
}

// CommonEnds returns the lengths of a prefix and a suffix that two texts have in common, which do not
// overlap. The prefix is the whole of equal texts. It does not read the blocks that they share.
func (t *Text) CommonEnds(other *Text) (prefix, suffix int) {
	from, to, otherTo := Difference(t.blocks, other.blocks)
	start, end := t.start(from), t.start(to)
	prefix, suffix = CommonEnds(t.Slice(start, end), other.Slice(start, other.start(otherTo)))
	return start + prefix, t.length - end + suffix
}

// CommonEnds returns the lengths of the longest common prefix of a and b, and
// of the longest common suffix of what remains.
func CommonEnds(a, b string) (prefix, suffix int) {
	strides := [...]int{4096, 64, 1} // comparing strings is much faster than comparing bytes
	limit := min(len(a), len(b))
	for _, n := range strides {
		for prefix+n <= limit && a[prefix:prefix+n] == b[prefix:prefix+n] {
			prefix += n
		}
	}
	for _, n := range strides {
		for prefix+suffix+n <= limit && a[len(a)-suffix-n:len(a)-suffix] == b[len(b)-suffix-n:len(b)-suffix] {
			suffix += n
		}
	}
	return prefix, suffix
}
