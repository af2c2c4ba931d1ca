package input

import (
	"reflect"
	"slices"
	"strings"
)

// mayBeBlank holds the keys of single values or free form that lose nothing when left empty.
var mayBeBlank = []string{"name", "title", "description", "note", "source", "failure", "hall", "design", "set", "force"}

// mustBeFilled holds the optional keys without whose value a check would pass more than its writer meant.
var mustBeFilled = []string{"at_least", "at_most", "near"}

// slip returns the fault of a value that is good YAML, but would lose what its writer meant.
func slip(value *Node, f field, beside []field) error {
	if value.blank && !f.isHeading() && !slices.Contains(mayBeBlank, f.key) {
		switch {
		case f.unit != "", !f.optional && f.fallback == "", slices.Contains(mustBeFilled, f.key):
			return value.Errorf("this key has no value; give %s, or remove the line", f.wanted())
		case f.fallback != "":
			value.Warnf("this key has no value, so it takes its default, %s", f.fallback)
		default:
			value.Warnf("this key has no value, so it is left out")
		}
	}
	if !value.bare || !strings.Contains(value.Value, ":") {
		return nil
	}
	for _, other := range beside {
		if other.key != f.key && strings.Contains(value.Value+" ", " "+other.key+": ") {
			return value.Errorf("this value runs on into the key %s; add the missing comma, mend the indentation, or put the text in quotes", other.key)
		}
	}
	return nil
}

// isHeading reports whether keys or items go under the field, so that there may be none.
func (f field) isHeading() bool {
	t := f.typ
	if t != nodeType && t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return t.Kind() == reflect.Struct || t.Kind() == reflect.Slice || t.Kind() == reflect.Map
}

// IsBlank reports whether a key is written with nothing after it.
func (n *Node) IsBlank(key string) bool {
	i := n.index(key)
	return i >= 0 && n.Items[i].blank
}
