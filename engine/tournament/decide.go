package tournament

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gridarena/engine/match"
	"gridarena/engine/tournament/internal/machine"
)

// Preview is what decisions do. Only its Effects are for a screen that the hall may see.
type Preview machine.Preview

// Tie is entrants that are level for a rank.
type Tie = machine.Tie

// Decide checks one of the organiser's decisions and takes it. A running match that it touches is called off.
func (t *Tournament) Decide(decision Entry) error {
	if err := t.Check(context.Background(), decision); err != nil {
		return err
	}
	return t.Take(decision)
}

// Check refuses decisions that cannot be taken. It tries a new program, which can take seconds.
func (t *Tournament) Check(ctx context.Context, entries ...Entry) error {
	decisions, err := t.decisionsOf(entries)
	if err != nil {
		return err
	}
	// The machine is asked first, since that is quick.
	if _, err := t.machine.Preview(machine.Request{Decisions: decisions}); err != nil {
		return err
	}
	return t.checkOutside(ctx, decisions)
}

// Preview says what decisions would do now. It runs no program.
func (t *Tournament) Preview(entries ...Entry) (Preview, error) {
	request, err := t.requestOf(entries)
	if err != nil {
		return Preview{}, err
	}
	preview, err := t.machine.Preview(request)
	return Preview(preview), err
}

// Take takes decisions that Check has passed: all of them or none.
func (t *Tournament) Take(entries ...Entry) error {
	request, err := t.requestOf(entries)
	if err != nil {
		return err
	}
	if _, err := t.machine.Decide(request); err != nil {
		return err
	}
	if slices.ContainsFunc(request.Decisions, namesPicture) {
		t.keepPictures()
	}
	return t.judge.FollowAddress()
}

// Finish says that the Command which opened the event has come to its end.
func (t *Tournament) Finish() error { return t.machine.Done() }

// Ties returns those that a play-off could decide now.
func (t *Tournament) Ties() []Tie { return t.machine.Ties() }

// Paused reports whether new matches are held back.
func (t *Tournament) Paused() bool { return t.machine.Paused() }

// Unpause lets matches start again.
func (t *Tournament) Unpause() {
	if !t.Paused() {
		return
	}
	if err := t.Take(Entry{Kind: Resume}); err != nil {
		t.tell(stillPaused.New(err))
	}
}

func (t *Tournament) requestOf(entries []Entry) (machine.Request, error) {
	decisions, err := t.decisionsOf(entries)
	decisions = t.withRosterRows(decisions)
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return machine.Request{Decisions: decisions, ForShow: t.directed, Remote: t.record.remoteKeys()}, err
}

// decisionsOf cleans what was typed.
func (t *Tournament) decisionsOf(entries []Entry) (decisions []machine.Decision, err error) {
	for _, e := range entries {
		d := e.decision()
		d.Match = strings.TrimSpace(d.Match)
		d.Entrant = match.CleanName(d.Entrant)
		d.Name = match.CleanName(d.Name)
		d.Bot = strings.TrimSpace(d.Bot)
		if d.Kind == machine.Set {
			d.Value, err = cleanDetail(d.Detail, d.Value)
			if err != nil {
				return nil, err
			}
		}
		decisions = append(decisions, t.portable(d))
	}
	return decisions, nil
}

func cleanDetail(detail Detail, value string) (string, error) {
	value = strings.TrimSpace(value)
	switch detail {
	case machine.Title, machine.School, machine.BreakMessage:
		return match.CleanName(value), nil
	case machine.Members:
		return string(Members(value).cleaned()), nil
	case machine.Prizes:
		prizes := strings.Split(value, "\n")
		for i, prize := range prizes {
			prizes[i] = match.CleanName(prize)
		}
		return strings.Join(prizes, "\n"), nil
	case machine.Unconfined:
		unconfined, err := strconv.ParseBool(value)
		return strconv.FormatBool(unconfined), err
	case machine.ShowMinutes:
		minutes, err := strconv.Atoi(cmp.Or(value, "0"))
		if err != nil {
			return "", badMinutes.New(LongestShow)
		}
		return minutesText(minutes), checkMinutes(minutes)
	case machine.BreakMinutes:
		minutes, err := strconv.Atoi(cmp.Or(value, "0"))
		if err != nil || minutes < 0 || minutes > longestBreak {
			return "", badBreak.New(longestBreak)
		}
		return strconv.Itoa(minutes), nil
	case machine.Colour:
		return value, checkColour(value)
	case machine.Logo, machine.Sponsors, machine.Picture, machine.Listen, machine.EntryFile:
		return value, nil
	}
	return "", noSuchDetail.New(string(detail))
}

func namesPicture(d machine.Decision) bool {
	return d.Kind == machine.Set && (d.Detail == machine.Logo || d.Detail == machine.Picture || d.Detail == machine.Sponsors)
}

// portable writes a decision's paths so that they hold when the folder moves.
func (t *Tournament) portable(d machine.Decision) machine.Decision {
	fromFolder := func(path string) string {
		absolute, _ := filepath.Abs(path)
		return relativeTo(t.Dir, absolute)
	}
	if d.Bot != "" && match.IsPath(d.Bot) {
		d.Bot = fromFolder(d.Bot)
	}
	if namesPicture(d) {
		paths := linesOf(d.Value)
		for i, path := range paths {
			paths[i] = fromFolder(path)
		}
		d.Value = strings.Join(paths, "\n")
	}
	return d
}

// checkOutside asks what the machine cannot know: about programs, ports and running matches.
func (t *Tournament) checkOutside(ctx context.Context, decisions []machine.Decision) error {
	for _, d := range decisions {
		var err error
		switch {
		case d.Kind == machine.Void && !t.hasBegun(d.Match):
			err = machine.NotPlayed.New(d.Match)
		case d.Kind == machine.Replace, d.Kind == machine.Add:
			err = t.checkProgram(ctx, d)
		case d.Kind == machine.Set && d.Detail == machine.Listen && t.isServing():
			err = t.judge.CheckAddress(d.Value)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (t *Tournament) hasBegun(id string) bool {
	return t.Judged(id) != nil || t.runner.Match(id) != nil
}

func (t *Tournament) checkProgram(ctx context.Context, d machine.Decision) error {
	switch {
	case d.Bot == "":
		return noBot.New(d.Entrant)
	case strings.EqualFold(d.Bot, match.HumanBot):
		return humanEntrant
	}
	return t.judge.Check(ctx, t.offerOf(d.Entrant, t.absolute(d.Bot), d.Value))
}

// CheckAddress refuses an address at which the event could not listen.
func (t *Tournament) CheckAddress(address string) error { return t.judge.CheckAddress(address) }
