package parallel

import "sync"

// A Memo works out the value of each key once. It holds no lock meanwhile. Its zero value is empty.
type Memo[K comparable, V any] struct{ values sync.Map }

// Get waits for whoever is working out the value already.
func (m *Memo[K, V]) Get(key K, compute func() V) V {
	value, ok := m.values.Load(key)
	if !ok {
		value, _ = m.values.LoadOrStore(key, sync.OnceValue(compute))
	}
	return value.(func() V)()
}
