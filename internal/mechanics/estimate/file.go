package estimate

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/design"
	"cranetwin/model"
	"cranetwin/model/units"
)

const header = `# Made by "cranetwin new". The values listed under "assumed", at the end, are estimates.
# When you learn a real one, write it in and take its path off that list.
`

// file joins what is given with the estimates, and makes sure that the result opens.
func (d *draft) file() ([]byte, error) {
	tree := d.given
	put := func(path, text string) (err error) {
		value, err := input.ParseValue("estimated from the given values", path, text)
		if err == nil {
			tree, err = tree.With(path, value)
		}
		return err
	}
	problems := []error{put("version", "1")}
	if !d.has("name") {
		name := fmt.Sprintf("%s overhead crane, %s span", d.given.Get("capacity").Value, d.given.Get("bridge.span").Value)
		problems = append(problems, put("name", input.Quote(name)))
	}
	for _, path := range slices.Sorted(maps.Keys(d.estimates)) {
		text := d.estimates[path]
		if text == "" {
			value, about, _ := input.NumberAt(&d.crane, path)
			text = units.Format(value, about.Unit)
		}
		problems = append(problems, put(path, text))
	}
	if err := input.Join(problems...); err != nil {
		return nil, err
	}
	crane, err := model.DecodeCrane(tree)
	if err == nil {
		_, err = design.CheckCrane(crane)
	}
	if err != nil {
		return nil, err
	}

	_, detail := design.FileTypes()
	tree = tree.Put("design", input.InOrder(detail, tree.Get("design")))
	tree = input.InOrder(fileType(), tree.Without("assumed"))
	out := bytes.NewBufferString(header)
	writeMap(out, tree, "")
	own := crane.Assumed()
	writeAssumed(out, slices.DeleteFunc(leaves(tree, ""), func(path string) bool {
		_, estimated := d.estimates[path]
		return !estimated && !slices.Contains(own, path)
	}))
	return out.Bytes(), nil
}

func leaves(n *input.Node, prefix string) (paths []string) {
	for i, key := range n.Keys {
		if path := prefix + strings.ToLower(key); n.Items[i].Kind == input.Map {
			paths = append(paths, leaves(n.Items[i], path+".")...)
		} else {
			paths = append(paths, path)
		}
	}
	return paths
}

// writeMap puts each key on a line of its own, and each mapping of a list.
func writeMap(out *bytes.Buffer, n *input.Node, indent string) {
	for i, item := range n.Items {
		key := indent + input.Quote(n.Keys[i]) + ":"
		switch {
		case item.Kind == input.Map && len(item.Items) > 0:
			if indent == "" {
				out.WriteString("\n")
			}
			fmt.Fprintln(out, key)
			writeMap(out, item, indent+"  ")
		case item.Kind == input.List && len(item.Items) > 1 && item.Items[0].Kind == input.Map:
			fmt.Fprintln(out, key)
			for _, entry := range item.Items {
				fmt.Fprintf(out, "%s  - %s\n", indent, entry.Inline())
			}
		default:
			fmt.Fprintln(out, key, item.Inline())
		}
	}
}

func writeAssumed(out *bytes.Buffer, paths []string) {
	if len(paths) > 0 {
		fmt.Fprintf(out, "\nassumed:\n  - %s\n", strings.Join(paths, "\n  - "))
	}
}
