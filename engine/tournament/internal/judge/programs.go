package judge

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/store"
	"gridarena/engine/tournament/internal/machine"
)

// ProgramDir is where an event's folder keeps the programs that play.
const ProgramDir = "programs"

// program is a team's, ready to play.
type program struct {
	entrant *match.Entrant
	since   int
}

// Unready is a team whose program keeps the event from going on.
type Unready struct {
	Name   string
	Status match.Status
	// Candidates holds the files to pick from, when several play.
	Candidates []string
	Cause      error
}

// AsProblem says which decisions would help.
func (u *Unready) AsProblem() *problem.Problem {
	if u.Status == match.FailsConfined {
		return failsConfined.New(u.Name, u.Cause)
	}
	if u.Status == match.SeveralPlay {
		return needsEntry.New(u.Name, u.Candidates[0], u.Cause)
	}
	return cannotPlay.New(u.Name, u.Cause)
}

func (u *Unready) Error() string { return u.AsProblem().Error() }

// Unwrap returns the cause.
func (u *Unready) Unwrap() error { return u.Cause }

// Ready implements runner.Judge. It finds every broken program before any match is played, returns
// the first, and warns of the others.
func (j *Judge) Ready(ctx context.Context) error {
	var first error
	for place, team := range j.machine.Entrants() {
		if team.Status != machine.Playing || j.isReady(team.Team) {
			continue
		}
		j.warnAfreshIfReplaced(team.Key)
		entrant, err := j.load(ctx, team.Team, place)
		unready, broken := errors.AsType[*Unready](err)
		switch {
		case broken && first == nil:
			first = err
			continue
		case broken:
			j.warn(unready.AsProblem())
			continue
		case err != nil:
			return err
		}
		if entrant.Remote() {
			if err := j.admit(team.Key, entrant); err != nil {
				return err
			}
		}
		j.seat(team.Key, &program{entrant: entrant, since: team.ProgramSince})
	}
	return first
}

func (j *Judge) isReady(team machine.Team) bool {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	p := j.programs[team.Key]
	return p != nil && p.since == team.ProgramSince
}

// warnAfreshIfReplaced lets what was said of a team's old program be said of its new one.
func (j *Judge) warnAfreshIfReplaced(key string) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if j.programs[key] != nil {
		clear(j.warned)
	}
}

func (j *Judge) seat(key string, p *program) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if earlier := j.programs[key]; earlier != nil {
		j.retired = append(j.retired, earlier.entrant)
		if earlier.entrant.Remote() && !p.entrant.Remote() {
			j.server.Withdraw(earlier.entrant.Token)
		}
	}
	j.programs[key] = p
}

// load takes the frozen copy, and makes that first if there is none.
func (j *Judge) load(ctx context.Context, team machine.Team, place int) (*match.Entrant, error) {
	offer := j.event.Offer(team)
	if !match.IsPath(offer.Bot) {
		entrant, err := match.PrepareOffer(ctx, j.base, offer)
		if err != nil {
			return nil, &Unready{Name: team.Name, Status: match.CannotStart, Cause: err}
		}
		return entrant, nil
	}
	frozenBefore := team.Program.Dir != ""
	if !frozenBefore {
		var err error
		team.Program, err = j.freeze(ctx, team, place, offer)
		if err != nil {
			return nil, err
		}
	}
	entrant, err := j.thaw(ctx, team.Program, offer)
	if err != nil {
		return nil, err
	}
	if frozenBefore && entrant.OriginalChanged(ctx, j.base.Game, offer) {
		j.warn(originalChanged.New(team.Name, offer.Bot))
	}
	return entrant, nil
}

func (j *Judge) thaw(ctx context.Context, p machine.Program, offer match.Offer) (*match.Entrant, error) {
	if err := CheckProgram(j.dir, p); err != nil {
		return nil, &Unready{Name: offer.Name, Status: match.CannotStart, Cause: err}
	}
	trial, err := match.Thaw(ctx, j.base, offer, filepath.Join(j.dir, p.Dir))
	if err != nil {
		return nil, err
	}
	return trial.Entrant, j.review(offer.Name, trial)
}

// CheckProgram compares a frozen program with its hash.
func CheckProgram(dir string, p machine.Program) error {
	hash, err := match.FrozenHash(filepath.Join(dir, p.Dir))
	if err == nil && hash != p.FilesSHA256 {
		return copyChanged.New(p.Dir)
	}
	return err
}

func (j *Judge) freeze(ctx context.Context, team machine.Team, place int, offer match.Offer) (p machine.Program, err error) {
	const longestName = 24
	trial, err := match.Try(ctx, j.base, offer)
	if err != nil {
		return p, err
	}
	defer trial.Close()
	if err := j.review(team.Name, trial); err != nil {
		return p, err
	}
	name := fmt.Sprintf("%d-%s", place+1, store.FileName(team.Name, longestName))
	folder := store.Unused(filepath.Join(j.dir, ProgramDir, name))
	p = machine.Program{Dir: ProgramDir + "/" + filepath.Base(folder), SHA256: trial.Entrant.SHA256}
	p.FilesSHA256, err = trial.Entrant.Freeze(folder)
	if err != nil {
		return p, err
	}
	return p, j.machine.Freeze(team, p)
}

// review passes on a trial's warnings, and returns an *Unready unless the program may play.
func (j *Judge) review(name string, trial match.Trial) error {
	if !trial.Status.Admitted() {
		return &Unready{Name: name, Status: trial.Status, Candidates: trial.Candidates, Cause: trial.Problem}
	}
	for _, warning := range trial.Warnings {
		j.warn(problem.About(name, warning))
	}
	if trial.Status == match.AnswersBadly {
		j.warn(problem.About(name, trial.Problem))
	}
	return nil
}

// Check refuses a new program that cannot start. Whether one that fails only when confined may
// play unconfined is asked before its first match.
func (j *Judge) Check(ctx context.Context, offer match.Offer) error {
	trial, err := match.Try(ctx, j.base, offer)
	if err != nil {
		return err
	}
	defer trial.Close()
	if trial.Status.Admitted() || trial.Status == match.FailsConfined {
		return nil
	}
	return refused.New(offer.Name, trial.Problem)
}
