package tournament

import (
	"crypto/rand"
	"encoding/binary"
	"encoding/json"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/roster"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/match"
	"gridarena/engine/store"
	"gridarena/engine/tournament/internal/machine"
)

const (
	folderFormat  = "grid-arena-event"
	folderVersion = 2
	largestRecord = 256 << 20

	// EventName is the file that marks an event's folder.
	EventName   = "event.json"
	journalName = "journal.jsonl"
)

// record is event.json: the event as its file last gave it, and what must stay out of the journal.
type record struct {
	Kind    string `json:"kind"`
	Version int    `json:"version"`
	Event
	// Late holds the entrants that were added, under their keys.
	Late []Entrant `json:"late,omitempty"`
	// Roster holds the rows of the event file's.
	Roster []roster.Row `json:"roster,omitempty"`
	// BuiltinMaps are the public maps where the file lists none, as this release has them.
	BuiltinMaps []engine.Map `json:"builtinMaps,omitempty"`
	// Secret takes the seed's place for generated secret maps, where the file gives no seed.
	Secret *int64 `json:"secret,omitempty,string"`
	Source source `json:"source,omitzero"`
}

func newRecord(event Event, game engine.Game) *record {
	r := &record{Kind: folderFormat, Version: folderVersion, Event: event, BuiltinMaps: event.builtinMaps(game), Source: event.source}
	r.Entrants = slices.Clone(event.Entrants)
	r.Roster = event.roster
	if event.seedless {
		var secret [8]byte
		_, _ = rand.Read(secret[:]) // it never fails
		r.Secret = new(int64(binary.LittleEndian.Uint64(secret[:])))
	}
	return r
}

// readRecord reads an event's folder of any version.
func readRecord(dir string) (*record, engine.Game, error) {
	path := filepath.Join(dir, EventName)
	text, err := textfile.Read(path, largestRecord)
	if err != nil {
		return nil, nil, err
	}
	r, err := textfile.DecodeJSON[record](path, text)
	if r.Kind == folderFormat && r.Version > folderVersion {
		line := 1 + strings.Count(text[:max(strings.Index(text, `"version"`), 0)], "\n")
		return nil, nil, engine.NewInputError(path, line, newerFolder.New(r.Version, folderVersion))
	}
	if err != nil {
		return nil, nil, err
	}
	game, err := games.Find(r.Game)
	if err != nil || !r.isSound(game.Info()) {
		return nil, nil, engine.NewInputError(path, 1, damagedRecord)
	}
	if r.Version < 2 {
		r.BuiltinMaps = r.builtinMaps(game)
	}
	dir, _ = filepath.Abs(dir)
	absolute := r.withPaths(func(path string) string { return textfile.Resolve(dir, path) })
	absolute.source = absolute.Source
	absolute.roster = absolute.Roster
	absolute.recorded = true
	return absolute, game, nil
}

func (r *record) isSound(info engine.Info) bool {
	distinct := slices.Compact(slices.Sorted(slices.Values(r.Names)))
	named := len(r.Names) == len(r.Entrants) && len(distinct) == len(r.Names) && !slices.Contains(r.Names, "")
	playable := slices.Contains(info.Formats(), r.Format) && r.checkCount() == nil && r.checkSizes() == nil
	return r.Kind == folderFormat && named && playable
}

func (r *record) write(dir string) error {
	path := filepath.Join(dir, EventName)
	written := r.withPaths(func(path string) string { return relativeTo(dir, path) })
	written.Version = folderVersion
	data, err := json.MarshalIndent(written, "", " ")
	if err != nil {
		return err
	}
	return store.WriteAtMost(path, data, largestRecord)
}

// clone shares no path and no entrant with the record.
func (r record) clone() *record {
	r.Entrants = slices.Clone(r.Entrants)
	r.Late = slices.Clone(r.Late)
	r.Sponsors = slices.Clone(r.Sponsors)
	r.Source.Private = slices.Clone(r.Source.Private)
	return &r
}

