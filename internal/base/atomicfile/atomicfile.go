// Package atomicfile is the one writer of files. It replaces a file only once its new content is
// complete, writes straight through to devices and pipes, and keeps a command's outputs off its inputs.
package atomicfile

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// File collects content beside its destination until Commit.
type File struct {
	place
	file *os.File
	buf  *bufio.Writer
}

// Create starts a new version of path. Defer Discard, and Commit on success.
func Create(path string) (*File, error) { return create(locate(path), claim) }

func create(at place, admit func(place) error) (*File, error) {
	if err := admit(at); err != nil {
		return nil, err
	}
	f := &File{place: at}
	if err := f.open(); err != nil {
		return nil, f.explain(err)
	}
	f.buf = bufio.NewWriterSize(f.file, 1<<16)
	return f, nil
}

func (f *File) open() (err error) {
	switch {
	case f.err != nil:
		return f.err
	case f.inherited != nil:
		f.file = f.inherited // opened anew, it would lose its position
		return nil
	case f.isStream():
		f.file, err = os.OpenFile(f.path, os.O_WRONLY, 0)
		return err
	}
	mode := fs.FileMode(0o666) // less the umask
	if f.info != nil {
		mode = f.info.Mode().Perm()
	}
	if mode&0o200 == 0 { // a rename would not ask whether the file is write-protected
		old, err := os.OpenFile(f.target, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		_ = old.Close()
	}
	unfinished.Lock()
	defer unfinished.Unlock()
	name := filepath.Join(filepath.Dir(f.target), ".cranetwin-"+rand.Text()[:10]+".part")
	if f.file, err = os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode); err != nil {
		return err
	}
	unfinished.files[f.file] = true
	if f.info != nil {
		_ = f.file.Chmod(mode) // some file systems have no modes
	}
	return nil
}

func (f *File) Write(p []byte) (int, error) {
	n, err := f.buf.Write(p)
	return n, f.explain(err)
}

// Commit puts the content in place.
func (f *File) Commit() error { return Commit(f) }

// Commit puts several files in place, and none unless all could be written in full.
func Commit(files ...*File) (err error) {
	for _, f := range files {
		defer f.Discard()
		if err == nil {
			err = f.explain(f.finish())
		}
	}
	unfinished.Lock()
	defer unfinished.Unlock()
	for _, f := range files {
		if err == nil && !f.isStream() {
			err = f.explain(os.Rename(f.file.Name(), f.target))
		}
	}
	return err
}

func (f *File) finish() error {
	if err := f.buf.Flush(); err != nil || f.isStream() {
		return err
	}
	return cmp.Or(f.file.Sync(), f.file.Close())
}

// Discard drops whatever has not been committed.
func (f *File) Discard() {
	if f.inherited == nil {
		_ = f.file.Close()
	}
	unfinished.Lock()
	defer unfinished.Unlock()
	if unfinished.files[f.file] {
		_ = os.Remove(f.file.Name())
		delete(unfinished.files, f.file)
	}
}

// explain names the destination rather than the temporary file.
func (f *File) explain(err error) error {
	if err == nil {
		return nil
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkErr.Err
	}
	return fmt.Errorf("cannot write %s: %w", f.path, err)
}

// Write replaces path with what fill writes, unless fill fails.
func Write(path string, fill func(io.Writer) error) error {
	f, err := Create(path)
	if err != nil {
		return err
	}
	defer f.Discard()
	if err := fill(f); err != nil {
		return err
	}
	return f.Commit()
}

// WriteBytes replaces path with data.
func WriteBytes(path string, data []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Store replaces a file that the program keeps for itself, such as its settings, and makes the folder
// for it. Unlike an output, such a file may have been read or written before.
func Store(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	f, err := create(locate(path), func(place) error { return nil })
	if err != nil {
		return err
	}
	_, _ = f.Write(data) // the buffer keeps an error for Commit
	return f.Commit()
}

// Begin replaces path with head, whole or not at all, and returns it open for more.
func Begin(path string, head []byte) (io.WriteCloser, error) {
	f, err := Create(path)
	if err != nil {
		return nil, err
	}
	_, _ = f.Write(head)                      // the buffer keeps an error for Commit
	if f.isStream() && f.buf.Flush() == nil { // closing a pipe would end its reader
		return stream{f}, nil
	}
	if err := f.Commit(); err != nil {
		return nil, err
	}
	file, err := os.OpenFile(f.target, os.O_WRONLY|os.O_APPEND, 0)
	return file, f.explain(err)
}

// stream is a device or a pipe, with no buffer.
type stream struct{ f *File }

func (s stream) Write(p []byte) (int, error) { return s.f.file.Write(p) }

func (s stream) Close() error { return s.f.Commit() }
