package words

import (
	"strings"
	"testing"
)

func TestALongListEndsInACount(t *testing.T) {
	for items, want := range map[string]string{"": "", "a": "a", "a b": "a or b", "a b c": "a, b or c", "a b c d": "a, b or 2 more"} {
		if got := List(strings.Fields(items), "or", 2); got != want {
			t.Errorf("%q: got %q, want %q", items, got, want)
		}
	}
}
