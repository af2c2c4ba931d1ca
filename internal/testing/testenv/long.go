package testenv

import (
	"os"
	"testing"
)

// all is true under "make test-all". It reads the variable within a test, so that cached results depend on it.
func all() bool { return os.Getenv("LONG") != "" }

// Long leaves a test or a subtest out of "make test". Its feature must have a quick test as well.
func Long(t testing.TB) {
	t.Helper()
	if !all() {
		t.Skip(`it is long: set LONG=1, or run "make test-all"`)
	}
}

// Sample returns the first of every so many cases, and under "make test-all" all of them.
func Sample[T any](cases []T, every int) []T {
	if all() {
		return cases
	}
	var some []T
	for i := 0; i < len(cases); i += every {
		some = append(some, cases[i])
	}
	return some
}
