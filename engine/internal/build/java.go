package build

import (
	"archive/zip"
	"cmp"
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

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
		switch {
		case token[0] == "{":
			depth++
		case token[0] == "}":
			depth--
		case token[2] == "" && depth == 1:
			if source.main == "" || current == source.public {
				source.main = current
			}
		case token[2] != "" && depth == 0:
			current = token[2]
			if token[1] != "" {
				source.public = current
			}
		}
	}
	return source
}

// compileJava makes one jar of the entry, the classes that it uses, and the libraries that came with it.
func (j *job) compileJava() error {
	text := read(j.files[0])
	source := readJava(text)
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
		top, main = strings.Repeat("../", strings.Count(source.pkg, ".")+1), source.pkg+"."+main
	}
	encoding := "UTF-8"
	if !utf8.ValidString(text) {
		encoding = "ISO-8859-1"
	}
	args := []string{"-encoding", encoding, "-nowarn", "-proc:none", "-d", classes, "-sourcepath", j.within(top), "-cp", classPath, entry}
	lists := [][]string{args}
	if len(parts) > 0 {
		lists = append(lists, slices.Concat(args, parts))
	}
	if err := j.firstThatBuilds(lists...); err != nil {
		return err
	}
	return writeJar(j.output, main, classes, libraries)
}

// within returns a folder as an argument, or the entry's own where it lies outside the job's sources.
func (j *job) within(folder string) string {
	if !strings.HasPrefix(filepath.Join(j.dir, folder), filepath.Join(j.root, "src")) {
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

func writeJar(path, main, classes string, libraries []string) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	jar := zip.NewWriter(file)
	w, err := jar.Create("META-INF/MANIFEST.MF")
	if err == nil {
		// The class path lets it find a resource among the files that came with it.
		_, err = io.WriteString(w, "Manifest-Version: 1.0\r\nClass-Path: ./ resources/\r\n"+manifestLine("Main-Class: "+main))
	}
	err = errors.Join(err, jar.AddFS(os.DirFS(classes)))
	merged := map[string]bool{}
	for _, library := range libraries {
		err = errors.Join(err, merge(jar, library, merged))
	}
	return errors.Join(err, jar.Close(), file.Close())
}

// manifestLine folds a line at the 72 bytes that a manifest allows.
func manifestLine(line string) string {
	const width = 70
	if len(line) <= width {
		return line + "\r\n"
	}
	return line[:width] + "\r\n" + manifestLine(" "+line[width:])
}

// merge copies a library but for its manifest and signatures, which would not hold for the new jar.
func merge(jar *zip.Writer, library string, merged map[string]bool) error {
	reader, err := zip.OpenReader(library)
	if err != nil {
		return err
	}
	defer reader.Close()
	for _, f := range reader.File {
		own := strings.HasPrefix(f.Name, "META-INF/") && strings.Count(f.Name, "/") == 1
		if own || merged[f.Name] || f.FileInfo().IsDir() {
			continue
		}
		merged[f.Name] = true
		if err := jar.Copy(f); err != nil {
			return err
		}
	}
	return nil
}
