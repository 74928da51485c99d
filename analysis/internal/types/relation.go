package types

import (
	"slices"
	"strconv"
	"sync"
)

var turnstiles sync.Map // from the number of terms before it to *Con

// Relation returns the type of a relation with these terms on each side of its turnstile.
func Relation(left, right []*Type) *Type {
	con, ok := turnstiles.Load(len(left))
	if !ok {
		fresh := NewCon(Name{Text: strconv.Itoa(len(left)) + " |-"}, Star)
		fresh.turnstile = len(left)
		con, _ = turnstiles.LoadOrStore(len(left), fresh)
	}
	return Apply(con.(*Con).Type(), slices.Concat(left, right)...)
}

// Sides takes the type of a relation apart.
func (t *Type) Sides() (left, right []*Type) {
	head, terms := t.Spine()
	if head.con == nil {
		return nil, nil
	}
	return terms[:head.con.turnstile], terms[head.con.turnstile:]
}
