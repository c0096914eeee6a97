package teamcolour

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Colour is one colour as each theme shows it.
type Colour struct{ Dark, Light RGB }

// Named is a colour that a team can ask for in words.
type Named struct {
	Colour
	English, Vietnamese string
	// others are further words for it.
	others []string
}

// Palette is in the order in which colours are handed out. The first eight are all Apart. Silver
// comes last, since the light theme can only show it as grey.
var Palette = []Named{
	{Colour{0xFF7A45, 0xB43A00}, "orange", "cam", []string{"da cam"}},
	{Colour{0x3DB8FF, 0x0283D8}, "blue", "xanh dương", []string{"lam", "xanh lam", "xanh da trời", "xanh nước biển"}},
	{Colour{0xFFD84A, 0xB08400}, "yellow", "vàng", []string{"gold"}},
	{Colour{0xA65CFF, 0x7826CA}, "purple", "tím", []string{"violet"}},
	{Colour{0x24A630, 0x3A8B37}, "green", "xanh lá", []string{"lục", "xanh lục", "xanh lá cây"}},
	{Colour{0xFF8FC7, 0xDC4A8C}, "pink", "hồng", nil},
	{Colour{0x1CA79F, 0x058E8F}, "teal", "xanh ngọc", []string{"turquoise"}},
	{Colour{0x4BECF6, 0x0097BC}, "cyan", "xanh lơ", nil},
	{Colour{0xF8392D, 0xEA1C11}, "red", "đỏ", nil},
	{Colour{0xB5F03A, 0x689502}, "lime", "xanh chuối", []string{"xanh nõn chuối"}},
	{Colour{0xF23CCF, 0xB60F99}, "magenta", "cánh sen", []string{"hồng cánh sen"}},
	{Colour{0xAE7949, 0x75431D}, "brown", "nâu", nil},
	{Colour{0x6471FF, 0x3040C2}, "indigo", "chàm", []string{"navy"}},
	{Colour{0x9A9F32, 0x5E630D}, "olive", "ô liu", []string{"xanh rêu"}},
	{Colour{0xFEC4A1, 0xC76F4F}, "peach", "hồng đào", nil},
	{Colour{0xE6EAEF, 0x515253}, "silver", "bạc", []string{"grey", "gray", "white", "black", "xám", "trắng", "đen"}},
}

// Parse reads a colour's name in English or Vietnamese, with or without accents, or #RRGGBB. A code
// that a theme cannot show clearly becomes the nearest that it can.
func Parse(text string) (Colour, error) {
	if digits, isCode := strings.CutPrefix(strings.TrimSpace(text), "#"); isCode {
		code, err := strconv.ParseUint(digits, 16, 24)
		if err == nil && len(digits) == len("RRGGBB") {
			return Colour{darkGamut().nearest(RGB(code), nil), lightGamut().nearest(RGB(code), nil)}, nil
		}
	}
	wanted := strings.TrimPrefix(bare(text), bare("màu"))
	matches := func(name string) bool { return bare(name) == wanted }
	var english, vietnamese []string
	for _, named := range Palette {
		if matches(named.English) || matches(named.Vietnamese) || slices.ContainsFunc(named.others, matches) {
			return named.Colour, nil
		}
		english = append(english, named.English)
		vietnamese = append(vietnamese, named.Vietnamese)
	}
	return Colour{}, unknownColour.New(text, english, vietnamese)
}

// bare drops case, accents and spaces.
func bare(name string) string {
	return strings.Map(func(letter rune) rune {
		switch {
		case letter == 'đ':
			return 'd'
		case unicode.IsSpace(letter) || unicode.Is(unicode.Mn, letter):
			return -1
		}
		return letter
	}, norm.NFD.String(strings.ToLower(name)))
}
