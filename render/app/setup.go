package app

import (
	"cmp"
	"errors"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/picture"
	"gridarena/engine/store"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// form is a set-up as the user left it.
type form struct {
	Game   string               `json:"game"`
	Title  string               `json:"title,omitempty"`
	Logo   string               `json:"logo,omitempty"`
	Format string               `json:"format,omitempty"`
	Bots   []tournament.Entrant `json:"bots"`
	Maps   []string             `json:"maps,omitempty"`
	Secret []string             `json:"secretMaps,omitempty"`
	Seed   string               `json:"seed,omitempty"`
	Limits engine.Limits        `json:"limits,omitzero"`
	Set    []string             `json:"set,omitempty"`
	// Port is where remote teams connect.
	Port string `json:"port,omitempty"`
}

// forGame keeps what does not depend on the game.
func (o form) forGame(info engine.Info) form {
	if o.Game == info.Name {
		return o
	}
	return form{Game: info.Name, Title: o.Title, Logo: o.Logo}
}

// setup prepares a quick match or an event.
type setup struct {
	form
	game    engine.Game
	isEvent bool
	// fork is set to play on from a turn, when only the bots and the limits can be chosen.
	fork   *match.Fork
	roster roster
	shelf  shelf
}

func newSetup(a *app, o form, isEvent bool) *setup {
	s := &setup{form: o, isEvent: isEvent}
	var err error
	if s.game, err = games.Find(o.Game); err != nil {
		s.game = games.All()[0]
	}
	info := s.game.Info()
	s.Game, s.Maps, s.Secret = info.Name, slices.Clone(o.Maps), slices.Clone(o.Secret)
	s.shelf.stock(s)
	for _, e := range o.Bots {
		s.roster.add(a, s, e)
	}
	for i := 0; o.Bots == nil && !isEvent && i < min(len(info.Demo), max(info.MinSeats, 2)); i++ {
		s.roster.add(a, s, tournament.Entrant{Name: demoNames[i], Bot: "builtin:" + info.Demo[i]})
	}
	return s
}

func (s *setup) close(*app) { s.roster.clear() }

func (s *setup) drop(a *app, paths []string) {
	for _, path := range paths {
		for _, bot := range match.BotsAt(path, s.game.Info()) {
			s.roster.add(a, s, tournament.Entrant{Bot: bot, Picture: match.PictureOf(bot)})
		}
	}
}

// switchGame keeps the programs, which may have been added before their game was chosen.
func (s *setup) switchGame(a *app, game engine.Game) {
	o := s.forGame(game.Info())
	o.Bots = slices.DeleteFunc(s.roster.entrants(), func(e tournament.Entrant) bool { return !match.IsPath(e.Bot) })
	if len(o.Bots) == 0 {
		o.Bots = nil
	}
	a.pop()
	a.push(newSetup(a, o, s.isEvent))
}

func (s *setup) update(a *app, f *ui.Frame) string {
	title := f.T("Quick match")
	if s.isEvent {
		title = f.T("Tournament")
	} else if s.fork != nil {
		title = f.F("Play on from turn %d", s.fork.Turn)
	}
	bar, body := a.page(f, title)
	var titles []string
	for _, game := range games.All() {
		titles = append(titles, f.T(game.Info().Title))
	}
	if now := slices.Index(games.Names(), s.Game); s.fork == nil {
		if chosen := f.Choice(bar.CutRight(1380).Pad(0, 4), now, titles...); chosen != now {
			s.switchGame(a, games.All()[chosen])
		}
	}
	s.roster.draw(a, f, s, body.CutLeft(body.W*0.52))
	body.CutLeft(20)
	obstacle := s.obstacle(f)
	if f.Button(body.CutBottom(84), ui.Button{Text: cmp.Or(obstacle, f.T("Start")), Primary: true, Disabled: obstacle != "", Hint: "Enter"}) || obstacle == "" && f.Caret.W == 0 && f.Pressed("Enter") {
		s.begin(a, f)
	}
	body.CutBottom(ui.Gap)
	s.drawTerms(a, f, body.CutBottom(map[bool]float64{true: 352, false: 224}[s.isEvent]))
	if body.CutBottom(ui.Gap); s.fork == nil {
		s.shelf.draw(a, f, s, body)
	}
	return title
}

// obstacle says why it cannot start yet.
func (s *setup) obstacle(f *ui.Frame) string {
	info, count := s.game.Info(), len(s.roster.rows)
	least, most := info.MinSeats, info.MaxSeats
	if s.fork != nil {
		least, most = len(s.fork.Record.Header.Players), len(s.fork.Record.Header.Players)
	}
	switch {
	case count < least:
		return f.Count(least-count, "Add %d more bot", "Add %d more bots")
	case count > most && !s.isEvent:
		return f.Count(count-most, "Remove %d bot", "Remove %d bots")
	case slices.ContainsFunc(s.roster.rows, func(r *botRow) bool { return r.report != nil && !r.report.Starts }):
		return f.T("Mend or remove the bots that cannot start")
	}
	return ""
}

var formatNames = map[engine.Format]string{
	engine.League: words.Key("League and final"), engine.RoundRobin: words.Key("Round robin"), engine.Knockout: words.Key("Knockout"),
	engine.Heats: words.Key("Heats"), engine.Trials: words.Key("Same seeds for all"),
}

func (s *setup) drawTerms(a *app, f *ui.Frame, card canvas.Rect) {
	const label = 130
	f.Card(card)
	area, info := card.Inset(20), s.game.Info()
	if s.isEvent {
		r := f.Labelled(&area, f.T("Title"), label)
		if tool(f, &r, ui.Button{Text: f.T("Logo"), Primary: s.Logo != "", Hint: s.Logo}) {
			s.Logo = ""
			a.pickPicture(f, &s.Logo)
		}
		f.Field(r, &s.Title, f.T("Tournament"))
		var names []string
		for _, format := range info.Formats() {
			names = append(names, f.T(formatNames[format]))
		}
		ui.Choose(f, f.Labelled(&area, f.T("Format"), label), (*engine.Format)(&s.Format), info.Formats(), names...)
	}
	limits, rest := area.Column(0, 2, 24), area.Column(1, 2, 24)
	f.Field(f.Labelled(&limits, f.T("Time limit"), label), &s.Limits.Time, info.TimeLimit.String())
	f.Field(f.Labelled(&limits, f.T("Memory"), label), &s.Limits.Memory, humanize.IBytes(uint64(info.MemoryLimit)))
	if s.fork == nil {
		f.Field(f.Labelled(&rest, f.T("Seed"), label), &s.Seed, f.T("random"))
	}
	if s.fork == nil && info.Options != nil && f.Button(f.Labelled(&rest, "", 0), ui.Button{Text: f.T("Game options"), Primary: s.Set != nil, Hint: strings.Join(s.Set, "\n")}) {
		s.askOptions(a, f)
	}
	if area.CutTop(128); info.Link == engine.ByHTTP {
		f.Field(f.Labelled(&area, f.T("Port"), label), &s.Port, strconv.Itoa(s.game.(engine.WebGame).Site().Port))
	} else if ui.Choose(f, f.Labelled(&area, f.T("Sandbox"), label), &s.Limits.Sandbox, []string{"auto", "require", "off"}, f.T("Where possible"), f.T("Required"), f.T("Off")) {
		s.roster.recheck(a, s)
	}
}

func (a *app) pickPicture(f *ui.Frame, path *string) {
	a.pick(picker.Request{Title: f.T("Choose a picture"), Dir: a.prefs.BotDir, Extensions: []string{"png", "jpg", "jpeg", "gif", "bmp", "webp"}}, func(f *ui.Frame, chosen string) {
		if _, err := picture.Read(chosen); err != nil {
			a.problem(f.T("This file cannot be opened"), err)
		} else {
			*path = chosen
		}
	})
}

// askSettings fills in KEY=VALUE pairs, and hands them on once they read.
func (a *app) askSettings(title, action string, options []engine.Option, pairs []string, accept func(pairs []string, settings engine.Settings) error) {
	known, _ := engine.ParseSettings(pairs, options) // those of another version start empty
	var fields []field
	for _, option := range options {
		fields = append(fields, field{option.Key, a.language.Message(option.Help), new(known.Get(option.Key, ""))})
	}
	a.ask(title, action, fields, func(*ui.Frame) error {
		var filled []string
		for _, line := range fields {
			if value := strings.Trim(*line.text, ` "`); value != "" {
				filled = append(filled, line.label+"="+value)
			}
		}
		settings, err := games.LoadSettings(filled, options, "")
		if err != nil {
			return err
		}
		return accept(filled, settings)
	})
}

func (s *setup) askOptions(a *app, f *ui.Frame) {
	a.askSettings(f.T("Game options"), f.T("OK"), s.game.Info().Options, s.Set, func(pairs []string, settings engine.Settings) error {
		m, _, err := games.LoadMap(s.game, "", 0, settings)
		if err == nil {
			_, err = s.game.Start(engine.Setup{Map: m, Names: make([]string, s.game.Info().MinSeats), Settings: settings})
		}
		if err == nil {
			s.Set = pairs
		}
		return err
	})
}

// config reads the limits and the settings.
func (s *setup) config() (config match.Config, err error) {
	config.Game = s.game
	var limitsErr error
	config.TimeLimit, config.MemoryLimit, config.Sandbox, limitsErr = s.Limits.Parse(s.game.Info())
	config.Settings, err = games.LoadSettings(s.Set, s.game.Info().Options, "")
	return config, cmp.Or(limitsErr, err)
}

func (s *setup) begin(a *app, f *ui.Frame) {
	s.Bots = s.roster.entrants()
	config, err := s.config()
	if config.Seed = rand.Int64N(1_000_000); strings.TrimSpace(s.Seed) != "" && err == nil {
		if config.Seed, err = strconv.ParseInt(strings.TrimSpace(s.Seed), 10, 64); err != nil {
			err = errors.New("the seed must be a whole number, or empty")
		}
	}
	listen := ""
	if slices.ContainsFunc(s.Bots, func(e tournament.Entrant) bool { return e.Bot == match.RemoteBot }) {
		listen = ":" + cmp.Or(strings.TrimSpace(s.Port), strconv.Itoa(s.game.(engine.WebGame).Site().Port))
	}
	switch {
	case err != nil:
	case s.isEvent:
		a.prefs.Event, err = s.form, s.beginEvent(a, f, config.Seed, listen)
	case s.fork != nil:
		config.From = s.fork
		a.playMatch(f, config, s.Bots, listen)
	default:
		a.prefs.Quick = s.form
		if config.Map, _, err = games.LoadMap(s.game, strings.Join(s.Maps, ""), config.Seed, config.Settings); err == nil {
			a.playMatch(f, config, s.Bots, listen)
		}
	}
	if a.savePrefs(); err != nil {
		a.problem(f.T("It cannot start yet"), err)
	} else {
		s.roster.stopChecks()
	}
}

func (s *setup) beginEvent(a *app, f *ui.Frame, seed int64, listen string) error {
	file := tournament.File{
		Title: cmp.Or(strings.TrimSpace(s.Title), f.T("Tournament")), Game: s.Game, Seed: seed, Format: s.Format, Logo: s.Logo,
		Maps: s.Maps, SecretMaps: s.Secret, Set: s.Set, Limits: s.Limits, Listen: listen, Entrants: s.Bots,
	}
	if _, err := file.Resolve(store.Home()); err != nil {
		return err
	}
	path := store.Unused(filepath.Join(store.Home(), "events", time.Now().Format("2006-01-02_150405_")+store.FileName(file.Title, 40)+".toml"))
	if err := file.Save(path); err != nil {
		return err
	}
	a.pop()
	a.openEvent(f, path)
	return nil
}
