// Package builtin gathers the files that ship inside the binary, and the schemas of their formats.
package builtin

import (
	"fmt"
	"io/fs"
	"path"
	"reflect"
	"slices"
	"strings"

	"cranetwin/assets"
	"cranetwin/internal/controls/accept"
	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/design"
	"cranetwin/internal/training"
	"cranetwin/model"
	"cranetwin/scenarios"
)

// Kind is one sort of file.
type Kind struct {
	Name   string // in the singular
	Names  func() []string
	Text   func(name string) ([]byte, bool)
	Schema func() []byte // nil if the format has none
}

// Kinds lists the sorts of file.
func Kinds() []Kind {
	embedded := func(name string, files fs.FS, dir string, schema func() []byte) Kind {
		catalog := &input.Catalog{FS: files, Dir: dir}
		return Kind{name, catalog.Names, catalog.Builtin, schema}
	}
	programs := &input.Catalog{FS: assets.PLC, Dir: "plc", Ext: ".st", Also: ".xml"}
	crane, hall := model.FileTypes()
	worksheet, detail := design.FileTypes()
	parts := []input.Subtree{
		{Key: "design", Type: detail}, {Key: "crane", Type: crane, OrName: true},
		{Key: "hall", Type: hall, OrName: true}, {Key: "scenario", Type: scenarios.FileType(), OrName: true},
		{Key: "wiring", Type: wiring.FileType(), OrName: true},
	}
	ofExercise := slices.Concat(parts, []input.Subtree{{Key: "only_if", Type: reflect.TypeFor[bool](), InItem: true}})
	return []Kind{
		embedded("crane", assets.Cranes, "cranes", func() []byte { return input.Schema(crane, parts...) }),
		embedded("hall", assets.Halls, "halls", func() []byte { return input.Schema(hall) }),
		{"scenario", scenarios.Names, scenarios.Text, func() []byte { return input.Schema(scenarios.FileType(), parts...) }},
		{"exercise", training.Names, training.FileText, func() []byte { return input.Schema(training.FileType(), ofExercise...) }},
		{"case", accept.Names, accept.Text, nil},
		{"program", programs.Names, programs.Builtin, nil},
		{"wiring", func() []string { return []string{wiring.StandardName} }, wiring.Text, func() []byte { return input.Schema(wiring.FileType()) }},
		{"worksheet", design.WorksheetNames, design.WorksheetText, func() []byte { return input.Schema(worksheet) }},
	}
}

// Is reports whether a word names this kind, in the singular or the plural.
func (k Kind) Is(word string) bool { return strings.TrimSuffix(strings.ToLower(word), "s") == k.Name }

// Title returns a file's name key, in English if it has several languages, or a program's first comment line.
func (k Kind) Title(name string) string {
	text, _ := k.Text(name)
	if k.Name == "program" {
		for line := range strings.Lines(string(text)) {
			if line = strings.Trim(line, "(*)<!-> \n"); line != "" && !strings.HasPrefix(line, "?xml") {
				return line
			}
		}
	}
	if k.Name == "scenario" { // its title names the load by a formula
		if s, err := scenarios.Load(name, scenarios.Options{}); err == nil {
			return s.Name
		}
	}
	file, _ := input.Parse(name, text)
	for _, key := range []string{"name.en", "name"} {
		if title := file.Get(key); title != nil {
			return title.Value
		}
	}
	return ""
}

// Find returns the file called NAME or KIND/NAME, with or without its extension.
func Find(ref string) ([]byte, error) {
	kind, name := path.Split(ref)
	name = strings.TrimSuffix(strings.TrimSuffix(strings.TrimSuffix(name, ".yaml"), ".st"), ".xml")
	var found, known []string
	var text []byte
	for _, k := range Kinds() {
		if kind != "" && !k.Is(strings.TrimSuffix(kind, "/")) {
			continue
		}
		known = slices.Concat(known, k.Names())
		if data, ok := k.Text(name); ok {
			found, text = append(found, k.Name+"/"+name), data
		}
	}
	switch len(found) {
	case 0:
		return nil, fmt.Errorf("nothing built in is called %q%s (\"cranetwin list\" shows what is)", ref, input.Suggest(name, known))
	case 1:
		return text, nil
	}
	return nil, fmt.Errorf("several built-in files are called %q; write %s", name, strings.Join(found, " or "))
}
