package build

import (
	"archive/zip"
	"errors"
	"io"
	"os"
	"strings"

	"gridarena/engine/internal/handin"
)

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
	// Of two entries with one name Java loads the later, so a library must not repeat a class.
	own, listErr := handin.FilesOf(classes)
	err = errors.Join(err, listErr)
	merged := map[string]bool{}
	for _, class := range own {
		merged[class.Name] = true
	}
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
		describesJar := strings.HasPrefix(f.Name, "META-INF/") && strings.Count(f.Name, "/") == 1
		if describesJar || merged[f.Name] || f.FileInfo().IsDir() {
			continue
		}
		merged[f.Name] = true
		if err := jar.Copy(f); err != nil {
			return err
		}
	}
	return nil
}
