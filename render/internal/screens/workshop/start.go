package workshop

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/starter"
	"gridarena/engine/store"
	"gridarena/maps"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
	"gridarena/render/internal/workshop"
)

const (
	gameTileHeight = 350
	headingHeight  = 48
	formLabelWidth = 170
)

// startScreen asks which bot to work on.
type startScreen struct {
	game     engine.Game
	language string
	// folder is empty for the suggested one.
	folder, suggested string
	failure           error
	pictures          mapPictures
	scroll            ui.Scroll
}

func newStartScreen(game engine.Game) *startScreen {
	s := &startScreen{language: "python", pictures: mapPictures{}}
	s.setGame(game)
	return s
}

func (s *startScreen) setGame(game engine.Game) {
	s.game = game
	s.failure = nil
	s.suggested = store.Unused(filepath.Join(prefs.BotsDir(), "my-"+game.Info().Name))
	languages := starter.Languages(game)
	if !slices.Contains(languages, s.language) {
		s.language = languages[0]
	}
}

// Update implements shell.Screen.
func (s *startScreen) Update(a *shell.Shell, f *ui.Frame) string {
	bar, body := a.Page(f, f.T("Workshop"))
	f.Subtitle(f.T("Save your bot, and see at once whether it got better."), bar)
	tiles := body.CutTop(gameTileHeight)
	all := games.All()
	for i, game := range all {
		s.drawGame(f, tiles.Column(i, len(all), ui.Padding), game)
	}
	body.CutTop(ui.Padding)
	s.drawStarter(a, f, body.Column(0, 2, ui.Padding))
	s.drawOwn(a, f, body.Column(1, 2, ui.Padding))
	return f.T("Workshop")
}

func (s *startScreen) drawGame(f *ui.Frame, tile canvas.Rect, game engine.Game) {
	info := game.Info()
	f.Card(tile)
	outlineTile(f, tile, ui.Corner, info.Name == s.game.Info().Name)
	area := tile.Inset(ui.Gap)
	title := area.CutBottom(headingHeight).Off(0, ui.SmallGap)
	f.Fitted(f.T(info.Title), title, f.Strong(ui.TextLarge).Centered(), ui.TextSmall)
	s.pictures.draw(f, area, info, maps.Of(info.Name)[0])
	if f.Clicked(tile) {
		s.setGame(game)
	}
}

// drawCard returns the room under a card's heading and its line of help.
func drawCard(f *ui.Frame, card canvas.Rect, heading, help string) canvas.Rect {
	f.Card(card)
	area := card.Inset(ui.Margin)
	f.Label(heading, area.CutTop(headingHeight), f.Strong(ui.TextCallout))
	f.Fitted(help, area.CutTop(headingHeight), f.Quiet(ui.Smallest), ui.TextTiny)
	area.CutTop(ui.Padding)
	return area
}

func (s *startScreen) drawStarter(a *shell.Shell, f *ui.Frame, card canvas.Rect) {
	area := drawCard(f, card, f.T("A new bot"), f.T("A short program that plays by the rules, for you to build on."))
	create := area.CutBottom(ui.ActionHeight)
	form := ui.Form{Area: area, LabelWidth: formLabelWidth}
	languages := starter.Languages(s.game)
	var names []string
	for _, language := range languages {
		names = append(names, words.ProgrammingLanguage(language))
	}
	ui.Choose(f, f.Row(&form, f.T("Language")).Control, &s.language, languages, names...)
	folder := f.Row(&form, f.T("Folder")).Control
	if f.Tool(&folder, ui.Button{Icon: ui.IconFolder, Hint: f.T("Choose a folder")}) {
		a.Pick(picker.Request{Title: f.T("Choose a folder"), Dir: a.Prefs.BotDir, Folder: true}, func(_ *ui.Frame, dir string) {
			s.folder = store.Unused(filepath.Join(dir, filepath.Base(s.suggested)))
		})
	}
	f.Field(folder, &s.folder, filepath.Base(s.suggested))
	if s.failure != nil {
		f.Paragraph(f.Problem(s.failure), &form.Area, f.Body(ui.TextSmall).In(f.Theme.Danger))
	} else {
		f.Paragraph(f.F("It goes into %s", s.target()), &form.Area, f.Quiet(ui.TextSmall))
	}
	if f.ButtonOrKey(create, ui.Button{Text: f.T("Create the bot"), Icon: ui.IconPlus, Primary: true}, "Enter") {
		s.failure = s.create(a, f)
	}
}

// target takes a bare name as one among the user's bots, and a path in quotes as Explorer copies it.
func (s *startScreen) target() string {
	dir := cmp.Or(strings.Trim(s.folder, ` "`), s.suggested)
	if filepath.IsAbs(dir) {
		return filepath.Clean(dir)
	}
	return filepath.Join(prefs.BotsDir(), dir)
}

func (s *startScreen) create(a *shell.Shell, f *ui.Frame) error {
	dir := s.target()
	source, err := starter.Write(s.game, s.language, dir)
	if err != nil {
		return err
	}
	entered := s.enter(a, f, workshop.NewChoice(s.game, dir))
	if entered {
		a.Show(func(f *ui.Frame) bool { return offerFolder(a, f, source) })
	}
	return nil
}

