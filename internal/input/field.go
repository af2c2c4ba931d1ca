package input

import (
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"

	"cranetwin/model/units"
)

// field is a struct field with its tags read.
type field struct {
	key, unit, fallback, doc string
	oneOf                    []string
	optional                 bool
	bounds                   bounds
	index                    []int
	typ                      reflect.Type
}

var fieldCache sync.Map // reflect.Type to []field

func fieldsOf(t reflect.Type) []field {
	if cached, ok := fieldCache.Load(t); ok {
		return cached.([]field)
	}
	var fields []field
	for sf := range t.Fields() {
		key, option, _ := strings.Cut(sf.Tag.Get("yaml"), ",")
		if option == "inline" {
			for _, inner := range fieldsOf(sf.Type) {
				inner.index = append([]int{sf.Index[0]}, inner.index...)
				fields = append(fields, inner)
			}
		} else if key != "" && key != "-" {
			fields = append(fields, field{
				key: key, unit: sf.Tag.Get("unit"), fallback: sf.Tag.Get("default"), doc: sf.Tag.Get("doc"),
				oneOf:    strings.Fields(sf.Tag.Get("oneof")),
				optional: option == "optional" || sf.Type.Kind() == reflect.Pointer,
				bounds:   parseBounds(sf.Tag.Get("range"), sf.Tag.Get("unit")),
				index:    sf.Index, typ: sf.Type,
			})
		}
	}
	fieldCache.Store(t, fields)
	return fields
}

func keysOf(fields []field) []string {
	keys := make([]string, len(fields))
	for i, f := range fields {
		keys[i] = f.key
	}
	return keys
}

// wanted describes the value for a message.
func (f field) wanted() string {
	text := "a value"
	if f.typ.Kind() == reflect.Struct && !opaque(f.typ) {
		required := slices.DeleteFunc(slices.Clone(fieldsOf(f.typ)), func(inner field) bool { return inner.optional || inner.fallback != "" })
		if len(required) > 0 {
			text = "it with the keys " + strings.Join(keysOf(required), ", ")
		}
	}
	if f.unit != "" {
		text += " with a unit such as " + f.unit
	}
	if f.doc != "" {
		text += " (" + strings.TrimSuffix(f.doc, ".") + ")"
	}
	return text
}

// bounds is an interval in SI. The zero value holds every number.
type bounds struct {
	text              string
	low, high         float64
	openLow, openHigh bool
}

func parseBounds(tag, unit string) bounds {
	if tag == "" {
		return bounds{}
	}
	b := bounds{low: math.Inf(-1), high: math.Inf(1), openLow: tag[0] == '(', openHigh: tag[len(tag)-1] == ')'}
	low, high, _ := strings.Cut(tag[1:len(tag)-1], ",")
	var words []string
	end := func(number string, value *float64, open bool, ifOpen, ifClosed string) {
		v, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
		if err != nil || math.IsInf(v, 0) {
			return
		}
		quantity := strings.TrimSpace(strconv.FormatFloat(v, 'g', 10, 64) + " " + unit)
		if *value, err = units.Parse(quantity, unit); err != nil {
			panic(err) // a mistake in a tag
		}
		if open {
			ifClosed = ifOpen
		}
		words = append(words, ifClosed+quantity)
	}
	end(low, &b.low, b.openLow, "above ", "at least ")
	end(high, &b.high, b.openHigh, "below ", "at most ")
	b.text = strings.Join(words, " and ")
	return b
}

func (b bounds) hold(v float64) bool {
	return b.text == "" || (v > b.low || v == b.low && !b.openLow) && (v < b.high || v == b.high && !b.openHigh)
}

func (b bounds) String() string { return b.text }

// Field describes one key of a file format.
type Field struct {
	Unit  string // a unit of its dimension; empty for a plain number
	Whole bool   // an integer
}

// NumberKeys lists the dotted paths of a file format's single numbers.
func NumberKeys[T any]() []string { return numberKeys(reflect.TypeFor[T](), "") }

func numberKeys(t reflect.Type, prefix string) (keys []string) {
	for _, f := range fieldsOf(t) {
		switch f.typ.Kind() {
		case reflect.Struct:
			keys = append(keys, numberKeys(f.typ, prefix+f.key+".")...)
		case reflect.Float64, reflect.Int:
			keys = append(keys, prefix+f.key)
		}
	}
	return keys
}

// NumberAt returns the SI value of the numeric key at a dotted path of a decoded file, and describes it.
func NumberAt[T any](v *T, path string) (value float64, about Field, ok bool) {
	at, f := reflect.ValueOf(v).Elem(), field{}
	for _, step := range steps(path) {
		switch at = reflect.Indirect(at); at.Kind() {
		case reflect.Struct:
			fields := fieldsOf(at.Type())
			i := (&Node{Keys: keysOf(fields)}).index(step)
			if i < 0 {
				return 0, Field{}, false
			}
			f = fields[i]
			at = at.FieldByIndex(f.index)
		case reflect.Slice, reflect.Array:
			i, err := strconv.Atoi(step)
			if err != nil || i < 0 || i >= at.Len() {
				return 0, Field{}, false
			}
			at = at.Index(i)
		default:
			return 0, Field{}, false
		}
	}
	switch at = reflect.Indirect(at); {
	case at.CanFloat():
		return at.Float(), Field{Unit: f.unit}, true
	case at.CanInt():
		return float64(at.Int()), Field{Whole: true}, true
	case at.CanUint():
		return float64(at.Uint()), Field{Whole: true}, true
	}
	return 0, Field{}, false
}
