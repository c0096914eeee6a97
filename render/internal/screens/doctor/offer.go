package doctor

import (
	"os"
	"path/filepath"

	"gridarena/engine/store"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

// Offer proposes the test before the first event on a computer, and calls then to start the event.
func Offer(a *shell.Shell, f *ui.Frame, then func(f *ui.Frame)) { OfferFor(a, f, "", then) }

// OfferFor is Offer for an event whose file or folder lies outside arena's home.
func OfferFor(a *shell.Shell, f *ui.Frame, path string, then func(f *ui.Frame)) {
	if _, err := os.Stat(offerMark()); err == nil {
		then(f)
		return
	}
	rememberOffer()
	a.Show(func(f *ui.Frame) bool {
		const height, textHeight, buttonWidth = 360, 140, 340
		area, closed := f.Dialog(f.T("Test this computer first?"), ui.DialogWidth, height)
		why := f.T("This is the first event on this computer. In less than a minute, the test finds what could stop the day or cost a team a match: a blocked program, a limit that does not hold, a language that does not run.")
		text := area.CutTop(textHeight)
		f.Paragraph(why, &text, f.Body(ui.TextLarge))
		footer := area.CutBottom(ui.FooterHeight)
		testNow := ui.Button{Text: f.T("Test it now"), Icon: ui.IconCheck, Primary: true}
		test := f.ButtonOrKey(footer.CutRight(buttonWidth), testNow, "Enter")
		footer.CutRight(ui.Gap)
		skip := f.Button(footer.CutRight(buttonWidth), ui.Button{Text: f.T("Start without a test")})
		switch {
		case test:
			open(a, folderOf(path), then)
		case skip:
			then(f)
		}
		return test || skip || closed
	})
}

func folderOf(path string) string {
	if info, err := os.Stat(path); err == nil && !info.IsDir() {
		return filepath.Dir(path)
	}
	return path
}

// offerMark is not in arena's home, which may go from one computer to the next on a stick.
func offerMark() string {
	own, err := os.UserCacheDir()
	if err != nil {
		own = store.Home()
	}
	return filepath.Join(own, "gridarena", "doctor-offered")
}

func rememberOffer() { _ = store.WriteFile(offerMark(), nil) } // at worst it is offered again
