package judge

import (
	"slices"
	"time"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/tournament/internal/runner"
)

// takeUp begins a match again that was cut off, if it was. Where a team gives one answer, the one
// that the server had accepted from a remote team stands. Programs on this computer start afresh.
func (j *Judge) takeUp(m *runner.Match, config match.Config, hosted *match.HostedMatch, cutOff []partialReplay) error {
	if cutOff == nil {
		return nil
	}
	var keys []string
	if j.takesOneAnswer() {
		answers, elapsed := acceptedIn(cutOff, config)
		if err := hosted.Keep(answers, elapsed); err != nil {
			return err
		}
		for _, answer := range answers {
			keys = append(keys, m.Teams[answer.Seat].Key)
		}
	}
	if err := j.machine.ReportCutOff(m.ID, cutOff[len(cutOff)-1].name, keys); err != nil {
		return err
	}
	if restart, waits := j.machine.RestartOf(m.ID); waits {
		j.warn(restart.Notice())
	}
	return nil
}

// acceptedIn returns each remote team's latest answer under its present seat, and when the last of anyone's came.
func acceptedIn(cutOff []partialReplay, config match.Config) (answers []engine.Reply, elapsed time.Duration) {
	for _, r := range slices.Backward(cutOff) {
		if !wasSetUpAs(r.Header, config) {
			continue
		}
		for _, e := range r.Turns[0].Exchanges {
			reply := e.Reply
			elapsed = max(elapsed, reply.At)
			reply.Seat = remoteSeatOf(r.Header.Players[reply.Seat], config)
			hasLater := slices.ContainsFunc(answers, func(later engine.Reply) bool { return later.Seat == reply.Seat })
			if reply.Seat >= 0 && reply.Answer != nil && !hasLater {
				answers = append(answers, reply)
			}
		}
	}
	slices.SortFunc(answers, func(a, b engine.Reply) int { return a.Seat - b.Seat })
	return answers, elapsed
}

// remoteSeatOf returns -1 unless the player was a remote team, and still is one in the match.
func remoteSeatOf(player engine.Player, config match.Config) int {
	return slices.IndexFunc(config.Entrants, func(e *match.Entrant) bool {
		return e.Remote() && e.Name == player.Name && e.Bot == player.Bot
	})
}
