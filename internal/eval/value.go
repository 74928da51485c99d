package eval

import (
	"math"
	"unsafe"
)

// A value is two words, so numbers and constructors with no fields are never allocated.
//
// If p is nil, n is all of it: a number, a character or a tag. Otherwise n says
// what p points to: the fields of a constructor if n >= 0, and else as its mark says.
type value struct {
	n int64
	p unsafe.Pointer
}

// The marks. The two lowest are those of results that are not values yet.
const (
	jumpMark     = math.MinInt64     // a procedure to run next, on the present frame
	thunkMark    = math.MinInt64 + 1 // a closure that holds all its arguments
	bigMark      = -1                // a big.Int that no int64 could hold
	opaqueMark   = -2                // cells, a handle or a term
	doneMark     = -3                // a thunk, as the result of an action
	textMark     = -4                // a slice of characters
	sequenceMark = -5                // a sequence of values
	functionMark = -16               // less the number of arguments that the closure holds
)

// A constructor's n has its tag in the low half, and its number of fields in the high half.
func constructorMark(tag, fields int) int64 { return int64(tag) | int64(fields)<<32 }

func (v value) tag() int { return int(uint32(v.n)) }

func (v value) fields() []value { return unsafe.Slice((*value)(v.p), v.n>>32) }

func (v value) field(i int) value { return *frame{v.p}.at(i) }

func (v value) is(mark int64) bool { return v.n == mark && v.p != nil }

// isFinal reports whether v is neither a thunk nor a jump.
func (v value) isFinal() bool { return v.n > thunkMark || v.p == nil }

// A closure is a procedure with its first arguments, which follow it in memory.
// A thunk that has been evaluated has no procedure, and holds its value.
type closure struct {
	procedure *procedure
	first     value
}

func (v value) closure() *closure { return (*closure)(v.p) }

func (c *closure) held() frame { return frame{unsafe.Pointer(&c.first)} }

type holding[Values any] struct {
	procedure *procedure
	held      Values
}

// newClosure returns a closure with room for count arguments, and at least one.
func newClosure(p *procedure, count int) *closure {
	switch count {
	case 0, 1:
		return &closure{procedure: p}
	case 2:
		return (*closure)(unsafe.Pointer(&holding[[2]value]{procedure: p}))
	case 3:
		return (*closure)(unsafe.Pointer(&holding[[3]value]{procedure: p}))
	case 4:
		return (*closure)(unsafe.Pointer(&holding[[4]value]{procedure: p}))
	case 5:
		return (*closure)(unsafe.Pointer(&holding[[5]value]{procedure: p}))
	}
	// The pointer half of a value has the layout of the procedure.
	c := (*closure)(unsafe.Pointer(&make([]value, count+1)[0].p))
	c.procedure = p
	return c
}

func newFields(count int) unsafe.Pointer {
	switch count {
	case 1:
		return unsafe.Pointer(new(value))
	case 2:
		return unsafe.Pointer(new([2]value))
	case 3:
		return unsafe.Pointer(new([3]value))
	}
	return unsafe.Pointer(unsafe.SliceData(make([]value, count)))
}

// newThunk returns the unevaluated call of a procedure.
func newThunk(p *procedure, arguments ...value) value {
	c := newClosure(p, len(arguments))
	copy(c.held().slice(len(arguments)), arguments)
	return value{thunkMark, unsafe.Pointer(c)}
}

// suspend returns a thunk whose value Go code computes.
func suspend(compute code) value { return newThunk(&procedure{body: compute}) }

// newFunction returns a procedure that holds no arguments, as a value.
func newFunction(p *procedure) value { return value{functionMark, unsafe.Pointer(newClosure(p, 0))} }

// shortcut returns the value of a thunk that has been evaluated, and otherwise v.
func (v value) shortcut() value {
	if v.is(thunkMark) && v.closure().procedure == nil {
		return v.closure().first
	}
	return v
}

// done wraps the result of an action, so that running the action does not evaluate it.
func done(result value) value {
	if result.is(thunkMark) {
		result.n = doneMark
	}
	return result
}

// result undoes done.
func (v value) result() value {
	if v.is(doneMark) {
		v.n = thunkMark
	}
	return v
}

// unit is `()`, and also `False`, `[]` and `Nothing`.
var unit = value{}

func construct(tag int, fields ...value) value {
	if len(fields) == 0 {
		return word(tag)
	}
	v := value{constructorMark(tag, len(fields)), newFields(len(fields))}
	copy(v.fields(), fields)
	return v
}

func cons(head, tail value) value {
	return value{constructorMark(1, 2), unsafe.Pointer(&[2]value{head, tail})}
}

func word[N int | int32 | int64](n N) value { return value{n: int64(n)} }

func truth(holds bool) value {
	if holds {
		return value{n: 1}
	}
	return value{}
}

func double(x float64) value { return value{n: int64(math.Float64bits(x))} }

func (v value) double() float64 { return math.Float64frombits(uint64(v.n)) }

func opaque[T any](pointer *T) value { return value{opaqueMark, unsafe.Pointer(pointer)} }

// listOf returns the list of what convert makes of each element, in front of tail.
func listOf[T any](elements []T, convert func(T) value, tail value) value {
	for i := len(elements) - 1; i >= 0; i-- {
		tail = cons(convert(elements[i]), tail)
	}
	return tail
}

func stringOf(text string) value { return listOf([]rune(text), word, unit) }

// A frame is a row of values: most often the arguments and locals of one call, on the machine's stack.
type frame struct{ base unsafe.Pointer }

const valueSize = int(unsafe.Sizeof(value{}))

func (f frame) at(slot int) *value { return (*value)(unsafe.Add(f.base, slot*valueSize)) }

func (f frame) from(slot int) frame { return frame{unsafe.Add(f.base, slot*valueSize)} }

func (f frame) slice(count int) []value { return unsafe.Slice(f.at(0), count) }
