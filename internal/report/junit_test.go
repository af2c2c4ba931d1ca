package report

import (
	"slices"
	"testing"
)

func TestARepeatedNameGetsAFreeNumber(t *testing.T) {
	var got []string
	taken := names{}
	for _, name := range []string{"a (2)", "a", "a", "a (3)", "a\n", "b\x01", "b\x02"} {
		got = append(got, taken.unique(name))
	}
	if want := []string{"a (2)", "a", "a (3)", "a (3) (2)", "a\n (4)", "b\x01", "b\x02 (2)"}; !slices.Equal(got, want) {
		t.Errorf("%q, want %q", got, want)
	}
}
