package eval

import (
	"math"
	"time"
)

// A deadline is when a timeout ends its action. It is noticed at the watchdog's next tick.
type deadline struct{ at time.Time }

func (*deadline) Error() string { return "the time is up" }

// timeout is the primitive of that name. A negative limit is none.
func timeout(in invocation) value {
	limit := time.Duration(min(in.int(0), math.MaxInt64/1000)) * time.Microsecond
	outer, own := in.deadline, &deadline{time.Now().Add(limit)}
	if limit >= 0 && (outer == nil || own.at.Before(outer.at)) {
		in.deadline = own
	}
	var result value
	var failure *Failure
	cause := recovering(func() {
		failure = in.catching(func() { result = in.perform(in.free, in.lazy(1)) })
	})
	in.deadline = outer
	switch {
	case cause == any(abort{own}):
		return word(0) // Nothing
	case cause != nil:
		panic(cause)
	case failure != nil:
		panic(failure)
	}
	return construct(1, result)
}
