package input

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"cranetwin/model/units"
)

// Defaults calls found for each key that a file leaves out and that has a value all the same: from its
// tag, or filled in since. The value is written so that ParseValue and Decode give back the same bits.
func Defaults[T any](written *Node, decoded *T, found func(path, value string)) {
	listDefaults(written, reflect.ValueOf(decoded).Elem(), field{}, Pos{}, found)
}

// Encoder is a Decoder that can say what a file left out of it.
type Encoder interface {
	// EncodeNode returns the whole value, or nil if written, which may be nil, says it all.
	EncodeNode(written *Node) *Node
}

func listDefaults(n *Node, v reflect.Value, f field, at Pos, found func(path, value string)) {
	if v.Type() == nodeType || v.Kind() == reflect.Pointer && v.IsNil() {
		return
	}
	given := v.Kind() == reflect.Pointer || f.fallback != "" || !v.IsZero()
	v = reflect.Indirect(v)
	if custom, ok := reflect.TypeAssert[Encoder](v); ok {
		if whole := custom.EncodeNode(n); whole != nil && given {
			found(at.Key, whole.Inline())
		}
		return
	}
	switch v.Kind() {
	case reflect.Struct:
		for _, f := range fieldsOf(v.Type()) {
			listDefaults(n.Get(f.key), v.FieldByIndex(f.index), f, at.child(f.key), found)
		}
	case reflect.Slice:
		for i := 0; n != nil && n.Kind == List && i < min(v.Len(), len(n.Items)); i++ {
			listDefaults(n.Items[i], v.Index(i), f, at.child(strconv.Itoa(i)), found)
		}
	case reflect.Float64:
		if n == nil && given {
			found(at.Key, Exact(v.Float(), f.unit))
		}
	case reflect.String:
		if n == nil && given {
			found(at.Key, Quote(v.String()))
		}
	default:
		if n == nil && given && (v.CanInt() || v.CanUint() || v.Kind() == reflect.Bool) {
			found(at.Key, fmt.Sprint(v))
		}
	}
}

// coherent are units with a factor of 1, in which any SI value can be written.
var coherent = []string{"m", "kg", "s", "rad", "m/s", "rad/s", "N", "N/m", "Nm", "Nm/rad", "J", "J/K", "W", "kg/m"}

// Exact writes an SI value so that it reads back to the same bits: in the given unit if that can be done.
func Exact(si float64, unit string) string {
	write := func(symbol string, digits int) (text string, exact bool) {
		number := units.MustLookup(symbol).FromSI(si)
		if symbol == "K" { // a difference, as Parse reads it
			number = si
		}
		text = strings.TrimSpace(strconv.FormatFloat(number, 'g', digits, 64) + " " + symbol)
		back, err := units.Parse(text, unit)
		return text, err == nil && back == si
	}
	if text, exact := write(unit, 12); exact {
		return text
	}
	for _, symbol := range append([]string{unit, ""}, coherent...) {
		if text, exact := write(symbol, -1); exact {
			return text
		}
	}
	text, _ := write(unit, -1)
	return text
}
