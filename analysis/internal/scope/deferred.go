package scope

import "sync"

// Defer has an entity get its meaning only when it is first looked up, from a function that fills it in.
func (e *Entity) Defer(settle func()) { e.settle = sync.OnceFunc(settle) }

// IsDeferred reports whether the entity is from an installed package.
func (e *Entity) IsDeferred() bool { return e.settle != nil }

// Settled returns the entity, which may be nil, with its meaning. Whoever did not get it from a Module's Lookup must ask for that.
func (e *Entity) Settled() *Entity {
	if e != nil && e.settle != nil {
		e.settle()
	}
	return e
}
