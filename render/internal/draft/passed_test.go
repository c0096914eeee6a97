package draft

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/tournament"
	"gridarena/render/internal/prefs"
)

func TestAProgramThatPassedIsTriedAgainOnlyForAReason(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs a shell")
	}
	bot, mark := t.TempDir(), filepath.Join(t.TempDir(), "ran")
	save := func(script string) {
		if err := os.WriteFile(filepath.Join(bot, "main"), []byte("#!/bin/sh\n: >'"+mark+"'\n"+script), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	save("echo 0 1 >MOVE.OUT")
	var passed PassedTrials
	nothing := func(*Draft) {}
	for _, step := range []struct {
		what   string
		change func(*Draft)
		runs   bool
		status match.Status
	}{
		{"at first", nothing, true, match.Plays},
		{"reopened", nothing, false, match.Plays},
		{"asked for", func(d *Draft) { d.Rows[0].CheckAgain() }, true, match.Plays},
		{"another limit", func(d *Draft) { d.Limits.Time = "50s" }, true, match.Plays},
		{"its file changed", func(*Draft) { save("exit 1") }, true, match.AnswersBadly},
		{"reopened after a failure", nothing, true, match.AnswersBadly},
	} {
		d := New(prefs.Form{Game: "robots", Limits: engine.Limits{Time: "60s", Sandbox: "off"}}, true)
		d.Passed = &passed
		d.Add(tournament.Entrant{Bot: bot})
		step.change(d)
		d.SettleLimits()
		trial := d.NextJob().Run(t.Context())
		ran := os.Remove(mark) == nil
		if ran != step.runs || trial.Status != step.status {
			t.Errorf("%s: it ran: %v, with %+v", step.what, ran, trial)
		}
	}
}
