package event

import (
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine/match"
	"gridarena/engine/picture"
	"gridarena/engine/replay"
	"gridarena/engine/tournament"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

// Drop implements shell.Dropper. What is no replay, event, picture or answer is taken for a program.
func (e *screen) Drop(a *shell.Shell, paths []string) {
	path := paths[0]
	a.CloseDialogs()
	a.Background(func() func(*ui.Frame) {
		_, notAPicture := picture.Read(path)
		return func(f *ui.Frame) {
			switch {
			case a.Top() != e: // it was left meanwhile
			case shell.IsEvent(path), strings.EqualFold(filepath.Ext(path), replay.Extension):
				a.Routes.OpenFile(f, path)
			case notAPicture == nil:
				e.offerPicture(f, path)
			case strings.EqualFold(filepath.Ext(path), ".json") && e.remoteRoster(f).Teams != nil:
				e.remoteRoster(f).OfferHandIn(a, f, path)
			default:
				e.chooseHandIn(f, path, e.offerProgram)
			}
		}
	})
}

func (e *screen) offerProgram(f *ui.Frame, handIn match.HandIn) {
	options := []option{{f.T("Add an entrant"), func(f *ui.Frame) { e.addWith(f, handIn) }}}
	for _, team := range e.Details.Teams {
		replace := func(f *ui.Frame) { e.replaceWith(f, team.Name, handIn) }
		options = append(options, option{f.F("A new program for %s", team.Name), replace})
	}
	e.offer(filepath.Base(handIn.Path), options)
}

func (e *screen) offerPicture(f *ui.Frame, path string) {
	set := func(team string, detail tournament.Detail, value string) func(*ui.Frame) {
		return func(f *ui.Frame) { e.setPicture(f, team, detail, value) }
	}
	sponsors := strings.Join(append(slices.Clone(e.Details.Sponsors), path), "\n")
	options := []option{
		{f.T("Logo"), set("", tournament.LogoDetail, path)},
		{f.T("Sponsors"), set("", tournament.SponsorsDetail, sponsors)},
	}
	for _, team := range e.Details.Teams {
		options = append(options, option{joined(f.T("Picture"), team.Name), set(team.Name, tournament.PictureDetail, path)})
	}
	e.offer(filepath.Base(path), options)
}
