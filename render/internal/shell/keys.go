package shell

import (
	"slices"

	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

var keyHelp = []struct{ keys, does string }{
	{"Space", words.Key("Play or pause")},
	{"←  →", words.Key("One turn back or on")},
	{"Home  End", words.Key("Start or end of the match")},
	{"↑  ↓", words.Key("Faster or slower")},
	{"PgUp  PgDn", words.Key("Previous or next big event")},
	{"R", words.Key("The last big moment again")},
	{"V", words.Key("Next view")},
	{"+  −  0", words.Key("Zoom a die cutting board")},
	{"B", words.Key("Broadcast or inspector")},
	{"F  G", words.Key("Inspector: next fault, next flag")},
	{"S  T", words.Key("Inspector: next seat, next file")},
	{"Ctrl+F", words.Key("Inspector: search the logs")},
	{"Tab", words.Key("Go through the controls; Enter presses one")},
	{"Enter  PgDn", words.Key("Event: next card")},
	{"PgUp  B", words.Key("Event: the card before; a break")},
	{"O", words.Key("Organiser's controls")},
	{"P", words.Key("Projector window")},
	{"M", words.Key("Sound on or off")},
	{"F11", words.Key("Full screen")},
	{"Ctrl+O", words.Key("Open a replay, or drop one on the window")},
	{"Ctrl+S", words.Key("Save a picture or a film")},
	{"Esc", words.Key("Back")},
}

func keysDialog(f *ui.Frame) bool {
	const (
		width     = 1640
		columns   = 2
		rowHeight = 58
		rowGap    = 10
		keysWidth = 200
	)
	rows := (len(keyHelp) + columns - 1) / columns
	area, closed := f.Dialog(f.T("Keys"), width, ui.DialogChrome+float64(rows)*rowHeight)
	for i, help := range keyHelp {
		row := area.Column(i/rows, columns, ui.Margin).Row(i%rows, rows, rowGap)
		keys := row.CutLeft(keysWidth)
		f.Box(keys, ui.FieldCorner, f.Theme.Raised)
		f.Label(help.keys, keys, f.Strong(ui.Smallest).Centered())
		f.Fitted(f.T(help.does), row.Pad(ui.Padding, 0), f.Body(ui.TextBody), ui.TextNote)
	}
	return closed || slices.Contains(f.Input.Typed, '?')
}
