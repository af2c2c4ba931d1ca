package input

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Kind says what a Node holds.
type Kind uint8

// The kinds of node. Null is a key with no value.
const (
	Null Kind = iota
	Scalar
	List
	Map
)

// Pos is where a value was written. Line is 0 for a value from the command line.
type Pos struct {
	File string
	Line int
	Key  string // the dotted path
}

// Node is a YAML value. Nodes are never changed once made, so trees can share them.
type Node struct {
	Kind  Kind
	blank bool     // nothing at all was written, not even null
	bare  bool     // a scalar without quotes
	Value string   // of a scalar
	Items []*Node  // of a list, or the values of a map
	Keys  []string // of a map, beside Items
	Pos
}

// NewScalar returns a single value that no file holds.
func NewScalar(text string) *Node { return Pos{}.Scalar(text) }

// Scalar returns a single value that counts as written here.
func (p Pos) Scalar(text string) *Node { return &Node{Kind: Scalar, Value: text, Pos: p} }

// Error is a fault in a user's file.
type Error struct {
	Pos
	Err error
}

func (e *Error) Error() string {
	place := e.File
	if e.Line > 0 {
		place += ":" + strconv.Itoa(e.Line)
	}
	parts := slices.DeleteFunc([]string{place, e.Key, abridge(e.Err.Error())}, func(s string) bool { return s == "" })
	return strings.Join(parts, ": ")
}

// abridge cuts the middle out of each line that quotes a very long value.
func abridge(message string) string {
	const end = 600
	lines := strings.Split(message, "\n")
	for i, line := range lines {
		if len(line) > 3*end {
			lines[i] = strings.ToValidUTF8(line[:end]+" ... "+line[len(line)-end:], "")
		}
	}
	return strings.Join(lines, "\n")
}

func (e *Error) Unwrap() error { return e.Err }

// Errorf returns an error that names this file, line and key.
func (p Pos) Errorf(format string, args ...any) error {
	return &Error{p, fmt.Errorf(format, args...)}
}

// Wrap places err at this file, line and key. It returns nil for nil.
func (p Pos) Wrap(err error) error {
	if err == nil {
		return nil
	}
	return &Error{p, err}
}

func (p Pos) child(key string) Pos {
	if p.Key != "" {
		key = p.Key + "." + key
	}
	p.Key = key
	return p
}

// index finds a map's key, whatever its case, or a list's item, counted from 0.
func (n *Node) index(step string) int {
	if n.Kind == List {
		if i, err := strconv.Atoi(step); err == nil && i >= 0 && i < len(n.Items) {
			return i
		}
	}
	return slices.IndexFunc(n.Keys, func(key string) bool { return strings.EqualFold(key, step) })
}

var brackets = strings.NewReplacer("[", ".", "]", "")

func steps(path string) []string { return strings.Split(brackets.Replace(path), ".") }

// Get returns the value at a path such as "hoist.gears.0.wheel", or nil if it is absent or empty.
func (n *Node) Get(path string) *Node {
	found, exact := n.walk(path)
	if !exact || found.Kind == Null {
		return nil
	}
	return found
}

// At returns the place of a path for an error: that of its nearest parent if it is not written.
func (n *Node) At(path string) Pos {
	found, exact := n.walk(path)
	if exact {
		return found.Pos
	}
	return Pos{found.File, found.Line, n.child(path).Key}
}

func (n *Node) walk(path string) (found *Node, exact bool) {
	if n == nil {
		return nil, false
	}
	for _, step := range steps(path) {
		i := n.index(step)
		if i < 0 {
			return n, false
		}
		n = n.Items[i]
	}
	return n, true
}

// With returns a tree that has value at the path, adding map keys as needed.
func (n *Node) With(path string, value *Node) (*Node, error) {
	all := steps(path)
	if len(all) > MaxDepth || slices.Contains(all, "") {
		return nil, value.Errorf("%q is not a dotted path of keys", path)
	}
	return n.with(all, value)
}

// Put is With for a path that cannot fail, such as one step into a map.
func (n *Node) Put(path string, value *Node) *Node {
	changed, _ := n.With(path, value)
	return changed
}

// Override is With, except that a map is merged over the one that is there.
func (n *Node) Override(path string, value *Node) (*Node, error) {
	if old := n.Get(path); old != nil {
		value = old.Merge(value)
	}
	return n.With(path, value)
}

func (n *Node) with(path []string, value *Node) (*Node, error) {
	if len(path) == 0 {
		return value, nil
	}
	out := n.clone()
	i := n.index(path[0])
	switch {
	case i >= 0:
	case n.Kind == List:
		return nil, value.Errorf("%s is a list of %d items, numbered from 0; it has no item %q", n.Key, len(n.Items), path[0])
	case n.Kind == Scalar:
		return nil, value.Errorf("%s is a single value; it has no key %q", n.Key, path[0])
	default:
		i, out.Kind = len(out.Items), Map
		out.Keys, out.Items = append(out.Keys, path[0]), append(out.Items, &Node{Pos: value.Pos})
	}
	var err error
	out.Items[i], err = out.Items[i].with(path[1:], value)
	return out, err
}

func (n *Node) clone() *Node {
	out := *n
	out.Keys, out.Items = slices.Clone(n.Keys), slices.Clone(n.Items)
	return &out
}

// Without returns a map that lacks the given keys.
func (n *Node) Without(keys ...string) *Node {
	out := n.clone()
	for _, key := range keys {
		if i := out.index(key); i >= 0 && n.Kind == Map {
			out.Keys, out.Items = slices.Delete(out.Keys, i, i+1), slices.Delete(out.Items, i, i+1)
		}
	}
	return out
}

// Only returns a map that has no key but the given one.
func (n *Node) Only(key string) *Node {
	out := &Node{Kind: Map, Pos: n.Pos}
	if i := n.index(key); i >= 0 && n.Kind == Map {
		out.Keys, out.Items = []string{n.Keys[i]}, []*Node{n.Items[i]}
	}
	return out
}

// Merge lays over on top of n: maps are merged key by key, and anything else is replaced.
func (n *Node) Merge(over *Node) *Node {
	if over.blank && len(n.Items) > 0 {
		over.Warnf("this key has no value, so it removes %s; remove the line to keep that, or write null", n.mention())
	}
	if n.Kind != Map || over.Kind != Map {
		return over
	}
	out := n.clone()
	out.Pos = over.Pos
	for j, key := range over.Keys {
		if i := n.index(key); i >= 0 {
			out.Items[i] = n.Items[i].Merge(over.Items[j])
		} else {
			out.Keys, out.Items = append(out.Keys, key), append(out.Items, over.Items[j])
		}
	}
	return out
}
