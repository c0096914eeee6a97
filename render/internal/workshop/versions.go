package workshop

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"gridarena/engine"
	"gridarena/engine/problem"
	"gridarena/engine/replay"
	"gridarena/engine/store"
)

const (
	formatVersion = 1
	largestFile   = 64 << 20

	versionFile   = "version.json"
	resultsFile   = "results.json"
	programFolder = "program"
	ownFolder     = "own"
	replayFolder  = "replays"
	checkFolder   = "check"
)

// version is the bot as it was at one save, with what it has played.
type version struct {
	description
	number  int
	dir     string
	results map[fixture]Result
}

// description is version.json. It is written last, so a folder without it holds no version.
type description struct {
	Format int       `json:"format"`
	Saved  time.Time `json:"saved"`
	// Hash is over the frozen program's files.
	Hash     string    `json:"hash"`
	Findings []finding `json:"findings,omitempty"`
	// Against is the version that was the best when this one was saved.
	Against int `json:"against,omitempty"`
}

type finding struct {
	Detail string         `json:"detail"`
	Stored problem.Stored `json:"problem"`
	Output string         `json:"output,omitempty"`
}

// Finding is a mistake that the check found, with the end of what the program wrote if it crashed.
type Finding struct {
	Err    error
	Output string
	// Replay is the path of the check's match. Only a save that is no version has one.
	Replay string
}

func (v *version) findings() (findings []Finding) {
	for _, f := range v.Findings {
		findings = append(findings, Finding{Err: f.Stored.Or(f.Detail), Output: f.Output})
	}
	return findings
}

func (v *version) programDir() string { return filepath.Join(v.dir, programFolder) }

func (v *version) replayPath(f fixture) string {
	name := fmt.Sprintf("%s_seed-%d_seat-%d_%08x", VersionName(v.number), f.seed(), f.Seat+1, checksum(f.Map, f.Rival))
	return filepath.Join(v.dir, replayFolder, name+replay.Extension)
}

// worst returns the result of a cell that is worst for the version.
func (v *version) worst(info engine.Info, rival, mapID string) (worst Result, found bool) {
	for f, result := range v.results {
		inCell := f.Rival == rival && f.Map == mapID
		if inCell && (!found || result.worseThan(info, worst)) {
			worst, found = result, true
		}
	}
	return worst, found
}

// add keeps a result, and its replay for as long as that is its cell's worst.
func (v *version) add(info engine.Info, result Result, record engine.Record) error {
	before, found := v.worst(info, result.Rival, result.Map)
	isWorst := !found || result.worseThan(info, before)
	if isWorst {
		if err := replay.Save(v.replayPath(result.fixture), record); err != nil {
			return err
		}
	}
	v.results[result.fixture] = result
	if err := v.writeResults(); err != nil {
		return err
	}
	if isWorst && found {
		_ = os.Remove(v.replayPath(before.fixture)) // at the latest, it goes with its version
	}
	return nil
}

// keepOnly forgets the results, and the replays, of the cells that are not wanted.
func (v *version) keepOnly(wanted func(fixture) bool) error {
	for f := range v.results {
		if !wanted(f) {
			delete(v.results, f)
			_ = os.Remove(v.replayPath(f)) // most have none
		}
	}
	return v.writeResults()
}

func (v *version) writeResults() error {
	results := make([]Result, 0, len(v.results))
	for _, result := range v.results {
		results = append(results, result)
	}
	return writeJSON(filepath.Join(v.dir, resultsFile), results)
}

func writeJSON[T any](path string, value T) error {
	data, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return store.WriteAtMost(path, data, largestFile)
}

func readVersion(dir string, number int) (*version, error) {
	path := filepath.Join(dir, versionFile)
	described, err := store.ReadJSON[description](path, largestFile)
	if err != nil {
		return nil, err
	}
	if described.Format > formatVersion {
		return nil, problem.At(path, 0, newerFormat)
	}
	v := &version{description: described, number: number, dir: dir, results: map[fixture]Result{}}
	results, err := store.ReadJSON[[]Result](filepath.Join(dir, resultsFile), largestFile)
	if err != nil {
		results = nil // they are played again
	}
	for _, result := range results {
		v.results[result.fixture] = result
	}
	return v, nil
}
