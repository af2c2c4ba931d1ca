package design

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/design/element"
)

// validator is a part of a file with rules that join several of its keys.
type validator interface{ Validate() error }

// validate applies the rules of everything in a decoded file, and places the first fault at its line.
func validate[T any](source *input.Node, decoded *T) error {
	return validateValue(source, reflect.ValueOf(decoded))
}

func validateValue(source *input.Node, v reflect.Value) error {
	if v = reflect.Indirect(v); source == nil || !v.IsValid() {
		return nil
	}
	switch v.Kind() {
	case reflect.Slice:
		for i := range v.Len() {
			if err := validateValue(source.Get(strconv.Itoa(i)), v.Index(i)); err != nil {
				return err
			}
		}
	case reflect.Struct:
		for field, value := range v.Fields() {
			inner := source
			if key, _, _ := strings.Cut(field.Tag.Get("yaml"), ","); !field.Anonymous {
				inner = source.Get(key)
			}
			if err := validateValue(inner, value); err != nil {
				return err
			}
		}
		if v.CanInterface() {
			if rules, ok := reflect.TypeAssert[validator](v); ok {
				return source.Wrap(rules.Validate())
			}
		}
	}
	return nil
}

// Validate asks for one kind of teeth.
func (s stageDetail) Validate() error {
	if (s.Spur == nil) == (s.Bevel == nil) {
		return errors.New("give either spur or bevel")
	}
	return nil
}

// Validate refuses more bearings or loads than a shaft takes.
func (s shaftDetail) Validate() error {
	var err error
	if len(s.Bearings) > 2 {
		err = errors.New("a shaft has two bearings: list A and B, or one entry for both")
	} else if len(s.CarriesAt) > element.MaxLoads {
		err = fmt.Errorf("carries_at takes at most %d entries", element.MaxLoads)
	}
	return cmp.Or(s.Shaft.Validate(), err)
}

// Validate asks for as many wheels on one side as on the other.
func (t travelDetail) Validate() error {
	if t.Wheels%2 != 0 {
		return errors.New("wheels must be an even number")
	}
	return nil
}
