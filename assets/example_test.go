package assets_test

import (
	"fmt"
	"io/fs"

	"cranetwin/assets"
)

// Each kind of file lies in a folder of its own.
func Example() {
	paths, _ := fs.Glob(assets.PLC, "plc/crane.*")
	fmt.Println(paths)
	// Output: [plc/crane.st]
}
