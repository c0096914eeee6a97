package archive

import (
	"archive/zip"
	"encoding/binary"
	"hash/crc32"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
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

// Windows' own packer writes names in the computer's OEM code page, and does not say which. These
// are those of Vietnamese, English, Western and Central European Windows.
var codePages = []*charmap.Charmap{charmap.Windows1258, charmap.CodePage437, charmap.CodePage850, charmap.CodePage852}

// zipNames returns each file's name in UTF-8.
func zipNames(files []*zip.File) []string {
	names := make([]string, len(files))
	var old []string
	for i, f := range files {
		names[i] = unicodePath(f.Name, f.Extra)
		if !utf8.ValidString(names[i]) {
			old = append(old, names[i])
		}
	}
	page := likeliestPage(strings.Join(old, "/"))
	for i, name := range names {
		if !utf8.ValidString(name) {
			names[i] = decode(page, name)
		}
	}
	return names
}

// unicodePath prefers the name in Info-ZIP's extra field, which WinRAR and 7-Zip add to an old one.
func unicodePath(name string, extra []byte) string {
	const tag, headerSize, versionAndChecksum = 0x7075, 4, 5
	for len(extra) >= headerSize {
		id := binary.LittleEndian.Uint16(extra)
		size := int(binary.LittleEndian.Uint16(extra[2:]))
		if size > len(extra)-headerSize {
			break
		}
		field := extra[headerSize : headerSize+size]
		hasName := id == tag && size > versionAndChecksum
		if hasName && binary.LittleEndian.Uint32(field[1:]) == crc32.ChecksumIEEE([]byte(name)) {
			return string(field[versionAndChecksum:])
		}
		extra = extra[headerSize+size:]
	}
	return name
}

func decode(page *charmap.Charmap, name string) string {
	decoded, _ := page.NewDecoder().String(name) // it replaces what it cannot read
	return norm.NFC.String(decoded)
}

// likeliestPage returns the first code page in which the names look most like words.
func likeliestPage(names string) *charmap.Charmap {
	return slices.MinFunc(codePages, func(a, b *charmap.Charmap) int {
		return oddness(decode(a, names)) - oddness(decode(b, names))
	})
}

// commonLetters are those of Vietnamese and Hungarian names.
const commonLetters = "aàảãáạăằẳẵắặâầẩẫấậđèẻẽéẹêềểễếệìỉĩíịòỏõóọôồổỗốộơờởỡớợùủũúụưừửữứựỳỷỹýỵöőüű"

func oddness(text string) (odd int) {
	var before rune
	for _, r := range text {
		switch {
		case r <= unicode.MaxASCII:
		case !unicode.Is(unicode.Latin, r):
			odd += 3
		case unicode.IsUpper(r) && unicode.IsLower(before):
			odd += 2
		case !strings.ContainsRune(commonLetters, unicode.ToLower(r)):
			odd++
		}
		before = r
	}
	return odd
}
