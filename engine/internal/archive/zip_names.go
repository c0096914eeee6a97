package archive

import (
	"archive/zip"
	"encoding/binary"
	"hash/crc32"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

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

// oddness is higher the less a text looks like names.
func oddness(text string) (odd int) {
	const forRareLetter, forInnerCapital, forNoLetter = 1, 2, 3
	var before rune
	for _, r := range text {
		switch {
		case r <= unicode.MaxASCII:
		case !unicode.Is(unicode.Latin, r):
			odd += forNoLetter
		case unicode.IsUpper(r) && unicode.IsLower(before):
			odd += forInnerCapital
		case !strings.ContainsRune(commonLetters, unicode.ToLower(r)):
			odd += forRareLetter
		}
		before = r
	}
	return odd
}
