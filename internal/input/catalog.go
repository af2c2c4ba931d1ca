package input

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// Catalog finds a file by its built-in name or by its path.
type Catalog struct {
	Kind string // for messages: "crane"
	FS   fs.FS
	Dir  string // the folder of FS that holds NAME.yaml
	Ext  string // if not ".yaml"
	Also string // a second extension, if there is one

	parsed sync.Map // built-in name to *Node
}

func (c *Catalog) ext() string { return cmp.Or(c.Ext, ".yaml") }

// Names lists the built-in files in order.
func (c *Catalog) Names() []string {
	entries, _ := fs.ReadDir(c.FS, c.Dir) // an absent folder has no names
	var names []string
	for _, entry := range entries {
		if name, ok := strings.CutSuffix(entry.Name(), c.ext()); ok {
			names = append(names, name)
		} else if name, ok := strings.CutSuffix(entry.Name(), c.Also); ok && c.Also != "" {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// Builtin returns a built-in file as it is written.
func (c *Catalog) Builtin(name string) ([]byte, bool) {
	if strings.ContainsAny(name, `/\`) {
		return nil, false
	}
	data, err := fs.ReadFile(c.FS, path.Join(c.Dir, strings.ToLower(name)+c.ext()))
	if err != nil && c.Also != "" {
		data, err = fs.ReadFile(c.FS, path.Join(c.Dir, strings.ToLower(name)+c.Also))
	}
	return data, err == nil
}

// Read returns the file that ref means, and its name for messages. A built-in name wins
// over a file of the same name; a relative path starts from the folder of the file from, if given.
func (c *Catalog) Read(ref, from string) (name string, data []byte, err error) {
	if data, ok := c.Builtin(ref); ok {
		return strings.ToLower(ref), data, nil
	}
	name = Resolve(ref, from)
	if _, err := os.Stat(name); os.IsNotExist(err) {
		stem := strings.TrimSuffix(filepath.Base(ref), c.ext())
		hint := cmp.Or(Suggest(stem, c.Names()), `; "cranetwin list" shows the built-in ones`)
		if _, ok := c.Builtin(stem); ok { // it never stands in: a user's edited copy that is missing would then pass
			hint = fmt.Sprintf("; for the built-in one, write just %q", stem)
		}
		return "", nil, fmt.Errorf("%q is neither a built-in %s nor a file (%s does not exist)%s", ref, c.Kind, name, hint)
	}
	data, err = ReadBytes(name)
	return name, data, err
}

// Load reads and parses the YAML file that ref means, as Read finds it.
func (c *Catalog) Load(ref, from string) (*Node, error) {
	return c.load(ref, from, Pos{})
}

// Follow loads the file that a scalar names. Any other node is the file itself, written in place.
func (c *Catalog) Follow(ref *Node) (*Node, error) {
	if ref.Kind != Scalar {
		return ref, nil
	}
	return c.load(ref.Value, ref.File, ref.Pos)
}

func (c *Catalog) load(ref, from string, named Pos) (*Node, error) {
	if cached, ok := c.parsed.Load(ref); ok {
		return cached.(*Node), nil
	}
	name, data, err := c.Read(ref, from)
	if err != nil {
		return nil, named.Wrap(err)
	}
	n, err := Parse(name, data)
	if _, builtin := c.Builtin(ref); builtin && err == nil {
		c.parsed.Store(ref, n)
	}
	return n, err
}

// Resolve turns a path written in the file from into one that opens here, whichever slash it uses.
func Resolve(ref, from string) string {
	if from == "" || filepath.IsAbs(ref) {
		return ref
	}
	return filepath.Join(filepath.Dir(from), filepath.FromSlash(strings.ReplaceAll(ref, `\`, "/")))
}
