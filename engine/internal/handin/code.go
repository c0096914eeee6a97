package handin

import (
	"archive/zip"
	"bytes"
	"io"
	"regexp"
	"slices"
	"strings"

	"gridarena/engine"
)

// What a file's text says of it. These are readings by pattern, which only put the candidates in
// order and choose what comes along. A real situation decides what plays.

var (
	cComments      = regexp.MustCompile(`(?s)"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|/\*.*?\*/|//[^\n]*`)
	pascalComments = regexp.MustCompile(`(?s)\{.*?\}|\(\*.*?\*\)|//[^\n]*`)
	pythonTexts    = regexp.MustCompile(`(?s)""".*?"""|'''.*?'''`)

	cMain      = regexp.MustCompile(`\b(main|wmain|_tmain|WinMain)\s*\(`)
	goMain     = regexp.MustCompile(`\bfunc\s+main\s*\(`)
	javaMain   = regexp.MustCompile(`\bvoid\s+main\s*\(`)
	pascalUnit = regexp.MustCompile(`(?i)^\s*(unit|library)\b`)
	// pythonDefinition matches a line at the margin that only defines something.
	pythonDefinition = regexp.MustCompile(`^(\s|#|@|[)\]}]|` +
		`(def|async def|class|import|from)\s[^;]*$|` +
		`\w[\w.\[\]]*(\s*,\s*\w+)*\s*(:[^=]*)?=[^=;][^;]*$|$)`)
)

// WithoutComments drops the comments and the quoted text of a source in the syntax of C.
func WithoutComments(source string) string { return cComments.ReplaceAllString(source, " ") }

// Starts reports whether a file can be where a program starts, and is not only a part of one.
func (f File) Starts() bool {
	switch f.Kind {
	case Native, Foreign:
		return true
	case Jar:
		return hasMainClass(f.Path)
	case Python:
		return pythonActs(f.text())
	case CPP, C:
		return cMain.MatchString(WithoutComments(f.text()))
	case Go:
		return goMain.MatchString(WithoutComments(f.text()))
	case Java:
		return javaMain.MatchString(WithoutComments(f.text()))
	case Pascal:
		return !pascalUnit.MatchString(pascalComments.ReplaceAllString(f.text(), " "))
	}
	return false
}

func pythonActs(source string) bool {
	lines := strings.Split(pythonTexts.ReplaceAllString(source, ""), "\n")
	return slices.ContainsFunc(lines, func(line string) bool { return !pythonDefinition.MatchString(line) })
}

func hasMainClass(jar string) bool {
	archive, err := zip.OpenReader(jar)
	if err != nil {
		return true // a damaged jar is to be named as such
	}
	defer archive.Close()
	manifest, err := archive.Open("META-INF/MANIFEST.MF")
	if err != nil {
		return false
	}
	defer manifest.Close()
	const largestManifest = 1 << 20
	text, _ := io.ReadAll(io.LimitReader(manifest, largestManifest))
	return bytes.Contains(bytes.ToLower(text), []byte("main-class:"))
}

// exchangeWords are what the text of a game's bot is likely to hold, in lower case.
func exchangeWords(info engine.Info) []string {
	switch info.Link {
	case engine.ByHTTP:
		return []string{"arena_url", "arena_token"}
	case engine.ByPipes:
		return []string{"stdin", "input(", "cin", "scanf", "readln", "system.in"}
	}
	var words []string
	for _, name := range info.Files.Names {
		words = append(words, strings.ToLower(name))
	}
	return words
}

func (f File) mentions(words []string) bool {
	text := f.searchable()
	return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(text, word) })
}

// searchable is the file in lower case, with the wide strings of a Windows program made narrow.
func (f File) searchable() string {
	if f.isCode() {
		return strings.ToLower(f.text())
	}
	data := slices.DeleteFunc(f.head(), func(b byte) bool { return b == 0 })
	for i, b := range data {
		if 'A' <= b && b <= 'Z' {
			data[i] = b + 'a' - 'A'
		}
	}
	return string(data)
}
