package model

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"cranetwin/internal/input"
)

const assumedKey = "assumed"

// Assumed lists the dotted paths of the values that are estimates, not facts of the real crane.
// A group of keys that the file names as a whole is spelled out. A list, such as "hoist.gears", counts as one value.
func (c *Crane) Assumed() []string {
	var paths []string
	for _, entry := range assumedIn(c.source) {
		for _, path := range leaves(canonical(entry.Value), c.source.Get(entry.Value)) {
			if !slices.Contains(paths, path) {
				paths = append(paths, path)
			}
		}
	}
	return paths
}

// OverrideCrane returns a parsed crane file with a value laid over the one at a dotted path. What it gives is no longer assumed.
func OverrideCrane(file *input.Node, path string, value *input.Node) (*input.Node, error) {
	if canonical(path) != assumedKey {
		file = withAssumed(file, stillAssumed(file, leaves(canonical(path), value)))
	}
	return file.Override(path, value)
}

// extendCrane merges a file over the one that it extends, and adds its assumptions to those that are left.
func extendCrane(base, over *input.Node) *input.Node {
	if own := over.Get(assumedKey); own != nil && own.Kind == input.Map {
		return base.Merge(over) // for the decoder to refuse
	}
	kept := stillAssumed(base, leaves("", over))
	return withAssumed(base.Merge(over), append(kept, assumedIn(over)...))
}

func assumedIn(file *input.Node) []*input.Node {
	list := file.Get(assumedKey)
	switch {
	case list == nil:
		return nil
	case list.Kind == input.List && file.Get("design") == nil: // a recording, for one, leaves the design out
		return slices.DeleteFunc(slices.Clone(list.Items), func(entry *input.Node) bool { return within(canonical(entry.Value), "design") })
	case list.Kind == input.List:
		return list.Items
	}
	return []*input.Node{list}
}

func withAssumed(file *input.Node, entries []*input.Node) *input.Node {
	if len(entries) == 0 {
		return file.Without(assumedKey)
	}
	changed, _ := file.With(assumedKey, &input.Node{Kind: input.List, Items: entries, Pos: file.At(assumedKey)}) // one step into a map cannot fail
	return changed
}

// stillAssumed returns the file's entries less the given paths. A group that is partly given is split into the rest.
func stillAssumed(file *input.Node, given []string) []*input.Node {
	var kept []*input.Node
	var sift func(entry *input.Node)
	sift = func(entry *input.Node) {
		path := canonical(entry.Value)
		switch value := file.Get(path); {
		case slices.ContainsFunc(given, func(g string) bool { return within(path, g) }):
		case value != nil && slices.ContainsFunc(given, func(g string) bool { return within(g, path) }):
			for i := range value.Items {
				sift(entry.Scalar(childPath(path, value, i)))
			}
		default:
			kept = append(kept, entry)
		}
	}
	for _, entry := range assumedIn(file) {
		sift(entry)
	}
	return kept
}

func checkAssumed(file *input.Node) (problems []error) {
	for _, entry := range assumedIn(file) {
		if entry.Kind == input.Scalar && file.Get(entry.Value) == nil {
			problems = append(problems, entry.Wrap(input.CheckPath(reflect.TypeFor[craneFile](), canonical(entry.Value))))
		}
	}
	return problems
}

// leaves lists the paths of the single values and lists at or below a path.
func leaves(path string, value *input.Node) []string {
	if value == nil || value.Kind != input.Map {
		return []string{path}
	}
	var paths []string
	for i, item := range value.Items {
		paths = append(paths, leaves(childPath(path, value, i), item)...)
	}
	return paths
}

func childPath(path string, parent *input.Node, i int) string {
	step := strconv.Itoa(i)
	if parent.Kind == input.Map {
		step = strings.ToLower(parent.Keys[i])
	}
	return strings.TrimPrefix(path+"."+step, ".")
}

func within(path, group string) bool { return path == group || strings.HasPrefix(path, group+".") }

var indexBrackets = strings.NewReplacer("[", ".", "]", "")

func canonical(path string) string { return strings.ToLower(indexBrackets.Replace(path)) }
