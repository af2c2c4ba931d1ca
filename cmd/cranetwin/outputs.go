package main

import (
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"cranetwin/internal/base/atomicfile"
)

// standardOutput is the name of an output that goes down a pipe.
const standardOutput = "-"

func isStream(path string) bool { return path == standardOutput || atomicfile.IsStream(path) }

// writeFile writes a whole file, or with standardOutput prints it.
func writeFile(cmd *cobra.Command, path string, text []byte) error {
	if path != standardOutput {
		return atomicfile.WriteBytes(path, text)
	}
	_, err := cmd.OutOrStdout().Write(text)
	return err
}

// mayWrite refuses to replace a file that the user will have edited, unless forced.
func mayWrite(path string, force bool) error {
	if _, err := os.Lstat(path); err == nil && !isStream(path) && !force {
		return fmt.Errorf("%s exists; choose another name, or replace it with --force", path)
	}
	return nil
}

// checkResultNames refuses results that are named like inputs: "--report a.yaml b.yaml" has lost
// its file name, and must not replace a scenario.
func checkResultNames(paths ...string) error {
	for _, path := range paths {
		if slices.Contains([]string{".yaml", ".yml", ".st", ".rec"}, strings.ToLower(filepath.Ext(path))) {
			return fmt.Errorf("%s is named like an input file; give the output a name of its own, such as result.csv or result.html", path)
		}
	}
	return nil
}

// outputFiles are opened before a long computation, so that a bad path does not waste it.
type outputFiles map[string]*atomicfile.File

// createOutputs passes over empty paths. Whatever the command reads is safe from them already;
// named lists the inputs that it may leave unread, such as the scenarios of another shard.
func createOutputs(named []string, paths ...string) (outputFiles, error) {
	if err := protect(named); err != nil {
		return nil, err
	}
	files := outputFiles{}
	for _, path := range paths {
		if path == "" || atomicfile.IsNull(path) {
			continue
		}
		file, err := atomicfile.Create(path)
		if err != nil {
			files.discard()
			return nil, err
		}
		files[path] = file
	}
	return files, nil
}

func protect(inputs []string) error {
	for _, path := range inputs {
		if err := atomicfile.Protect(path); err != nil {
			return err
		}
	}
	return nil
}

func (o outputFiles) writer(path string) io.Writer {
	if file := o[path]; file != nil {
		return file
	}
	return io.Discard
}

// contents says what goes into each output that is not written yet. One that was not asked for is never made.
type contents map[string]func(io.Writer) error

// commit fills the outputs, and puts all of them in place or none.
func (o outputFiles) commit(fill contents) error {
	var files []*atomicfile.File
	for _, path := range slices.Sorted(maps.Keys(o)) {
		if write := fill[path]; write != nil {
			if err := write(o[path]); err != nil {
				return err
			}
		}
		files = append(files, o[path])
	}
	return atomicfile.Commit(files...)
}

func (o outputFiles) discard() {
	for _, file := range o {
		file.Discard()
	}
}
