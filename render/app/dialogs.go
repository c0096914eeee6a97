package app

import (
	"slices"

	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

func problemDialog(title, text string) dialog {
	return func(f *ui.Frame) bool {
		area, closed := f.Dialog(title, 1200, 480)
		footer := area.CutBottom(60)
		f.Fitted(text, area, f.Body(30), 18)
		return f.Button(footer.CutRight(200), ui.Button{Text: f.T("OK"), Primary: true}) || f.Pressed("Enter") || closed
	}
}

var keyHelp = [][2]string{
	{"Space", words.Key("Play or pause")},
	{"←  →", words.Key("One turn back or on")},
	{"Home  End", words.Key("Start or end of the match")},
	{"↑  ↓", words.Key("Faster or slower")},
	{"PgUp  PgDn", words.Key("Previous or next big event")},
	{"V", words.Key("Next view")},
	{"F11", words.Key("Full screen")},
	{"Ctrl+O", words.Key("Open a replay, or drop one on the window")},
	{"?", words.Key("This list")},
}

func keysDialog(f *ui.Frame) bool {
	const rowHeight = 54
	area, closed := f.Dialog(f.T("Keys"), 1040, float64(len(keyHelp))*rowHeight+140)
	for _, help := range keyHelp {
		row := area.CutTop(rowHeight)
		key := row.CutLeft(220).Pad(0, 5)
		f.Box(key, 10, f.Theme.Raised)
		f.Label(help[0], key, f.Strong(ui.Smallest).Centered())
		f.Fitted(f.T(help[1]), row.Pad(28, 0), f.Body(28), 20)
	}
	return closed || slices.Contains(f.Input.Typed, '?')
}
