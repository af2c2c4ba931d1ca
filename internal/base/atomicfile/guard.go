package atomicfile

import (
	"fmt"
	"os"
	"sync"
)

// guard knows every file that the process has read or written. It keeps paths and looks again each
// time, since a system gives a deleted file's identity to the next new one.
var guard struct {
	sync.Mutex
	inputs  map[string]bool // nil unless Guard was called
	outputs []place
}

// Guard treats the rest of the process as one command: Create refuses a file that was read, that
// is already an output, or that standard output goes to, under whatever name or link.
func Guard() {
	guard.Lock()
	defer guard.Unlock()
	guard.inputs, guard.outputs = map[string]bool{}, nil
}

// Protect notes that path is an input. It fails if an output was to replace it.
func Protect(path string) error {
	guard.Lock()
	defer guard.Unlock()
	if guard.inputs == nil || guard.inputs[path] {
		return nil
	}
	info, _ := os.Stat(path)
	for _, output := range guard.outputs {
		if output.isFile(info) {
			return taken(output.path, "input", path)
		}
	}
	guard.inputs[path] = true
	return nil
}

// claim notes an output, unless something else has its place.
func claim(at place) error {
	guard.Lock()
	defer guard.Unlock()
	if guard.inputs == nil || IsNull(at.path) {
		return nil
	}
	if at.info != nil {
		for path := range guard.inputs {
			if info, _ := os.Stat(path); at.isFile(info) {
				return taken(at.path, "input", path)
			}
		}
	}
	for _, stream := range []*os.File{os.Stdout, os.Stderr} {
		if info, _ := stream.Stat(); at.inherited == nil && at.isFile(info) {
			return taken(at.path, "output", stream.Name())
		}
	}
	for _, output := range guard.outputs {
		if at.is(output) {
			return taken(at.path, "output", output.path)
		}
	}
	guard.outputs = append(guard.outputs, at)
	return nil
}

func taken(path, role, knownAs string) error {
	if knownAs != path {
		knownAs = ", as " + knownAs
	} else {
		knownAs = ""
	}
	return fmt.Errorf("%s is already an %s of this command%s; give the output another name", path, role, knownAs)
}

// unfinished holds the temporary files that exist.
var unfinished = struct {
	sync.Mutex
	files map[*os.File]bool
}{files: map[*os.File]bool{}}

// Abandon removes every unfinished file, for a process that is about to exit. Whatever tries to
// create or commit a file afterwards waits for ever.
func Abandon() {
	abandoned.Do(func() {
		unfinished.Lock()
		for file := range unfinished.files {
			_ = file.Close() // Windows does not remove an open file
			_ = os.Remove(file.Name())
		}
	})
}

var abandoned sync.Once
