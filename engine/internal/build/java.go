package build

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"gridarena/engine/internal/handin"
)

// javaSource is what a Java file declares at its top level.
type javaSource struct {
	pkg string
	// public is the class after which the file must be named, and main the one that starts.
	public, main string
}

var (
	javaPackage = regexp.MustCompile(`(?m)^\s*package\s+([\w.]+)\s*;`)
	javaToken   = regexp.MustCompile(`[{}]|\bvoid\s+main\s*\(|(\bpublic\s+(?:\w+\s+)*?)?\b(?:class|enum|record|interface)\s+([\w$]+)`)
)

func readJava(text string) javaSource {
	text = handin.WithoutComments(text)
	var source javaSource
	if found := javaPackage.FindStringSubmatch(text); found != nil {
		source.pkg = found[1]
	}
	depth, current := 0, ""
	for _, token := range javaToken.FindAllStringSubmatch(text, -1) {
		whole, isPublic, class := token[0], token[1] != "", token[2]
		switch {
		case whole == "{":
			depth++
		case whole == "}":
			depth--
		case class == "" && depth == 1: // a main method of the current class
			if source.main == "" || current == source.public {
				source.main = current
			}
		case class != "" && depth == 0:
			current = class
			if isPublic {
				source.public = current
			}
		}
	}
	return source
}

// compileJava makes one jar of the entry, the classes that it uses, and the libraries that came with it.
func (j *job) compileJava() error {
	if err := j.makeJavaUTF8(); err != nil {
		return err
	}
	source := readJava(read(j.files[0]))
	// Teams rename Main.java to their own name, which javac refuses.
	stem := cmp.Or(source.public, handin.Stem(j.files[0].Name))
	parts, err := j.units(j.parts())
	if err != nil {
		return err
	}
	entry, err := j.unit(j.files[0], stem)
	if err != nil {
		return err
	}
	classes := filepath.Join(j.root, "classes")
	if err := os.Mkdir(classes, 0o700); err != nil {
		return err
	}
	libraries, classPath := j.libraries()
	top, main := ".", cmp.Or(source.main, stem)
	if source.pkg != "" {
		top = strings.Repeat("../", strings.Count(source.pkg, ".")+1)
		main = source.pkg + "." + main
	}
	// A jar that came along may be an old build of these sources, whatever its dates say.
	args := []string{
		"-encoding", "UTF-8", "-nowarn", "-proc:none", "-Xprefer:source",
		"-d", classes, "-sourcepath", j.within(top), "-cp", classPath, entry,
	}
	lists := [][]string{args}
	if len(parts) > 0 {
		lists = append(lists, slices.Concat(args, parts))
	}
	if err := j.firstThatBuilds(lists...); err != nil {
		return err
	}
	return writeJar(j.output, main, classes, libraries)
}

// makeJavaUTF8 reads each source that is in an old code page as Latin-1, since javac takes one encoding for all.
func (j *job) makeJavaUTF8() error {
	for _, f := range j.files {
		if f.Kind != handin.Java {
			continue
		}
		text := read(f)
		if utf8.ValidString(text) {
			continue
		}
		text, _ = charmap.ISO8859_1.NewDecoder().String(text) // every byte is a character
		if err := os.WriteFile(f.Path, []byte(text), 0o600); err != nil {
			return err
		}
	}
	return nil
}

// within returns a folder as an argument, or the entry's own where it lies outside the job's sources.
func (j *job) within(folder string) string {
	if !strings.HasPrefix(filepath.Join(j.dir, folder), filepath.Join(j.root, sourcesFolder)) {
		return "."
	}
	return folder
}

func (j *job) libraries() (paths []string, classPath string) {
	arguments := []string{"."}
	for _, f := range j.files {
		if f.Kind == handin.Jar {
			paths = append(paths, f.Path)
			arguments = append(arguments, j.argument(f.Path))
		}
	}
	return paths, strings.Join(arguments, string(filepath.ListSeparator))
}
