package desktop

import "testing"

func TestTheLanguageIsTheFirstOfTheLocale(t *testing.T) {
	for locale, want := range map[string]string{
		"vi_VN.UTF-8": "vi", "vi-VN en-US": "vi", "en-US vi-VN": "en", "VI": "vi", "C.UTF-8": "c", "vie": "vie", "": "",
	} {
		if got := languageOf(locale); got != want {
			t.Errorf("%q: got %q, want %q", locale, got, want)
		}
	}
}
