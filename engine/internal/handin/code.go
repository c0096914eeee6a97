package handin

import (
	"archive/zip"
	"bytes"
	"io"
	"path"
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
	text, _ := io.ReadAll(io.LimitReader(manifest, 1<<20))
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

var (
	include      = regexp.MustCompile(`(?m)^\s*#\s*include\s*["<]([^">\n]+)`)
	pythonImport = regexp.MustCompile(`(?m)(?:^|[;:])[ \t]*(?:from[ \t]+([\w.\pL]+)[ \t]+)?import[ \t]+\(?([\w.,\pL \t]*)`)
	pascalUses   = regexp.MustCompile(`(?is)\buses\b([^;]*);|\{\$i(?:nclude)?\s+'?([^}']+)`)
	goFunction   = regexp.MustCompile(`(?m)^(?:func|type|var|const) (\w+)`)
	word         = regexp.MustCompile(`[\w\pL]+`)
)

// Includes lists the files that a source of C or C++ includes, as they are written.
func Includes(source string) []string {
	var included []string
	for _, found := range include.FindAllStringSubmatch(source, -1) {
		included = append(included, path.Clean(strings.ReplaceAll(found[1], `\`, "/")))
	}
	return included
}

// needs returns a test of whether the file includes, imports or uses another. For a folder, it
// asks about anything in there.
func (f File) needs() func(other File) bool {
	if !f.isCode() {
		return func(File) bool { return false }
	}
	text := f.text()
	switch f.Kind {
	case Python:
		var modules []string
		for _, found := range pythonImport.FindAllStringSubmatch(text, -1) {
			modules = append(modules, word.FindAllString(found[1]+" "+found[2], -1)...)
		}
		return func(other File) bool {
			return other.Kind == Python && slices.Contains(modules, Stem(topOf(other.Name)))
		}
	case Java:
		words := word.FindAllString(WithoutComments(text), -1)
		return func(other File) bool {
			return other.Kind == Java && slices.Contains(words, Stem(topOf(other.Name))) && !other.Starts()
		}
	case Pascal:
		used := word.FindAllString(strings.Join(pascalUses.FindAllString(text, -1), " "), -1)
		return func(other File) bool { return other.isCode() && containsFold(used, Stem(other.Name)) }
	case Go:
		words := word.FindAllString(WithoutComments(text), -1)
		return func(other File) bool { return other.Kind == Go && !other.Starts() && declaresAny(other, words) }
	}
	included := Includes(text)
	return func(other File) bool {
		return slices.ContainsFunc(included, func(name string) bool { return isOrImplements(other, path.Dir(f.Name), name) })
	}
}

// isOrImplements reports whether a file is the one that was included from a folder, or is the source of that header.
func isOrImplements(f File, from, included string) bool {
	bare := func(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }
	return slices.ContainsFunc([]string{included, path.Join(from, included)}, func(name string) bool {
		implements := (f.Kind == C || f.Kind == CPP) && IsHeader(name) && strings.EqualFold(bare(f.Name), bare(name))
		return strings.EqualFold(f.Name, name) || implements && !f.Starts()
	})
}

func declaresAny(f File, words []string) bool {
	functions := goFunction.FindAllStringSubmatch(f.text(), -1)
	return slices.ContainsFunc(functions, func(found []string) bool { return slices.Contains(words, found[1]) })
}

func topOf(name string) string {
	top, _, _ := strings.Cut(name, "/")
	return top
}

// needed returns the files of the pool that the own ones need, directly or through each other.
func needed(own, pool []File) []File {
	found, rest := slices.Clone(own), slices.Clone(pool)
	for i := 0; i < len(found) && len(rest) > 0; i++ {
		needs := found[i].needs()
		rest = slices.DeleteFunc(rest, func(other File) bool {
			if !needs(other) {
				return false
			}
			found = append(found, other)
			return true
		})
	}
	return found[len(own):]
}
