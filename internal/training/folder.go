package training

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"

	"cranetwin/internal/base/atomicfile"
	"cranetwin/internal/input"
)

// DataFolder returns where this system keeps a user's data for cranetwin.
func DataFolder() (string, error) {
	base, err := os.UserConfigDir() // Windows and macOS keep settings and data together
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" {
		if base, err = os.Getenv("XDG_DATA_HOME"), nil; !filepath.IsAbs(base) {
			base, err = os.UserHomeDir()
			base = filepath.Join(base, ".local", "share")
		}
	}
	if err != nil {
		return "", fmt.Errorf("cannot find your data folder (%w); name one with --data", err)
	}
	return filepath.Join(base, "cranetwin"), nil
}

// Folder is a Store of files. It is made when first written to.
type Folder string

// Names lists the folder's files.
func (f Folder) Names() ([]string, error) {
	entries, err := os.ReadDir(string(f))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("cannot read the training records: %w", err)
	}
	var names []string
	for _, entry := range entries {
		if !entry.IsDir() {
			names = append(names, entry.Name())
		}
	}
	return names, nil
}

// Path returns where a file of this name is kept.
func (f Folder) Path(name string) string { return filepath.Join(string(f), name) }

// Read returns a file's content.
func (f Folder) Read(name string) ([]byte, error) { return input.ReadBytes(f.Path(name)) }

// Check makes the folder and tries it, so that a trainee does not learn only afterwards that nothing can be saved.
func (f Folder) Check() error {
	if err := os.MkdirAll(string(f), 0o777); err != nil {
		return fmt.Errorf("cannot keep training records in %s: %w", f, err)
	}
	probe, err := atomicfile.Create(f.Path("records"))
	if err == nil {
		probe.Discard()
	}
	return err
}

// Write puts a file in place once it is complete.
func (f Folder) Write(name string, data []byte) error { return atomicfile.Store(f.Path(name), data) }
