package check

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/internal/parallel"
	"sorrel/syntax"
)

// A Cache has the work that went into a version of a module. It is immutable,
// and any Cache is safe to offer to any check. The zero Cache is empty.
type Cache struct {
	module  *Module             // nil if its check was cancelled
	file    *syntax.File        // or nil
	sources list[*scope.Source] // one for each piece of file
	// A declaration has several units in a stage when it took several rounds.
	units map[unitKey][]*unit
	// revised has the units of the revisions since units was made.
	revised map[unitKey][]*unit
	// conditions are those that held for all the units.
	conditions conditions
}

type conditions struct {
	module  string
	options infer.Options
	lossy   bool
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
	locals  localUnits
}

// recall returns a unit for some work that still holds in an environment, or nil. It writes nothing.
func (c *checker) recall(env infer.Environment, stage stage, decls []*scope.Decl, pins []infer.Pin) *unit {
	key := unitKey{stage, decls[0]}
	for _, units := range [...]map[unitKey][]*unit{c.previous.revised, c.previous.units, c.next.units} {
		for _, u := range units[key] {
			if slices.Equal(u.decls, decls) && slices.EqualFunc(u.pins, pins, samePin) && u.reads.hold(env, decls) {
				return u
			}
		}
	}
	return nil
}

func samePin(a, b infer.Pin) bool { return a.Key == b.Key && a.Type.Equal(b.Type) }

// keep puts a unit in the cache of this version.
func (c *checker) keep(stage stage, u *unit) {
	key := unitKey{stage, u.decls[0]}
	if kept := c.next.units[key]; !slices.Contains(kept, u) {
		c.next.units[key] = append(kept, u)
	}
}

// resolve returns the source of each piece, and resolves only those that the cache lacks.
func (c Cache) resolve(file *syntax.File) []*scope.Source {
	from, oldTo, newTo := 0, 0, file.PieceCount()
	if c.file != nil {
		from, oldTo, newTo = syntax.Difference(c.file, file)
	}
	old := c.sources.all()
	moved := make(map[*syntax.Piece]*scope.Source, oldTo-from)
	for _, source := range old[from:oldTo] {
		moved[source.Piece] = source
	}
	sources := slices.Concat(old[:from], make([]*scope.Source, newTo-from), old[oldTo:])
	parallel.For(newTo-from, itemsPerCore, func(i int) {
		piece := file.Piece(from + i)
		if sources[from+i] = moved[piece]; sources[from+i] == nil {
			sources[from+i] = scope.Resolve(piece)
		}
	})
	return sources
}

// itemsPerCore is how many declarations or groups it takes to pay for another core.
const itemsPerCore = 64

// adopt starts the cache of this version, and drops the earlier units if their conditions no longer hold.
func (c *checker) adopt(now conditions) {
	if c.previous.conditions != now {
		c.previous.units, c.previous.revised = nil, nil
	}
	c.next = Cache{
		file: c.m.File, sources: c.m.sources, conditions: now,
		units: make(map[unitKey][]*unit, max(len(c.previous.units), c.m.File.PieceCount())),
	}
}

// salvage keeps the earlier units that a cancelled check did not get to.
func (c *checker) salvage() {
	units := make(map[unitKey][]*unit, len(c.previous.units))
	maps.Copy(units, c.previous.units)
	maps.Copy(units, c.previous.revised)
	maps.DeleteFunc(units, func(key unitKey, _ []*unit) bool {
		_, present := c.m.PieceIndex(key.first.Source.Piece)
		return c.next.units[key] != nil || !present
	})
	maps.Copy(c.next.units, units)
}
