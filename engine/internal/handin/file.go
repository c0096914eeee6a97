package handin

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"gridarena/engine/internal/textfile"
)

// File is one file of a hand-in.
type File struct {
	// Name is its place in the hand-in, with forward slashes. An archive counts as a folder.
	Name string
	// Path is where it lies on disk.
	Path string
	Kind Kind

	size     int64
	modified time.Time
	// stray says that it only lies beside the bot, with nothing to show that it is the team's.
	stray bool
}

// mostRead is how much of a file is searched for names.
const mostRead = 16 << 20

func (f File) head() []byte {
	file, err := os.Open(f.Path)
	if err != nil {
		return nil // the copy will say why
	}
	defer file.Close()
	data, _ := io.ReadAll(io.LimitReader(file, mostRead))
	return data
}

func (f File) text() string { return textfile.Decode(f.head()) }

func (f File) isCode() bool { return f.Kind.IsSource() || IsHeader(f.Name) }

func (f File) isLibraryJar() bool { return f.Kind == Jar && !f.Starts() }

func newFile(name, path string, info fs.FileInfo) File {
	kind, _ := KindOf(path) // the copy will say why it cannot be read
	return File{Name: name, Path: path, Kind: kind, size: info.Size(), modified: info.ModTime()}
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// realPath gives one spelling to all the paths of a file, as far as the system can tell.
func realPath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

// contains reports whether a path is the folder or lies below it.
func contains(folder, path string) bool {
	relative, err := filepath.Rel(folder, path)
	return err == nil && relative != ".." && !strings.HasPrefix(relative, ".."+string(filepath.Separator))
}

// folders lists the folders on the way to a name, from the top.
func folders(name string) []string {
	parts := strings.Split(name, "/")
	return parts[:len(parts)-1]
}

func names(files []File) []string {
	var listed []string
	for _, f := range files {
		listed = append(listed, f.Name)
	}
	return listed
}

// without returns the files that have none of the others' names.
func without(files, others []File) []File {
	taken := names(others)
	slices.Sort(taken)
	return filter(files, func(f File) bool {
		_, found := slices.BinarySearch(taken, f.Name)
		return !found
	})
}

func filter[T any](items []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !keep(item) })
}

func containsFold(list []string, name string) bool {
	return slices.ContainsFunc(list, func(other string) bool { return strings.EqualFold(other, name) })
}

// FilesOf lists every file below a folder of arena's own making, in the order of their names.
func FilesOf(dir string) ([]File, error) {
	var files []File
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() {
			return err
		}
		info, err := d.Info()
		if err == nil {
			files = append(files, newFile(name, filepath.Join(dir, name), info))
		}
		return err
	})
	return files, err
}
