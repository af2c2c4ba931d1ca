package ui

const generation = 512

// recent is a cache in two generations. What each frame asks for stays, however many passing values come and go.
type recent[K comparable, V any] struct {
	drop       func(V) // may be nil
	young, old map[K]V
}

func (r *recent[K, V]) get(key K, compute func() V) V {
	value, ok := r.young[key]
	if ok {
		return value
	}
	if value, ok = r.old[key]; !ok {
		value = compute()
	}
	if delete(r.old, key); r.young == nil || len(r.young) >= generation {
		for _, unused := range r.old {
			if r.drop != nil {
				r.drop(unused)
			}
		}
		r.young, r.old = map[K]V{}, r.young
	}
	r.young[key] = value
	return value
}
