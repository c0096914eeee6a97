package handin

import (
	"path"
	"regexp"
	"slices"
	"strings"
)

var (
	include       = regexp.MustCompile(`(?m)^\s*#\s*include\s*["<]([^">\n]+)`)
	pythonImport  = regexp.MustCompile(`(?m)(?:^|[;:])[ \t]*(?:from[ \t]+([\w.\pL]+)[ \t]+)?import[ \t]+\(?([\w.,\pL \t]*)`)
	pascalUses    = regexp.MustCompile(`(?is)\buses\b([^;]*);|\{\$i(?:nclude)?\s+'?([^}']+)`)
	goDeclaration = regexp.MustCompile(`(?m)^(?:func|type|var|const) (\w+)`)
	word          = regexp.MustCompile(`[\w\pL]+`)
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
	declarations := goDeclaration.FindAllStringSubmatch(f.text(), -1)
	return slices.ContainsFunc(declarations, func(found []string) bool { return slices.Contains(words, found[1]) })
}

func topOf(name string) string {
	top, _, _ := strings.Cut(name, "/")
	return top
}

// needed returns the files of the pool that the own ones need, directly or through each other.
func needed(own, pool []File) []File {
	found, rest := slices.Clone(own), pool
	for i := 0; i < len(found) && len(rest) > 0; i++ {
		needs := found[i].needs()
		var unneeded []File
		for _, other := range rest {
			if needs(other) {
				found = append(found, other)
			} else {
				unneeded = append(unneeded, other)
			}
		}
		rest = unneeded
	}
	return found[len(own):]
}
