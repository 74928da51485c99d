package check

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A Cache has the work that went into a version of a module. It is immutable,
// and any Cache is safe to offer to any check. The zero Cache is empty.
type Cache struct {
	sources map[*syntax.Piece]*scope.Source
	// A declaration has several units in a stage when it took several rounds.
	units map[unitKey][]*unit
	// conditions are those that held for all the units.
	conditions conditions
}

type conditions struct {
	module  string
	options infer.Options
}

type unitKey struct {
	stage stage
	first *scope.Decl
}

// A stage is a kind of work that is done on declarations.
type stage uint8

const (
	declaring stage = iota // the meaning of a type, class, signature, instance head, default or coercion
	deriving
	inferring
)

// A unit is the outcome of some work, with all that it depended on.
type unit struct {
	decls   []*scope.Decl
	pins    []infer.Pin
	reads   reads
	outcome any
}

// memoize returns the outcome of work on decls, which it runs only if no unit still holds.
func memoize[T any](c *checker, stage stage, decls []*scope.Decl, pins []infer.Pin, work func(infer.Environment) T) T {
	key := unitKey{stage, decls[0]}
	holds := func(u *unit) bool {
		return slices.Equal(u.decls, decls) && slices.EqualFunc(u.pins, pins, samePin) && u.reads.hold(c.env, decls)
	}
	kept := c.next.units[key]
	if i := slices.IndexFunc(kept, holds); i >= 0 {
		return kept[i].outcome.(T)
	}
	earlier := c.previous.units[key]
	i := slices.IndexFunc(earlier, holds)
	if i < 0 {
		outcome := work(c.recorder)
		earlier, i = []*unit{{slices.Clone(decls), pins, c.recorder.take(), outcome}}, 0
	}
	if kept == nil {
		c.next.units[key] = earlier[i : i+1 : i+1]
	} else {
		c.next.units[key] = append(kept, earlier[i])
	}
	return earlier[i].outcome.(T)
}

func samePin(a, b infer.Pin) bool { return a.Key == b.Key && a.Type.Equal(b.Type) }

// resolve returns the source of each piece.
func (c *checker) resolve(pieces []*syntax.Piece) []*scope.Source {
	c.next.sources = make(map[*syntax.Piece]*scope.Source, len(pieces))
	sources := make([]*scope.Source, len(pieces))
	for i, piece := range pieces {
		if sources[i] = c.previous.sources[piece]; sources[i] == nil {
			sources[i] = scope.Resolve(piece)
		}
		c.next.sources[piece] = sources[i]
	}
	return sources
}

// adopt starts the cache of this version, and drops the earlier units if their conditions no longer hold.
func (c *checker) adopt(now conditions) {
	if c.previous.conditions != now {
		c.previous.units = nil
	}
	c.next.conditions, c.next.units = now, make(map[unitKey][]*unit, max(len(c.previous.units), len(c.m.Sources)))
}

// salvage keeps the earlier units that a cancelled check did not get to.
func (c *checker) salvage() {
	units := maps.Clone(c.previous.units)
	maps.DeleteFunc(units, func(key unitKey, _ []*unit) bool {
		return c.next.units[key] != nil || c.next.sources[key.first.Source.Piece] == nil
	})
	maps.Copy(c.next.units, units)
}
