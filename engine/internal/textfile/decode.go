// Package textfile reads text as people and their programs save it.
package textfile

import (
	"bufio"
	"bytes"
	"io"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// Decode returns data as UTF-8 with LF line ends and no byte-order mark.
func Decode(data []byte) string {
	if enc := detect(data); enc != nil {
		// These decoders replace what they cannot read instead of failing.
		data, _, _ = transform.Bytes(enc.NewDecoder(), data)
	}
	text := string(data)
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	return strings.TrimRight(text, "\x1a") // the end-of-file mark of DOS tools
}

// IsBinary reports whether decoded text starts as a program, a picture or an archive does. Text in
// an old code page is still text.
func IsBinary(text string) bool {
	const looked = 512
	return strings.ContainsFunc(text[:min(len(text), looked)], func(r rune) bool { return r < '\t' })
}

// CR CR LF is what a Windows program makes of "\r\n" in text mode.
var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// NewReader decodes a stream to UTF-8 with no byte-order mark, and leaves its line ends.
func NewReader(r io.Reader) io.Reader {
	buffered := bufio.NewReader(r)
	head, _ := buffered.Peek(4) // a failure shows again on the first read
	if enc := detect(head); enc != nil {
		return transform.NewReader(buffered, enc.NewDecoder())
	}
	return buffered
}

// detect returns nil for plain UTF-8. Every format here starts with an ASCII character, so a
// zero byte beside it marks UTF-16 even with no byte-order mark.
func detect(head []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case starts("\xEF\xBB\xBF"):
		return unicode.UTF8BOM
	case starts("\xFF\xFE\x00\x00"), starts("\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case len(head) < 2:
		return nil
	case starts("\xFF\xFE"), starts("\xFE\xFF"), head[0] != 0 && head[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case head[0] == 0 && head[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}
