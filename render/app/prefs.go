package app

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"

	"gridarena/engine/store"
)

const prefsVersion = 1

// prefs is settings.json.
type prefs struct {
	Version int `json:"version"`
	Look
	Muted bool `json:"muted,omitempty"`
	// ByHand waits for a key between an event's cards.
	ByHand bool `json:"byHand,omitempty"`
	// Monitor is the projector's, counted from 1, or 0 for the last.
	Monitor   int    `json:"monitor,omitempty"`
	ReplayDir string `json:"replayDir,omitempty"`
	BotDir    string `json:"botDir,omitempty"`
	Quick     form   `json:"quickMatch,omitzero"`
	Event     form   `json:"tournament,omitzero"`
	// Recent holds the folders of the last events, the latest first.
	Recent []string `json:"recentEvents,omitempty"`

	problem error
}

func prefsPath() string { return filepath.Join(store.Home(), "settings.json") }

func replayDir() string { return filepath.Join(store.Home(), "replays") }

func loadPrefs() prefs { return readPrefs(prefsPath()) }

func readPrefs(path string) prefs {
	if _, err := os.Stat(path); err != nil {
		return prefs{}
	}
	p, err := store.ReadJSON[prefs](path, 1<<20)
	if err == nil && p.Version > prefsVersion {
		err = fmt.Errorf("%s: a newer arena wrote it", path)
	}
	if err = cmp.Or(err, p.Check()); err != nil {
		return prefs{problem: err}
	}
	return p
}

// look lets the command line override what was chosen.
func (p prefs) look(given Look) Look {
	return Look{Language: cmp.Or(given.Language, p.Language), Theme: cmp.Or(given.Theme, p.Theme)}
}

// savePrefs puts a file that it could not read aside, rather than lose it.
func (a *app) savePrefs() {
	if a.prefs.problem != nil && os.Rename(prefsPath(), store.Unused(prefsPath()+".old")) == nil {
		a.prefs.problem = nil
	}
	a.prefs.Version = prefsVersion
	data, err := json.MarshalIndent(a.prefs, "", " ")
	if err := cmp.Or(err, store.WriteFile(prefsPath(), data)); err != nil {
		logLine(err.Error())
	}
}
