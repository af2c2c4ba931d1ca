package scenarios

import (
	"bytes"
	"embed"
	"io/fs"
	"strings"
	"sync"
	"testing/fstest"
	"text/template"

	"cranetwin/internal/input"
)

//go:embed library
var library embed.FS

// Names lists the built-in scenarios.
func Names() []string { return catalog().Names() }

// Text returns a built-in scenario's file.
func Text(name string) (text []byte, ok bool) { return catalog().Builtin(name) }

// variant chooses one scenario of a family.
type variant struct {
	Axis, Title, Sway string // "trolley", "Trolley", "sway.y"
	Loaded, Inverter  bool
	Name              string
	Hook              string
	Shaped            bool
}

// catalog holds the library's files, and the families that its templates stand for.
var catalog = sync.OnceValue(func() *input.Catalog {
	files := fstest.MapFS{}
	paths, _ := fs.Glob(library, "library/*.yaml") // the pattern is well formed
	for _, path := range paths {
		text, _ := library.ReadFile(path)
		files[path] = &fstest.MapFile{Data: text}
	}
	// Braces belong to YAML and to formulas.
	families := template.Must(template.New("").Delims("<<", ">>").ParseFS(library, "library/*.tmpl"))
	add := func(name, family string, v variant) {
		var text bytes.Buffer
		if err := families.ExecuteTemplate(&text, family+".tmpl", v); err != nil {
			panic(err) // a mistake in a template
		}
		files["library/"+name+".yaml"] = &fstest.MapFile{Data: text.Bytes()}
	}
	for axis, sway := range map[string]string{"hoist": "", "trolley": "sway.y", "bridge": "sway.x"} {
		motion := "travel"
		if axis == "hoist" {
			motion = axis
		}
		for _, stop := range []string{"start-stop", "emergency-stop"} {
			for _, load := range []string{"empty", "loaded"} {
				for _, drive := range []string{"", "-contactor"} {
					add(axis+"-"+stop+"-"+load+drive, motion+"-"+stop, variant{
						Axis: axis, Title: strings.ToUpper(axis[:1]) + axis[1:], Sway: sway, Loaded: load == "loaded", Inverter: drive == "",
					})
				}
			}
		}
	}
	for rope, hook := range map[string]string{"long": "30 %", "medium": "60 %", "short": "90 %"} {
		name := "anti-sway-" + rope
		add(name, "anti-sway", variant{Name: name, Hook: hook, Shaped: true})
		add(name+"-off", "anti-sway", variant{Name: name, Hook: hook})
	}
	return &input.Catalog{Kind: "scenario", FS: files, Dir: "library"}
})
