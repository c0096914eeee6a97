package tournament

import (
	"path/filepath"
	"slices"
	"time"

	"gridarena/engine"
	"gridarena/engine/tournament/internal/journal"
	"gridarena/engine/tournament/internal/machine"
)

// folder is an event's, read without opening it.
type folder struct {
	*record
	game     engine.Game
	contents journal.Contents
	machine  *machine.Machine
}

func readFolder(dir string) (folder, error) {
	recorded, game, err := readRecord(dir)
	if err != nil {
		return folder{}, err
	}
	contents, err := journal.Read(filepath.Join(dir, journalName))
	if err != nil {
		return folder{}, err
	}
	m, err := contents.Machine(recorded.terms(game))
	return folder{record: recorded, game: game, contents: contents, machine: m}, err
}

// asTournament can say what the event is, but not run it.
func (f folder) asTournament(dir string) *Tournament {
	dir, _ = filepath.Abs(dir)
	return &Tournament{Event: f.Event, Dir: dir, game: f.game, record: f.record, machine: f.machine}
}

// onShow goes by what the hall has seen for version 1, which did not record that a show began.
func (f folder) onShow() bool {
	hall := f.machine.Table(machine.Hall)
	isPartlyShown := hall.Matches() > 0 && !hall.Finished
	return f.machine.OnShow() || f.Version < 2 && isPartlyShown
}

// Peek returns a folder's event and its table, and changes nothing.
func Peek(dir string) (Event, Table, error) {
	f, err := readFolder(dir)
	if err != nil {
		return Event{}, Table{}, err
	}
	return f.Event, *tableOf(f.machine.Table(machine.Official)), nil
}

// Progress is how far an event is, in a way that the hall may see.
type Progress struct {
	Title, Game string
	// Judged and Shown count matches, of about Expected.
	Judged, Shown, Expected int
	// OnShow says that a show has begun and is not over. Finished is never set with it.
	OnShow, Finished, Paused bool
	// Begun is when its first entry was recorded, or zero.
	Begun time.Time

	// shown holds the files of the replays that the hall has seen, and names their players' present names.
	shown []string
	names map[string][]string
}

// Glance reads how far the event in a folder is, and changes nothing.
func Glance(dir string) (Progress, error) {
	f, err := readFolder(dir)
	if err != nil {
		return Progress{}, err
	}
	official := f.machine.Table(machine.Official)
	hall := f.machine.Table(machine.Hall)
	p := Progress{
		Title:    f.machine.Detail("", machine.Title),
		Game:     f.Game,
		Judged:   official.Matches(),
		Shown:    hall.Matches(),
		Expected: official.Expected,
		OnShow:   f.onShow(),
		Paused:   f.machine.Paused(),
		names:    map[string][]string{},
	}
	if entries := f.contents.Entries; len(entries) > 0 {
		p.Begun = entries[0].Time
	}
	p.Finished = official.Finished && !p.OnShow
	if p.OnShow {
		p.Expected = hall.Expected
		p.Judged = min(p.Judged, p.Expected) // more would tell of extra matches
	}
	for _, fixture := range official.Fixtures {
		if fixture.Played != nil {
			p.names[filepath.Base(fixture.Played.Replay)] = fixture.Seats
		}
	}
	for _, fixture := range hall.Fixtures {
		if fixture.Played != nil {
			p.shown = append(p.shown, filepath.Base(fixture.Played.Replay))
		}
	}
	return p, nil
}

// Secret reports whether one of the event's replays must be kept from the hall, finished or not.
func (p Progress) Secret(replay string) bool {
	return p.OnShow && !slices.Contains(p.shown, filepath.Base(replay))
}

// Names returns the present names of the teams in one of the event's replays, by seat, or nil.
func (p Progress) Names(replay string) []string { return p.names[filepath.Base(replay)] }