// withPaths returns a copy in which every path is changed.
func (r *record) withPaths(change func(path string) string) *record {
	changed := r.clone()
	for _, path := range changed.paths() {
		if *path != "" && match.IsPath(*path) {
			*path = change(*path)
		}
	}
	return changed
}

func (r *record) paths() []*string {
	paths := []*string{&r.Logo, &r.Source.File, &r.Source.Folder}
	for i := range r.Sponsors {
		paths = append(paths, &r.Sponsors[i])
	}
	for i := range r.Source.Private {
		paths = append(paths, &r.Source.Private[i])
	}
	for _, e := range r.allEntrants() {
		paths = append(paths, &e.Bot, &e.Picture)
	}
	return paths
}

// relativeTo lets the folder move together with the files beside it.
func relativeTo(dir, path string) string {
	rel, err := filepath.Rel(filepath.Dir(dir), path)
	if err != nil || !filepath.IsAbs(path) || !filepath.IsLocal(rel) {
		return path
	}
	return "../" + filepath.ToSlash(rel)
}

func (r *record) allEntrants() (all []*Entrant) {
	for i := range r.Entrants {
		all = append(all, &r.Entrants[i])
	}
	for i := range r.Late {
		all = append(all, &r.Late[i])
	}
	return all
}

// entrant returns what is on record under a key. A late team gets its place here when it first needs one.
func (r *record) entrant(key string) *Entrant {
	if i := slices.Index(r.Names, key); i >= 0 {
		return &r.Entrants[i]
	}
	i := slices.IndexFunc(r.Late, func(e Entrant) bool { return e.Name == key })
	if i < 0 {
		i = len(r.Late)
		r.Late = append(r.Late, Entrant{Name: key})
	}
	return &r.Late[i]
}

func (r *record) terms(game engine.Game) machine.Terms {
	terms := r.machineTerms(game.Info(), r.BuiltinMaps)
	terms.Details = r.details()
	for i, e := range r.Entrants {
		terms.Details = append(terms.Details, e.details(r.Names[i])...)
	}
	return terms
}

func (t Terms) machineTerms(info engine.Info, builtinMaps []engine.Map) machine.Terms {
	return machine.Terms{
		Seed: t.Seed, Format: t.Format, Rules: info.Event, Teams: t.Names, MostSeats: info.MaxSeats,
		PublicMaps: len(t.Maps) + len(builtinMaps), ListedMaps: len(t.Maps), SecretMaps: len(t.SecretMaps),
		Seeds: t.Seeds, HeatSize: t.HeatSize, GroupSize: t.GroupSize, Advance: t.Advance, ThirdPlace: t.ThirdPlace, Listed: t.Listed,
	}
}

func setting(key string, detail machine.Detail, value string) machine.Decision {
	return machine.Decision{Kind: machine.Set, Entrant: key, Detail: detail, Value: value}
}

// details lists what can change at any time, always in the same order.
func (e Event) details() []machine.Decision {
	return []machine.Decision{
		setting("", machine.Title, e.Title),
		setting("", machine.Logo, e.Logo),
		setting("", machine.Listen, e.Listen),
		setting("", machine.Prizes, strings.Join(e.Prizes, "\n")),
		setting("", machine.Sponsors, strings.Join(e.Sponsors, "\n")),
		setting("", machine.ShowMinutes, minutesText(e.ShowMinutes)),
	}
}

// minutesText is empty for no limit.
func minutesText(minutes int) string {
	if minutes == 0 {
		return ""
	}
	return strconv.Itoa(minutes)
}

func (e Entrant) details(key string) []machine.Decision {
	unconfined := ""
	if e.Unconfined != nil {
		unconfined = strconv.FormatBool(*e.Unconfined)
	}
	return []machine.Decision{
		setting(key, machine.School, e.School),
		setting(key, machine.Members, string(e.Members)),
		setting(key, machine.Picture, e.Picture),
		setting(key, machine.Colour, e.Colour),
		setting(key, machine.EntryFile, e.Entry),
		setting(key, machine.Unconfined, unconfined),
	}
}

func isInside(folder, path string) bool {
	rel, err := filepath.Rel(folder, path)
	return folder != "" && err == nil && filepath.IsLocal(rel)
}
