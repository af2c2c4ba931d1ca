package input

import (
	"fmt"
	"reflect"
)

// CheckPath returns an error unless a dotted path names a key of a tagged type, written or not.
// It does not look into lists, whose items exist only where they are written.
func CheckPath(t reflect.Type, path string) error {
	for _, step := range steps(path) {
		for t.Kind() == reflect.Pointer && !opaque(t) {
			t = t.Elem()
		}
		if t.Kind() != reflect.Struct || opaque(t) {
			return fmt.Errorf("%q names no value of this file", path)
		}
		fields := fieldsOf(t)
		i := (&Node{Keys: keysOf(fields)}).index(step)
		if i < 0 {
			return fmt.Errorf("%q is not a key: %q is unknown%s", path, step, Suggest(step, keysOf(fields)))
		}
		t = fields[i].typ
	}
	return nil
}
