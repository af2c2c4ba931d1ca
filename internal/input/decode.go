package input

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"

	"cranetwin/model/units"
)

// Decoder is a type that reads itself from a node.
type Decoder interface{ DecodeNode(*Node) error }

// Decode fills a struct, or any other supported type, from a node. Fields are described by tags:
//
//	yaml:"key"       the key; ",optional" lets it be absent; ",inline" merges an embedded struct
//	unit:"mm"        a unit of the wanted dimension; the field receives SI
//	range:"(0,1000]" bounds in that unit; either may be left out
//	default:"2 m"    the value when the key is absent; "{}" gives a struct its own defaults
//	oneof:"a b"      the words allowed, in any letter case
//	doc:"..."        the description, for references and schemas
//
// A key is required unless it is optional, has a default, or fills a pointer. Tags on a
// slice, array or map apply to its items. A *Node field keeps its subtree as it is.
//
// Decoding goes on past a fault, and the error holds them all. A number that could not be read
// is left as NaN, or as 0 if it is whole, so that rules over several keys can pass it by.
func Decode[T any](n *Node, target *T) error {
	var d decoder
	d.decode(n, reflect.ValueOf(target).Elem(), field{})
	return Join(d.problems...)
}

// MustDecode reads a file that is built into the program, and panics on a mistake in it.
func MustDecode[T any](name string, data []byte) (decoded T) {
	file, err := Parse(name, data)
	if err == nil {
		err = Decode(file, &decoded)
	}
	if err != nil {
		panic(err)
	}
	return decoded
}

var nodeType = reflect.TypeFor[*Node]()

type decoder struct{ problems []error }

func (d *decoder) decode(n *Node, v reflect.Value, f field) {
	if len(d.problems) > maxProblems {
		spoil(v)
	} else if err := d.value(n, v, f); err != nil {
		d.fail(v, err)
	}
}

func (d *decoder) fail(v reflect.Value, err error) {
	d.problems = append(d.problems, err)
	spoil(v)
}

// spoil makes NaN of every number in v.
func spoil(v reflect.Value) {
	switch v.Kind() {
	case reflect.Float32, reflect.Float64:
		v.SetFloat(math.NaN())
	case reflect.Array:
		for i := range v.Len() {
			spoil(v.Index(i))
		}
	case reflect.Struct:
		for _, f := range fieldsOf(v.Type()) {
			spoil(v.FieldByIndex(f.index))
		}
	}
}

// value returns the fault of the node itself, and notes those of its items.
func (d *decoder) value(n *Node, v reflect.Value, f field) error {
	if v.Type() == nodeType {
		v.Set(reflect.ValueOf(n))
		return nil
	}
	if custom, ok := v.Addr().Interface().(Decoder); ok {
		return custom.DecodeNode(n)
	}
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		d.decode(n, v.Elem(), f)
		return nil
	case reflect.Struct:
		return d.decodeStruct(n, v)
	case reflect.Slice, reflect.Array:
		return d.decodeList(n, v, f)
	case reflect.Map:
		return d.decodeMap(n, v, f)
	}
	text, err := n.Text()
	if err != nil {
		return err
	}
	return n.Wrap(decodeScalar(text, v, f))
}

// Text returns a scalar's text, or an error for any other kind of node.
func (n *Node) Text() (string, error) { return n.Value, n.Want(Scalar) }

// Want returns an error unless the node is of the given kind.
func (n *Node) Want(kind Kind) error {
	if n.Kind == kind {
		return nil
	}
	names := [...]string{Null: "no value", Scalar: "a single value", List: "a list", Map: "keys with values"}
	hint := ""
	if kind == Map && n.Kind == Scalar && strings.Contains(n.Value, ":") {
		hint = "; put a space after the colon"
	}
	return n.Errorf("expected %s, found %s%s", names[kind], names[n.Kind], hint)
}

func (d *decoder) decodeStruct(n *Node, v reflect.Value) error {
	if err := n.Want(Map); err != nil {
		return err
	}
	fields := fieldsOf(v.Type())
	misspelt := d.unknownKeys(n, fields)
	for _, f := range fields {
		var value *Node
		var err error
		if i := n.index(f.key); i >= 0 {
			value = n.Items[i]
			err = slip(value, f, fields)
		}
		target := v.FieldByIndex(f.index)
		switch {
		case err != nil, value != nil && value.Kind != Null:
		case value != nil && f.unit != "":
			err = value.Errorf("this key has no value; give %s, or remove the line", f.wanted())
		case slices.Contains(misspelt, f.key):
			spoil(target) // one slip gets one message
			continue
		case f.fallback == "{}":
			value = &Node{Kind: Map, Pos: n.child(f.key)}
		case f.fallback != "":
			value, err = ParseValue(n.File, n.child(f.key).Key, f.fallback)
		case f.optional:
			continue
		default:
			err = n.child(f.key).Errorf("this key is missing; add %s", f.wanted())
		}
		if err != nil {
			d.fail(target, err)
		} else {
			d.decode(value, target, f)
		}
	}
	return nil
}

