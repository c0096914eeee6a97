package setup

import (
	"math"
	"os"
	"path/filepath"
	"slices"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/store"
	"gridarena/maps"
	"gridarena/render/internal/boards"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/editor"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/screens/options"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/thumbnail"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// mapChooser offers a set-up's maps as thumbnails.
type mapChooser struct {
	draft  *draft.Draft
	tiles  []*mapTile
	scroll ui.Scroll
}

type mapTile struct {
	// id is a built-in map's name, or a file's path.
	id    string
	m     engine.Map
	board board.Board
}

func newMapChooser(d *draft.Draft) *mapChooser {
	c := &mapChooser{draft: d}
	var ids []string
	for _, m := range maps.Of(d.Game) {
		ids = append(ids, m.Name)
	}
	own, _ := os.ReadDir(c.ownDir()) // there is none before the first map is made
	for _, e := range own {
		ids = append(ids, filepath.Join(c.ownDir(), e.Name()))
	}
	for _, id := range slices.Concat(ids, d.Maps, d.Secret) {
		if err := c.add(id); err != nil { // a remembered file may be gone
			d.DropMap(id)
		}
	}
	return c
}

func (c *mapChooser) ownDir() string { return filepath.Join(store.Home(), "maps", c.draft.Game) }

func (c *mapChooser) indexOf(id string) int {
	return slices.IndexFunc(c.tiles, func(t *mapTile) bool { return t.id == id })
}

func (c *mapChooser) add(id string) error {
	if c.indexOf(id) >= 0 {
		return nil
	}
	rules := c.draft.Rules
	m, _, err := games.LoadMap(rules, id, 0, nil)
	if err != nil {
		return err
	}
	header := engine.Header{Game: c.draft.Game, Map: m, Players: make([]engine.Player, rules.Info().MinSeats)}
	b, err := boards.New(header, words.English)
	if err == nil {
		c.tiles = append(c.tiles, &mapTile{id, m, b})
	}
	return err
}

// take offers a file, and chooses it.
func (c *mapChooser) take(path string) error {
	if err := c.add(path); err != nil {
		return err
	}
	chosen := slices.Contains(c.draft.Maps, path) || slices.Contains(c.draft.Secret, path)
	if !chosen {
		c.draft.ToggleMap(path)
		c.scroll.Offset = math.MaxInt32 // the list stops at its end
	}
	return nil
}

// keep saves a new map among the user's own, and takes it.
func (c *mapChooser) keep(name, text string) error {
	path, err := editor.Save(c.draft.Game, c.ownDir(), name, text)
	if err != nil {
		return err
	}
	return c.take(path)
}

func (c *mapChooser) draw(a *shell.Shell, f *ui.Frame, area canvas.Rect) {
	const across = 4
	c.drawTools(a, f, area.CutBottom(ui.ControlHeight))
	area.CutBottom(ui.Gap)
	c.drawHelp(f, &area)
	area.CutTop(ui.SmallGap)
	lines := slices.Collect(slices.Chunk(c.tiles, across))
	f.List("maps", area, &c.scroll, len(lines), area.W/across+ui.NoteHeight, func(line int, r canvas.Rect) {
		for i, tile := range lines[line] {
			c.drawTile(f, r.Column(i, across, ui.SmallGap).Pad(0, ui.SmallGap/2), tile)
		}
	})
}

// drawHelp takes its room off the top of area.
func (c *mapChooser) drawHelp(f *ui.Frame, area *canvas.Rect) {
	t := f.Quiet(ui.TextNote)
	if !c.draft.IsEvent {
		f.Paragraph(f.T("With none chosen, the seed decides."), area, t)
		return
	}
	f.Paragraph(f.T("Click for a public map, again for a secret one. With none chosen, the seed decides."), area, t)
	if c.draft.HasIdleSecretMaps() {
		t.Color = f.Theme.Warning
	}
	f.Paragraph(secretMapsHelp(f, c.draft), area, t)
}

func secretMapsHelp(f *ui.Frame, d *draft.Draft) string {
	switch d.SecretUse() {
	case draft.InTheFinal:
		return f.T("Secret maps are played in the final.")
	case draft.InEachPairing:
		return f.T("The last match of each pairing is on a secret map.")
	case draft.InEveryTeamsRuns:
		return f.T("Every team plays the secret maps, after the public ones.")
	}
	return f.T("In this format only a play-off is on a secret map.")
}

func (c *mapChooser) drawTile(f *ui.Frame, r canvas.Rect, tile *mapTile) {
	if f.Clicked(r) {
		c.draft.ToggleMap(tile.id)
	}
	name := tile.m.Name
	f.Box(r, ui.FieldCorner, f.Theme.Ground)
	switch {
	case slices.Contains(c.draft.Secret, tile.id):
		f.Outline(r, ui.FieldCorner, ui.ThickStroke, f.Theme.Danger)
		name = f.F("Secret: %s", name)
	case slices.Contains(c.draft.Maps, tile.id):
		f.Outline(r, ui.FieldCorner, ui.ThickStroke, f.Theme.Accent)
	}
	r = r.Inset(ui.SmallGap)
	f.Fitted(name, r.CutBottom(ui.NoteHeight), f.Body(ui.TextSmall).Centered(), ui.TextTiny)
	thumbnail.Map(f, r, tile.board)
}

func (c *mapChooser) drawTools(a *shell.Shell, f *ui.Frame, bar canvas.Rect) {
	if f.Button(bar.Column(0, 3, ui.SmallGap), ui.Button{Text: f.T("File"), Icon: ui.IconPlus}) {
		a.Pick(picker.Request{Title: f.T("Map"), Dir: a.Prefs.BotDir}, func(f *ui.Frame, path string) {
			if err := c.take(path); err != nil {
				a.CannotOpen(f, path, err)
			}
		})
	}
	if f.Button(bar.Column(1, 3, ui.SmallGap), ui.Button{Text: f.T("Generate")}) {
		typed := draft.NewOptions(c.draft.Rules.Info().MapOptions, nil)
		options.Ask(a, options.Question{
			Title: f.T("A new map"), Action: f.T("Generate"), Options: typed,
			Accept: func() error { return c.generate(typed) },
		})
	}
	if f.Button(bar.Column(2, 3, ui.SmallGap), ui.Button{Text: f.T("Edit")}) {
		c.edit(a, f)
	}
}

// generate keeps the seed out of the map's name, as the map may become a secret one.
func (c *mapChooser) generate(typed *draft.Options) error {
	settings, err := typed.Settings()
	if err != nil {
		return err
	}
	text, err := c.draft.Rules.NewMap(draft.NewSeed(), settings)
	if err != nil {
		return err
	}
	return c.keep("map", text)
}

// edit starts from the map that was chosen last, or else from the first.
func (c *mapChooser) edit(a *shell.Shell, f *ui.Frame) {
	tile := c.tiles[0]
	if chosen := c.draft.Maps; len(chosen) > 0 {
		tile = c.tiles[c.indexOf(chosen[len(chosen)-1])]
	}
	e, err := editor.New(c.draft.Rules, tile.m)
	if err != nil {
		a.CannotOpen(f, tile.id, err)
		return
	}
	name := editor.NameOfCopy(c.draft.Game, tile.m.Name)
	a.Push(&editorScreen{editor: e, game: c.draft.Game, name: name, save: c.keep})
}
