package handin

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"gridarena/engine/internal/archive"
)

// Kind is how a file is run. The order is the one in which the first release preferred them.
type Kind int

// The kinds.
const (
	Native Kind = iota
	// Foreign is a program for another operating system.
	Foreign
	Jar
	Python
	CPP
	C
	Pascal
	Go
	Java
	NotRunnable
)

// Compiled reports whether a file of this kind is built before it runs.
func (k Kind) Compiled() bool { return k >= CPP && k <= Java }

// IsSource reports whether a file of this kind is a program's text.
func (k Kind) IsSource() bool { return k == Python || k.Compiled() }

var kindOfExtension = map[string]Kind{
	".jar": Jar, ".py": Python, ".cpp": CPP, ".cc": CPP, ".cxx": CPP, ".c": C, ".pas": Pascal, ".pp": Pascal, ".lpr": Pascal,
	".go": Go, ".java": Java, ".o": NotRunnable,
}

// Extension returns the ending of a name in lower case.
func Extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// Stem returns a file's name without its ending, which for an archive may be .tar.gz.
func Stem(path string) string {
	name := filepath.Base(path)
	if ending := archive.Extension(name); ending != "" {
		return strings.TrimSuffix(name, ending)
	}
	return strings.TrimSuffix(name, filepath.Ext(name))
}

func isLibrary(path string) bool {
	return slices.Contains([]string{".dll", ".pyd", ".so", ".dylib"}, Extension(path)) || strings.Contains(filepath.Base(path), ".so.")
}

// IsHeader reports whether a file is a source that is only ever included.
func IsHeader(path string) bool {
	return slices.Contains([]string{".h", ".hh", ".hpp", ".hxx", ".inc", ".inl", ".ipp", ".tpp"}, Extension(path))
}

// System is an operating system that a program is built for.
type System string

// The systems.
const (
	Windows System = "Windows"
	Linux   System = "Linux"
	Mac     System = "macOS"
)

// SystemOf tells programs by their content, since entrants name Linux programs main.exe too. It
// is empty for any other file.
func SystemOf(path string) (System, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer f.Close()
	head := make([]byte, 8)
	_, _ = io.ReadFull(f, head) // a shorter file matches less
	starts := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	// A Java class starts as a Mac's universal program does, but no class has a version this low.
	const mostArchitectures = 19
	universal := starts("\xCA\xFE\xBA\xBE\x00\x00\x00") && head[7] <= mostArchitectures
	switch {
	case starts("MZ"):
		return Windows, nil
	case starts("\x7FELF"), starts("#!"):
		return Linux, nil
	case starts("\xCF\xFA\xED\xFE"), universal:
		return Mac, nil
	}
	return "", nil
}

// KindOf goes by the name for sources and libraries, and by the content for the rest.
func KindOf(path string) (Kind, error) {
	if k, ok := kindOfExtension[Extension(path)]; ok {
		return k, nil
	}
	if isLibrary(path) {
		return NotRunnable, nil
	}
	system, err := SystemOf(path)
	switch {
	case system == "":
		return NotRunnable, err
	case strings.EqualFold(string(system), runtime.GOOS):
		return Native, nil
	}
	return Foreign, nil
}
