package tournament

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/gofrs/flock"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/logbook"
	"gridarena/engine/match"
	"gridarena/engine/tournament/internal/journal"
	"gridarena/engine/tournament/internal/judge"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/runner"
)

// Open begins the event in a folder, or goes on with it there. The caller closes the tournament.
func Open(event Event, dir string) (*Tournament, error) {
	t, _, err := Command{Event: event, Dir: dir}.Open(context.Background())
	return t, err
}

// Command is an event with decisions about it, as a command line gives them. Until Finish is
// called on its tournament, the same command takes each of them only once.
type Command struct {
	Event     Event
	Dir       string
	Decisions []Entry
}

// Open opens the event, and takes the decisions and the event file's edits: all or none. It
// returns what they did. The caller closes the tournament.
func (c Command) Open(ctx context.Context) (*Tournament, Preview, error) {
	t, err := c.newTournament()
	if err != nil {
		return nil, Preview{}, err
	}
	preview, err := t.open(ctx, c)
	if err != nil {
		t.Close()
		return nil, Preview{}, err
	}
	return t, preview, nil
}

// DryRun returns what Open would do, and changes nothing in the folder.
func (c Command) DryRun(ctx context.Context) (Preview, error) {
	t, err := c.newTournament()
	if err != nil {
		return Preview{}, err
	}
	defer t.Close()
	t.dry = true
	return t.open(ctx, c)
}

func (c Command) newTournament() (*Tournament, error) {
	game, err := games.Find(c.Event.Game)
	dir, _ := filepath.Abs(c.Dir)
	return &Tournament{Event: c.Event, Dir: dir, game: game}, err
}

func (t *Tournament) open(ctx context.Context, c Command) (Preview, error) {
	if err := t.lockFolder(); err != nil {
		return Preview{}, err
	}
	contents, err := journal.Read(filepath.Join(t.Dir, journalName))
	if err != nil {
		return Preview{}, err
	}
	underWay := slices.ContainsFunc(contents.Entries, showsProgress)
	recorded, game, err := readRecord(t.Dir)
	if err != nil && underWay {
		return Preview{}, err
	}
	decisions, err := t.decisionsOf(c.Decisions)
	if err != nil {
		return Preview{}, err
	}

	var changes edits
	resumes := recorded != nil && contents.Exists
	if resumes {
		changes, err = t.resume(recorded, game, contents, decisions)
		_, refused := errors.AsType[*refusedDecision](err)
		if err != nil && (underWay || refused) {
			return Preview{}, err
		}
		// With nothing played or decided, the file may still change in any way.
		isSameEvent := err == nil && !changes.changeTheField()
		resumes = underWay || isSameEvent
	}
	if !resumes {
		contents, err = t.beginAfresh(recorded, contents)
		if err != nil {
			return Preview{}, err
		}
		changes = edits{record: t.record}
	}
	if err := t.keepOnDisk(contents); err != nil {
		return Preview{}, err
	}
	return t.takeOver(ctx, decisions, changes)
}

// showsProgress reports whether an entry is one that a new draw would lose.
func showsProgress(e *machine.Entry) bool {
	switch e.Kind {
	case machine.Drawn, machine.Frozen, machine.Command:
		return false
	}
	return true
}

func (t *Tournament) lockFolder() error {
	if t.dry {
		return nil
	}
	_ = os.MkdirAll(t.Dir, 0o755) // a failure shows when the lock is made
	t.lock = flock.New(filepath.Join(t.Dir, "lock"))
	locked, err := t.lock.TryLock()
	if err != nil {
		return cannotWriteFolder.New(textfile.FileError(t.Dir, err))
	}
	if !locked {
		return engine.NewInputError(t.Dir, 0, folderInUse)
	}
	return nil
}

// keepOnDisk writes the record before the journal, so that an older arena never meets entries that it does not know.
func (t *Tournament) keepOnDisk(contents journal.Contents) error {
	if t.dry {
		return nil
	}
	if err := t.record.write(t.Dir); err != nil {
		return err
	}
	file, err := contents.Open()
	if err != nil {
		return err
	}
	t.journal = file
	return t.machine.KeepIn(file, len(contents.Entries))
}

func (t *Tournament) takeOver(ctx context.Context, decisions []machine.Decision, changes edits) (Preview, error) {
	t.record = changes.record
	t.warn(changes.notices...)
	t.judge = judge.New(t.machine, judgedEvent{t}, t.Dir, match.Config{
		Game:        t.game,
		Settings:    t.record.Settings,
		TimeLimit:   t.record.TimeLimit,
		MemoryLimit: t.record.MemoryLimit,
		Sandbox:     t.record.Sandbox,
	})
	t.runner = runner.New(t.machine, t.judge, t.record.Parallel, runtime.GOMAXPROCS(0))
	request := machine.Request{Decisions: t.withRosterRows(decisions), Repeatable: len(decisions) > 0, Remote: t.record.remoteKeys()}
	for _, edit := range changes.decisions {
		overruled := edit.Kind == machine.Replace && replaces(decisions, edit.Entrant)
		if !overruled {
			request.Decisions = append(request.Decisions, t.portable(edit))
		}
	}
	if err := t.checkOutside(ctx, t.machine.Fresh(request.Decisions)); err != nil {
		return Preview{}, err
	}
	preview, err := t.machine.Decide(request)
	if err != nil || t.dry {
		return Preview(preview), err
	}
	return Preview(preview), t.saveRecord()
}

func replaces(decisions []machine.Decision, entrant string) bool {
	return slices.ContainsFunc(decisions, func(d machine.Decision) bool { return d.Kind == machine.Replace && d.Entrant == entrant })
}

// saveRecord gives each remote team its token, which then stays.
func (t *Tournament) saveRecord() error {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for _, e := range t.record.allEntrants() {
		if e.Token == "" && strings.EqualFold(e.Bot, match.RemoteBot) {
			e.Token = match.NewToken()
		}
		if e.Token != "" {
			logbook.Hide(e.Token)
		}
	}
	t.Names = t.record.Names
	t.Entrants = slices.Clone(t.record.Entrants)
	return t.record.write(t.Dir)
}
