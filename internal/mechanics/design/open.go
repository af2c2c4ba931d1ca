package design

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"cranetwin/assets"
	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/model"
)

var cranes = &input.Catalog{Kind: "crane", FS: assets.Cranes, Dir: "cranes"}

// Check checks the crane or worksheet that a built-in name or a path means, under static loads.
func Check(ref string, overrides ...model.Override) (*sheet.Sheet, error) {
	source, isCrane, err := open(ref)
	if err == nil && isCrane {
		source, err = model.CraneSource(source)
	}
	for i := 0; err == nil && i < len(overrides); i++ {
		source, err = overrides[i].Apply(source)
	}
	if err != nil {
		return nil, err
	}
	if !isCrane {
		return checkWorksheet(source)
	}
	crane, err := model.DecodeCrane(source)
	if err != nil {
		return nil, err
	}
	return checkCrane(crane, nil)
}

// CheckCrane checks a crane under static loads.
func CheckCrane(crane *model.Crane) (*sheet.Sheet, error) { return checkCrane(crane, nil) }

// IsWorksheet reports whether ref is a built-in worksheet, or a file that holds one.
func IsWorksheet(ref string) bool {
	_, isCrane, err := open(ref)
	return err == nil && !isCrane
}

// open tells a crane from a worksheet by its keys.
func open(ref string) (source *input.Node, isCrane bool, err error) {
	catalog := worksheets
	_, builtin := worksheets.Builtin(ref)
	if _, ok := cranes.Builtin(ref); ok {
		catalog = cranes
	} else if _, err := os.Stat(ref); os.IsNotExist(err) && !builtin {
		names := append(cranes.Names(), worksheets.Names()...)
		return nil, false, fmt.Errorf("%q is neither a built-in crane or worksheet nor a file%s", ref, input.Suggest(strings.TrimSuffix(filepath.Base(ref), ".yaml"), names))
	}
	if source, err = catalog.Load(ref, ""); err != nil {
		return nil, false, err
	}
	has := func(keys ...string) bool {
		return slices.ContainsFunc(keys, func(key string) bool { return source.Get(key) != nil })
	}
	if has("crane", "events", "expect", "duration") {
		return nil, false, fmt.Errorf("%s is a scenario; to check a crane under its loads, write: cranetwin check --loads %[1]s", ref)
	}
	return source, has("extends", "capacity", "hoist", "trolley", "bridge", "design"), source.Want(input.Map)
}
