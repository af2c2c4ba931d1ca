package testenv

import (
	"bytes"
	"context"
	"net/url"
	"os/exec"
	"path/filepath"
	"testing"
	"time"
)

// BrowserDOM loads an HTML file in headless Chromium and returns the document as it stands
// afterwards: text that stayed text has its angle brackets escaped there.
func BrowserDOM(t testing.TB, path string) string {
	t.Helper()
	return Chromium(t, "--dump-dom", FileURL(t, path))
}

// FileURL returns the file: address of a path.
func FileURL(t testing.TB, path string) string {
	t.Helper()
	absolute, err := filepath.Abs(path)
	if err != nil {
		t.Fatal(err)
	}
	return (&url.URL{Scheme: "file", Path: filepath.ToSlash(absolute)}).String()
}

// Chromium runs the browser headless, in a fresh profile, and returns its standard output.
// It resolves no name but localhost.
func Chromium(t testing.TB, args ...string) string {
	t.Helper()
	program := Need(t, "chromium", "chromium")
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, program, append([]string{
		"--headless", "--disable-gpu", "--no-first-run", "--user-data-dir=" + t.TempDir(),
		"--no-sandbox", // the sandbox refuses to start as root, as in a CI container
		"--disable-dev-shm-usage", "--disable-background-networking", "--disable-component-update",
		"--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
	}, args...)...)
	var stderr bytes.Buffer
	cmd.Stderr, cmd.WaitDelay = &stderr, 5*time.Second
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("chromium: %v\n%s", err, &stderr)
	}
	return string(out)
}
