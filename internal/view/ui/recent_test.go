package ui

import "testing"

func TestACacheKeepsWhatIsInUseAndDropsTheRestOnce(t *testing.T) {
	live, computed := map[int]bool{}, 0
	cache := recent[int, int]{drop: func(v int) {
		if !live[v] {
			t.Errorf("%d was dropped twice", v)
		}
		delete(live, v)
	}}
	for frame := 1; frame <= 3000; frame++ {
		for _, key := range []int{0, frame} {
			if got := cache.get(key, func() int { live[key], computed = true, computed+1; return key }); got != key || !live[key] {
				t.Fatalf("asked for %d and got %d; live: %v", key, got, live)
			}
		}
	}
	if computed != 3001 || len(live) > 2*generation {
		t.Errorf("computed %d values of 3001, and holds %d", computed, len(live))
	}
}
