package batch

import (
	"errors"
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/maps"
)

func planOf(t *testing.T, name string, builtins ...string) Plan {
	t.Helper()
	game, err := games.Find(name)
	if err != nil {
		t.Fatal(err)
	}
	var bots []string
	for _, builtin := range builtins {
		bots = append(bots, "builtin:"+builtin)
	}
	roster, err := match.PrepareRoster(t.Context(), game, bots)
	if err != nil {
		t.Fatal(err)
	}
	config := match.Config{Game: game, Entrants: roster, Seed: 1}
	return Plan{Config: config, Maps: maps.Of(name)[:2], Matches: 400, Jobs: 1, UntilSure: true, LossDir: t.TempDir(), Progress: func() {}}
}

func TestUntilSureStopsEarlyWithTheSameReportAtAnyJobs(t *testing.T) {
	for _, c := range []struct {
		game string
		bots []string
		want Verdict
	}{
		{"robots", []string{"greedy", "random"}, Better},
		{"robots", []string{"random", "greedy", "random"}, Worse},
		{"planes", []string{"random", "hunter"}, Worse},
		{"pacman", []string{"greedy", "random"}, Better},
		{"pacman", []string{"random", "random"}, Same},
		{"robots", []string{"random", "random", "random"}, Same},
	} {
		var reports []Report
		for _, jobs := range []int{1, 7} {
			plan := planOf(t, c.game, c.bots...)
			plan.Jobs = jobs
			report, err := Run(t.Context(), plan)
			if err != nil || report.Verdict != c.want || report.Matches >= plan.Matches {
				t.Errorf("%s %v: %s after %d matches, %v", c.game, c.bots, report.Verdict, report.Matches, err)
			}
			for i, path := range report.WorstLosses {
				report.WorstLosses[i] = filepath.Base(path)
			}
			reports = append(reports, report)
		}
		if !reflect.DeepEqual(reports[0], reports[1]) {
			t.Errorf("%s %v: one job gave %+v, and seven %+v", c.game, c.bots, reports[0], reports[1])
		}
	}
}

func TestMatchesIsTheMost(t *testing.T) {
	plan := planOf(t, "robots", "greedy", "random")
	plan.Matches = 5
	if report, err := Run(t.Context(), plan); err != nil || report.Verdict != Unsure || report.Matches != 5 {
		t.Errorf("%+v, %v", report, err)
	}
	plan.UntilSure, plan.Matches = false, 60
	if report, err := Run(t.Context(), plan); err != nil || report.Verdict != "" || report.Matches != 60 {
		t.Errorf("with no test: %+v, %v", report, err)
	}
}

func TestTheTwoBotsSwapSeatsOnEachSeed(t *testing.T) {
	plan := planOf(t, "robots", "random", "random", "random", "random")
	firstsSeats := map[int]bool{}
	for index := 0; index < 16; index += 2 {
		seed, one := plan.seating(index)
		sameSeed, other := plan.seating(index + 1)
		if seed != sameSeed || slices.Index(one, 0) != slices.Index(other, 1) || slices.Index(one, 1) != slices.Index(other, 0) {
			t.Errorf("seed %d has %v, and seed %d %v", seed, one, sameSeed, other)
		}
		if seed%len(plan.Maps) == 0 {
			firstsSeats[slices.Index(one, 0)] = true
		}
	}
	if len(firstsSeats) != 4 {
		t.Errorf("on the first map, the first bot had the seats %v", firstsSeats)
	}
}

func TestUntilSureNeedsTwoBotsToCompare(t *testing.T) {
	if _, err := Run(t.Context(), planOf(t, "diecut", "plain")); !errors.Is(err, needsTwo) {
		t.Errorf("one bot: %v", err)
	}
	if _, err := Run(t.Context(), planOf(t, "pacman", "random", "random", "random")); !errors.Is(err, onlyTwo) {
		t.Errorf("three bots with one seat: %v", err)
	}
}

func TestOnlyScheduledTurnsAreHurriedAndNoMatchAwaitsAnOrganiser(t *testing.T) {
	for game, pace := range map[string]string{"tiles": "fast", "diecut": ""} {
		plan := planOf(t, game, "random", "random")
		plan.Map, plan.Settings = plan.Maps[0], engine.Settings{{Key: "start-in", Value: "manual"}}
		record, err := new(Referee).Play(t.Context(), plan.Config)
		if err != nil || record.Header.Settings.Get("pace", "") != pace {
			t.Errorf("%s was played with %v, %v", game, record.Header.Settings, err)
		}
	}
}