func offerFolder(a *shell.Shell, f *ui.Frame, source string) (done bool) {
	const textHeight = 130
	area, closed := f.Dialog(f.T("Your bot is ready"), ui.DialogWidth, ui.DialogChrome+textHeight+ui.FooterChrome)
	footer := area.CutBottom(ui.FooterHeight)
	f.Fitted(source, area.CutTop(headingHeight), f.Mono(ui.TextBody).In(f.Theme.Accent), ui.TextTiny)
	help := f.T("Open this file in your editor. Each time you save it, the workshop tries the new version.")
	f.Fitted(help, area, f.Body(ui.TextBody), ui.TextSmall)
	open := f.ToolOrKey(&footer, ui.Button{Text: f.T("Open its folder"), Icon: ui.IconFolder, Primary: true}, "Enter")
	if open {
		a.Reveal(f, filepath.Dir(source))
	}
	declined := f.Tool(&footer, ui.Button{Text: f.T("Not now")})
	return declined || open || closed
}

func (s *startScreen) drawOwn(a *shell.Shell, f *ui.Frame, card canvas.Rect) {
	area := drawCard(f, card, f.T("My own bot"), f.T("Choose its folder or its file, or drop it here."))
	buttons := area.CutBottom(ui.ActionHeight)
	area.CutBottom(ui.Gap)
	recent := a.Prefs.Workshops
	if len(recent) == 0 {
		f.Outline(area, ui.Corner, ui.Stroke, f.Theme.Raised)
		f.Shape(ui.IconFolder, area.Center(), badgeSize, 0, f.Theme.Raised)
	}
	f.List("bots", area, &s.scroll, len(recent), ui.TallRowHeight, func(i int, r canvas.Rect) {
		s.drawRecent(a, f, r.CutTop(ui.TallRowHeight-ui.SmallGap), recent[i])
	})
	take := func(f *ui.Frame, path string) { s.take(a, f, path) }
	if f.Button(buttons.Column(0, 2, ui.Gap), ui.Button{Text: f.T("Choose a folder"), Icon: ui.IconFolder}) {
		a.Pick(picker.Request{Title: f.T("Choose a folder"), Dir: a.Prefs.BotDir, Folder: true}, take)
	}
	if f.Button(buttons.Column(1, 2, ui.Gap), ui.Button{Text: f.T("Choose a file"), Icon: ui.IconFile}) {
		a.PickBot(f, s.game, take)
	}
}

func (s *startScreen) drawRecent(a *shell.Shell, f *ui.Frame, r canvas.Rect, choice workshop.Choice) {
	name := match.NameOf(choice.Bot)
	forget := r.CutRight(r.H).Inset(ui.SmallGap)
	if f.Button(r, ui.Button{}) {
		s.enter(a, f, choice)
	}
	if f.Button(forget, ui.Button{Icon: ui.IconCross, Flat: true, Hint: f.T("Forget")}) {
		askToForget(a, f, choice)
	}
	if game, err := games.Find(choice.Game); err == nil {
		name += " · " + f.T(game.Info().Title)
	}
	text := r.Pad(ui.Padding, ui.SmallGap)
	f.Label(name, text.Row(0, 2, 0), f.Strong(ui.Smallest))
	f.Brief(choice.Bot, text.Row(1, 2, 0), f.Quiet(ui.TextTiny))
}

func askToForget(a *shell.Shell, f *ui.Frame, choice workshop.Choice) {
	name := match.NameOf(choice.Bot)
	text := f.T("Its versions and their results are deleted. The bot's own files stay.")
	a.Confirm(f.F("Forget %s?", name), text, f.T("Forget"), func(*ui.Frame) {
		if err := workshop.Forget(prefs.WorkshopDir(), choice); err != nil {
			a.Problem(name, err)
			return
		}
		a.Prefs.ForgetWorkshop(choice)
		a.SavePrefs()
	})
}

// Drop implements shell.Dropper.
func (s *startScreen) Drop(a *shell.Shell, paths []string) {
	a.Later(func(f *ui.Frame) { s.take(a, f, paths[0]) })
}

// take opens the user's own bot, with the rivals and maps that it had before.
func (s *startScreen) take(a *shell.Shell, f *ui.Frame, path string) {
	path, err := filepath.Abs(path)
	if err != nil {
		a.CannotOpen(f, path, err)
		return
	}
	choice := workshop.NewChoice(s.game, path)
	if i := slices.IndexFunc(a.Prefs.Workshops, choice.SameBot); i >= 0 {
		choice = a.Prefs.Workshops[i]
	}
	s.enter(a, f, choice)
}

// enter replaces this screen by the bot's.
func (s *startScreen) enter(a *shell.Shell, f *ui.Frame, choice workshop.Choice) (entered bool) {
	w, err := workshop.Open(prefs.WorkshopDir(), choice)
	if err != nil {
		a.CannotOpen(f, choice.Bot, err)
		return false
	}
	a.Pop()
	a.Push(newBotScreen(a, w, choice))
	return true
}
