//go:build !js

package view

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"cranetwin/internal/base/atomicfile"
	"cranetwin/internal/input"
)

func settingsPath() (string, error) {
	dir, err := os.UserConfigDir()
	return filepath.Join(dir, "cranetwin", "window.yaml"), err
}

// readSettings returns no data if none were ever saved.
func readSettings() (name string, data []byte, err error) {
	path, err := settingsPath()
	if err == nil {
		_, err = os.Stat(path)
	}
	if err != nil && (errors.Is(err, fs.ErrNotExist) || !filepath.IsAbs(path)) {
		return path, nil, nil
	}
	data, err = input.ReadBytes(path)
	return path, data, err
}

func writeSettings(data []byte) error {
	path, err := settingsPath()
	if err != nil {
		return err
	}
	return atomicfile.Store(path, data)
}
