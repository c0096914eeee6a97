// Package prefs is what the window remembers between runs.
package prefs

import (
	"cmp"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"

	"gridarena/engine/problem"
	"gridarena/engine/store"
	"gridarena/render/internal/workshop"
)

const (
	version     = 1
	largestFile = 16 << 20
)

// Prefs is settings.json.
type Prefs struct {
	Version int `json:"version"`
	Look
	Muted bool `json:"muted,omitempty"`
	// ByHand waits for a key between an event's cards.
	ByHand bool `json:"byHand,omitempty"`
	// Monitor is the projector's, counted from 1, or 0 for the last.
	Monitor   int    `json:"monitor,omitempty"`
	ReplayDir string `json:"replayDir,omitempty"`
	BotDir    string `json:"botDir,omitempty"`
	Quick     Form   `json:"quickMatch,omitzero"`
	Event     Form   `json:"tournament,omitzero"`
	// Recent holds the folder of every event that was opened, the latest first.
	Recent []string `json:"recentEvents,omitempty"`
	// Workshops holds every bot that was worked on, the latest first.
	Workshops []workshop.Choice `json:"workshops,omitempty"`

	// Problem says why the file could not be read.
	Problem error `json:"-"`
}

func settingsPath() string { return filepath.Join(store.Home(), "settings.json") }

// ReplayDir is where matches started in the window are recorded.
func ReplayDir() string { return filepath.Join(store.Home(), "replays") }

// EventDir is where events started in the window are kept.
func EventDir() string { return filepath.Join(store.Home(), "events") }

// BotsDir is where a new bot goes, unless the user says otherwise.
func BotsDir() string { return filepath.Join(store.Home(), "bots") }

// WorkshopDir is where bots' versions are kept.
func WorkshopDir() string { return filepath.Join(store.Home(), "workshop") }

func read(path string) Prefs {
	if _, err := os.Stat(path); err != nil {
		return Prefs{}
	}
	p, err := store.ReadJSON[Prefs](path, largestFile)
	if err != nil {
		return Prefs{Problem: err}
	}
	if p.Version > version {
		return Prefs{Problem: problem.At(path, 0, newerSettings)}
	}
	p.Look = p.tidied()
	if err := (Look{Language: p.Language}).Check(); err != nil {
		return Prefs{Problem: store.KeyFault(path, largestFile, "language", err)}
	}
	if err := p.Check(); err != nil {
		return Prefs{Problem: store.KeyFault(path, largestFile, "theme", err)}
	}
	return p
}

// Overridden lets the command line override what was chosen.
func (p Prefs) Overridden(given Look) Look {
	return Look{Language: cmp.Or(given.Language, p.Language), Theme: cmp.Or(given.Theme, p.Theme)}
}

// Load reads the user's settings. Those that cannot be read are empty, with a Problem.
func Load() Prefs { return read(settingsPath()) }

// Save puts a file that it could not read aside, rather than lose it.
func (p *Prefs) Save() error {
	if p.Problem != nil {
		aside := store.Unused(settingsPath() + ".old")
		if err := os.Rename(settingsPath(), aside); err == nil {
			p.Problem = nil
		}
	}
	p.Version = version
	data, err := json.MarshalIndent(p, "", " ")
	if err != nil {
		return err
	}
	return store.WriteAtMost(settingsPath(), data, largestFile)
}

// RememberEvent puts an event's folder first among the recent ones.
func (p *Prefs) RememberEvent(dir string) {
	p.ForgetEvent(dir)
	p.Recent = append([]string{dir}, p.Recent...)
}

// ForgetEvent takes an event's folder off the recent ones.
func (p *Prefs) ForgetEvent(dir string) {
	p.Recent = slices.DeleteFunc(slices.Clone(p.Recent), func(other string) bool { return other == dir })
}

// RememberWorkshop puts a bot first among those that were worked on.
func (p *Prefs) RememberWorkshop(choice workshop.Choice) {
	p.ForgetWorkshop(choice)
	p.Workshops = append([]workshop.Choice{choice}, p.Workshops...)
}

// ForgetWorkshop takes a bot off those that were worked on.
func (p *Prefs) ForgetWorkshop(choice workshop.Choice) {
	p.Workshops = slices.DeleteFunc(slices.Clone(p.Workshops), choice.SameBot)
}
