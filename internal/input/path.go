package input

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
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

// InOrder returns a tree with its keys in the order of a tagged type's fields. Unknown keys come last.
func InOrder(t reflect.Type, n *Node) *Node {
	for t.Kind() == reflect.Pointer && !opaque(t) {
		t = t.Elem()
	}
	if n.Kind != Map || t.Kind() != reflect.Struct || opaque(t) {
		return n
	}
	out, fields := &Node{Kind: Map, Pos: n.Pos}, fieldsOf(t)
	for _, f := range fields {
		if i := n.index(f.key); i >= 0 {
			out.Keys, out.Items = append(out.Keys, f.key), append(out.Items, InOrder(f.typ, n.Items[i]))
		}
	}
	for i, key := range n.Keys {
		if !slices.ContainsFunc(fields, func(f field) bool { return strings.EqualFold(f.key, key) }) {
			out.Keys, out.Items = append(out.Keys, key), append(out.Items, n.Items[i])
		}
	}
	return out
}
