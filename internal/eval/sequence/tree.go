package sequence

// A tree is a chunk that is not empty, or two trees whose heights differ by at most one. The empty tree is nil.
type tree[T any] struct {
	size, height int
	left, right  *tree[T]
	chunk        []T
}

func leaf[T any](chunk []T) *tree[T] {
	if len(chunk) == 0 {
		return nil
	}
	return &tree[T]{size: len(chunk), chunk: chunk}
}

func pair[T any](left, right *tree[T]) *tree[T] {
	return &tree[T]{size: left.size + right.size, height: max(left.height, right.height) + 1, left: left, right: right}
}

// build copies each chunk, so that one which is kept does not keep all the others alive.
func build[T any](elements []T) *tree[T] {
	if len(elements) <= longestChunk {
		return leaf(joined(elements, nil))
	}
	half := len(elements) / 2
	return join(build(elements[:half]), build(elements[half:]))
}

// join takes time in proportion to the difference of the heights.
func join[T any](left, right *tree[T]) *tree[T] {
	switch {
	case left == nil:
		return right
	case right == nil:
		return left
	case left.height+right.height == 0 && left.size+right.size <= longestChunk:
		return leaf(joined(left.chunk, right.chunk))
	case left.height > right.height+1:
		return rotated(left.left, join(left.right, right))
	case right.height > left.height+1:
		return rotated(join(left, right.left), right.right)
	}
	return pair(left, right)
}

// rotated pairs two trees whose heights differ by at most two.
func rotated[T any](left, right *tree[T]) *tree[T] {
	switch {
	case left.height > right.height+1:
		if inner := left.right; inner.height > left.left.height {
			return pair(pair(left.left, inner.left), pair(inner.right, right))
		}
		return pair(left.left, pair(left.right, right))
	case right.height > left.height+1:
		if inner := right.left; inner.height > right.right.height {
			return pair(pair(left, inner.left), pair(inner.right, right.right))
		}
		return pair(pair(left, right.left), right.right)
	}
	return pair(left, right)
}

func (t *tree[T]) len() int {
	if t == nil {
		return 0
	}
	return t.size
}

func (t *tree[T]) chunkFrom(i int) []T {
	for t.height > 0 {
		if i < t.left.size {
			t = t.left
		} else {
			t, i = t.right, i-t.left.size
		}
	}
	return t.chunk[i:]
}

func (t *tree[T]) lastChunk() []T {
	for t.height > 0 {
		t = t.right
	}
	return t.chunk
}

func (t *tree[T]) with(i int, x T) *tree[T] {
	switch {
	case t.height == 0:
		return leaf(replaced(t.chunk, i, x))
	case i < t.left.size:
		return pair(t.left.with(i, x), t.right)
	}
	return pair(t.left, t.right.with(i-t.left.size, x))
}

func (t *tree[T]) take(n int) *tree[T] {
	switch {
	case n >= t.len():
		return t
	case t.height == 0:
		return leaf(t.chunk[:n])
	case n <= t.left.size:
		return t.left.take(n)
	}
	return join(t.left, t.right.take(n-t.left.size))
}

func (t *tree[T]) drop(n int) *tree[T] {
	switch {
	case n == 0:
		return t
	case t.height == 0:
		return leaf(t.chunk[n:])
	case n >= t.left.size:
		return t.right.drop(n - t.left.size)
	}
	return join(t.left.drop(n), t.right)
}