// unknownKeys notes each key that is no field's, and returns the keys that they most likely misspell.
func (d *decoder) unknownKeys(n *Node, fields []field) (meant []string) {
	for i, key := range n.Keys {
		if len(d.problems) <= maxProblems && !slices.ContainsFunc(fields, func(f field) bool { return strings.EqualFold(f.key, key) }) {
			known := keysOf(fields)
			d.problems = append(d.problems, n.Items[i].Errorf("unknown key %q%s", key, Suggest(key, known)))
			meant = append(meant, Nearest(key, known))
		}
	}
	return meant
}

func (d *decoder) decodeList(n *Node, v reflect.Value, f field) error {
	items := n.Items
	if n.Kind == Scalar && v.Kind() == reflect.Slice && v.Type().Elem().Kind() != reflect.Struct {
		items = []*Node{n} // one value stands for a list of one
	} else if err := n.Want(List); err != nil {
		return err
	}
	if v.Kind() == reflect.Slice {
		v.Set(reflect.MakeSlice(v.Type(), len(items), len(items)))
	} else if len(items) != v.Len() {
		return n.Errorf("expected a list of %d values, found %d; separate them with a comma and a space", v.Len(), len(items))
	}
	for i, item := range items {
		d.decode(item, v.Index(i), f)
	}
	return nil
}

func (d *decoder) decodeMap(n *Node, v reflect.Value, f field) error {
	if err := n.Want(Map); err != nil {
		return err
	}
	v.Set(reflect.MakeMap(v.Type()))
	for i, key := range n.Keys {
		item := reflect.New(v.Type().Elem()).Elem()
		d.decode(n.Items[i], item, f)
		v.SetMapIndex(reflect.ValueOf(key).Convert(v.Type().Key()), item)
	}
	return nil
}

func decodeScalar(text string, v reflect.Value, f field) error {
	switch v.Kind() {
	case reflect.String:
		if len(f.oneOf) > 0 {
			i := slices.IndexFunc(f.oneOf, func(word string) bool { return strings.EqualFold(word, strings.TrimSpace(text)) })
			if i < 0 {
				return fmt.Errorf("%q is not known%s", text, Suggest(text, f.oneOf))
			}
			text = f.oneOf[i]
		}
		v.SetString(text)
		return nil
	case reflect.Bool:
		on, err := Bool(text)
		v.SetBool(on)
		return err
	}
	number, err := units.Parse(text, f.unit)
	if err != nil {
		return err
	}
	if _, _, err := units.Split(text); err != nil && !v.CanFloat() { // 8/2 falls and 12/2 poles are no quotients
		return fmt.Errorf("%q holds two numbers; give one whole number", text)
	}
	if !f.bounds.hold(number) {
		return fmt.Errorf("%s is out of range: it must be %s", text, f.bounds)
	}
	switch whole := number == math.Trunc(number) && math.Abs(number) < 1<<53; {
	case v.CanFloat():
		v.SetFloat(number)
	case v.CanInt() && whole && !v.OverflowInt(int64(number)):
		v.SetInt(int64(number))
	case v.CanUint() && whole && number >= 0 && !v.OverflowUint(uint64(number)):
		v.SetUint(uint64(number))
	default:
		return fmt.Errorf("%s is not a whole number in range", text)
	}
	return nil
}

// Bool reads a yes or a no in the usual spellings.
func Bool(text string) (bool, error) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "1", "1.0", "true", "yes", "on":
		return true, nil
	case "0", "0.0", "false", "no", "off":
		return false, nil
	}
	return false, fmt.Errorf("%q is neither on nor off: write 1 or 0, true or false", text)
}

// CheckVersion refuses a file in a later format than this program knows, before its keys can confuse.
func (n *Node) CheckVersion(newest int) error {
	written := n.Get("version")
	if written == nil {
		return nil
	}
	var version int
	if err := Decode(written, &version); err != nil {
		return err
	}
	if version < 1 || version > newest {
		return written.Errorf("format version %d is not known: this cranetwin reads up to version %d; a newer file needs a newer cranetwin", version, newest)
	}
	return nil
}
