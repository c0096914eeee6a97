package tournament

import (
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/tournament/internal/journal"
	"gridarena/engine/tournament/internal/machine"
)

// resume goes on from the journal, in memory alone, and returns how the event has been edited since.
func (t *Tournament) resume(recorded *record, game engine.Game, contents journal.Contents, decisions []machine.Decision) (edits, error) {
	m, err := contents.Machine(recorded.terms(game))
	if err != nil {
		return edits{}, err
	}
	t.record = recorded
	t.machine = m
	teams, err := teamsAfter(m, decisions)
	if err != nil {
		return edits{}, refusalOf(t.Event, recorded, err)
	}
	return t.editsSince(recorded, teams)
}

// teamsAfter returns the entrants as a command's decisions would leave them.
func teamsAfter(m *machine.Machine, decisions []machine.Decision) ([]machine.Entrant, error) {
	if len(decisions) == 0 {
		return m.Entrants(), nil
	}
	trial := m.Copy()
	_, err := trial.Decide(machine.Request{Decisions: decisions, Repeatable: true})
	return trial.Entrants(), err
}

// editsSince compares the event with its record. When it was opened by its folder, its file is
// looked at too, and what cannot be taken over from that is a warning.
func (t *Tournament) editsSince(recorded *record, teams []machine.Entrant) (edits, error) {
	if t.recorded && recorded.fileHasChanged() {
		changes, err := editsOfFile(recorded, teams)
		if err == nil {
			return changes, nil
		}
		t.warn(editsNotTaken.New(recorded.Source.File, err))
	}
	changes, err := editsIn(t.Event, recorded, teams)
	if err != nil {
		return changes, engine.NewInputError(t.Dir, 0, err)
	}
	return changes, nil
}

// refusedDecision is no reason to begin an event afresh.
type refusedDecision struct{ error }

func (r *refusedDecision) Unwrap() error { return r.error }

// refusalOf blames the decision only if the file has the entrants on record, for it may be about a new one.
func refusalOf(file Event, recorded *record, err error) error {
	if slices.Equal(file.Names, recorded.Names) {
		return &refusedDecision{err}
	}
	return err
}

func (r *record) fileHasChanged() bool {
	text, err := textfile.Read(r.Source.File, largestEventFile)
	return err == nil && hashOf(text) != r.Source.SHA256
}

func editsOfFile(recorded *record, teams []machine.Entrant) (edits, error) {
	file, err := Load(recorded.Source.File)
	if err != nil {
		return edits{}, err
	}
	return editsIn(file, recorded, teams)
}
