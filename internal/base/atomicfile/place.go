package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
)

// place is where a path leads.
type place struct {
	path      string      // as the user gave it
	target    string      // with links followed, even to a file that does not exist yet
	info      fs.FileInfo // nil if nothing is there
	inherited *os.File    // if the path names an open descriptor, as /dev/stdout does
	err       error       // why it leads nowhere
}

const maxLinks = 40

func locate(path string) place {
	p := place{path: path, target: path}
	p.info, _ = os.Stat(path)
	for range maxLinks {
		if p.inherited = descriptor(p.target); p.inherited != nil {
			p.info, _ = p.inherited.Stat()
			return p
		}
		// The folder comes first, since "link/.." is not ".".
		dir, name := filepath.Split(p.target)
		if resolved, err := filepath.EvalSymlinks(dir + "."); err == nil {
			dir = resolved + string(filepath.Separator)
		}
		p.target = dir + name
		link, err := os.Readlink(p.target)
		if err != nil {
			return p
		}
		if p.target = link; !filepath.IsAbs(link) {
			p.target = dir + link
		}
	}
	p.err = errors.New("its links lead in a circle")
	return p
}

// descriptors keeps each file for good, since one that is collected closes its descriptor.
var descriptors = struct {
	sync.Mutex
	files map[uint64]*os.File
}{files: map[uint64]*os.File{0: os.Stdin, 1: os.Stdout, 2: os.Stderr}}

// descriptor returns the open file that a path such as /dev/stdout or /dev/fd/3 names, or nil.
func descriptor(path string) *os.File {
	switch path {
	case "/dev/stdout": // by name, so that it also works on Windows
		return os.Stdout
	case "/dev/stderr":
		return os.Stderr
	}
	dir, name := filepath.Split(path)
	fd, err := strconv.ParseUint(name, 10, 31)
	if err != nil || !sameFile(dir, "/dev/fd") || !sameFile(path, "/dev/fd/"+name) {
		return nil
	}
	descriptors.Lock()
	defer descriptors.Unlock()
	if descriptors.files[fd] == nil {
		descriptors.files[fd] = os.NewFile(uintptr(fd), path)
	}
	return descriptors.files[fd]
}

// IsNull reports whether path is the device that takes any number of outputs, and keeps none.
func IsNull(path string) bool { return strings.EqualFold(path, os.DevNull) }

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// IsStream reports whether path is a device, a pipe or an open descriptor, where writing replaces nothing.
func IsStream(path string) bool { return locate(path).isStream() }

// isStream reports whether the content must go straight there: a rename would replace the device or pipe itself.
func (p place) isStream() bool {
	return p.inherited != nil || p.info != nil && !p.info.Mode().IsRegular()
}

// isFile reports whether a regular file is there, and is the one that info describes.
func (p place) isFile(info fs.FileInfo) bool {
	return p.info != nil && info != nil && info.Mode().IsRegular() && os.SameFile(p.info, info)
}

// is reports whether two places are one, whether or not a file is there yet.
func (p place) is(other place) bool {
	if p.inherited != nil && other.inherited != nil {
		return p.inherited == other.inherited
	}
	dir, name := filepath.Split(p.target)
	otherDir, otherName := filepath.Split(other.target)
	ignoresCase := runtime.GOOS == "windows" || runtime.GOOS == "darwin"
	if (name == otherName || ignoresCase && strings.EqualFold(name, otherName)) && sameFile(dir+".", otherDir+".") {
		return true
	}
	// On Windows all devices and pipes have the same identity.
	return p.info != nil && p.info.Mode().IsRegular() && sameFile(p.path, other.path)
}
