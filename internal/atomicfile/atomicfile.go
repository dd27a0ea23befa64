// Package atomicfile writes a file so that it appears whole or not at all.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Error is a failure to write, such as a full disk, as opposed to bad input.
type Error struct {
	Path string
	Err  error
}

func (e *Error) Error() string { return "cannot write " + e.Path + ": " + e.Err.Error() }
func (e *Error) Unwrap() error { return e.Err }

// Failure marks a non-nil err as a failure to write path.
func Failure(path string, err error) error {
	if _, marked := errors.AsType[*Error](err); marked || err == nil {
		return err
	}
	// The path in an error from package os is that of the temporary file.
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkErr.Err
	}
	return &Error{path, err}
}

// Writer marks each error of W as a failure to write Path.
type Writer struct {
	Path string
	W    io.Writer
}

func (w Writer) Write(p []byte) (int, error) {
	n, err := w.W.Write(p)
	return n, Failure(w.Path, err)
}

// File is written under a temporary name until Commit.
type File struct {
	Writer
	file   *os.File
	target string // "" when the file is a device or a pipe, written in place
}

// Create starts a file that will replace path. A symbolic link is followed, and
// an existing file's permissions are kept.
func Create(path string) (*File, error) {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	old, err := os.Stat(path)
	exists := err == nil
	var file *os.File
	if exists && !old.Mode().IsRegular() {
		target = ""
		file, err = os.OpenFile(path, os.O_WRONLY, 0)
	} else {
		file, err = os.OpenFile(filepath.Join(filepath.Dir(target), temporaryPrefix(target)+rand.Text()[:8]), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err == nil && exists {
			_ = file.Chmod(old.Mode().Perm()) // some file systems have no modes
		}
	}
	if err != nil {
		return nil, Failure(path, err)
	}
	return &File{Writer{path, file}, file, target}, nil
}

const temporaryMark = ".isosift-partial-"

func temporaryPrefix(path string) string { return "." + filepath.Base(path) + temporaryMark }

// RemoveLeftovers removes what killed processes left in dir of files with the given
// names, or of any file if none is given.
func RemoveLeftovers(dir string, names ...string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		name, _, temporary := strings.Cut(entry.Name(), temporaryMark)
		if temporary && (names == nil || slices.Contains(names, strings.TrimPrefix(name, "."))) {
			os.Remove(filepath.Join(dir, entry.Name()))
		}
	}
}

// Sync puts what is written on disk, where a full one shows at the latest.
func (f *File) Sync() error { return Failure(f.Path, f.file.Sync()) }

// Commit puts the file on disk and then in place.
func (f *File) Commit() error {
	if f.target == "" {
		return Failure(f.Path, f.file.Close())
	}
	err := f.file.Sync()
	if closeErr := f.file.Close(); err == nil {
		err = closeErr
	}
	if err == nil {
		err = os.Rename(f.file.Name(), f.target)
	}
	return Failure(f.Path, err)
}

// Discard removes the file unless it was committed. Defer it after Create.
func (f *File) Discard() {
	f.file.Close()
	if f.target != "" {
		os.Remove(f.file.Name())
	}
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
