package build

import (
	"bytes"
	"context"
	"fmt"
	"hash/crc32"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/scratch"
	"gridarena/engine/internal/textfile"
)

// job is one build, in a folder that holds nothing but its sources.
type job struct {
	ctx      context.Context
	compiler string
	// dir is the entry's folder, in which the compiler runs.
	root, dir, output string
	// files are the copies, the entry first.
	files []handin.File
}

// sourcesFolder holds the copies, in the job's root.
const sourcesFolder = "src"

func newJob(ctx context.Context, compiler string, sources []handin.File) (*job, error) {
	root, err := scratch.Make()
	if err != nil {
		return nil, err
	}
	j := &job{ctx: ctx, compiler: compiler, root: root, output: filepath.Join(root, "built.exe")}
	for _, f := range sources {
		from := f.Path
		f.Name = asciiFolders(f.Name)
		f.Path = filepath.Join(root, sourcesFolder, f.Name)
		err := scratch.CopyFile(from, f.Path)
		if err == nil {
			err = Transcode(f)
		}
		if err != nil {
			scratch.Discard(root)
			return nil, err
		}
		j.files = append(j.files, f)
	}
	j.dir = filepath.Dir(j.files[0].Path)
	return j, nil
}

// Transcode turns the UTF-16 and byte-order marks of Windows editors, in a copy of a source, into what every tool reads.
func Transcode(f handin.File) error {
	if !f.Kind.IsSource() && !handin.IsHeader(f.Name) {
		return nil
	}
	data, err := os.ReadFile(f.Path)
	marks := []string{"\xFF\xFE", "\xFE\xFF"}
	if f.Kind != handin.Pascal { // there the mark chooses the code page of strings
		marks = append(marks, "\xEF\xBB\xBF")
	}
	if !slices.ContainsFunc(marks, func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }) {
		return err
	}
	return os.WriteFile(f.Path, []byte(textfile.Decode(data)), 0o600)
}

// asciiName gives an ASCII name to what has none. Compilers read their command line in the system's code page.
func asciiName(name string) string {
	if scratch.IsASCII(name) {
		return name
	}
	return fmt.Sprintf("n%08x", crc32.ChecksumIEEE([]byte(name)))
}

func asciiFolders(name string) string {
	parts := strings.Split(name, "/")
	for i := range len(parts) - 1 {
		parts[i] = asciiName(parts[i])
	}
	return path.Join(parts...)
}

// unit returns a source as the compiler's argument, under the given stem. The ending is in lower
// case, since gcc takes MAIN.C for C++.
func (j *job) unit(f handin.File, stem string) (string, error) {
	to := filepath.Join(filepath.Dir(f.Path), asciiName(stem)+handin.Extension(f.Path))
	_, err := os.Stat(f.Path)
	if err == nil && to != f.Path {
		if err := os.Rename(f.Path, to); err != nil {
			return "", err
		}
	}
	return j.argument(to), nil
}

func (j *job) units(files []handin.File) ([]string, error) {
	var arguments []string
	for _, f := range files {
		argument, err := j.unit(f, handin.Stem(f.Name))
		if err != nil {
			return nil, err
		}
		arguments = append(arguments, argument)
	}
	return arguments, nil
}

// argument names a file from the entry's folder, so that no compiler takes it for an option.
func (j *job) argument(path string) string {
	relative, _ := filepath.Rel(j.dir, path) // both lie in the job's folder
	if strings.ContainsAny(relative[:1], "-@") {
		return "." + string(filepath.Separator) + relative
	}
	return relative
}

// parts returns the other sources in the entry's language that are no program by themselves.
func (j *job) parts() []handin.File {
	return slices.DeleteFunc(slices.Clone(j.files[1:]), func(f handin.File) bool {
		linkable := f.Kind == j.files[0].Kind || f.Kind == handin.C && j.files[0].Kind == handin.CPP
		return !linkable || f.Starts() || strings.HasSuffix(f.Name, "_test.go")
	})
}

// foldersOf lists, as arguments, each folder that holds such a file.
func (j *job) foldersOf(wanted func(handin.File) bool) []string {
	var folders []string
	for _, f := range j.files {
		folder := j.argument(filepath.Dir(f.Path))
		if wanted(f) && folder != "." && !slices.Contains(folders, folder) {
			folders = append(folders, folder)
		}
	}
	return folders
}

func read(f handin.File) string {
	data, _ := os.ReadFile(f.Path) // the compiler will say why
	return string(data)
}
