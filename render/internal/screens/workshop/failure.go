package workshop

import (
	"slices"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
	"gridarena/render/internal/workshop"
)

var failureSentences = map[engine.Verdict]string{
	engine.Crash:      words.Key("%s crashes in %d of %d matches."),
	engine.Memory:     words.Key("%s runs out of memory in %d of %d matches."),
	engine.Timeout:    words.Key("%s is too slow in %d of %d matches."),
	engine.Unreadable: words.Key("%s gives an answer that cannot be read in %d of %d matches."),
	engine.NoAnswer:   words.Key("%s misses an answer in %d of %d matches."),
}

// drawFailing says how the version fails, if it does, and takes its room off the top of the page.
func (s *botScreen) drawFailing(a *shell.Shell, f *ui.Frame, page *canvas.Rect) {
	const tint = 0.12
	scoresheet := s.view.Scoresheet
	failure := scoresheet.Failure
	if failure == nil {
		return
	}
	card := page.CutTop(ui.TopBarHeight)
	page.CutTop(ui.Padding)
	f.Box(card, ui.Corner, f.Theme.Panel.Mix(f.Theme.Danger, tint))
	bar := canvas.Around(card.Center(), card.W-2*ui.WideGap, ui.SmallControlHeight)
	if f.Tool(&bar, ui.Button{Text: f.T("Show where"), Icon: ui.IconEye}) {
		pick := failure.Earliest
		pick.Turn = pick.FailedAt
		s.inspect(a, f, pick)
	}
	f.Shape(ui.IconAlert, bar.CutLeft(badgeSize).Center(), ui.IconSize, 0, f.Theme.Danger)
	bar.CutLeft(ui.Padding)
	name := workshop.VersionName(scoresheet.Version)
	text := f.F(failureSentences[failure.Verdict], name, failure.Matches, scoresheet.Total.Played())
	f.Brief(text, bar, f.Strong(ui.TextBody))
}

// checkReplay is the path of a match in which a broken save was tried, or empty.
func (s *botScreen) checkReplay() string {
	for _, finding := range s.view.Broken {
		if finding.Replay != "" {
			return finding.Replay
		}
	}
	return ""
}

func (s *botScreen) inspectCheck(a *shell.Shell, f *ui.Frame) {
	r, err := replay.Open(s.checkReplay())
	if err != nil {
		a.Problem(f.T("The match cannot be shown"), err)
		return
	}
	seat := slices.IndexFunc(r.Header.Players, func(p engine.Player) bool { return match.IsPath(p.Bot) })
	openInspector(a, f, r, 0, max(seat, 0))
}
