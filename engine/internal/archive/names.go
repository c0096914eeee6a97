package archive

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const deepest = 32

var (
	drive = regexp.MustCompile(`^[A-Za-z]:`)
	// device matches the names under which Windows opens a device and not a file.
	device = regexp.MustCompile(`(?i)^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)`)
)

// localName turns a member's name into a path that lies below the folder, and is the same on every
// system. It is empty for the folder itself.
func localName(name string) (string, error) {
	name = strings.ReplaceAll(norm.NFC.String(strings.ToValidUTF8(name, "_")), `\`, "/")
	parts := slices.DeleteFunc(strings.Split(name, "/"), func(part string) bool { return part == "" || part == "." })
	switch {
	case len(parts) == 0:
		return "", nil
	case name[0] == '/' || drive.MatchString(name) || slices.Contains(parts, ".."):
		return "", escapes.New(shortened(name))
	case len(parts) > deepest:
		return "", tooDeep.New(deepest)
	}
	for i, part := range parts {
		parts[i] = portable(part)
	}
	return strings.Join(parts, "/"), nil
}

// portable replaces what Windows forbids in a name, or reads as something else.
func portable(name string) string {
	name = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || strings.ContainsRune(`<>:"|?*`, r) {
			return '_'
		}
		return r
	}, strings.TrimRight(name, ". "))
	if name == "" || device.MatchString(name) {
		return "_" + name
	}
	return name
}

func shortened(name string) string {
	const longest = 120
	letters := []rune(name)
	if len(letters) <= longest {
		return name
	}
	return string(letters[:longest]) + "…"
}

var clutter = []string{
	"__macosx", "thumbs.db", "desktop.ini", "$recycle.bin", "system volume information",
	"__pycache__", "cmakefiles", "venv", "node_modules",
}

// IsClutter reports whether a file or folder is what a system or a tool leaves lying about.
func IsClutter(name string) bool {
	name = strings.ToLower(name)
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || slices.Contains(clutter, name)
}

func isClutterPath(path string) bool { return slices.ContainsFunc(strings.Split(path, "/"), IsClutter) }
