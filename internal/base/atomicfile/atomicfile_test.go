package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestOnlyCompleteContentReplacesTheFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "trace.csv")
	write := func(text string, result error) error {
		return Write(path, func(w io.Writer) error {
			_, err := io.WriteString(w, text)
			return errors.Join(err, result)
		})
	}
	if err := write("whole", nil); err != nil {
		t.Fatal(err)
	}
	if err := write("half", io.ErrUnexpectedEOF); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Fatalf("error = %v", err)
	}
	if got, _ := os.ReadFile(path); string(got) != "whole" {
		t.Errorf("content = %q", got)
	}
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("left behind: %v", entries)
	}
}

func TestErrorsNameTheDestination(t *testing.T) {
	path := filepath.Join(t.TempDir(), "absent", "trace.csv")
	_, err := Create(path)
	if err == nil || !strings.Contains(err.Error(), path) || strings.Contains(err.Error(), ".part") {
		t.Errorf("error = %v", err)
	}
}

func TestOneFullDiskKeepsEveryOldFile(t *testing.T) {
	full, err := Create("/dev/full")
	if err != nil || !IsStream("/dev/full") {
		t.Skip("this system has no /dev/full")
	}
	dir := t.TempDir()
	first, err := Create(filepath.Join(dir, "report.html"))
	if err != nil {
		t.Fatal(err)
	}
	_, _ = full.Write([]byte("x"))
	err = Commit(first, full)
	if entries, _ := os.ReadDir(dir); err == nil || len(entries) > 0 {
		t.Errorf("error %v, left %v", err, entries)
	}
}

func TestAWriteProtectedFileIsKept(t *testing.T) {
	if os.Geteuid() == 0 {
		t.Skip("root may write any file")
	}
	path := filepath.Join(t.TempDir(), "signed.html")
	if err := os.WriteFile(path, nil, 0o444); err != nil {
		t.Fatal(err)
	}
	if _, err := Create(path); !errors.Is(err, os.ErrPermission) {
		t.Errorf("error = %v", err)
	}
}
