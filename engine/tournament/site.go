package tournament

import (
	"context"
	"os"
	"path/filepath"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/store"
	"gridarena/engine/tournament/internal/bundle"
	"gridarena/engine/tournament/internal/pages"
	"gridarena/engine/tournament/internal/results"
)

// Site is an event as anyone may see it, read from its folder at one moment.
type Site struct {
	Game   engine.Info
	Format engine.Format

	source bundle.Source
}

// SiteOptions say how a site looks.
type SiteOptions struct {
	Language problem.Language
	Light    bool
	// GameName and FormatName are in that language.
	GameName, FormatName string
	// NewPainter is called once for each core. What it returns draws the board at a match's end.
	NewPainter func() Painter
	// Progress, when set, is told after each step.
	Progress func(done, total int)
}

// Painter draws a match with its seats in these outfits.
type Painter = bundle.Painter

// SiteFile is a zip file to write: a team's pack, or with no team the site itself.
type SiteFile struct{ Path, Team string }

// ReadSite reads a folder of any version, which may be open elsewhere, and changes nothing.
func ReadSite(dir string) (*Site, error) {
	f, err := readFolder(dir)
	if err != nil {
		return nil, err
	}
	t := f.asTournament(dir)
	table := publicTable(f.machine, f.onShow())
	event := t.resultsEvent()
	if f.onShow() || !table.Finished {
		event.Seed = nil // the maps still to come follow from it
	}
	event.Decisions = publicDecisions(event.Decisions, table, f.onShow())
	details := t.Details()
	source := bundle.Source{
		Dir:      t.Dir,
		Game:     f.game.Info(),
		Event:    pages.Of(results.Of(event, table), table, f.machine.Kits()),
		Logo:     details.Logo,
		Sponsors: details.Sponsors,
		Pictures: map[string]string{},
		Folders:  []string{t.Dir, filepath.Dir(f.Source.File), store.Home(), store.UserHome(), os.TempDir()},
	}
	for _, team := range details.Teams {
		source.Pictures[team.Name] = team.Picture
		source.Folders = append(source.Folders, filepath.Dir(team.Bot))
	}
	for _, entrant := range f.allEntrants() {
		source.Tokens = append(source.Tokens, entrant.Token)
	}
	return &Site{Game: source.Game, Format: f.Format, source: source}, nil
}

// Teams returns the present names, in the order of the standings.
func (s *Site) Teams() (names []string) {
	for _, team := range s.source.Event.Teams {
		names = append(names, team.Name)
	}
	return names
}

// PackName returns a file name for a team's pack, which no other's has.
func (s *Site) PackName(name string) string {
	slug := "team" // Write refuses a name that nobody has
	if team := s.source.Event.Team(name); team != nil {
		slug = team.Slug
	}
	return slug + ".zip"
}

// Write writes each file whole or not at all. A Site is written once.
func (s *Site) Write(ctx context.Context, options SiteOptions, files ...SiteFile) (warnings []*problem.Problem, err error) {
	var targets []bundle.Target
	for _, file := range files {
		target := bundle.Target{Path: file.Path}
		if file.Team != "" {
			i := match.FindName(s.Teams(), file.Team)
			if i < 0 {
				return nil, noTeamForPack.New(file.Team, s.Teams())
			}
			target.Team = s.source.Event.Teams[i]
		}
		targets = append(targets, target)
	}
	return bundle.Write(ctx, s.source, bundle.Options{
		Edition:    pages.Edition{Language: options.Language, Light: options.Light, GameName: options.GameName, FormatName: options.FormatName},
		NewPainter: options.NewPainter, Progress: options.Progress,
	}, targets)
}
